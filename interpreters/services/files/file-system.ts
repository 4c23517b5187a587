// The files that one machine can reach, and those that it has open.
//
//   requests.ts      reads each request, and calls a method here
//   paths.ts         follows a path to a folder and a name
//   folder.ts        what a folder does with a name; memory-*.ts has one kind, and tools/host the other

import { Change, Flag, Handle, Kind, Limit, Status } from '../../../src/requests.ts';
import { refuse } from '../messages.ts';
import { type FileDescription, type Folder, ITSELF, NotGranted, type OpenFile } from './folder.ts';
import { type FileTree, MemoryTree } from './memory-tree.ts';
import { checkPath, namesIn, type Place, Walk } from './paths.ts';

/** The granted folders of a real disk. Every path is absolute. */
export interface Disks {
  /** With the outer before the inner. A string is the real path of a folder that was granted by another. */
  readonly mounts: readonly (readonly [path: string, folder: Folder | string])[];
  readonly working: string;
  /** Somewhere that may be written, if anywhere may. */
  readonly temporary: string | undefined;
  close(): void;
}

export interface FileSystemOptions {
  readonly files?: FileTree;
  /** How many bytes the program may add to `files`. */
  readonly maxFileBytes?: number;
  readonly disks?: Disks;
  /** Told of each request that fails for want of a grant, with the path as the program gave it. */
  readonly onNotGranted?: (path: string, isReadOnly: boolean) => void;
}

export const DEFAULT_MAX_FILE_BYTES = 128 << 20;
const WORKING_FOLDER = '/app';
const TEMPORARY_FOLDER = '/tmp';
const CHANGING_FLAGS = Flag.writable | Flag.truncate;

interface Opened {
  readonly file: OpenFile;
  readonly flags: number;
  readonly refusesChanges: number | undefined;
}

export class FileSystem {
  readonly working: string;
  readonly temporary: string;
  /** Whether the current request is one that the program can do without. */
  isQuiet = false;
  private readonly tree: MemoryTree;
  /** By handle, from the first that is a file's. */
  private readonly opened: (Opened | undefined)[] = [];

  constructor(private readonly options: FileSystemOptions = {}) {
    const { files, disks, maxFileBytes = DEFAULT_MAX_FILE_BYTES } = options;
    const tree = new MemoryTree(files === undefined);
    for (const [path, folder] of disks?.mounts ?? []) tree.mount(path, folder);
    this.tree = tree;
    this.working = disks?.working ?? WORKING_FOLDER;
    tree.fix(this.working);
    const isInMemory = files !== undefined && !tree.isGranted(TEMPORARY_FOLDER);
    this.temporary = (isInMemory ? undefined : disks?.temporary) ?? TEMPORARY_FOLDER;
    if (isInMemory) tree.fix(TEMPORARY_FOLDER);
    if (files) tree.add(files, this.working);
    tree.limitGrowth(maxFileBytes);
  }

  /** The files in memory, as they are now. */
  contents(): Record<string, Uint8Array> {
    return this.tree.contents(this.working);
  }

  /** Does the copying that `contents` would, with pauses. */
  gather(): Iterable<void> {
    return this.tree.gather();
  }

  /** Closes everything, for good. */
  dispose(): void {
    for (const each of this.opened.splice(0)) {
      try {
        each?.file.close();
      } catch {}
    }
    this.options.disks?.close();
  }

  open(path: string, flags: number, mode: number): number {
    const free = this.opened.indexOf(undefined);
    const index = free < 0 ? this.opened.length : free;
    if (index === Limit.openFiles) refuse(Status.tooManyOpen);
    if (flags & Flag.truncate && !(flags & Flag.writable)) refuse(Status.invalid);
    const mustBeNew = flags & Flag.create && flags & Flag.exclusive;
    const follows = path.endsWith('/') ? !(flags & Flag.create) : !(flags & Flag.noFollow || mustBeNew);
    this.opened[index] = this.at(path, follows, (place) => {
      const { folder, name, mustBeFolder } = place;
      if (mustBeFolder && flags & Flag.create) refuse(mustBeNew && name === ITSELF ? Status.exists : Status.isAFolder);
      if (mustBeFolder) describeExisting(place);
      const { refusesChanges } = folder;
      if (mustBeNew && folder.describe(name)) refuse(Status.exists);
      if (refusesChanges === undefined) return { file: folder.open(name, flags, mode), flags, refusesChanges };
      const found = folder.describe(name);
      if (found?.kind === Kind.folder && flags & (Flag.writable | Flag.create)) refuse(Status.isAFolder);
      if (found ? flags & CHANGING_FLAGS : flags & Flag.create) checkChangeable(folder);
      return { file: folder.open(name, flags & Flag.readable, 0), flags, refusesChanges };
    });
    return Handle.firstFile + index;
  }

  close(handle: number): void {
    const { file } = this.openedAs(handle);
    this.opened[handle - Handle.firstFile] = undefined;
    file.close();
  }

  /** `needs` is the flag that it must have been opened with, if any. */
  file(handle: number, needs = 0): OpenFile {
    const { file, flags } = this.openedAs(handle);
    return (flags & needs) === needs ? file : refuse(Status.badHandle);
  }

  describe(path: string, follows: boolean): FileDescription {
    return this.at(path, follows || path.endsWith('/'), describeExisting);
  }

  changeOpen(handle: number, what: number, value: bigint): void {
    const { file, flags, refusesChanges } = this.openedAs(handle);
    if (what === Change.size && !(flags & Flag.writable)) refuse(Status.invalid);
    if (what !== Change.sync && refusesChanges !== undefined) refuse(refusesChanges);
    file.change(what, value);
  }

  change(path: string, follows: boolean, what: number, value: bigint): void {
    if (what === Change.size || what === Change.sync) refuse(Status.invalid);
    this.at(path, follows || path.endsWith('/'), (place) => {
      describeExisting(place);
      checkChangeable(place.folder).changeEntry(place.name, what, value);
    });
  }

  list(path: string): string[] {
    // The dot has the walk enter the folder itself.
    return this.at(path, true, ({ folder }) => folder.list(), `/${ITSELF}`);
  }

  make(path: string, mode: number): void {
    this.at(path, false, (place) => vacant(place).make(place.name, mode));
  }

  remove(path: string): void {
    this.at(path, false, (place) => {
      if (namesIn(path).at(-1) === ITSELF) refuse(Status.invalid);
      const folder = movable(place);
      describeExisting(place);
      folder.remove(place.name);
    });
  }

  rename(from: string, to: string): void {
    this.at(from, false, (source) => {
      this.at(to, false, (target) => {
        const [folder, newFolder] = [source, target].map(movable);
        describeExisting({ ...source, mustBeFolder: source.mustBeFolder || target.mustBeFolder });
        folder.rename(source.name, newFolder, target.name);
      });
    });
  }

  /** A second name for a file that is granted read-only would be a way to change it. */
  link(existing: string, path: string): void {
    this.at(existing, existing.endsWith('/'), (source) => {
      const { kind } = describeExisting(source);
      this.at(path, false, (target) => {
        const folder = vacantForLink(target);
        if (kind === Kind.folder) refuse(Status.notPermitted);
        checkChangeable(source.folder).link(source.name, folder, target.name);
      });
    });
  }

  /** Others will follow the link after us, so it must stay within the grants wherever it is moved. */
  linkSymbolically(text: string, path: string): void {
    checkPath(text);
    this.at(path, false, (place) => {
      const folder = vacantForLink(place);
      if (namesIn(text).includes('..') || (text.startsWith('/') && !this.tree.isGranted(text)))
        refuse(Status.notPermitted);
      folder.linkSymbolically(place.name, text);
    });
  }

  /** The real path of what exists, or with `follows` unset, the text of a link. */
  resolve(path: string, follows: boolean): string {
    return this.at(path, follows || path.endsWith('/'), (place) => {
      describeExisting(place);
      return follows ? place.path : (place.folder.readLink(place.name) ?? refuse(Status.invalid));
    });
  }

  private openedAs(handle: number): Opened {
    return this.opened[handle - Handle.firstFile] ?? refuse(Status.badHandle);
  }

  private at<Result>(path: string, follows: boolean, action: (place: Place) => Result, suffix = ''): Result {
    checkPath(path);
    const walk = new Walk(this.tree.root);
    try {
      return action(walk.to((path.startsWith('/') ? path : `${this.working}/${path}`) + suffix, follows));
    } catch (error) {
      if (!(error instanceof NotGranted)) throw error;
      if (!this.isQuiet) this.options.onNotGranted?.(path, error.status === Status.readOnly);
      refuse(error.status);
    } finally {
      walk.release();
    }
  }
}

function describeExisting({ folder, name, mustBeFolder }: Place): FileDescription {
  const description = folder.describe(name) ?? refuse(Status.notFound);
  return mustBeFolder && description.kind !== Kind.folder ? refuse(Status.notAFolder) : description;
}

function checkChangeable(folder: Folder): Folder {
  if (folder.refusesChanges !== undefined) throw new NotGranted(folder.refusesChanges);
  return folder;
}

/** The folder, if the name can be given to something new there. */
function vacant({ folder, name }: Place): Folder {
  return folder.describe(name) ? refuse(Status.exists) : checkChangeable(folder);
}

/** A path that ends in a slash asks for a folder, which a link is not. */
function vacantForLink(place: Place): Folder {
  const folder = vacant(place);
  return place.mustBeFolder ? refuse(Status.notFound) : folder;
}

/** The folder, if the name can be taken from whatever has it. */
function movable({ folder, name }: Place): Folder {
  return name === ITSELF ? refuse(Status.busy) : checkChangeable(folder);
}

// Builds the part of a file system that is in memory, and gives back the embedder's files as a program left them.

import { UsageError } from '../../../src/errors.ts';
import { Limit } from '../../../src/requests.ts';
import { utf8 } from '../messages.ts';
import type { Folder } from './folder.ts';
import { Allowance, MemoryFile } from './memory-file.ts';
import { type Entry, FILE_MODE, MemoryFolder, Mount } from './memory-folder.ts';
import { namesIn } from './paths.ts';

/** By path. A path that ends in a slash, or whose value is another tree, is a folder. */
export interface FileTree {
  readonly [path: string]: string | Uint8Array | FileTree;
}

const isTree = (value: unknown): boolean => Object.prototype.toString.call(value) === '[object Object]';

/** Without `.` and `..`. */
function normalNames(path: string): string[] {
  const names: string[] = [];
  for (const name of namesIn(path)) {
    if (name === '..') names.pop();
    else if (name !== '.') names.push(name);
  }
  return names;
}

export class MemoryTree {
  private readonly allowance = new Allowance(Number.MAX_SAFE_INTEGER);
  /** The root is its one entry, so that it can be a mount like any other. */
  private readonly top: MemoryFolder;

  constructor(isSealed: boolean) {
    this.top = new MemoryFolder(this.allowance, isSealed);
  }

  get root(): Folder {
    return this.top.enter('') as Folder;
  }

  /** From now on, the files may grow by this many bytes. */
  limitGrowth(bytes: number): void {
    this.allowance.left = bytes;
  }

  /** Puts a granted folder, or a link to one, at an absolute path. It does nothing inside another granted folder. */
  mount(path: string, target: Folder | string): void {
    const names = ['', ...namesIn(path)];
    const name = names.pop() as string;
    this.folderAt(names, true)?.entries.set(name, typeof target === 'string' ? target : new Mount(target));
  }

  /** Makes a folder that stays, unless it is inside a granted one. */
  fix(path: string): void {
    this.folderAt(['', ...namesIn(path)], true);
  }

  /** Whether an absolute path is inside a granted folder, going by its names alone. */
  isGranted(path: string): boolean {
    let entry: Entry | undefined = this.top;
    for (const name of ['', ...namesIn(path)]) if (entry instanceof MemoryFolder) entry = entry.entries.get(name);
    return entry instanceof Mount || typeof entry === 'string';
  }

  add(files: FileTree, base: string): void {
    for (const [key, value] of Object.entries(files)) {
      const path = key.startsWith('/') ? key : `${base}/${key}`;
      const complain = (reason: string): never => {
        throw new UsageError(`files cannot hold ${JSON.stringify(key)}: ${reason}`);
      };
      const names = ['', ...normalNames(path)];
      if (key.includes('\0') || names.some((name) => utf8(name).length > Limit.nameBytes)) complain('it is no path');
      if (utf8(path).length > Limit.pathBytes) complain('it is too long');
      const bytes = typeof value === 'string' ? utf8(value) : value instanceof Uint8Array ? value : undefined;
      if (!bytes && !isTree(value)) complain('give a string, a Uint8Array, or an object of more files');
      const name = bytes && !key.endsWith('/') ? names.pop() : undefined;
      const folder = this.folderAt(names, false) ?? complain('it lies in a file, or in a folder that dirs grants');
      if (name === undefined) {
        if (!bytes) this.add(value as FileTree, path);
      } else if (name === '' || folder.entries.has(name)) {
        complain('something else has that path');
      } else {
        folder.addFile(name, FILE_MODE, bytes);
      }
    }
  }

  /** Every file, and every empty folder with a slash at its end. Paths within `working` are relative to it. */
  contents(working: string): Record<string, Uint8Array> {
    const found: [string, Uint8Array][] = [];
    for (const [path, entry] of this.everything()) {
      const key = path.startsWith(`${working}/`) ? path.slice(working.length + 1) : path;
      const isEmptyFolder = entry instanceof MemoryFolder && entry.entries.size === 0 && !entry.isFixed;
      if (entry instanceof MemoryFile) found.push([key, entry.contents.whole]);
      else if (isEmptyFolder) found.push([`${key}/`, new Uint8Array(0)]);
    }
    return Object.fromEntries(found.sort(([a], [b]) => (a < b ? -1 : 1)));
  }

  /** Does the copying that `contents` would, with pauses. */
  *gather(): Generator<void> {
    for (const [, entry] of this.everything()) if (entry instanceof MemoryFile) yield* entry.contents.gather();
  }

  private everything(): [path: string, entry: Entry | undefined][] {
    const all: [string, Entry | undefined][] = [['', this.top.entries.get('')]];
    for (const [path, entry] of all)
      for (const [name, inner] of entry instanceof MemoryFolder ? entry.entries : [])
        all.push([`${path}/${name}`, inner]);
    return all;
  }

  /** Makes whatever is missing, and gives nothing if something else is in the way. */
  private folderAt(names: readonly string[], fixes: boolean): MemoryFolder | undefined {
    let folder = this.top;
    for (const name of names) {
      const entry = folder.entries.get(name) ?? folder.addFolder(name);
      if (!(entry instanceof MemoryFolder)) return undefined;
      folder = entry;
      folder.isFixed ||= fixes;
    }
    return folder;
  }
}

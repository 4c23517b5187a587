// A folder in memory. The root of every file system is one, and granted folders are mounted beneath it.
//
// Unless the embedder gave files, these folders are *sealed*: they are only the way to the working folder and to the
// mounts. They can be passed through, and say nothing of what else the host has.

import { Access, Flag, Kind, Status } from '../../../src/requests.ts';
import { refuse } from '../messages.ts';
import { type FileDescription, type Folder, ITSELF, NotGranted, type OpenFile } from './folder.ts';
import { type Allowance, MemoryEntry, MemoryFile } from './memory-file.ts';

export class Mount {
  constructor(readonly folder: Folder) {}
}

/** A string is a link: the path by which a folder was granted, where that is not its real one. */
export type Entry = MemoryFolder | MemoryFile | Mount | string;

const FOLDER_MODE = 0o755;
export const FILE_MODE = 0o644;
/** Taken from the mode of whatever a program makes, as by the usual umask. */
const MASKED_MODE = 0o022;

/** In characters, for what a program makes. */
const MAX_PATH_LENGTH = 1024;

const SEALED: FileDescription = {
  kind: Kind.folder,
  size: 0n,
  modified: 0n,
  accessed: 0n,
  created: 0n,
  identity: 0n,
  mode: 0o111,
  access: Access.execute,
};

export class MemoryFolder extends MemoryEntry implements Folder {
  readonly entries = new Map<string, Entry>();
  /** Whether it leads to a mount or the working folder, which must stay where they are. */
  isFixed = false;
  private place: { parent: MemoryFolder; name: string } | undefined;

  constructor(
    allowance: Allowance,
    private readonly isSealed: boolean,
    mode = FOLDER_MODE,
  ) {
    super(allowance, mode);
  }

  get refusesChanges(): number | undefined {
    return this.isSealed ? Status.denied : undefined;
  }

  addFolder(name: string, mode?: number): MemoryFolder {
    return this.add(name, new MemoryFolder(this.allowance, this.isSealed, mode));
  }

  addFile(name: string, mode: number, bytes?: Uint8Array): MemoryFile {
    return this.add(name, new MemoryFile(this.allowance, mode, bytes));
  }

  describe(name: string): FileDescription | undefined {
    const entry = this.find(name);
    if (entry === this) return this.isSealed ? { ...SEALED, identity: this.identity } : this.describeAs(Kind.folder, 0);
    if (typeof entry === 'string') return { ...SEALED, kind: Kind.link };
    return entry instanceof Mount ? entry.folder.describe(ITSELF) : entry?.describe(ITSELF);
  }

  enter(name: string): Folder | string {
    const entry = this.existing(name);
    if (entry instanceof MemoryFile) refuse(Status.notAFolder);
    return entry instanceof Mount ? entry.folder : entry;
  }

  readLink(name: string): string | undefined {
    const entry = this.entries.get(name);
    return typeof entry === 'string' ? entry : undefined;
  }

  mountedAt(name: string): Folder | undefined {
    const entry = this.entries.get(name);
    return entry instanceof Mount ? entry.folder : undefined;
  }

  list(): string[] {
    this.checkUnsealed();
    return [...this.entries.keys()];
  }

  open(name: string, flags: number, mode: number): OpenFile {
    this.checkUnsealed();
    if (flags & Flag.create && !this.find(name)) {
      this.checkLength(name);
      return this.addFile(name, mode & ~MASKED_MODE).openUnchecked(flags);
    }
    if (flags & Flag.create && flags & Flag.exclusive) refuse(Status.exists);
    const entry = this.ownEntry(name);
    if (entry instanceof MemoryFile) return entry.open(flags);
    if (flags & (Flag.writable | Flag.create)) refuse(Status.isAFolder);
    return {
      read: () => refuse(Status.isAFolder),
      write: () => refuse(Status.isAFolder),
      describe: () => entry.describeAs(Kind.folder, 0),
      change: (what, value) => entry.change(what, value),
      close() {},
    };
  }

  changeEntry(name: string, what: number, value: bigint): void {
    this.ownEntry(name).change(what, value);
  }

  make(name: string, mode: number): void {
    this.checkLength(name);
    this.addFolder(name, mode & ~MASKED_MODE);
  }

  remove(name: string): void {
    const entry = this.movableEntry(name);
    if (entry instanceof MemoryFolder && entry.entries.size > 0) refuse(Status.notEmpty);
    this.entries.delete(name);
    this.touch();
    entry.forget();
  }

  rename(name: string, to: Folder, newName: string): void {
    if (!(to instanceof MemoryFolder)) refuse(Status.otherDevice);
    const entry = this.movableEntry(name);
    const replaced = to.entries.get(newName);
    if (replaced === entry) return;
    if (to.isWithin(entry)) refuse(Status.invalid);
    if (this.isWithin(replaced)) refuse(Status.notEmpty);
    to.checkLength(newName, entry);
    if (replaced) {
      if (entry instanceof MemoryFile !== replaced instanceof MemoryFile)
        refuse(entry instanceof MemoryFile ? Status.isAFolder : Status.notAFolder);
      to.remove(newName);
    }
    this.entries.delete(name);
    this.touch();
    to.add(newName, entry);
  }

  // What is given back to the embedder has no way to show a link.

  link(): void {
    refuse(Status.notPermitted);
  }

  linkSymbolically(): void {
    refuse(Status.notPermitted);
  }

  release(): void {}

  private add<Added extends Entry>(name: string, entry: Added): Added {
    this.entries.set(name, entry);
    if (entry instanceof MemoryFolder) entry.place = { parent: this, name };
    this.touch();
    return entry;
  }

  private isWithin(entry: Entry | undefined): boolean {
    return this === entry || (this.place?.parent.isWithin(entry) ?? false);
  }

  /** Every path goes back to the embedder whole, so a deep tree would take far more room then than it was charged. */
  private checkLength(name: string, entry?: Entry): void {
    let length = name.length + MemoryFolder.longestPathIn(entry);
    for (let { place } = this; place; { place } = place.parent) length += place.name.length + 1;
    if (length > MAX_PATH_LENGTH) refuse(Status.nameTooLong);
  }

  private static longestPathIn(entry: Entry | undefined): number {
    let longest = 0;
    for (const [name, inner] of entry instanceof MemoryFolder ? entry.entries : [])
      longest = Math.max(longest, 1 + name.length + MemoryFolder.longestPathIn(inner));
    return longest;
  }

  private checkUnsealed(): void {
    if (this.isSealed) throw new NotGranted(Status.denied);
  }

  private find(name: string): Entry | undefined {
    const entry = name === ITSELF ? this : this.entries.get(name);
    if (!entry) this.checkUnsealed();
    return entry;
  }

  private existing(name: string): Entry {
    return this.find(name) ?? refuse(Status.notFound);
  }

  private ownEntry(name: string): MemoryFolder | MemoryFile {
    const entry = this.existing(name);
    return entry instanceof MemoryEntry ? entry : refuse(Status.busy);
  }

  private movableEntry(name: string): MemoryFolder | MemoryFile {
    const entry = this.ownEntry(name);
    return entry instanceof MemoryFolder && entry.isFixed ? refuse(Status.busy) : entry;
  }
}

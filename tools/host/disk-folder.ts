// A folder on a disk, held open, so that what another process renames or links meanwhile cannot lead a request elsewhere.
//
// Node has no openat. On Linux, /proc/self/fd/N/name does the same: it looks for the name in the folder that descriptor
// N holds. Without /proc a folder is known only by its path, and the moment between a check and a use is unguarded.

import fs from 'node:fs';
import type { FileDescription, Folder, OpenFile } from '../../interpreters/services/files/folder.ts';
import { refuse } from '../../interpreters/services/messages.ts';
import { Change, Flag, Status } from '../../src/requests.ts';
import { attempt, describeStats, identityOf, openDiskFile, timesWith } from './disk-file.ts';

/** What all the folders of one machine know, by identity, so that no second path to a folder has other rights. */
export interface GrantedFolders {
  /** For each that is granted: whether it is read-only. */
  readonly roots: ReadonlyMap<bigint, boolean>;
  /** Those that hold a granted one. */
  readonly holders: ReadonlySet<bigint>;
  readonly holdsOpen: boolean;
}

const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_EXCL, O_TRUNC, O_APPEND } = fs.constants;
const { O_DIRECTORY, O_NOFOLLOW, O_NONBLOCK, O_NOCTTY } = fs.constants;
/** Linux's, which Node does not name. It opens a place and not its contents, and so needs no right to read. */
const O_PATH = 0o10000000;

export const canHoldFoldersOpen = (): boolean => process.platform === 'linux' && fs.existsSync('/proc/self/fd/.');

const pathOfDescriptor = (descriptor: number): string => `/proc/self/fd/${descriptor}`;

function systemFlags(flags: number): number {
  const access = flags & Flag.writable ? (flags & Flag.readable ? O_RDWR : O_WRONLY) : O_RDONLY;
  const creation = flags & Flag.create ? O_CREAT | (flags & Flag.exclusive ? O_EXCL : 0) : 0;
  const writing = (flags & Flag.truncate ? O_TRUNC : 0) | (flags & Flag.append ? O_APPEND : 0);
  // The last two are for a pipe or a terminal that takes a file's place after it was looked at.
  return access | creation | writing | O_NOFOLLOW | O_NONBLOCK | O_NOCTTY;
}

export class DiskFolder implements Folder {
  readonly refusesChanges: number | undefined;
  private readonly descriptor: number | undefined;
  private readonly path: string;

  /** Without `outer` it is a mount, which every walk shares, and which stays open until `close`. */
  constructor(
    path: string,
    private readonly granted: GrantedFolders,
    private readonly outer?: DiskFolder,
  ) {
    this.descriptor = granted.holdsOpen ? fs.openSync(path, O_PATH | O_DIRECTORY | O_NOFOLLOW) : undefined;
    this.path = this.descriptor === undefined ? path : pathOfDescriptor(this.descriptor);
    const mayBeRoot = !outer || granted.roots.size > 1;
    const isReadOnly = mayBeRoot ? granted.roots.get(identityOf(fs.statSync(this.path, { bigint: true }))) : undefined;
    // A mount that is not the folder that was granted has been swapped for another meanwhile.
    const inherited = outer ? outer.refusesChanges : Status.readOnly;
    this.refusesChanges = isReadOnly === undefined ? inherited : isReadOnly ? Status.readOnly : undefined;
  }

  describe(name: string): FileDescription | undefined {
    const stats = this.statsOf(name);
    return stats && describeStats(stats, this.refusesChanges !== undefined);
  }

  enter(name: string): Folder | string {
    const stats = this.statsOf(name) ?? refuse(Status.notFound);
    if (stats.isSymbolicLink()) return attempt(() => fs.readlinkSync(this.at(name)));
    if (!stats.isDirectory()) refuse(Status.notAFolder);
    return attempt(() => new DiskFolder(this.at(name), this.granted, this));
  }

  readLink(name: string): string | undefined {
    return this.statsOf(name)?.isSymbolicLink() ? attempt(() => fs.readlinkSync(this.at(name))) : undefined;
  }

  mountedAt(name: string): Folder | undefined {
    const stats = this.granted.roots.size > 1 ? this.statsOf(name) : undefined;
    if (!stats || !this.granted.roots.has(identityOf(stats))) return undefined;
    return attempt(() => new DiskFolder(this.at(name), this.granted, this));
  }

  list(): string[] {
    // Unlike readdirSync, this keeps the disk's order, which is what other programs see.
    return attempt(() => {
      const names: string[] = [];
      const folder = fs.opendirSync(this.path);
      try {
        for (let entry = folder.readSync(); entry; entry = folder.readSync()) names.push(entry.name);
      } finally {
        folder.closeSync();
      }
      return names;
    });
  }

  /** A pipe could wait for ever, and a device reaches beyond its folder, so neither is opened. */
  open(name: string, flags: number, mode: number): OpenFile {
    const stats = this.statsOf(name);
    if (stats && !stats.isFile() && !stats.isDirectory() && !stats.isSymbolicLink()) refuse(Status.notPermitted);
    const descriptor = attempt(() => fs.openSync(this.at(name), systemFlags(flags), mode));
    return openDiskFile(descriptor, flags, this.refusesChanges !== undefined);
  }

  changeEntry(name: string, what: number, value: bigint): void {
    const stats = this.statsOf(name) ?? refuse(Status.notFound);
    if (what !== Change.mode) attempt(() => fs.lutimesSync(this.at(name), ...timesWith(stats, what, value)));
    else if (stats.isSymbolicLink()) refuse(Status.notPermitted);
    else attempt(() => this.setMode(name, Number(value)));
  }

  make(name: string, mode: number): void {
    attempt(() => fs.mkdirSync(this.at(name), mode));
  }

  remove(name: string): void {
    const remove = this.statsOf(name)?.isDirectory() ? fs.rmdirSync : fs.unlinkSync;
    attempt(() => remove(this.at(name)));
  }

  rename(name: string, to: Folder, newName: string): void {
    if (!(to instanceof DiskFolder)) refuse(Status.otherDevice);
    const stats = this.statsOf(name) ?? refuse(Status.notFound);
    if (this.granted.holders.has(identityOf(stats))) refuse(Status.busy);
    attempt(() => fs.renameSync(this.at(name), to.at(newName)));
  }

  link(name: string, to: Folder, newName: string): void {
    if (!(to instanceof DiskFolder)) refuse(Status.otherDevice);
    // Some systems would follow it.
    if (this.statsOf(name)?.isSymbolicLink()) refuse(Status.notPermitted);
    attempt(() => fs.linkSync(this.at(name), to.at(newName)));
  }

  linkSymbolically(name: string, text: string): void {
    attempt(() => fs.symlinkSync(text, this.at(name)));
  }

  release(): void {
    if (this.outer) this.close();
  }

  close(): void {
    if (this.descriptor !== undefined) fs.closeSync(this.descriptor);
  }

  private at(name: string): string {
    return `${this.path}/${name}`;
  }

  private statsOf(name: string): fs.BigIntStats | undefined {
    return attempt(() => fs.lstatSync(this.at(name), { bigint: true, throwIfNoEntry: false }));
  }

  /** chmod follows a link, so it is given the descriptor of whatever has the name. */
  private setMode(name: string, mode: number): void {
    if (!this.granted.holdsOpen) {
      fs.chmodSync(this.at(name), mode);
      return;
    }
    const descriptor = fs.openSync(this.at(name), O_PATH | O_NOFOLLOW);
    try {
      if (fs.fstatSync(descriptor).isSymbolicLink()) refuse(Status.notPermitted);
      fs.chmodSync(pathOfDescriptor(descriptor), mode);
    } finally {
      fs.closeSync(descriptor);
    }
  }
}

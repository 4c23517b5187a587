// What the file system needs of a place that holds files: memory (memory-folder.ts), or a disk (in tools/host).
//
// A folder knows only its own entries, by name, and never follows a link. So it cannot be led anywhere, and all that
// keeps a program within its grants is in paths.ts. A method fails by throwing a Refusal.

import { Refusal } from '../messages.ts';

/** A refusal that another grant would have avoided. */
export class NotGranted extends Refusal {}

/** As a name: the folder itself. */
export const ITSELF = '.';

export interface FileDescription {
  readonly kind: number;
  readonly size: bigint;
  /** Nanoseconds since 1970. */
  readonly modified: bigint;
  readonly accessed: bigint;
  readonly created: bigint;
  /** Equal for two names of one file. */
  readonly identity: bigint;
  readonly mode: number;
  readonly access: number;
}

export interface OpenFile {
  /** These give how many bytes they moved. */
  read(target: Uint8Array, position: number): number;
  write(bytes: Uint8Array, position: number): number;
  describe(): FileDescription;
  change(what: number, value: bigint): void;
  close(): void;
}

export interface Folder {
  /** The status with which to refuse any change here, if there is one. */
  readonly refusesChanges: number | undefined;
  /** Gives nothing if there is no such entry. */
  describe(name: string): FileDescription | undefined;
  /** Gives the folder of that name, or else the text of the link of that name. */
  enter(name: string): Folder | string;
  /** Gives nothing if the entry is absent, or is no link. */
  readLink(name: string): string | undefined;
  /** Enters the entry if it is a granted folder, which has its own rights and cannot be moved. */
  mountedAt(name: string): Folder | undefined;
  list(): string[];
  open(name: string, flags: number, mode: number): OpenFile;
  changeEntry(name: string, what: number, value: bigint): void;
  make(name: string, mode: number): void;
  remove(name: string): void;
  rename(name: string, to: Folder, newName: string): void;
  link(name: string, to: Folder, newName: string): void;
  linkSymbolically(name: string, text: string): void;
  /** Whoever entered it is done with it. */
  release(): void;
}

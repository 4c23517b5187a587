// A file in memory, and the allowance that all of them share.

import { Access, Change, Flag, Kind, Status } from '../../../src/requests.ts';
import { refuse } from '../messages.ts';
import type { FileDescription, OpenFile } from './folder.ts';

/** What a file or folder costs besides its contents, in bytes. It covers its path. */
const ENTRY_BYTES = 1024;
const OWNER_SHIFT = 6;

const now = (): bigint => BigInt(Date.now()) * 1_000_000n;

export class Allowance {
  constructor(public left: number) {}

  /** A negative count gives some back. */
  take(bytes: number): void {
    if (bytes > this.left) refuse(Status.noSpace);
    this.left -= bytes;
  }
}

let lastIdentity = 0n;

/** What files and folders have in common. */
export abstract class MemoryEntry {
  readonly identity = ++lastIdentity;
  readonly created = now();
  modified = this.created;
  accessed = this.created;

  constructor(
    protected readonly allowance: Allowance,
    public mode: number,
  ) {
    allowance.take(ENTRY_BYTES);
  }

  get access(): number {
    return this.mode >> OWNER_SHIFT;
  }

  change(what: number, value: bigint): void {
    if (what === Change.modified) this.modified = value;
    else if (what === Change.accessed) this.accessed = value;
    else if (what === Change.mode) this.mode = Number(value);
  }

  touch(): void {
    this.modified = now();
  }

  /** It is in no folder any more. */
  forget(): void {
    this.allowance.take(-ENTRY_BYTES);
  }

  protected describeAs(kind: number, size: number): FileDescription {
    const { modified, accessed, created, identity, mode, access } = this;
    return { kind, size: BigInt(size), modified, accessed, created, identity, mode, access };
  }
}

export class MemoryFile extends MemoryEntry {
  /** Zeros beyond `size`. What is charged is its whole length, so that room to grow counts too. */
  private bytes = new Uint8Array(0);
  private size = 0;
  /** Its folder, and each open handle. The last to let go frees it. */
  private holders = 1;

  get contents(): Uint8Array {
    return this.size === this.bytes.length ? this.bytes : this.bytes.slice(0, this.size);
  }

  describe(): FileDescription {
    return this.describeAs(Kind.file, this.size);
  }

  open(flags: number): OpenFile {
    const wanted = (flags & Flag.readable ? Access.read : 0) | (flags & Flag.writable ? Access.write : 0);
    if (wanted & ~this.access) refuse(Status.denied);
    return this.openUnchecked(flags);
  }

  /** For whoever has just made it, whatever mode they gave it. */
  openUnchecked(flags: number): OpenFile {
    if (flags & Flag.truncate) this.resize(0);
    this.holders++;
    return {
      read: (target, position) => this.read(target, position),
      write: (bytes, position) => this.write(bytes, flags & Flag.append ? this.size : position),
      describe: () => this.describe(),
      change: (what, value) => this.change(what, value),
      close: () => this.forget(),
    };
  }

  /** Writes what there is room for, as a disk does. */
  write(bytes: Uint8Array, position: number): number {
    if (bytes.length === 0) return 0;
    const count = Math.min(bytes.length, this.bytes.length + this.allowance.left - position);
    if (count <= 0) refuse(Status.noSpace);
    this.resize(Math.max(this.size, position + count));
    this.bytes.set(bytes.subarray(0, count), position);
    return count;
  }

  override change(what: number, value: bigint): void {
    if (what === Change.size) this.resize(Number(value));
    else super.change(what, value);
  }

  override forget(): void {
    if (--this.holders > 0) return;
    this.reallocate(0);
    super.forget();
  }

  private read(target: Uint8Array, position: number): number {
    const bytes = this.bytes.subarray(Math.min(position, this.size), Math.min(position + target.length, this.size));
    target.set(bytes);
    return bytes.length;
  }

  private resize(size: number): void {
    const { length } = this.bytes;
    // Growing by a quarter copies little, and leaving half of what is left starves no other file.
    const spare = Math.floor(Math.min(length / 4, this.allowance.left / 2));
    if (size > length) this.reallocate(Math.max(size, length + spare));
    else if (size < this.size) this.reallocate(size);
    this.size = size;
    this.touch();
  }

  private reallocate(length: number): void {
    this.allowance.take(length - this.bytes.length);
    const bytes = new Uint8Array(length);
    bytes.set(this.bytes.subarray(0, length));
    this.bytes = bytes;
  }
}

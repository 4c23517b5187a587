// A file in memory, and the allowance that all of them share.

import { Access, Change, Flag, Kind, Status } from '../../../src/requests.ts';
import { refuse } from '../messages.ts';
import type { FileDescription, OpenFile } from './folder.ts';
import { PagedBytes } from './paged-bytes.ts';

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
  readonly contents: PagedBytes;
  /** Its folder, and each open handle. The last to let go frees it. */
  private holders = 1;

  constructor(allowance: Allowance, mode: number, bytes: Uint8Array = new Uint8Array(0)) {
    super(allowance, mode);
    allowance.take(bytes.length);
    // The embedder may have given a subclass, and is to get a plain array back.
    this.contents = new PagedBytes(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length));
  }

  describe(): FileDescription {
    return this.describeAs(Kind.file, this.contents.size);
  }

  open(flags: number): OpenFile {
    const wanted = (flags & Flag.readable ? Access.read : 0) | (flags & Flag.writable ? Access.write : 0);
    if (wanted & ~this.access) refuse(Status.denied);
    return this.openUnchecked(flags);
  }

  /** For whoever has just made it, whatever mode they gave it. */
  openUnchecked(flags: number): OpenFile {
    const { contents } = this;
    if (flags & Flag.truncate) this.resize(0);
    this.holders++;
    return {
      read: (target, position) => contents.read(target, position),
      write: (bytes, position) => this.write(bytes, flags & Flag.append ? contents.size : position),
      describe: () => this.describe(),
      change: (what, value) => this.change(what, value),
      close: () => this.forget(),
    };
  }

  override change(what: number, value: bigint): void {
    if (what === Change.size) this.resize(Number(value));
    else super.change(what, value);
  }

  override forget(): void {
    if (--this.holders > 0) return;
    this.resize(0);
    super.forget();
  }

  /** Writes what there is room for, as a disk does. */
  private write(bytes: Uint8Array, position: number): number {
    const { contents, allowance } = this;
    if (bytes.length === 0) return 0;
    const count = Math.min(bytes.length, contents.size + allowance.left - position);
    if (count <= 0) refuse(Status.noSpace);
    allowance.take(Math.max(0, position + count - contents.size));
    contents.write(bytes.subarray(0, count), position);
    this.touch();
    return count;
  }

  private resize(size: number): void {
    this.allowance.take(size - this.contents.size);
    this.contents.resize(size);
    this.touch();
  }
}

// The inline caches. While the compiler follows an emulated instruction into its routine, it does the routine's OPCOPYs
// and EPCCOPYs itself, and remembers the bytes in a context. So the routine reads as if it were written for that site,
// and its return is a plain jump. Compiled code still notes what it would have written (see prologues.ts), so
// forgetting a context is always safe. Inline caching is Deutsch and Schiffman's idea.

import { Flag, type Profile } from '../profile/profile.ts';

/** A routine that is under way, and what it has patched. Equal contexts are the same object, so that blocks merge. */
export class Context {
  /** Its own and those of the routines around it. */
  readonly saveAreas: readonly number[];
  private readonly successors = new Map<string, Context>();

  constructor(
    readonly outer: Context | undefined,
    /** The routine's address, and the last that it has patched. */
    readonly start: number,
    readonly end: number,
    readonly patches: ReadonlyMap<number, number>,
    /** The emulated instruction, and which save area is its. */
    readonly site = 0,
    readonly saveArea = 0,
  ) {
    this.saveAreas = outer ? [...outer.saveAreas, saveArea] : [];
  }

  static none(): Context {
    return new Context(undefined, 0, Number.POSITIVE_INFINITY, new Map());
  }

  get depth(): number {
    return this.saveAreas.length;
  }

  /** The emulated instruction of the program itself. */
  get outermostAddress(): number {
    return this.outer?.outer ? this.outer.outermostAddress : this.site;
  }

  /** `save` is asked for the number of a save area only if this site is new here. */
  enter(routine: number, site: Site, patches: ReadonlyMap<number, number>, save: () => number): Context {
    // A routine that has copied nothing cannot return, and one that is entered again has lost what it copied.
    let outer: Context = this.patches.size === 0 ? (this.outer ?? this) : this;
    for (let each = outer; each.outer; each = each.outer) if (each.start === routine) outer = each.outer;
    const key = `${routine} ${site.address} ${site.operands}`;
    const found =
      outer.successors.get(key) ??
      new Context(outer, routine, Math.max(routine - 1, ...patches.keys()), patches, site.address, save());
    outer.successors.set(key, found);
    return found;
  }

  /** After a jump, only the routines that may still read their patches matter. */
  arriveAt(address: number): Context {
    return this.outer && (address < this.start || address > this.end) ? this.outer.arriveAt(address) : this;
  }

  byteAt(address: number): number | undefined {
    return this.patches.get(address) ?? this.outer?.byteAt(address);
  }
}

/** An instruction, as it will be whenever compiled code comes to it. */
export class Site {
  readonly opcode: number;
  readonly next: number;

  constructor(
    readonly address: number,
    private readonly bytes: readonly number[],
  ) {
    this.opcode = (bytes[0] << 8) | bytes[1];
    this.next = address + bytes.length;
  }

  /** Nothing if it runs past the end, or depends on a patch that the context does not hold. */
  static read(code: Uint8Array, profile: Profile, address: number, context?: Context): Site | undefined {
    const { flags } = profile;
    const bytes: number[] = [];
    for (let at = address; bytes.length < 3 + (bytes[2] ?? 0); at++) {
      const byte = flags[at] & Flag.volatile ? context?.byteAt(at) : code[at];
      if (byte === undefined) return undefined;
      if (!(flags[at] & (Flag.volatile | Flag.assumed))) profile.assume(at);
      bytes.push(byte);
    }
    return new Site(address, bytes);
  }

  get operands(): number[] {
    return this.bytes.slice(3);
  }

  get operandCount(): number {
    return this.bytes[2];
  }

  /** Unsigned. By default it takes the remaining bytes, as a code address does. */
  operand(offset: number, width: number = this.bytes[2] - offset): number {
    let value = 0;
    for (let index = width - 1; index >= 0; index--) value = value * 256 + this.bytes[3 + offset + index];
    return value;
  }
}

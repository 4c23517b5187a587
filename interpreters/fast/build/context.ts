// Contexts: what the builder knows of the code while it is inside routines.
//
// When it follows an emulated instruction into its routine, the builder does the prologue's copies itself, and keeps
// the bytes in a context. So the routine's operands are constants, and its return is a plain jump. A routine may use
// emulated instructions in turn, so contexts form a chain, whose outermost link stands for the program's own code.
//
// Compiled code still notes what it would have written (see prologues.ts), so forgetting a context is always safe: at
// worst the builder meets a byte that it does not know, and leaves. This is an inline cache, which is Deutsch and
// Schiffman's idea.

import type { Patches, Site } from './site.ts';

/** A routine that is under way, and what it has patched. Equal contexts are the same object, so that blocks merge. */
export class Context implements Patches {
  /** Its own and those of the routines around it. */
  readonly saveAreas: readonly number[];
  /** The contexts that have been entered from this one. */
  private readonly inner = new Map<string, Context>();

  constructor(
    /** Absent in the program's own code. */
    readonly outer: Context | undefined,
    /** The routine's address, and the last that it has patched. */
    readonly start: number,
    readonly end: number,
    readonly patches: ReadonlyMap<number, number>,
    /** Where the emulated instruction is, and the number of its save area. */
    readonly siteAddress = 0,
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

  /** Of the emulated instruction in the program's own code. */
  get outermostAddress(): number {
    return this.outer?.outer ? this.outer.outermostAddress : this.siteAddress;
  }

  /** `save` is asked for the number of a save area only if this site is new here. */
  enter(routine: number, site: Site, patches: ReadonlyMap<number, number>, save: () => number): Context {
    // A routine that has copied nothing cannot return, and one that is entered again has lost what it copied.
    let outer: Context = this.patches.size === 0 ? (this.outer ?? this) : this;
    for (let each = outer; each.outer; each = each.outer) if (each.start === routine) outer = each.outer;
    // A site inside a routine has other operands each time that the routine is patched, so they are part of the key.
    const key = `${routine} ${site.address} ${site.operands}`;
    const found =
      outer.inner.get(key) ??
      new Context(outer, routine, Math.max(routine - 1, ...patches.keys()), patches, site.address, save());
    outer.inner.set(key, found);
    return found;
  }

  /**
   * The context after a jump. No instruction marks a routine's end, so it is taken to be over when control leaves the
   * stretch that holds its patches, which are all that its context is for.
   */
  arriveAt(address: number): Context {
    return this.outer && (address < this.start || address > this.end) ? this.outer.arriveAt(address) : this;
  }

  byteAt(address: number): number | undefined {
    return this.patches.get(address) ?? this.outer?.byteAt(address);
  }
}

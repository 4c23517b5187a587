// A whole program, as a front end hands it over.

import type { Label } from '../../../src/assembler/packed.ts';
import type { DataDescription } from '../../../src/symbol-data.ts';
import type { Field } from '../../../src/symbols.ts';
import type { Expression, Procedure } from './nodes.ts';
import type { Type } from './operators.ts';
import type { StaticMemory } from './static-memory.ts';

/** From `label` up to the next site, return addresses belong to this line. Code that is not traced has no procedure. */
export interface TraceSite {
  readonly label: Label;
  readonly procedure: Procedure | undefined;
  readonly line: number;
}

/** Where a procedure keeps the variables for which its frame has no slots. */
export interface OverflowStore {
  /**
   * Gives an area with that many words, of which at least the first `zeros` are zero. With `holdsRefs` they are all
   * `ref`s, and otherwise none is.
   */
  acquire(words: number, holdsRefs: boolean, zeros: number): Expression;
  /** These count words from the area's first. `keep` evaluates a value first, so that it may be read twice. */
  read(area: Expression, word: number, type: Type): Expression;
  write(area: Expression, word: number, value: Expression, keep: (value: Expression) => Expression): Expression[];
  /** Evaluated however the procedure ends. */
  release?(area: Expression): Expression;
}

/** What kind of code a program is, and so what the back end makes of it. */
export interface Style {
  /**
   * Whether to use FLOW's instructions for unsigned comparisons, and for comparisons as values. Their routines take
   * room in the image, and on an interpreter of the first release they are slower than a few instructions of STK32.
   */
  readonly comparesByInstruction?: boolean;
  /**
   * Its code is another compiler's output. So it gains little from the passes that find loops and repeats, and gets
   * others, which undo what that compiler did for its own target.
   */
  readonly isPrecompiled?: boolean;
}

export interface Program extends Style {
  /** It takes nothing. If it gives an `i32`, that is the exit status. The image holds only what it can reach. */
  readonly entry: Procedure;
  readonly memory: StaticMemory;
  /** Called once for each procedure that the image needs, before it is read. So a front end may fill it only then. */
  define?(procedure: Procedure): void;
  /** Called once the code is written, and before the memory is, for a table that stack traces can read. */
  recordTraceSites?(sites: readonly TraceSite[]): void;
  /** The default is `overflowArrays`, which cannot hold a `ref`. */
  readonly overflow?: OverflowStore;
  /** Tells a debugger where the program's data is. */
  readonly fields?: readonly Field[];
  /** The same, with types and scopes. It is called once the code is written, and only if symbols are wanted. */
  readonly describeData?: () => DataDescription;
}

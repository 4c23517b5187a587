// The IR: what a front end hands to the back end. docs/backend.md gives the reasons for its shape.
//
// A *program* is static memory and an entry *procedure*. A procedure has *variables*, and *blocks* that may jump to
// each other in any way. A block is a list of *statements* and an *ending*. A statement evaluates a tree of
// *expressions*, and may put the value in a variable. A variable may be assigned any number of times, and is zero until
// it is.
//
// Two rules make exceptions and garbage collection cheap:
//
// 1. An expression that unwinds (see `Effect`) comes first in its statement, so nothing waits beneath its arguments on
//    the machine's stack. Then a throw has no stack to clear.
// 2. A `ref` that must survive such an expression is in a variable. Then a collector finds it among the frame's roots.

import type { Label } from '../../../src/assembler/packed.ts';
import type { Statement as AssemblyStatement } from '../../../src/assembler/statements.ts';
import type { Instruction } from '../../../src/instructions.ts';
import type { Line } from '../../../src/symbols.ts';
import type { Operator, Type } from './operators.ts';

export type ResultType = Type | 'void';

export interface Variable {
  /** Its index in its procedure's `variables`. */
  readonly id: number;
  readonly type: Type;
  /** A debugger may read it or change it, so every assignment to it stays where it is. */
  isObserved: boolean;
  /** For a parameter that is never zero: how many bytes can be read at the address that it holds. */
  readableBytes: number;
}

/** A number that the assembly shows by name. It may change until the program is written. */
export interface NamedValue {
  readonly name: string;
  value: number;
}

/** Memory that no access to another zone touches. An access with no zone may touch any. */
export interface Zone {
  /** What can be read here never changes. */
  readonly isFixed: boolean;
}

/** How a load or a store meets memory. It takes place at address + offset, which must not wrap. */
export interface MemoryAccess {
  readonly type: Type;
  readonly offset: number;
  /** For an `i32` that is narrower in memory. */
  readonly narrow?: 's8' | 'u8' | 's16' | 'u16';
  /** The address may be any byte's. Otherwise it is a multiple of the size, or of 4 for 8 bytes. */
  readonly isUnaligned?: boolean;
  readonly zone?: Zone;
}

/** What evaluating an expression may do, beyond giving a value. These are bits. */
export const Effect = {
  /** Its value may differ after a store or a call. */
  reads: 1,
  writes: 2,
  /** It may not finish. */
  fails: 4,
  /** It runs code that may throw or collect garbage, and so needs the stack to itself. */
  unwinds: 8,
} as const;

export const ANY_EFFECT = Effect.reads | Effect.writes | Effect.fails | Effect.unwinds;

/** What a tree holds, so that a pass can see at its root that it has nothing to do there. These are bits. */
export const Contents = {
  /** Two operations that may be the same: loads, stores, `element`s, operators or retypings. */
  twins: 1,
  /** A `check`, an `element`, or a call to a procedure that runs once. */
  check: 2,
  /** What the machine may have no instruction for. */
  illegal: 4,
  /** Each operation sets one of the remaining bits, and equal ones set the same. */
  operations: 0x3ffffff8,
} as const;

export type Operation = Readonly<
  // An `i32`, `f32` or `ref` is its bits as a number; an `i64` or `f64` is its bits as a bigint. Both are signed.
  | { op: 'constant'; bits: number | bigint }
  | { op: 'named'; named: NamedValue }
  | { op: 'variable'; variable: Variable }
  | { op: 'compute'; operator: Operator }
  // The same bits as another type.
  | { op: 'retype' }
  // A load takes an address; a store takes a value and then an address.
  | { op: 'load' | 'store'; access: MemoryAccess }
  // Gives its argument, unless that is zero. Then it calls `failure`, which must not return.
  | { op: 'check'; failure: Procedure; line: number }
  // Gives base + (index << shift), if index is below the word at base + 4. Otherwise it calls `failure` with both.
  | { op: 'element'; shift: number; failure: Procedure; line: number }
  | { op: 'call'; callee: Procedure; line: number }
  // What was thrown. A handler evaluates this before anything else, once. A thrown `ref` is never zero.
  | { op: 'caught' }
  // One of the machine's instructions, for what has no other form: input and output, frames, blocks of memory.
  | { op: 'instruction'; instruction: Instruction; operands: readonly number[] }
  // Stands for what a front end can settle only when it has read the whole program. It replaces these itself.
  | { op: 'pending'; meaning: unknown; ownEffects: number }
>;

/** Expressions never change. Only one with no arguments may stand in two places. */
export type Expression = Operation & {
  readonly type: ResultType;
  /** In the order in which they are evaluated. */
  readonly args: readonly Expression[];
  /** Of the whole tree: its `Effect`s, its `Contents`, and about how many bytes of code it takes. */
  readonly effects: number;
  readonly contents: number;
  readonly size: number;
};

/** Where something came from in the source. */
export interface Origin {
  /** Zero if unknown. */
  readonly line: number;
  /** Any measure that grows through the source. It says which of the `names` are in scope. */
  readonly position: number;
}

export interface Statement extends Origin {
  /** Without one, the value is dropped. */
  target: Variable | undefined;
  value: Expression;
}

export type EndingKind =
  // `return` takes the result, if there is one, and `throw` takes a word.
  | 'goto'
  | 'return'
  | 'throw'
  | 'unreachable'
  // To the first successor if the argument is not zero, otherwise to the second.
  | 'branch'
  // To the successor at the index of the key that equals the argument, otherwise to the last.
  | 'switch'
  // To the successor at the index of the last key that is not above the argument. They ascend, and there is one.
  | 'ranges';

export interface Ending extends Origin {
  readonly op: EndingKind;
  /** One at most. */
  args: readonly Expression[];
  readonly keys: readonly number[];
}

export interface Block {
  /** Its place among its procedure's `blocks`. The back end sets it. */
  index: number;
  readonly position: number;
  statements: Statement[];
  ending: Ending;
  successors: Block[];
  /** Where a throw in this block goes, or else it leaves the procedure. A handler is no block's successor. */
  handler: Block | undefined;
}

/** What a debugger calls a variable, from a position on. `type` is as the assembler's `Local` takes it. */
export interface VariableName {
  readonly variable: Variable;
  readonly name: string;
  readonly type: string;
  readonly position: number;
}

export interface ProcedureSource {
  readonly file: string;
  /** Its calls and checks are among the program's `TraceSite`s. */
  readonly isTraced?: boolean;
  /** A debugger may stop at any line, and change memory there, so no work moves from one line to another. */
  readonly isDebuggable?: boolean;
  readonly names?: readonly VariableName[];
  /** The symbols give a call or a check its own line, even once it has become part of a later line's statement. */
  readonly marksSites?: boolean;
  /** The innermost of the scopes that the program's `describeData` gives. */
  readonly scopeAt?: (position: number) => number;
  /** For code that came from another file. Its `line` is then the place in this file that brought it in. */
  readonly foreignLineAt?: (position: number) => Line | undefined;
  /** For the assembly's comments. */
  readonly textOfLine?: (line: number) => string | undefined;
}

/** Words for the addresses from a multiple of 4 on. Up to three words of zeros may be written after them. */
export interface DataRun {
  readonly address: number;
  readonly words: ArrayLike<number | Label>;
}

export interface Procedure {
  /** For the debugger and the profiler. */
  readonly name: string;
  readonly result: ResultType;
  /** In the order in which a call evaluates them. */
  parameters: readonly Variable[];
  variables: Variable[];
  /** It starts in the first. They are written in this order. */
  blocks: Block[];
  /** In place of blocks: code that defines its `label` as a link name. Several procedures may share it. */
  readonly assembly?: readonly AssemblyStatement[];
  /** In place of blocks: it writes these, in order, and returns. More may be added up to `recordTraceSites`. */
  readonly data?: readonly DataRun[];

  // For people who read the assembly.
  label?: string;
  comment?: string;
  source?: ProcedureSource;
  /** Procedures of a lower rank are written first. The default is 0. */
  rank?: number;

  // What the front end promises. Calls rely on it, so it is set before any is built.
  /** It never throws and never collects garbage, so a call to it may stand anywhere in a tree. */
  isQuiet?: boolean;
  /**
   * Even if it is quiet, no operand waits on the stack beneath a call to it. An engine cannot tell those from
   * arguments, and would compile it again for each number of them.
   */
  comesFirst?: boolean;
  /** It has no parameters or result, and once it has returned, calling it again does nothing. */
  isOnce?: boolean;
  returnsNonZero?: boolean;
  /** It throws or halts, so what follows a call to it is left out. */
  neverReturns?: boolean;
  /** No one needs to see its frame, so a call whose result it returns may become a jump. */
  isTransparent?: boolean;

  /** It calls `failure`, which must not return, if it starts as deep as `depthFor` allows a frame of its size. */
  depthLimit?: { depthFor(frameWords: number): number; readonly failure: Procedure };
}

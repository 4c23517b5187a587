// How compiled code and the interpreter pass control to each other. Every stage uses these words.
//
// Going in. An *entry* is an address, with what the compiler must know of the machine there. There are two kinds. A
// *function* starts just after a CALL and may return. A *continuation* goes on in a frame that the interpreter already
// has, usually at a loop, and always ends in an exit. Either way the region's host function takes the *level* (how many
// frames are suspended) and the top words of the stack, and keeps the stack and the slots in variables of its own.
//
// Coming out. It sets a *status*, and returns the first word of its result. Whatever it cannot do itself, it leaves to
// the interpreter by an *exit*: it appends a *record* of its variables to the *transfer area*, and returns with the
// status `leaving`. Each compiled caller sees that status and appends its own record, and the interpreter builds real
// frames from them all. Since it then executes the instruction in question, every fault and oddity is as it is without
// compilation.
//
// What is known of an exit when it is compiled stays in an Exit, so a record is only words:
//
//   an exit's       the Exit's number | the live slots of each frame, outermost first | the stack | padding
//   a cold call's   COLD_CALL | the callee's call index | its arguments
//   an excursion's  LIFTED
//
// A *cold call* is one from compiled code to a function that is not compiled yet. Before the callers hear of that, or
// of a function's exit, the interpreter may finish the call in an *excursion*, and they then go on (run/excursions.ts).
//
// Counting. *Fuel* is how many steps may still be taken, and is exact. *Ticks* are a rough measure of time, and say
// when to *poll*, which is to let the machine look at its clock. Compiled code keeps each count only on request.
//
// Suspending. A callback may find that the machine's slice is over. Compiled code that *suspends* then takes an exit:
// straight after a poll, and otherwise before the next instruction that may take long.

import { Layout } from '../memory.ts';

/** How many routines have a word in `Word.prologues`. Any others are interpreted. */
export const MAX_ROUTINES = 1024;

/** Byte offsets of the words of the machine's buffer that belong to the engine. */
export const Word = {
  status: Layout.engine,
  /** How many bytes of the transfer area are in use. */
  transferTop: Layout.engine + 4,
  /** How many bytes of the host's stack a region may take, with its callees. Whoever calls one writes it. */
  room: Layout.engine + 8,
  /** Where the slots are of the frame in which the interpreter entered compiled code. */
  entrySlots: Layout.engine + 12,
  fuel: Layout.engine + 16,
  /** The number of the SaveArea that is now the machine's; zero if that has not changed. */
  saveArea: Layout.engine + 20,
  /** The address of the last THROW that left a region. */
  throwAddress: Layout.engine + 24,
  /** How many times a continuation may come to its own start before it pauses: see build/preamble.ts. */
  patience: Layout.engine + 28,
  /** The words of a result after the first, in whose place is the word that was thrown. */
  results: Layout.engine + 32,
  /** The call index of a call that may be cold. */
  callee: Layout.engine + 124,
  /** Those that are left until the next poll. */
  ticks: Layout.engine + 128,
  /** All ones once a callback has found the machine suspended, and zero until then. */
  suspended: Layout.engine + 132,
  /** The cold interpreter's State, which takes several words. */
  cold: Layout.engine + 136,
  /** A word for each routine: the number of the SaveArea that it last started with, if that is not in the code yet. */
  prologues: Layout.engine + 256,
  transfer: Layout.engine + 256 + 4 * MAX_ROUTINES,
} as const;

/** `returned` is zero, so that one test after a call finds both of the others. */
export const Status = { returned: 0, thrown: 1, leaving: 2 } as const;

/** The most words of the stack that a region is given or gives back. */
export const MAX_WORDS = 16;
/** An exit's record is padded to a multiple of the first, and appended in parts no longer than the second. */
export const RECORD_STEP_WORDS = 4;
export const MOST_WORDS_SAVED = 32;
/** Fuel is compared as a signed word, so it is given out in amounts that stay clear of the sign. */
export const MAX_COUNT = 2 ** 30;
/** In place of a count of result words: it has never been seen to return. */
export const NEVER_RETURNS = -1;
/** In place of an Exit's number. */
export const COLD_CALL = -1;
export const LIFTED = -2;

/** What a region is compiled for. It has `gives` or `frame`, and not both. */
export interface Entry {
  readonly address: number;
  /** How many words of the stack it is given. */
  readonly takes: number;
  /** For a function: how many words it returns in their place. */
  readonly gives?: number;
  /** For a continuation: the interpreter's frame, and whether that is the one at level 0. */
  readonly frame?: {
    readonly size: number;
    readonly roots: number;
    readonly handler: number;
    readonly isFirst: boolean;
  };
}

/** One way out of a region. */
export interface Exit {
  /** Outermost first. If the last is suspended, the record before this one says what its callee was doing. */
  frames: readonly SavedFrame[];
  /** Of its record, in words. */
  length: number;
  /** Where the interpreter goes on, and how many words of the stack are in the record. */
  readonly address: number;
  readonly words: number;
  /** Writes to the buffer that the region had put off. */
  readonly writes: readonly (readonly [offset: number, bytes: number, value: number])[];
  /** Executed, but not yet taken from the fuel. */
  readonly steps: number;
  readonly reason: ExitReason;
  /** Of the region that it belongs to. */
  readonly entry: Entry;
}

export type ExitReason =
  /** The code had not run when the region was compiled. */
  | 'unseen'
  /** The region had grown too large to hold it. */
  | 'full'
  /** A TABLE had too many cases. */
  | 'leftOut'
  /** The region's patience ran out. */
  | 'pause'
  /** The host's stack had no room for it. */
  | 'deep'
  /** Compiling again would not help: a fault, say, or an instruction that only the interpreter has. */
  | 'other';

/** A frame as an exit leaves it. There are several where calls were inlined. */
export interface SavedFrame {
  /** Present if the region executed the frame's ENTER. */
  readonly enter: readonly [size: number, roots: number] | undefined;
  readonly handler: number;
  /** Those that have a word in the record. */
  readonly slots: readonly number[];
  /** Slots that the code will not read again. They are cleared, since a stale root would mislead a collector. */
  readonly dead: readonly number[];
  /** For a suspended frame: its call, the words that it passed, and where it returns to. */
  readonly call: { readonly target: number; readonly words: number; readonly next: number } | undefined;
}

/**
 * What the machine's save area holds when one emulated instruction starts its routine. These are numbered from 1, and
 * compiled code stores only the number: see build/prologues.ts.
 */
export interface SaveArea {
  readonly epc: number;
  readonly operands: readonly number[];
  /** What the routine then copies from it into the code, by address. */
  readonly patches: ReadonlyMap<number, number>;
}

/**
 * An access to flat memory, which may be outside it. That ends the program, so it needs no exit, only this for the
 * report.
 */
export interface Hazard {
  /** Of the instruction. */
  readonly address: number;
  /** The routines that it is inside, by the numbers of their save areas. */
  readonly saveAreas: readonly number[];
}

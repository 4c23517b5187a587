// How compiled code and the interpreter hand over to each other.
//
// A region takes the frame level and the top words of the stack, and returns the first word of its result. Whatever it
// cannot do itself, it leaves to the interpreter: it writes its variables to the transfer area and returns with the
// status `leaving`, each compiled caller adds its own, and the interpreter builds real frames from them. Since the
// interpreter then executes the instruction in question, every fault and oddity behaves as it does without compilation.

import { Layout } from '../memory.ts';

export const MAX_ROUTINES = 1024;

/** Words of the machine's buffer that belong to the engine. */
export const Word = {
  status: Layout.engine,
  /** Where the next record of the transfer area goes. */
  transferTop: Layout.engine + 4,
  /** The level at which the interpreter entered compiled code, and where that frame's slots are. */
  entryLevel: Layout.engine + 8,
  entrySlots: Layout.engine + 12,
  /** Steps that may still be taken, where they are counted. */
  fuel: Layout.engine + 16,
  /** Which of the compiler's save areas is the machine's; zero if it has not changed. */
  saveArea: Layout.engine + 20,
  /** The last THROW that left a region. */
  throwSite: Layout.engine + 24,
  /** How many times a region's entry may be come back to before the region pauses. */
  patience: Layout.engine + 28,
  /** The words of a result after the first. */
  results: Layout.engine + 32,
  /** How long compiled code may go on before it polls. */
  ticks: Layout.engine + 128,
  /** A word for each routine: the save area that its prologue last copied from, if that is not in the code yet. */
  prologues: Layout.engine + 256,
  transfer: Layout.engine + 256 + 4 * MAX_ROUTINES,
} as const;

/** A few microseconds as a rule, but tens of milliseconds on a virtual machine if every few instructions touch a new page. */
export const TICKS_BETWEEN_POLLS = 1 << 14;

export const Status = { returned: 0, thrown: 1, leaving: 2 } as const;

/** The most words of the stack that a region is given or gives back. */
export const MAX_WORDS = 16;
/** In place of a count of result words: it has never been seen to return. */
export const NEVER_RETURNS = -1;
/** The record of a callee that is not compiled yet. Its arguments follow. */
export const COLD_CALL = -1;

export interface SaveArea {
  readonly epc: number;
  readonly operands: readonly number[];
  /** What the routine's prologue writes into the code, by address. */
  readonly patches: ReadonlyMap<number, number>;
}

/** An access to flat memory, and the routines that it is inside, by their save areas. */
export interface Hazard {
  readonly address: number;
  readonly saveAreas: readonly number[];
}

/** What a region is compiled for. */
export interface Entry {
  readonly address: number;
  readonly takes: number;
  /** For a function, how many words it returns. Otherwise the region continues a frame that the interpreter has. */
  readonly gives?: number;
  readonly frame?: {
    readonly size: number;
    readonly roots: number;
    readonly handler: number;
    readonly isFirst: boolean;
  };
}

export interface SavedFrame {
  /** Present if the region executed the frame's ENTER. */
  readonly enter: readonly [size: number, roots: number] | undefined;
  readonly handler: number;
  /** The values in the record: a word for one slot, or eight bytes for two. */
  readonly slots: readonly { readonly numbers: readonly number[] }[];
  /** Slots that the code will not read again. They are cleared, since a stale root would mislead a collector. */
  readonly dead: readonly number[];
  /** For a suspended frame: its call. */
  readonly call: { readonly target: number; readonly words: number; readonly next: number } | undefined;
}

/** A way out of a region. Its record is its number, the frames' slots, then the words of the stack. */
export interface Exit {
  /** Outermost first. If the last is suspended, the record before this one says what its callee was doing. */
  frames: readonly SavedFrame[];
  readonly address: number;
  readonly words: number;
  /** Writes to the buffer that the region had put off, as offset, bytes and value. */
  readonly writes: readonly (readonly [number, number, number])[];
  /** Executed, but not yet taken from the fuel. */
  readonly steps: number;
  /**
   * `unseen`: the code had not run when the region was compiled. `full`: the region had grown too large to hold it.
   * `leftOut`: a TABLE had too many entries.
   */
  readonly reason: 'unseen' | 'full' | 'leftOut' | 'pause' | 'other';
  readonly entry: Entry;
}

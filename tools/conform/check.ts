// A *case* is a little assembly that leaves results behind. A *check* is some cases that go into one image.
//
// In a case, semicolons separate statements and a label starts with @. No case says what its results should be: the
// plain interpreter does.

import type { Room } from './rooms.ts';
import type { Observation } from './trial.ts';

export interface Case {
  /** Follows "with", as in `a = 1, b = 2`. */
  readonly what: string;
  readonly source: string;
  /** The cells or the register to look at. On the stack, whatever the case leaves there is a result. */
  readonly results?: readonly string[];
  /** In a placement, it starts on that side of the gap and changes sides at each APART. Otherwise it is all far. */
  readonly crossesFrom?: 'near' | 'far';
}

/** Where an image's cases go, when it is the addresses that are being checked. */
export interface Placement {
  readonly addressWidth: number;
  /** The bytes between the *near* code, at the start of the image, and the *far* code. */
  readonly gap: number;
  /** The machine runs through the gap, and needs no jump to get there. */
  readonly isWalked?: boolean;
}

export interface Check {
  /** What is being checked, as `STK32:STORE`; then whatever would fail it in the very same way, as `STK32:LOAD`. */
  readonly subjects: readonly string[];
  readonly cases: readonly Case[];
  /** Unless this is set, only the subject meets a number past 127, so that it is not blamed for another's width. */
  readonly isWide?: boolean;
  /** Its cases write for themselves, and leave no results. */
  readonly writes?: boolean;
  /** It uses code addresses, so it is repeated in every placement. */
  readonly travels?: boolean;
  /** It takes another route to what is checked already, and is run only to tell whose fault a failure is. */
  readonly isSecondOpinion?: boolean;
  readonly input?: Uint8Array;
  readonly args?: readonly string[];
  /** It is only for a port that answers this service. */
  readonly needs?: number;
  /** It must end with an error. */
  readonly stops?: boolean;
  /** For what differs from run to run, in place of comparing the output: says what is wrong, if anything is. */
  readonly judge?: (observation: Observation) => string | undefined;
  readonly room?: Room;
  /** It writes a byte once it has its room, so an error before that is a refusal. */
  readonly asksForRoom?: boolean;
  readonly placement?: Placement;
}

/** The subject that is no instruction: loading, fetching, and starting a routine. */
export const LOOP = 'the loop';

export const OUT = 'uni out';
export const JUMP = 'uni jimpl UNI:JIMPL';
export const STOP = 'uni 63';
/** A comment, put where control never falls through. What follows it may be placed anywhere. */
export const APART = "' apart";

export const hex = (word: number): string =>
  word >>> 0 < 10 ? String(word) : `0x${(word >>> 0).toString(16).toUpperCase()}`;

export const scenario = (what: string, source: string, ...results: (string | number)[]): Case => ({
  what,
  source,
  results: results.map(String),
});

type Traits = Omit<Check, 'subjects' | 'cases'>;

/** `subjects` is the loop, or instructions, or both, separated by spaces. */
export const check = (subjects: string, cases: Case | readonly Case[], traits: Traits = {}): Check => ({
  subjects: subjects.split(/ (?=\w+:)/),
  cases: [cases].flat(),
  ...traits,
});

export const wide = (subjects: string, cases: Case | readonly Case[], traits: Traits = {}): Check =>
  check(subjects, cases, { isWide: true, ...traits });

export const script = (subjects: string, what: string, source: string, traits: Traits = {}): Check =>
  check(subjects, scenario(what, source), { writes: true, ...traits });

export const push = (...words: (number | string)[]): string => words.map((word) => `stk32 const ${word}`).join('; ');

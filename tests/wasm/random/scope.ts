// What the code of a random module may name, and the habits that set one module apart from the next.
//
// Faults hide where two features meet, which an even mixture of all of them seldom brings about. So each module favours
// a few, as in Groce and others' "Swarm Testing".

import type { Opcode, Signature } from '../../../translator/wasm/module/model.ts';
import { OPCODES } from '../../../translator/wasm/module/opcodes.ts';
import { type Random, randomBits } from './numbers.ts';

export const NUMBERS = ['i32', 'i64', 'f32', 'f64'];
export const ALL_TYPES = [...NUMBERS, 'funcref', 'externref'];
/** Accesses fall just after these, on either side of what an instruction's offset can hold. */
export const WINDOWS = [0, 65_480, 100_001];
export const WINDOW_BYTES = 96;
export const TABLE_SIZE = 6;

/** Function `n` is `$fn`, and is entry `n` of `$fixed`. Tag `n` is `$tn`, and there is a global for each type. */
export interface Scope {
  readonly random: Random;
  readonly functions: Signature[];
  readonly tags: string[][];
  /** Those with the first one's signature, which are all that `$changing` ever holds. */
  readonly referenced: number[];
  /** To choose from, with repeats. */
  readonly types: string[];
  /** For the choices that the generator makes. */
  readonly weights: number[];
  /** Its functions are short, and keep to one place in memory, so what they do soon collides. */
  readonly isDense: boolean;
  /** One in this many operations that can trap is left to do so. */
  readonly caution: number;
  /** It may reach outside its memory. */
  readonly strays: boolean;
}

const ofKind = (wanted: string): Opcode[] => OPCODES.filter((opcode) => opcode?.kind === wanted);
export const [NUMERIC, LOADS, STORES] = ['numeric', 'load', 'store'].map(ofKind);

export const range = (length: number): number[] => [...Array(length).keys()];
export const typeText = ({ params, results }): string => `${params.join(' ')} -> ${results.join(' ')}`;
export const constantOfBits = (type: string, bits: bigint): string =>
  `${type}.const ${type[0] === 'f' ? 'bits=' : ''}${bits}`;

export function constant({ random, referenced }: Scope, type: string): string {
  if (type === 'funcref') return `ref.func $f${random.pick(referenced)}`;
  return type === 'externref' ? 'ref.null extern' : constantOfBits(type, randomBits(random, type));
}

/** A module shows what it does by calling these. */
export const LOGGERS = NUMBERS.map((type) => ({ name: type, import: `log.${type}`, type: `${type} ->` }));
export const log = (type: string): string => (NUMBERS.includes(type) ? `call $${type}` : 'ref.is_null call $i32');

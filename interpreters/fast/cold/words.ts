// The cold interpreter's variables, and the words in which its WebAssembly is written.

import { pushUnsigned } from '../emit/wasm-bytes.ts';
import { apply, type Code, get, int } from '../emit/wasm-expressions.ts';
import { UNALIGNED, Wasm } from '../emit/wasm-opcodes.ts';
import { offsetOf } from './state.ts';

/** The first three are the State's. The rest of that stays in memory, which gives the host's optimiser less to do. */
export const Local = {
  pc: 0,
  top: 1,
  fuel: 2,
  countsVisits: 3,
  /** No place is hot until the fuel is down to this. */
  restsUntil: 4,
  // These last for one instruction.
  a: 5,
  b: 6,
  c: 7,
} as const;

export const [pc, top, fuel] = [Local.pc, Local.top, Local.fuel].map(get);
export const [a, b, c] = [Local.a, Local.b, Local.c].map(get);

/** A number stands for a constant. */
export type Operand = Code | number;
const codeOf = (operand: Operand): Code => (typeof operand === 'number' ? int(operand) : operand);

export const op = (instruction: number | Code, ...operands: Operand[]): Code =>
  apply(instruction, ...operands.map(codeOf));
export const add = (x: Operand, y: Operand): Code => (y === 0 ? codeOf(x) : op(Wasm.i32Add, x, y));
export const sub = (x: Operand, y: Operand): Code => op(Wasm.i32Sub, x, y);
export const shl = (x: Operand, y: Operand): Code => op(Wasm.i32Shl, x, y);
export const not = (x: Operand): Code => op(Wasm.i32Eqz, x);
/** These two are unsigned. */
export const above = (x: Operand, y: Operand): Code => op(Wasm.i32GtU, x, y);
export const notBelow = (x: Operand, y: Operand): Code => op(Wasm.i32GeU, x, y);
export const set = (local: number, value: Operand): Code => op([Wasm.localSet, local], value);

export const load = (address: Operand, offset: number, instruction: number = Wasm.i32Load): Code =>
  op(pushUnsigned([instruction, UNALIGNED], offset), address);
export const store = (address: Operand, offset: number, value: Operand, instruction: number = Wasm.i32Store): Code =>
  op(pushUnsigned([instruction, UNALIGNED], offset), address, value);
export const loadByte = (address: Operand, offset: number): Code => load(address, offset, Wasm.i32Load8U);
export const storeByte = (address: Operand, offset: number, value: Operand): Code =>
  store(address, offset, value, Wasm.i32Store8);

export const state = (index: number): Code => load(0, offsetOf(index));
export const setState = (index: number, value: Operand): Code => store(0, offsetOf(index), value);

/** To the end of the block, or the start of the loop, that has so many others open inside it. */
export const branch = (depth: number): Code => pushUnsigned([Wasm.br], depth);
export const branchIf = (depth: number, condition: Code): Code => op(pushUnsigned([Wasm.brIf], depth), condition);

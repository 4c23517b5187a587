// A few words for writing WebAssembly by hand, as expressions.

import { pushSigned } from './wasm-bytes.ts';
import { NO_RESULT, Wasm } from './wasm-opcodes.ts';

export type Code = readonly number[];

export const get = (local: number): Code => [Wasm.localGet, local];
export const int = (value: number): Code => pushSigned([Wasm.i32Const], value);
export const apply = (instruction: number | Code, ...operands: Code[]): Code => operands.flat().concat(instruction);

export function when(condition: Code, ...body: Code[]): Code {
  return [...condition, Wasm.if, NO_RESULT, ...body.flat(), Wasm.end];
}

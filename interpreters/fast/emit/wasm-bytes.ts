// The encodings of WebAssembly's binary format.

import type { Type } from '../build/operations.ts';

export const TYPE_CODES: Readonly<Record<Type, number>> = { i32: 0x7f, i64: 0x7e, f32: 0x7d, f64: 0x7c };

// biome-ignore format: grouped by purpose
export const Wasm = {
  unreachable: 0x00, block: 0x02, loop: 0x03, if: 0x04, end: 0x0b, br: 0x0c, brIf: 0x0d, brTable: 0x0e, return: 0x0f,
  call: 0x10, callIndirect: 0x11, drop: 0x1a, localGet: 0x20, localSet: 0x21, i64Load: 0x29, i64Store: 0x37,
  i32Const: 0x41, i64Const: 0x42, f64Const: 0x44, i32GreaterUnsigned: 0x4b, i32LessOrEqualUnsigned: 0x4d, i32Add: 0x6a, i32Sub: 0x6b, i64ExtendUnsigned: 0xad,
} as const;

export const NO_RESULT = 0x40;
export const MEMORY_COPY = [0xfc, 10, 0, 0];
export const MEMORY_FILL = [0xfc, 11, 0];
export const FUNCTION_REFERENCE = 0x70;
export const Kind = { function: 0, table: 1, memory: 2 } as const;
export const Section = { type: 1, import: 2, function: 3, export: 7, code: 10 } as const;

export function pushUnsigned(bytes: number[], value: number): number[] {
  let rest = value >>> 0;
  for (; rest >= 0x80; rest >>>= 7) bytes.push((rest & 0x7f) | 0x80);
  bytes.push(rest);
  return bytes;
}

export function pushSigned(bytes: number[], value: number): number[] {
  let rest = value;
  for (; rest < -0x40 || rest >= 0x40; rest >>= 7) bytes.push((rest & 0x7f) | 0x80);
  bytes.push(rest & 0x7f);
  return bytes;
}

export function pushSignedLong(bytes: number[], value: bigint): void {
  let rest = value;
  for (; rest < -0x40n || rest >= 0x40n; rest >>= 7n) bytes.push(Number(rest & 0x7fn) | 0x80);
  bytes.push(Number(rest & 0x7fn));
}

const sized = (bytes: readonly number[]): number[] => pushUnsigned([], bytes.length).concat(bytes);
const name = (text: string): number[] => sized([...text].map((letter) => letter.charCodeAt(0)));

/** Every import comes from the object `e`. */
export function imported(field: string, ...description: number[]): number[] {
  return [...name('e'), ...name(field), ...description];
}

export const exported = (field: string, index: number): number[] => [...name(field), Kind.function, index];

/** A function of that many 32-bit parameters, with one 32-bit result. */
export function functionType(parameters: number): number[] {
  return [0x60, ...sized(new Array(parameters).fill(TYPE_CODES.i32)), 1, TYPE_CODES.i32];
}

type Bytes = readonly number[];

/** The custom section that gives a module its name in stack traces. */
export const nameSection = (text: string): number[] => [0, ...sized([...name('name'), 0, ...sized(name(text))])];

/** Each section is an id and its items. An item of the code section is a function's body, without its size. */
export function encodeModule(
  sections: readonly (readonly [number, readonly Bytes[]])[],
  ending: Bytes = [],
): Uint8Array<ArrayBuffer> {
  const lengthOf = (parts: readonly Bytes[]): number => parts.reduce((sum, part) => sum + part.length, 0);
  const parts: Bytes[] = [[0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]];
  for (const [id, items] of sections) {
    const contents: Bytes[] = [pushUnsigned([], items.length)];
    for (const item of items) contents.push(id === Section.code ? pushUnsigned([], item.length) : [], item);
    parts.push(pushUnsigned([id], lengthOf(contents)), ...contents);
  }
  parts.push(ending);
  const bytes = new Uint8Array(lengthOf(parts));
  let length = 0;
  for (const part of parts) {
    bytes.set(part, length);
    length += part.length;
  }
  return bytes;
}

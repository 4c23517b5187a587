// WebAssembly's binary format, as far as we need it. A module is a header and then *sections*, each with an id, a size
// and a list of items. Integers are in LEB128: seven bits to a byte, lowest first, with the top bit set in all but the
// last.

import type { Type } from '../build/operations.ts';

export const TYPE_CODES: Readonly<Record<Type, number>> = { i32: 0x7f, i64: 0x7e, f32: 0x7d, f64: 0x7c };

const FUNCTION_TYPE = 0x60;
/** "\0asm", and version 1. */
const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
/** The part of the section "name" that names the module itself. */
const MODULE_NAME = 0;

/** The type of what a call table holds. */
export const FUNCTION_REFERENCE = 0x70;
/** Of an import or an export. */
export const Kind = { function: 0, table: 1, memory: 2 } as const;
/** The flags before the limits on the size of a table or a memory. */
export const Limits = { minimumOnly: 0, sharedWithMaximum: 3 } as const;
export const Section = { custom: 0, type: 1, import: 2, function: 3, export: 7, code: 10, data: 11 } as const;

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
  return [FUNCTION_TYPE, ...sized(new Array(parameters).fill(TYPE_CODES.i32)), 1, TYPE_CODES.i32];
}

type Bytes = readonly number[];

/** The custom section that gives a module its name in stack traces. */
export const nameSection = (text: string): number[] => [
  Section.custom,
  ...sized([...name('name'), MODULE_NAME, ...sized(name(text))]),
];

/** Each section is an id and its items. An item of the code section is a function's body, without its size. */
export function encodeModule(
  sections: readonly (readonly [number, readonly Bytes[]])[],
  ending: Bytes = [],
): Uint8Array<ArrayBuffer> {
  const lengthOf = (parts: readonly Bytes[]): number => parts.reduce((sum, part) => sum + part.length, 0);
  const parts: Bytes[] = [HEADER];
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

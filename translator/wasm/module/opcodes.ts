// The instructions of WebAssembly, by their codes.

import type { Kind, NumberType, Opcode } from './model.ts';
import type { Feature } from './refusals.ts';

/** An instruction that starts with this byte has a second number, and here its code is `PREFIXED` plus that. */
export const PREFIX = 0xfc;
export const PREFIXED = 0x100;
/** A `select` that states its type. */
export const TYPED_SELECT = 0x1c;

const table: (Opcode | undefined)[] = new Array(2 * PREFIXED).fill(undefined);
export const OPCODES: readonly (Opcode | undefined)[] = table;

/** Defines instructions with consecutive codes. */
function define(first: number, names: string, describe: (name: string) => Partial<Opcode> = () => ({})): void {
  for (const [index, name] of names.split(' ').entries()) {
    const plain = { name, kind: name as Kind, params: [], result: undefined, bytes: 0, isSigned: false };
    table[first + index] = { ...plain, ...describe(name) };
  }
}

const prefixed = (type: NumberType, names: string): string => names.replace(/\S+/g, `${type}.$&`);
const typeOf = (name: string): NumberType => name.slice(0, 3) as NumberType;
const bytesOf = (name: string): number => Number(name.match(/\d+/g)?.at(-1)) / 8;

const numeric = (params: NumberType[], result: NumberType): Partial<Opcode> => ({ kind: 'numeric', params, result });
const unary = (name: string): Partial<Opcode> => numeric([typeOf(name)], typeOf(name));
const binary = (name: string): Partial<Opcode> => numeric([typeOf(name), typeOf(name)], typeOf(name));
const test = (name: string): Partial<Opcode> => numeric([typeOf(name)], 'i32');
const comparison = (name: string): Partial<Opcode> => numeric([typeOf(name), typeOf(name)], 'i32');
const conversion = (name: string): Partial<Opcode> =>
  numeric([name.match(/[if](32|64)/g)?.[1] as NumberType], typeOf(name));
const constant = (name: string): Partial<Opcode> => ({ kind: 'const', result: typeOf(name) });
const store = (name: string): Partial<Opcode> => ({
  kind: 'store',
  params: ['i32', typeOf(name)],
  bytes: bytesOf(name),
});
const load = (name: string): Partial<Opcode> => ({
  kind: 'load',
  params: ['i32'],
  result: typeOf(name),
  bytes: bytesOf(name),
  isSigned: name.endsWith('_s'),
});

define(0x00, 'unreachable nop block loop if else try catch throw rethrow');
define(0x0b, 'end br br_if br_table return call call_indirect');
define(0x18, 'delegate catch_all drop select select');
define(0x20, 'local.get local.set local.tee global.get global.set table.get table.set');
define(0x28, 'i32.load i64.load f32.load f64.load', load);
define(0x2c, prefixed('i32', 'load8_s load8_u load16_s load16_u'), load);
define(0x30, prefixed('i64', 'load8_s load8_u load16_s load16_u load32_s load32_u'), load);
define(0x36, 'i32.store i64.store f32.store f64.store i32.store8 i32.store16', store);
define(0x3c, 'i64.store8 i64.store16 i64.store32', store);
define(0x3f, 'memory.size memory.grow');
define(0x41, 'i32.const i64.const f32.const f64.const', constant);

for (const [type, comparisons, arithmetic] of [['i32', 0x45, 0x67] as const, ['i64', 0x50, 0x79] as const]) {
  define(comparisons, prefixed(type, 'eqz'), test);
  define(comparisons + 1, prefixed(type, 'eq ne lt_s lt_u gt_s gt_u le_s le_u ge_s ge_u'), comparison);
  define(arithmetic, prefixed(type, 'clz ctz popcnt'), unary);
  define(arithmetic + 3, prefixed(type, 'add sub mul div_s div_u rem_s rem_u and or xor'), binary);
  define(arithmetic + 13, prefixed(type, 'shl shr_s shr_u rotl rotr'), binary);
}
for (const [type, comparisons, arithmetic] of [['f32', 0x5b, 0x8b] as const, ['f64', 0x61, 0x99] as const]) {
  define(comparisons, prefixed(type, 'eq ne lt gt le ge'), comparison);
  define(arithmetic, prefixed(type, 'abs neg ceil floor trunc nearest sqrt'), unary);
  define(arithmetic + 7, prefixed(type, 'add sub mul div min max copysign'), binary);
}

const TRUNCATIONS = 'trunc_f32_s trunc_f32_u trunc_f64_s trunc_f64_u';
const SATURATIONS = TRUNCATIONS.replaceAll('trunc', 'trunc_sat');
const FROM_INTEGERS = 'convert_i32_s convert_i32_u convert_i64_s convert_i64_u';
define(0xa7, prefixed('i32', `wrap_i64 ${TRUNCATIONS}`), conversion);
define(0xac, prefixed('i64', `extend_i32_s extend_i32_u ${TRUNCATIONS}`), conversion);
define(0xb2, prefixed('f32', `${FROM_INTEGERS} demote_f64`), conversion);
define(0xb7, prefixed('f64', `${FROM_INTEGERS} promote_f32`), conversion);
define(0xbc, 'i32.reinterpret_f32 i64.reinterpret_f64 f32.reinterpret_i32 f64.reinterpret_i64', conversion);
define(0xc0, 'i32.extend8_s i32.extend16_s i64.extend8_s i64.extend16_s i64.extend32_s', unary);
define(0xd0, 'ref.null ref.is_null ref.func');
define(PREFIXED, `${prefixed('i32', SATURATIONS)} ${prefixed('i64', SATURATIONS)}`, conversion);
define(PREFIXED + 8, 'memory.init data.drop memory.copy memory.fill');
define(PREFIXED + 12, 'table.init elem.drop table.copy table.grow table.size table.fill');

export const SIMD_PREFIX = 0xfd;
export const isRelaxedSimd = (second: number): boolean => second >= 0x100 && second <= 0x113;

export const REFUSED_OPCODES: readonly (readonly [Feature, readonly number[]])[] = [
  ['SIMD', [SIMD_PREFIX]],
  ['threads (atomics and shared memory)', [0xfe]],
  ['tail calls', [0x12, 0x13]],
  ['garbage collection (GC)', [0xd3, 0xfb]],
  ['typed function references', [0x14, 0x15, 0xd4, 0xd5, 0xd6]],
  ['try_table and exnref', [0x0a, 0x1f]],
  ['stack switching', [0xe0, 0xe1, 0xe2, 0xe3, 0xe4, 0xe5, 0xe6]],
  ['memory control', [PREFIXED + 18]],
  ['wide arithmetic', [19, 20, 21, 22].map((second) => PREFIXED + second)],
];

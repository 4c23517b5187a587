// The encodings of types.

import type { Cursor } from './cursor.ts';
import type { Limits, ReferenceType, Signature, ValueType } from './model.ts';
import { checkLimit, type Feature, readList, refuse } from './refusals.ts';

export const VALUE_TYPES: ReadonlyMap<number, ValueType> = new Map([
  [0x7f, 'i32'],
  [0x7e, 'i64'],
  [0x7d, 'f32'],
  [0x7c, 'f64'],
  [0x70, 'funcref'],
  [0x6f, 'externref'],
]);
const EMPTY_BLOCK = 0x40;
const FUNCTION_TYPE = 0x60;
const MAX_PAGES = 65536;

const REFUSED_TYPES: readonly (readonly [Feature, readonly number[]])[] = [
  ['SIMD', [0x7b]],
  ['typed function references', [0x63, 0x64]],
  ['try_table and exnref', [0x69, 0x74]],
  ['garbage collection (GC)', [0x4e, 0x4f, 0x50, 0x5e, 0x5f, 0x6a, 0x6b, 0x6c, 0x6d, 0x6e, 0x71, 0x72, 0x73]],
  ['threads (atomics and shared memory)', [0x65]],
  ['stack switching', [0x5d, 0x68, 0x75]],
];

/** The flags of a table's or a memory's limits. */
enum Flag {
  hasMax = 1,
  isShared = 2,
  is64 = 4,
  hasPageSize = 8,
}

export const NO_VALUES: Signature = { params: [], results: [] };
const ONE_RESULT = Object.fromEntries(
  [...VALUE_TYPES.values()].map((type): [ValueType, Signature] => [type, { params: [], results: [type] }]),
);

export const hex = (code: number): string => `0x${code.toString(16).padStart(2, '0')}`;
export const isReference = (type: string): type is ReferenceType => type === 'funcref' || type === 'externref';

/** The item that an index names. */
export function itemAt<T>(items: readonly T[], index: number, what: string, cursor: Pick<Cursor, 'fail'>): T {
  return index < items.length ? items[index] : cursor.fail(`there is no ${what} ${index}`);
}

function failOnType(cursor: Cursor, code: number, expected: string): never {
  const feature = REFUSED_TYPES.find(([, codes]) => codes.includes(code))?.[0];
  return feature ? refuse(feature, cursor.at - 1) : cursor.fail(`${hex(code)} is not ${expected}`, cursor.at - 1);
}

export function readValueType(cursor: Cursor): ValueType {
  const code = cursor.byte();
  return VALUE_TYPES.get(code) ?? failOnType(cursor, code, 'a type of value');
}

export function readReferenceType(cursor: Cursor): ReferenceType {
  const type = readValueType(cursor);
  return isReference(type) ? type : cursor.fail(`${type} is not a type of reference`, cursor.at - 1);
}

/** Where a type may be given by its index, the code of a type reads as a negative number. */
const isCodeOfType = (byte: number): boolean => (byte & 0xc0) === 0x40;

export function readTypeOfNull(cursor: Cursor): ReferenceType {
  return isCodeOfType(cursor.peek()) ? readReferenceType(cursor) : refuse('typed function references', cursor.at);
}

export function readBlockType(cursor: Cursor, signatures: readonly Signature[]): Signature {
  const first = cursor.peek();
  if (first === EMPTY_BLOCK) {
    cursor.at++;
    return NO_VALUES;
  }
  if (isCodeOfType(first)) return ONE_RESULT[readValueType(cursor)];
  const index = cursor.signed(33);
  return index < 0 ? cursor.fail(`there is no type ${index}`) : itemAt(signatures, index, 'type', cursor);
}

export function readSignatures(cursor: Cursor): Signature[] {
  const keyOf = ({ params, results }: Signature): string => `${params}:${results}`;
  const known = new Map([NO_VALUES, ...Object.values(ONE_RESULT)].map((each) => [keyOf(each), each]));
  return readList(cursor, 'types', () => {
    const form = cursor.byte();
    if (form !== FUNCTION_TYPE) failOnType(cursor, form, 'a type of function');
    const params = readList(cursor, 'parameters', () => readValueType(cursor));
    const signature = { params, results: readList(cursor, 'results', () => readValueType(cursor)) };
    const key = keyOf(signature);
    if (!known.has(key)) known.set(key, signature);
    return known.get(key) ?? signature;
  });
}

function readLimits(cursor: Cursor): Limits {
  const start = cursor.at;
  const flags = cursor.byte();
  if (flags >= 2 * Flag.hasPageSize) cursor.fail(`${hex(flags)} is not a kind of limits`, start);
  if (flags & Flag.isShared) refuse('threads (atomics and shared memory)', start);
  if (flags & Flag.is64) refuse('memory64', start);
  if (flags & Flag.hasPageSize) refuse('custom page sizes', start);
  const min = cursor.unsigned();
  const max = flags & Flag.hasMax ? cursor.unsigned() : undefined;
  if (max !== undefined && max < min) cursor.fail(`a size of ${min} is above its maximum of ${max}`, start);
  return { min, max };
}

export function readMemoryType(cursor: Cursor): Limits {
  const start = cursor.at;
  const limits = readLimits(cursor);
  if ((limits.max ?? limits.min) > MAX_PAGES) cursor.fail(`a memory cannot have more than ${MAX_PAGES} pages`, start);
  return limits;
}

export function readTableType(cursor: Cursor): Limits & { type: ReferenceType } {
  const start = cursor.at;
  // This marks a table that has an initial value.
  if (cursor.peek() === EMPTY_BLOCK) refuse('typed function references', start);
  const table = { type: readReferenceType(cursor), ...readLimits(cursor) };
  checkLimit('entries in a table', table.min, start);
  return table;
}

export function readGlobalType(cursor: Cursor): { type: ValueType; isMutable: boolean } {
  const type = readValueType(cursor);
  const mutability = cursor.byte();
  if (mutability > 1) cursor.fail(`${hex(mutability)} says neither mutable nor constant`, cursor.at - 1);
  return { type, isMutable: mutability === 1 };
}

export function readTagType(cursor: Cursor, signatures: readonly Signature[]): Signature {
  const start = cursor.at;
  if (cursor.unsigned() !== 0) cursor.fail('a tag is not for an exception', start);
  const signature = itemAt(signatures, cursor.unsigned(), 'type', cursor);
  return signature.results.length === 0 ? signature : cursor.fail('a tag cannot have results', start);
}

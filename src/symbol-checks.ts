// Whether a description of data, which may come from anyone, has the shape that symbol-data.ts gives.

import type { DataDescription } from './symbol-data.ts';

type Check = (value: unknown) => boolean;

const ENCODINGS: readonly unknown[] = ['integer', 'character', 'boolean', 'float', 'complex'];
/** That of a complex number of 128-bit parts. */
export const WIDEST_NUMBER = 32;

const isText: Check = (value) => typeof value === 'string';
const isDecimal: Check = (value) => typeof value === 'string' && /^-?\d{1,40}$/.test(value);
const within =
  (least: number, most: number): Check =>
  (value) =>
    Number.isSafeInteger(value) && (value as number) >= least && (value as number) <= most;
const isCount = within(0, Number.MAX_SAFE_INTEGER);
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const shaped = (checks: Readonly<Record<string, Check>>): Check => {
  const entries = Object.entries(checks);
  return (value) =>
    typeof value === 'object' && value !== null && entries.every(([key, check]) => check(Reflect.get(value, key)));
};

const isPlace = shaped({ local: optional(isText), offsets: listOf(Number.isSafeInteger) });
const hasParts = shaped({
  base: isCount,
  sizeAt: isCount,
  files: listOf(shaped({ name: isText, path: isText })),
  types: Array.isArray,
  scopes: Array.isArray,
  pointees: (value) => shaped({})(value) && Object.values(value as object).every(isText),
});

export function isDataDescription(value: unknown): value is DataDescription {
  if (!hasParts(value)) return false;
  const { types, scopes } = value as DataDescription;
  const type = within(0, types.length - 1);
  const [name, size, of] = [isText, within(1, WIDEST_NUMBER), type];
  const member = shaped({ name, type, offset: isCount, bits: optional(within(1, 8 * WIDEST_NUMBER)) });
  const isEnumerator: Check = (pair) => Array.isArray(pair) && isText(pair[0]) && isDecimal(pair[1]);
  const kinds = new Map<unknown, Check>([
    ['number', shaped({ name, size, encoding: (each) => ENCODINGS.includes(each) })],
    ['enumeration', shaped({ name, size, values: listOf(isEnumerator) })],
    ['record', shaped({ name, size: isCount, members: listOf(member) })],
    ['alias', shaped({ name, of })],
    ['qualifier', shaped({ name, of })],
    ['pointer', shaped({ of })],
    ['reference', shaped({ of })],
    ['array', shaped({ of, count: optional((each) => isCount(each) || isPlace(each)) })],
    ['function', shaped({ of, parameters: listOf(type) })],
    ['opaque', shaped({ name, size: optional(isCount) })],
  ]);
  const isScope = shaped({
    result: optional(type),
    variables: listOf(shaped({ name, type, place: optional(isPlace) })),
  });
  return (
    types.length > 0 &&
    types.every((each) => kinds.get(each?.kind)?.(each)) &&
    scopes.every((each, index) => isScope(each) && optional(within(0, index - 1))(each.parent))
  );
}

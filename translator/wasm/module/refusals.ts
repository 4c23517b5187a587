// Why a module that may be valid is refused: it uses a feature that we lack, or passes one of our limits.

import { type Cursor, Malformed } from './cursor.ts';

/** Its message follows the name of the file. */
export class Refused extends Malformed {
  readonly advice: string;

  constructor(cause: string, advice: string, offset: number) {
    super(cause, offset);
    this.advice = advice;
  }
}

const without = (feature: string): string =>
  `Compile it with -mno-${feature} for clang, or -C target-feature=-${feature} for rustc.`;

const ADVICE = {
  SIMD: without('simd128'),
  'relaxed SIMD': without('relaxed-simd'),
  'threads (atomics and shared memory)':
    'Compile it for wasm32-wasi or wasm32-wasip1, without -pthread, -matomics or --shared-memory.',
  memory64: 'Compile it for wasm32, not wasm64.',
  'multiple memories': without('multimemory'),
  'tail calls': without('tail-call'),
  'garbage collection (GC)': '',
  'typed function references': '',
  'try_table and exnref':
    'The legacy exception instructions work: compile it with -mllvm -wasm-use-legacy-eh=true for clang.',
  'extended constant expressions': without('extended-const'),
  'wide arithmetic': without('wide-arithmetic'),
  'custom page sizes': 'Link it without --page-size.',
  'compact imports': '',
  'stack switching': '',
  'memory control': '',
  'the component model': 'Compile it for wasm32-wasip1, not wasm32-wasip2.',
} as const;

export type Feature = keyof typeof ADVICE;

export function refuse(feature: Feature, offset: number): never {
  throw new Refused(`uses ${feature}, which is not supported`, ADVICE[feature], offset);
}

/** Most are those of the specification's JavaScript interface. */
export const LIMITS = {
  bytes: 2 ** 28,
  types: 1_000_000,
  functions: 1_000_000,
  imports: 100_000,
  exports: 100_000,
  globals: 1_000_000,
  tags: 1_000_000,
  tables: 100_000,
  'entries in a table': 10_000_000,
  'element segments': 10_000_000,
  'data segments': 100_000,
  parameters: 1000,
  results: 1000,
  'bytes in a function': 7_654_321,
  'locals in a function': 50_000,
  // A few bytes can declare thousands of locals, or push a thousand operands.
  'locals in all': 20_000_000,
  'operands on the stack': 100_000,
} as const;

export type Limited = keyof typeof LIMITS;

export function checkLimit(what: Limited, count: number, offset: number): void {
  if (count > LIMITS[what]) throw new Refused(`has more than the limit of ${LIMITS[what]} ${what}`, '', offset);
}

/** Reads a count, and then that many items. */
export function readList<T>(cursor: Cursor, what: Limited | undefined, readItem: (index: number) => T): T[] {
  const start = cursor.at;
  const count = cursor.unsigned();
  if (count > cursor.end - cursor.at) cursor.fail(`a list of ${count} items has too few bytes`, start);
  if (what) checkLimit(what, count, start);
  const items: T[] = [];
  while (items.length < count) items.push(readItem(items.length));
  return items;
}

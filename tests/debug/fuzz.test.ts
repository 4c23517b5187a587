// Symbols may come from anyone, and expressions from a slip of the hand. Either gives an answer or an error, briefly.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isDataDescription } from '../../src/symbol-checks.ts';
import { CProgram, CValues } from '../../tools/debug/c/index.ts';
import { ifMeaningful } from '../../tools/debug/values.ts';
import { generator } from '../engines/random-programs.ts';

const stored = readFileSync(join(import.meta.dirname, '..', 'stored', 'variables.json'), 'utf8');
const TOKENS =
  `sign hook gone text size LARGE main Sign char 0 1 -1 300 2.5 1e400 0xffffffff 99999999999999999999999 'a' '\\
  ( ) ( ) [ ] . -> * * & + - / % << @ ! ~ == && sizeof $pc`.split(/\s+/);
const EXPRESSIONS = ['sign', 'hook', '*hook', '&sign', 'sign.text[1]', 'sign.size + 1', 'sign@100000', '*&sign.text'];
const ODD_VALUES = [0, 1, 2, 3, 4, 5, 6, 7, 8, -1, 32, 2 ** 31, 2 ** 52, 0.5, null, '', [], {}, { offsets: [] }];
const WORDS = ['record', 'array', 'pointer', 'reference', 'alias', 'qualifier', 'function', 'float', 'complex'];

function valuesOf(data, functions, random) {
  const words = Int32Array.from({ length: 64 }, random.word);
  words[3] = 200;
  const at = (index: number) => ({ get: () => words[index], set: (value) => words.set([value], index) });
  const state = { flatWord: (address) => at(address >>> 2), slotAt: () => ({ get: () => 8 }), machine: { pc: 0 } };
  return new CValues(new CProgram(data, functions), state, { address: functions[0].end - 1, level: 0 });
}

const keysIn = (value) =>
  typeof value === 'object' ? Object.keys(value).flatMap((key) => [[value, key], ...keysIn(value[key])]) : [];

test('a damaged description is refused, or else can be shown', () => {
  let accepted = 0;
  for (let seed = 1; seed <= 1500; seed++) {
    const random = generator(seed);
    const { data, functions } = JSON.parse(stored);
    const keys = keysIn([data.types, data.scopes]);
    for (let left = 1 + random.below(2); left > 0; left--) {
      const [owner, key] = random.pick(keys);
      owner[key] = random.pick(typeof owner[key] === 'string' ? WORDS : ODD_VALUES);
    }
    if (!isDataDescription(data)) continue;
    accepted++;
    const values = valuesOf(data, functions, random);
    const shown = [...EXPRESSIONS.map((each) => ifMeaningful(() => values.show(each))), ...values.list('locals')];
    expect(shown.join().length, `seed ${seed}`).toBeLessThan(200_000);
  }
  expect(accepted).toBeGreaterThan(200);
});

test('any expression has a value or an error', () => {
  const { data, functions } = JSON.parse(stored);
  let meaningful = 0;
  for (let seed = 1; seed <= 5000; seed++) {
    const random = generator(seed);
    const text = Array.from({ length: 1 + random.below(6) }, () => random.pick(TOKENS)).join(' ');
    const values = valuesOf(data, functions, random);
    if (ifMeaningful(() => values.show(text)) !== undefined) meaningful++;
    ifMeaningful(() => values.assign(random.pick(EXPRESSIONS), text));
  }
  expect(meaningful).toBeGreaterThan(200);
  expect(() => valuesOf(data, functions, generator(0)).show('('.repeat(100_000))).toThrow('at most 500 characters');
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { namesInArchive, ObjectFile } from '../../translator/wasm/c/objects.ts';
import { findToolchain } from '../../translator/wasm/c/toolchain.ts';
import { Malformed } from '../../translator/wasm/module/cursor.ts';
import { sourceFile } from '../support/c.ts';
import { succeed } from '../support/commands.ts';

const { clang, libraries } = findToolchain();

function compiled(text: string): Uint8Array {
  const path = sourceFile(text);
  succeed(clang, ['--target=wasm32-wasi', '-g', '-c', path, '-o', `${path}.o`]);
  return readFileSync(`${path}.o`);
}

const bytes = compiled('extern int a; int b; static int c; float d(long long); int e(void) { return d(a + b + c); }');

test('an object gives the symbols that it shares, under their new names too', () => {
  const { symbols } = new ObjectFile(bytes).renamed(({ name }) => name.toUpperCase());
  expect(symbols.toSorted((x, y) => x.name.localeCompare(y.name))).toMatchObject([
    { name: 'A', isDefined: false, type: undefined },
    { name: 'B', isDefined: true, type: undefined },
    { name: 'D', isDefined: false, type: { params: ['i64'], results: ['f32'] } },
    { name: 'E', isDefined: true, type: { params: [], results: ['i32'] } },
  ]);
});

const damage = (most: number) => fc.array(fc.tuple(fc.nat(most - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });

function damaged(original: Uint8Array, changes: [number, number][]): Uint8Array {
  const copy = Uint8Array.from(original);
  for (const [at, byte] of changes) copy[at] = byte;
  return copy;
}

test('a damaged object is read, or refused as malformed', () => {
  const property = fc.property(damage(bytes.length), (changes) => {
    try {
      new ObjectFile(damaged(bytes, changes)).renamed(({ name }) => `${name}2`);
    } catch (error) {
      expect(error).toBeInstanceOf(Malformed);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test("an archive's index is read, however damaged", () => {
  const start = readFileSync(join(libraries, 'libc.a')).subarray(0, 60_000);
  expect(namesInArchive(start)).toEqual(expect.arrayContaining(['puts', 'stdout']));
  const property = fc.property(damage(80), (changes) => Array.isArray(namesInArchive(damaged(start, changes))));
  fc.assert(property, { seed: 1, numRuns: 300 });
});

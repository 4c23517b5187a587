// However a class or a jar is damaged, reading it either works or gives an InputError.

import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { InputError } from '../../src/errors.ts';
import { readClass } from '../../translator/java/classfile/read-class.ts';
import { desugar } from '../../translator/java/desugar/desugar.ts';
import { readJar } from '../../translator/java/input/jar.ts';
import { workspace } from './workspace.ts';

const { path, compile } = workspace();
let classFile: Buffer;

beforeAll(() => {
  compile('out', {
    'Seed.java': `
      @Deprecated(since = "1") record Seed(long count, String name) {
        static final double SCALE = 1.5;
        Object run(int key) {
          try {
            switch (key) { case 1: case 2: case 3: return new int[key][2]; }
            switch (key) { case 10: case 1000: return (Runnable & java.io.Serializable) () -> run(key); }
            return (java.util.function.Function<Integer, Long>) Long::valueOf;
          } catch (Error e) { return name + "é\\1" + count; }
        }
      }`,
  });
  classFile = readFileSync(path('out/Seed.class'));
});

function readWhole(bytes: Uint8Array, source: string) {
  const { methods } = desugar(readClass(bytes, source), { define() {}, substitute: (each) => each });
  for (const method of methods) method.code();
}

function fuzz(original: Uint8Array, numRuns: number, read: (bytes: Uint8Array) => void) {
  read(original);
  const byte = fc.oneof(fc.constantFrom(0, 1, 0x7f, 0x80, 0xff), fc.nat(40), fc.nat(255));
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat(original.length - 1)), byte), { minLength: 1, maxLength: 3 });
  let refused = 0;
  const survives = (changes: [number, number][]) => {
    const bytes = Uint8Array.from(original);
    for (const [at, value] of changes) bytes[at] = value;
    try {
      read(bytes);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refused++;
      expect(error.message).toMatch(/^\P{Cc}*Seed\P{Cc}*$/u);
    }
  };
  fc.assert(fc.property(edits, survives), { seed: 2008, numRuns });
  expect(refused).toBeGreaterThan(numRuns / 10);
}

test('damaged classes', () => fuzz(classFile, 2500, (bytes) => readWhole(bytes, 'Seed.class')));

test('a class cut short anywhere is refused', () => {
  for (let length = 1; length < classFile.length; length++) {
    expect(() => readClass(classFile.subarray(0, length), 'Seed.class')).toThrow('the file ends early');
  }
});

test('damaged jars', () => {
  const manifest = Buffer.from('Main-Class: Seed\nMulti-Release: true\n');
  const files = {
    'META-INF/MANIFEST.MF': manifest,
    'Seed.class': classFile,
    'META-INF/versions/9/a/B.class': manifest,
  };
  fuzz(zipSync(files, { mtime: '2020-01-01' }), 2000, (bytes) => {
    const jar = readJar(bytes, 'Seed.jar', () => 17);
    for (const name of jar.classNames()) expect(jar.find(name).bytes).toBeInstanceOf(Uint8Array);
    const seed = jar.find('Seed');
    if (seed) readWhole(seed.bytes, seed.source);
  });
});

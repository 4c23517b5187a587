import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { TRUSTED } from '../../translator/java/classfile/constant-pool.ts';
import { displayMember, parseMethodDescriptor } from '../../translator/java/classfile/descriptors.ts';
import { Access } from '../../translator/java/classfile/model.ts';
import { readClass } from '../../translator/java/classfile/read-class.ts';
import { desugar } from '../../translator/java/desugar/desugar.ts';
import { modulesOf } from '../../translator/java/input/jdk.ts';
import { JImage } from '../../translator/java/input/jimage.ts';
import { installedJdks } from '../support/jdks.ts';
import { describeMethod, parseListing } from './javap.ts';
import { workspace } from './workspace.ts';

const JDK_CLASSES = [
  'java/lang/Math',
  'java/lang/Float',
  'java/util/Arrays',
  'java/util/Hashtable',
  'java/util/regex/Pattern',
  'java/util/stream/Collectors',
  'java/sql/Timestamp',
];

describe.each(installedJdks())('JDK $release', (jdk) => {
  const { tool } = workspace(jdk);

  test('its classes read as javap lists them', () => {
    const image = new JImage(modulesOf(jdk.home));
    const listings = tool('javap', '-c', '-l', '-p', '-s', ...JDK_CLASSES).split(/^Compiled from /m);
    for (const [i, name] of JDK_CLASSES.entries()) {
      const { bytes, source } = image.find(name);
      const listed = parseListing(listings[i + 1], name);
      expect(readClass(bytes, source).methods.map(describeMethod)).toEqual(listed);
      expect(readClass(bytes, source, TRUSTED).methods.map(describeMethod)).toEqual(listed);
    }
    for (const absent of ['Absent', 'java/util/Absent', 'no/such/Package']) expect(image.find(absent)).toBeUndefined();
    image.close();
  });
});

const { path, tool, compile } = workspace();
const bytesOf = (name) => readFileSync(path(`out/${name}.class`));
const read = (name) => readClass(bytesOf(name), name);

beforeAll(() =>
  compile('out', {
    'Sample.java': `
      public class Sample {
        static final int I = -5; static final long J = Long.MIN_VALUE + 1; static final float F = 0.1f;
        static final double D = -0.0; static final char C = '\\uffff'; static final String S = "\\0é€\\ud83d\\ude00\\ud800";
        private record Pair(int left, @Deprecated java.util.List<String> right) {}
        Object locals(long first) { class Local {} int[] second = {}; return new Object() {}; }
        String greet(int times) { return "hello " + times; }
      }`,
    'Noted.java': `
      @interface Inner { int[] each(); }
      @interface Outer { Inner inner(); Thread.State state(); Class<?> type(); long wide(); String text(); char letter(); }
      @Outer(inner = @Inner(each = {1, 2}), state = Thread.State.NEW, type = int.class, wide = 1, text = "t", letter = 'A')
      class Noted { int twice(int a) { return 2 * a; } long twice(long a) { return 2 * a; } }`,
    'Wide.java': `
      class Wide {
        long all; long[] each;
        long many(int key) {
          ${Array.from({ length: 130 }, (_, i) => `long v${i} = ${i};`).join(' ')}
          int far = 0; far += 1000; far -= 200; far--;
          switch (key) { case -1: case 0: case 1: far++; }
          switch (key) { case Integer.MIN_VALUE: case Integer.MAX_VALUE: far++; }
          v0 = each[0] = all = new byte[2][3][].length;
          return v129;
        }
      }`,
  }),
);

test('wide forms, switches and deep duplications read as javap lists them', () => {
  const listing = tool('javap', '-c', '-l', '-p', '-s', 'out/Wide.class');
  expect(read('Wide').methods.map(describeMethod)).toEqual(parseListing(listing, 'Wide'));
});

test('constant fields keep their exact values', () => {
  const values = read('Sample').fields.map((field) => field.constantValue.value);
  expect(values).toEqual([-5, 1n - 2n ** 63n, Math.fround(0.1), -0, 0xffff, '\0é€\ud83d\ude00\ud800']);
});

test('nested classes know their names and places', () => {
  expect(read('Sample')).toMatchObject({ sourceFile: 'Sample.java', nesting: undefined, recordComponents: undefined });
  expect(read('Sample$1').nesting).toMatchObject({ kind: 'anonymous', simpleName: '', enclosingClass: 'Sample' });
  expect(read('Sample$1Local').nesting).toMatchObject({ kind: 'local', simpleName: 'Local', enclosingClass: 'Sample' });
  expect(read('Sample$Pair')).toMatchObject({
    nesting: { kind: 'member', simpleName: 'Pair', access: Access.private | Access.static | Access.final },
    recordComponents: [
      { name: 'left', descriptor: 'I' },
      { name: 'right', descriptor: 'Ljava/util/List;' },
    ],
  });
});

test('local variables have their names and slots', () => {
  const { localVariables } = read('Sample').methods[1].code();
  expect(localVariables.map(({ slot, name }) => `${slot} ${name}`)).toEqual(['0 this', '1 first', '3 second']);
});

test('an annotation keeps its strings and ints, after values of every other kind', () => {
  expect(read('Noted').annotations).toEqual([{ type: 'Outer', values: { text: 't', letter: 65 } }]);
});

test('a method that is looked up is the one in the list, whichever is asked for first', () => {
  const noted = desugar(readClass(bytesOf('Noted'), 'X', TRUSTED), { define() {}, substitute: (each) => each });
  expect(noted.method('twice', '(J)J')).toBe(noted.methods[2]);
  expect(noted.methods[1]).toBe(noted.method('twice', '(I)I'));
  expect([noted.method('twice', '(D)D'), noted.method('thrice', '(I)I')]).toEqual([undefined, undefined]);
});

test('descriptors', () => {
  expect(parseMethodDescriptor('(I[[JLa/V;)La/b;')).toEqual({ parameters: ['I', '[[J', 'La/V;'], result: 'La/b;' });
  expect(displayMember({ owner: 'a/B', name: 'c', descriptor: '([[ILd/E;)V' })).toBe('a.B.c(int[][], d.E)');
});

const edited = (name, from, to) => {
  const bytes = bytesOf(name);
  bytes.set(to, bytes.indexOf(Buffer.from(from)));
  return bytes;
};

test.each([
  ['X is empty', () => Buffer.alloc(0)],
  ['X is not a class file', () => Buffer.from('class X {}')],
  ['X is corrupt: the file ends early', () => bytesOf('Sample').subarray(0, 200)],
  ['X is corrupt: there are bytes after the end', () => Buffer.concat([bytesOf('Sample'), Buffer.from('\n')])],
  ['X was compiled for Java 26', () => bytesOf('Sample').fill(70, 7, 8)],
  [
    '"../../../../../x" is not a class name',
    () => edited('Sample', 'java/lang/Object', Buffer.from('../../../../../x')),
  ],
  ['a string is not valid UTF-8', () => edited('Sample', '€', [0xe2, 0x82, 0x41])],
  ['a string is not valid UTF-8', () => edited('Sample', '€', [0x82, 0x82, 0x82])],
  ['a string is not valid UTF-8', () => edited('Sample', [0xed, 0xa0, 0x80], [0x41, 0xed, 0xa0])],
])('refuses with "%s"', (message, bytes) => {
  expect(() => readClass(bytes(), 'X')).toThrow(message);
});

test("a user's class is checked at once, and a trusted one when the part is wanted", () => {
  const bytes = edited('Sample', 'Sample.java', [0xff]);
  expect(() => readClass(bytes, 'X')).toThrow('X is corrupt: a string is not valid UTF-8');
  const trusted = readClass(bytes, 'X', TRUSTED);
  expect(() => trusted.sourceFile).toThrow('X is corrupt: a string is not valid UTF-8');
});

test('annotations that are nested too deeply are refused', () => {
  const bytes = bytesOf('Noted');
  // After the attribute's length come the count of annotations, a type, the count of elements, a name and a value.
  const value = bytes.findLastIndex((byte, at) => byte === '@'.charCodeAt(0) && bytes[at - 3] === 6);
  const arrays = Buffer.from('[\0\x01'.repeat(300));
  bytes.writeUInt32BE(bytes.readUInt32BE(value - 12) + arrays.length, value - 12);
  const nested = Buffer.concat([bytes.subarray(0, value), arrays, bytes.subarray(value)]);
  expect(() => readClass(nested, 'X')).toThrow('annotations are nested more than 256 deep');
});

test('a switch whose bounds are reversed is refused, with its method', () => {
  const bytes = edited('Wide', [255, 255, 255, 255, 0, 0, 0, 1], [0, 0, 0, 9]);
  expect(() => readClass(bytes, 'X').methods[1].code()).toThrow('a negative number of cases in Wide.many(int)');
});

test('jsr is named as unsupported', () => {
  const bytes = edited('Wide', [0x2a, 0xb7, 0, 1, 0xb1], [0x2a, 0xa8]);
  expect(readClass(bytes, 'X').methods[0].code().instructions[1].feature).toContain('jsr');
});

test('an unknown bootstrap method is named as unsupported', () => {
  const raw = readClass(edited('Sample', 'StringConcatFactory', Buffer.from('Strong')), 'X');
  const { methods } = desugar(raw, { define: () => expect.unreachable(), substitute: (each) => each });
  expect(methods[2].code().instructions[1]).toEqual({
    op: 'unsupported',
    feature: 'invokedynamic with the bootstrap method java.lang.invoke.StrongConcatFactory.makeConcatWithConstants',
  });
});

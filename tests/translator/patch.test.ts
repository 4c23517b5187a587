import { readFileSync, rmSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openPack, packClasses } from '../../translator/java/input/class-pack.ts';
import { compileRuntime } from '../../translator/java/input/javac.ts';
import { findJdk, modulesOf } from '../../translator/java/input/jdk.ts';
import { JImage } from '../../translator/java/input/jimage.ts';
import { Loader } from '../../translator/java/input/loader.ts';
import { workspace } from './workspace.ts';

const { path, write } = workspace();
const jdk = new JImage(modulesOf(findJdk('to run the tests').home));
let loader: Loader;
afterAll(() => jdk.close());

const SOURCES = {
  'java/util/OptionalPatch': `
    @Patch("java/util/Optional") final class OptionalPatch {
      @Shadow Object value;
      static int added = "x".length();
      @Computed static Object ABSENT;
      @Original("hashCode") native int jdkHashCode();
      public int hashCode() { return jdkHashCode() + value.hashCode(); }
      @Named("renamed") static OptionalPatch self(OptionalPatch it) { return it; }
      static Runnable later() { return () -> {}; }
    }`,
  'java/util/OptionalIntPatch': `
    @Patch(value = "java/util/OptionalInt", initializer = Patch.REPLACE) final class OptionalIntPatch {
      @Named("<init>") OptionalIntPatch() { Thread.yield(); }
    }`,
  'java/util/StackPatch': '@Patch("java/util/Vector") final class StackPatch {}',
  'java/util/BitSet':
    'public class BitSet { int use() { OptionalPatch.self(null); return OptionalPatch.ABSENT.hashCode() + Jdk.feature(); } }',
};

beforeAll(() => {
  for (const name of ['Patch', 'Shadow', 'Named', 'Original']) {
    write(
      `in/java/svm/${name}.java`,
      readFileSync(new URL(`../../translator/java/runtime/java/svm/${name}.java`, import.meta.url)),
    );
  }
  write('in/java/svm/Computed.java', 'package java.svm; public @interface Computed {}');
  write('in/java/svm/Jdk.java', 'package java.svm; public class Jdk { public static native int feature(); }');
  for (const [name, text] of Object.entries(SOURCES))
    write(`in/${name}.java`, `package java.util; import java.svm.*; ${text}`);
  compileRuntime(path('in'), path('out'));
  packClasses(path('out'));
  // From here on, only the pack has them.
  rmSync(path('out/java'), { recursive: true });
  loader = new Loader({ runtime: openPack(path('out')), user: { find: () => undefined }, jdk }, () => 21);
});

const method = (owner, name, descriptor?) =>
  loader
    .load(`java/util/${owner}`)
    .methods.find((m) => m.name === name && (descriptor ?? m.descriptor) === m.descriptor);

const references = (from) =>
  from
    .code()
    .instructions.flatMap(({ method, field }) => method ?? field ?? [])
    .map(({ owner, name }) => `${owner}.${name}`);

test('a runtime class replaces the whole JDK class', () => {
  const { origin, methods } = loader.load('java/util/BitSet');
  expect([origin, methods.length]).toEqual(['runtime', 2]);
});

test('a patch replaces, adds and shadows members, and keeps the rest', () => {
  expect(references(method('Optional', 'hashCode'))).toEqual([
    'java/util/Optional.jdkHashCode',
    'java/util/Optional.value',
    'java/lang/Object.hashCode',
  ]);
  expect(references(method('Optional', 'jdkHashCode'))).toContain('java/util/Objects.hashCode');
  expect(method('Optional', 'orElse').code()).toBeDefined();
  expect(method('Optional', '<init>', '()V')).toBeUndefined();
  expect(references(method('OptionalInt', '<init>', '()V'))).toContain('java/lang/Thread.yield');
  expect(loader.load('java/util/Optional').fields.map(({ name }) => name)).toEqual([
    'EMPTY',
    'value',
    'added',
    'ABSENT',
  ]);
});

test('other runtime classes reach a patch through its target', () => {
  const calls = method('BitSet', 'use')
    .code()
    .instructions.flatMap((each) => each.method ?? []);
  expect(calls.slice(0, 2)).toEqual([
    { owner: 'java/util/Optional', name: 'renamed', descriptor: '(Ljava/util/Optional;)Ljava/util/Optional;' },
    { owner: 'java/util/Optional', name: 'ABSENT', descriptor: '()Ljava/lang/Object;' },
  ]);
  expect(method('Optional', 'renamed', calls[0].descriptor)).toBeDefined();
  expect(method('BitSet', 'use').code().instructions).toContainEqual({
    op: 'const',
    constant: { type: 'int', value: 21 },
  });
});

test("a patch's lambda bodies cannot clash with the JDK's", () => {
  const lambda = loader.load(method('Optional', 'later').code().instructions[0].method.owner);
  expect(references(lambda.methods[1])).toEqual(['java/util/Optional.lambda$later$0$patch']);
  expect(method('Optional', 'lambda$later$0$patch')).toBeDefined();
});

test('static initialisers run in turn, or are replaced', () => {
  const parts = references(method('Optional', '<clinit>')).map((call) => method('Optional', call.split('.')[1]));
  expect(parts.map((part) => references(part).at(-1))).toEqual([
    'java/util/Optional.EMPTY',
    'java/util/Optional.added',
  ]);
  expect(method('OptionalInt', '<clinit>')).toBeUndefined();
});

test.each(['Optional', 'OptionalInt'])('looking a method up in the patched %s agrees with its list', (name) => {
  const patched = loader.load(`java/util/${name}`);
  for (const each of patched.methods) expect(patched.method(each.name, each.descriptor)).toBe(each);
  expect(patched.method('<clinit>', '()V')).toBe(method(name, '<clinit>'));
});

test('a misnamed patch is refused', () => {
  expect(() => loader.load('java/util/Stack')).toThrow('must be named java/util/VectorPatch');
});

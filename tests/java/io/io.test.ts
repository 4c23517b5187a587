import { beforeAll, expect, test } from 'vitest';
import { DEFAULT_JDK, runJava, temporaryFolder, translated } from '../../support/java.ts';
import { runCode } from '../../support/machine.ts';
import { compilePrograms, expectSameAsJava } from './compare.ts';

const classes = temporaryFolder();
beforeAll(() => compilePrograms(classes, 'io', /Consoles|Named|Constants/));

test('the console delivers and loses what it does under java', () => {
  expect(expectSameAsJava(classes, 'Consoles', DEFAULT_JDK, [[1], [2], [3], [4]])).toEqual([]);
});

test('a charset is linked if it is standard or a constant names it, and any other is refused', () => {
  const { code, warnings } = translated(classes, 'Named');
  const args = ['utf-16le', 'L1', 'UTF_32', 'cp1251', 'nonesuch'];
  expect(warnings).toEqual([]);
  expect(runCode(code, { args })).toMatchObject(runJava(classes, 'Named', { args }));
  expect(runCode(code, { args: ['KOI8-R'] })).toMatchObject({
    output: expect.stringMatching(/\ntrue $/),
    errors: expect.stringContaining('the charset KOI8-R is not in this image, because no string constant names it'),
    status: 1,
  });
});

test('a constant name of a common charset links no coders', () => {
  const methods = JSON.stringify(translated(classes, 'Constants').statements);
  expect(methods).toContain('java.svm.Utf8Reader.read');
  expect(methods).not.toMatch(/java\.svm\.Charsets|CharsetDecoder\.|CharsetEncoder\./);
});

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { checkArithmetic, MEANINGS } from './arithmetic.ts';
import { base, NATIVE } from './harness.ts';

describe.each(Object.keys(MEANINGS))('%s', (instruction) => {
  test('natively', () => checkArithmetic(instruction, NATIVE, 500));
  test('on stk32', () => checkArithmetic(instruction, base('stk32'), 500));
  test('on dmm32', () => checkArithmetic(instruction, base('dmm32'), 20));
  test('on reg16', () => checkArithmetic(instruction, base('reg16'), 2));
});

test("the soft arithmetic, run by java, agrees with java's own", () => {
  const soft = join(import.meta.dirname, '../../library-gen/soft');
  const classes = mkdtempSync(join(tmpdir(), 'svm-soft-'));
  onTestFinished(() => rmSync(classes, { recursive: true }));
  const sources = readdirSync(soft).map((name) => join(soft, name));
  execFileSync('javac', ['-encoding', 'UTF-8', '-d', classes, join(import.meta.dirname, 'SoftCheck.java'), ...sources]);

  const report = execFileSync('java', ['-cp', classes, 'soft.SoftCheck', '2000000'], { encoding: 'utf8' });

  expect(report.trim()).toBe('0 differences');
});

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { THIRTEEN } from '../../library-gen/machines.ts';
import { decodeImage } from '../../src/image.ts';
import { svm } from '../support/commands.ts';
import { temporaryFolder } from '../support/java.ts';
import { runCode } from '../support/machine.ts';
import { conformEdited, MINIMAL } from './minimal.ts';

const folder = temporaryFolder();

test("the porting guide's interpreter is under 80 lines, and conforms", () => {
  expect(readFileSync(MINIMAL, 'utf8').split('\n').length).toBeLessThan(80);
  expect(conformEdited(folder, [])).toMatchObject({
    status: 0,
    output: expect.stringMatching(
      /provides 14 instructions[\s\S]*ok +code past 16 MiB[\s\S]*a Java program\nthe interpreter conforms\n/,
    ),
  });
});

test.each([
  ['never halts', 'exec sleep 20', 'got nothing (it did not halt in 1 s)'],
  ['crashes', 'kill -SEGV $$', 'got nothing (it crashed with SIGSEGV)'],
  ['writes without end', 'exec yes', '(it wrote without end)'],
  [
    'throws',
    'printf "  at here\\nTypeError: no\\n" >&2; exit 3',
    '(it ended with status 3, and it said: TypeError: no)',
  ],
  ['runs past the end', 'printf "\\0\\0"; exit 70', 'the output is right, but it must then halt with status 0'],
])('an interpreter that %s is reported', (_, script, report) => {
  expect(svm(['conform', '--timeout', '1', '--', 'sh', '-c', script, '{}'])).toMatchObject({
    status: 1,
    output: expect.stringContaining(report),
  });
});

test('a limit that the kit cannot work in is refused', () => {
  expect(svm(['conform', '--limit', '64', '--', 'cat', '{}'])).toMatchObject({
    status: 64,
    errors: expect.stringContaining('at least 64K'),
  });
});

test('--out writes images that give their expected outputs, and keep to --limit', () => {
  expect(svm(['conform', '--out', folder, '--provide', THIRTEEN, '--limit', '2M'])).toMatchObject({
    status: 0,
    output: expect.stringMatching(/^skip code past 8 MiB, since the limit is 2 MiB\n[\s\S]*\nwrote \d+ images/),
  });
  const stems = readdirSync(folder)
    .flatMap((name) => /(.*)\.svm$/.exec(name)?.[1] ?? [])
    .filter((stem) => !stem.includes('uni-63'));
  expect(stems.length).toBeGreaterThan(30);
  const largest = Math.max(...stems.map((stem) => statSync(join(folder, `${stem}.svm`)).size));
  expect(Math.ceil(largest / 2 ** 20)).toBe(2);
  for (const stem of stems) {
    const [image, input, output] = ['svm', 'in', 'out'].map((kind) => readFileSync(join(folder, `${stem}.${kind}`)));
    expect(Buffer.from(runCode(decodeImage(image, stem), { provide: THIRTEEN, input }).bytes), stem).toEqual(output);
  }
});

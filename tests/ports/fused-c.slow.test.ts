// C programs on the C interpreter: with superoperators, and with much memory.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from '../../tools/host/paths.ts';
import { runWithGcc, sourceFile } from '../support/c.ts';
import { command, svm } from '../support/commands.ts';
import { temporaryFolder } from '../support/java.ts';
import { svmC } from './c.ts';

const folder = temporaryFolder();
const [image, header, set] = ['fused.svm', 'fused.h', 'fused.json'].map((name) => join(folder, name));
const benchmark = (name: string) => join(ROOT, 'examples', 'c', 'benchmarks', `${name}.c`);

describe('superoperators for C', () => {
  const source = benchmark('trees');
  let interpreter: string;

  beforeAll(() => {
    const { errors, status } = svm(['superops', source, '-o', image, '--emit-c', header, '--save', set, '--', '1']);
    expect(status, errors).toBe(0);
    interpreter = svmC(`SUPEROPS=${header}`, 'CFLAGS=-O1 -DSVM_THREADED');
  });

  test.each([/FLOW:IS\w+/, /FLOW:SELECT/, /FLOW:IF\w+U /, /MEM:READANY32 /, /MEM:WRITEANY32=\d+/])('hold %s', (part) =>
    expect(readFileSync(set, 'utf8')).toMatch(part),
  );

  test("give gcc's output on other work, with the interpreter for them and without", () => {
    const expected = runWithGcc(source, { args: ['3'] });
    expect(command(interpreter, [image, '3'])).toEqual(expected);
    expect(command(svmC('CONFIG=FULL'), [image, '3'])).toEqual(expected);
    expect(svm(['run', image, '3'])).toEqual(expected);
  });

  test.each(['hashing', 'rays', 'bytecode'])('suit %s too', (name) => {
    const other = join(folder, `${name}.svm`);
    svm(['superops', benchmark(name), '-o', other, '--use', set]);
    expect(command(interpreter, [other, '2'])).toEqual(runWithGcc(benchmark(name), { args: ['2'] }));
  });
});

test('svm-c has room for a deep stack and a large heap', () => {
  const source = sourceFile(`#include <stdio.h>
    #include <stdlib.h>
    static long long sum_to(int n) { volatile int kept[16] = {n}; return n ? sum_to(n - 1) + kept[0] : 0; }
    int main(void) {
      char *volatile large = malloc(800 << 20);
      large[(800 << 20) - 1] = 7;
      printf("%lld %d\\n", sum_to(900000), large[(800 << 20) - 1]);
    }`);
  const large = join(folder, 'large.svm');
  svm(['build', source, '--stack', '128M', '-o', large]);
  expect(command(svmC('CONFIG=FULL'), [large])).toEqual({
    output: `${(900_000 * 900_001) / 2} 7\n`,
    errors: '',
    status: 0,
  });
});

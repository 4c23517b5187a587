import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { JAVA_EXAMPLES, ROOT } from '../../tools/host/paths.ts';
import { runWithGcc, sourceFile } from '../support/c.ts';
import { requireTool, succeed, svm } from '../support/commands.ts';
import { temporaryFolder } from '../support/java.ts';

const folder = temporaryFolder();
const FIRMWARE = join(ROOT, 'interpreters', 'firmware');
const make = (args: string[], input = '') =>
  succeed('make', ['-s', '-C', FIRMWARE, `BUILD=${folder}`, ...args], { input });

beforeAll(() => {
  requireTool('make', 'make');
  requireTool('arm-none-eabi-gcc', 'gcc-arm-none-eabi');
  requireTool('qemu-system-arm', 'qemu-system-arm');
  // It allocates ten times the board's RAM.
  const body =
    'Object[] kept = new Object[8]; for (int i = 0; i < 4000; i++) kept[i & 7] = new int[40]; System.out.println("done");';
  writeFileSync(join(folder, 'Forever.java'), `class Forever { public static void main(String[] args) { ${body} } }`);
});

describe.each(['MINIMAL', 'DMM32', 'STK32'])('as %s', (config) => {
  const run = (program: string, input = '') => make(['run', `CONFIG=${config}`, `PROGRAM=${program}`], input);

  test('the calculator answers', () => expect(run(join(JAVA_EXAMPLES, 'Calculator.java'), '912T')).toBe('288\n'));
  test('Life runs', () =>
    expect(run(join(JAVA_EXAMPLES, 'Life.java'), '3\n')).toBe(svm(['demo', 'life'], { input: '3\n' }).output));
  if (config !== 'MINIMAL')
    test('garbage is collected', () => expect(run(join(folder, 'Forever.java'))).toBe('done\n'));
});

describe('C', () => {
  const morse = join(ROOT, 'examples', 'c', 'morse.c');
  const input = 'Sos 42 -- --- .-. ... .\n';
  const run = (program: string, ...variables: string[]) => make(['run', `PROGRAM=${program}`, ...variables], input);
  const program = (body: string) => sourceFile(`#include <stdio.h>\n#include <stdlib.h>\nint main(void) { ${body} }`);

  test.each(['MINIMAL', 'DMM32', 'REG16', 'STK32'])('reads and writes as %s', (config) =>
    expect(run(morse, `CONFIG=${config}`)).toBe(runWithGcc(morse, { input }).output),
  );

  test.each([
    ['printf', 'printf("%c %5d %#llx %s\\n", getchar(), -N, 1ull << N, "end");', []],
    ['malloc', 'char *volatile line = malloc(N); puts(fgets(line, N, stdin)); free(line);', []],
    ['printf of a double', 'printf("%.3f\\n", N / 7.0);', ['CONFIG=STK32', 'FLOATS=1', 'SVMFLAGS=-DN=40 --stack 2K']],
  ])('has room for %s', (_, body, variables) => {
    const source = program(body);
    expect(run(source, 'SVMFLAGS=-DN=40', ...variables)).toBe(runWithGcc(source, { input, flags: ['-DN=40'] }).output);
  });

  test.each(['DMM32', 'STK32'])('says when its memory runs out, as %s', (config) => {
    const source = program('static volatile char large[60000]; for (int at = 0; at < 60000; at += 64) large[at] = 1;');
    expect(run(source, `CONFIG=${config}`)).toBe('\nout of memory\n');
  });
});

test('the minimal firmware is under 1.5 KB of flash', () => {
  expect(Number(/(\d+)\s+0\s.*firmware.elf/.exec(make(['size', 'CONFIG=MINIMAL']))[1])).toBeLessThan(1500);
});

test('it conforms, within its 64 KiB', () => {
  make(['CONFIG=DMM32']);
  const board = [join(FIRMWARE, 'qemu.sh'), join(folder, 'DMM32', 'firmware.elf'), '{}'];
  expect(svm(['conform', '--timeout', '60', '--limit', '64K', '--', ...board]).output).toContain(
    'the interpreter conforms',
  );
});

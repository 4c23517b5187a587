import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { DEMO_IMAGES, ROOT } from '../../tools/host/paths.ts';
import { runWithGcc } from '../support/c.ts';
import { command, requireTool, succeed, svm } from '../support/commands.ts';
import { temporaryFolder } from '../support/java.ts';

const folder = temporaryFolder();
const simulation = join(folder, 'svm-rtl');
const make = (...args: string[]) =>
  succeed('make', ['-s', '-C', join(ROOT, 'interpreters', 'verilog'), `BUILD=${folder}`, ...args]);

beforeAll(() => {
  for (const tool of ['make', 'g++', 'verilator', 'yosys']) requireTool(tool, tool);
  make();
});

test("the unchanged calculator runs, through the UART's pins", () => {
  expect(command(simulation, [join(DEMO_IMAGES, 'Calculator.svm')], { input: '912T' })).toEqual({
    output: '288\n',
    errors: '',
    status: 0,
  });
});

test('a C program runs, built as for any other machine', () => {
  const [morse, image, input] = [join(ROOT, 'examples', 'c', 'morse.c'), join(folder, 'morse.svm'), 'k -.-\n'];
  svm(['build', morse, '-o', image]);
  expect(command(simulation, [image], { input })).toEqual(runWithGcc(morse, { input }));
});

test('it conforms, within the 16 MiB of the simulation', () => {
  expect(svm(['conform', '--timeout', '120', '--', simulation, '{}']).output).toMatch(
    /provides 29 instructions[\s\S]*ok +code past 8 MiB\nskip code past 16 MiB, since it refused[\s\S]*the interpreter conforms/,
  );
});

test("Verilator's lint is clean", () => expect(make('lint')).toBe(''));

test('the core takes under 700 LUTs of an iCE40', () => {
  expect(Number(/svm_core[\s\S]*?SB_LUT4 +(\d+)/.exec(make('synth'))[1])).toBeLessThan(700);
});

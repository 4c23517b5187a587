// The C interpreter, inside the machine.

import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEMO_IMAGES } from '../../tools/host/paths.ts';
import { command, svm } from '../support/commands.ts';
import { STANDARD_C, svmC } from './c.ts';

const nested = (input: string, ...flags: string[]) => svm(['demo', 'nested', 'c', ...flags], { input });

test.each([
  ['fast', 'STK32 → the fast engine'],
  ['stk32', 'STK32 → the stk32 engine'],
  ['dmm32', 'STK32 → DMM32 → the dmm32 engine'],
])('it runs the calculator on %s', (engine, layers) =>
  expect(nested('', '--engine', engine)).toEqual({
    output: expect.stringMatching(`svm.c → WebAssembly → ${layers}\n  result:   288\n  work: .*\n  slowdown: [\\d.]+×`),
    errors: '',
    status: 0,
  }),
);

test('it takes keys from the input', () => expect(nested('12*34=\n360T').output).toMatch(/result: +408\n +96\n/));

test('the work that it reports is what the same interpreter needs outside', () => {
  const steps = Number(/work: +([\d,]+)/.exec(nested('912T').output)[1].replaceAll(',', ''));
  const interpreter = svmC('CONFIG=STK32', STANDARD_C);
  const statusAfter = (limit: number) =>
    command(interpreter, [join(DEMO_IMAGES, 'Calculator.svm')], { input: '912T', env: { SVM_MAX_STEPS: `${limit}` } })
      .status;
  // The limit also counts the start of a routine, which only a few instructions of SYS need.
  expect([statusAfter(steps), statusAfter(steps + 5)]).toEqual([70, 0]);
});

import { expect, test } from 'vitest';
import { resolveProvided } from '../../interpreters/provided.ts';
import { THIRTEEN } from '../../library-gen/machines.ts';
import { wholePrograms } from '../../tools/conform/programs.ts';
import { Laboratory } from './mutants.ts';

const SMALL = { limit: 65536 };
const laboratory = new Laboratory(resolveProvided('fast', THIRTEEN));
laboratory.examine(undefined, SMALL);
const failuresOf = (name: string) =>
  laboratory.examine(
    laboratory.mutants().find((mutant) => mutant.name === name),
    SMALL,
  ).failures;

test('a failure names the instruction, its operands, and both values', () => {
  expect(failuresOf('DMM32:STORE: [[c]] keeps 16 bits')).toEqual([
    'DMM32:STORE with the value 0xFFFFFFFF: expected 0xFFFFFFFF, got 0xFFFF, in cell 0x14',
  ]);
});

test("a limit does not excuse narrow cell addresses, since the library's cells start at 2^31", () => {
  expect(failuresOf('DMM32:SUB: operand b keeps 16 bits')).toEqual([
    expect.stringMatching(/^DMM32:SUB with b = 0x10002, which is not cell 2/),
  ]);
});

test('where comparisons are emulated on the stack, what they rely on is listed', () => {
  const names = 'const load aload store astore newarray arraylength accset accget sub iflt';
  const least = new Laboratory(resolveProvided('fast', names.replace(/\w+/g, 'stk32:$&').replaceAll(' ', ',')));
  least.examine(undefined, SMALL);
  const narrow = least.mutants().find(({ name }) => name === 'STK32:SUB: input a keeps 16 bits');
  expect(least.examine(narrow, SMALL).failures).toEqual([expect.stringMatching(/relies on .*STK32:SUB/)]);
});

test('an interpreter that is right but has too little is told what to add', async () => {
  const lacking = new Laboratory(resolveProvided('dmm32', THIRTEEN, 'dmm32:jmpgr'));
  expect(lacking.examine(undefined, { ...SMALL, programs: await wholePrograms() }).failures).toEqual([
    expect.stringContaining('add DMM32:JMPGR'),
  ]);
});

// A fault is planted in each instruction in turn, and the kit must name it.

import { expect, test } from 'vitest';
import { resolveProvided } from '../../interpreters/provided.ts';
import { INSTRUCTIONS } from '../../src/instructions.ts';
import { failuresOf, planted } from './conform.ts';

/** Leaving these out changes nothing that the output could show. */
const INVISIBLE = ['UNI:BREAK', 'SYS:ERR', 'SYS:ARG', 'SYS:CLOCK', 'SYS:SLEEP'];
const NEIGHBOURS = {
  uni: 'dmm32',
  flow: 'stk32,flow',
  mem: 'stk32,flow,mem',
  long: 'stk32,mem:read32,mem:write32,mem:reserve,long',
  float: 'stk32,float',
  double: 'stk32,mem:read32,mem:write32,mem:reserve,double',
};

test.each(INSTRUCTIONS)('$fullName', (instruction) => {
  const { fullName, familyName } = instruction;
  const fault = (machine) => INVISIBLE.includes(fullName) && machine.host.write(1);
  const [first] = failuresOf(
    resolveProvided('fast', NEIGHBOURS[familyName] ?? familyName),
    planted(instruction, fault),
  );
  expect(first).toMatch(new RegExp(`${fullName}\\b`));
});

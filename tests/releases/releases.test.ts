import { expect, test } from 'vitest';
import { INSTRUCTIONS } from '../../src/instructions.ts';
import { runCode } from '../support/machine.ts';
import { DMM32, FAST, FAST_WASM, REG16, STK32, THIRTEEN } from './interpreters.ts';
import { assembly, java, MOVED, TOUR } from './programs.ts';
import { tryOnReleases } from './releases.ts';

const everyInstruction = assembly(5);

test("the assembly executes every instruction of today's table, and means the same today", () => {
  const executed = new Set<number>();
  const observer = { native: (_machine, _address, opcode) => executed.add(opcode), emulated() {} };
  for (const { code, input, args, check } of everyInstruction) {
    const { output, errors, status } = runCode(code(), { input, args, observer });
    check({ output, errors, status }, true);
  }
  const lacking = INSTRUCTIONS.filter(({ opcode }) => !executed.has(opcode)).map(({ fullName }) => fullName);
  expect(lacking, 'instructions that need a sample in samples.ts').toEqual([]);
});

tryOnReleases([FAST, DMM32, STK32], [...everyInstruction, TOUR, MOVED]);
tryOnReleases([FAST, FAST_WASM], java('language'));
tryOnReleases([REG16, THIRTEEN], [TOUR]);

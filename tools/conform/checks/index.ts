// The checks of each instruction that an interpreter may leave out.

import type { Instruction } from '../../../src/instructions.ts';
import type { Check } from '../check.ts';
import { dmm32Checks } from './dmm32.ts';
import { FLOW_CHECKS } from './flow.ts';
import { memChecks } from './mem.ts';
import { reg16Checks } from './reg16.ts';
import { REQUEST_CHECKS } from './requests.ts';
import { stackChecks } from './stack.ts';
import { STK32_CHECKS } from './stk32.ts';
import { SYS_CHECKS } from './sys.ts';
import { uniChecks } from './uni.ts';

const BY_FAMILY: Readonly<Record<string, (instruction: Instruction) => Check[]>> = {
  uni: uniChecks,
  dmm32: dmm32Checks,
  reg16: reg16Checks,
};
const BY_NAME = { ...STK32_CHECKS, ...FLOW_CHECKS, ...SYS_CHECKS, ...REQUEST_CHECKS };

export function checksFor(instruction: Instruction): Check[] {
  return (
    BY_FAMILY[instruction.familyName]?.(instruction) ??
    BY_NAME[instruction.fullName]?.() ??
    memChecks(instruction) ??
    stackChecks(instruction)
  );
}

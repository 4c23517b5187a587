// Which instructions an engine provides, from its name and the lists of --provide and --without.

import { UsageError } from '../src/errors.ts';
import { FAMILIES, findFamily, findInstruction, MANDATORY_OPCODES, opcodeNamed } from '../src/instructions.ts';

export const ENGINE_NAMES = ['fast', 'dmm32', 'reg16', 'stk32'] as const;
export type EngineName = (typeof ENGINE_NAMES)[number];

const STACK_FAMILIES = ['flow', 'mem', 'long', 'float', 'double'];

function opcodesOf(item: string): number[] {
  const instructions = findFamily(item)?.instructions ?? [findInstruction(item)];
  return instructions.map((instruction) => {
    if (instruction) return instruction.opcode;
    const family = findFamily(item.split(':')[0]);
    const choices = family
      ? `${family.name} has ${family.instructions.map(({ name }) => name.toLowerCase()).join(', ')}`
      : `the families are ${FAMILIES.map(({ name }) => name).join(', ')}; write an instruction as dmm32:add`;
    throw new UsageError(`'${item}' is no family or instruction: ${choices}`);
  });
}

/** The opcodes in a comma-separated list of families and instructions. */
export function parseInstructionList(list: string): number[] {
  const items = list.split(',').map((item) => item.trim());
  return items.filter((item) => item !== '').flatMap(opcodesOf);
}

export function defaultProvided(engine: EngineName): Set<number> {
  const families = engine === 'fast' ? FAMILIES.map(({ name }) => name) : ['uni', engine, 'sys'];
  return new Set(families.flatMap(opcodesOf));
}

export function resolveProvided(engine: EngineName, provide?: string, without = ''): Set<number> {
  const provided = provide === undefined ? defaultProvided(engine) : new Set(parseInstructionList(`uni,${provide}`));
  const removed = parseInstructionList(without);
  for (const opcode of removed) provided.delete(opcode);
  if (!MANDATORY_OPCODES.every((opcode) => provided.has(opcode))) {
    throw new UsageError('of UNI, only uni:in and uni:break can be left out');
  }
  const reg16 = opcodesOf('reg16').filter((opcode) => provided.has(opcode));
  if (reg16.length > 0 && reg16.length < opcodesOf('reg16').length) {
    throw new UsageError('reg16 is provided whole or not at all');
  }
  if (!provided.has(opcodeNamed('stk32:const'))) dropStackFamilies(provided, provide !== undefined);
  return provided;
}

/** These families work on the native stack, so they go when STK32 does. */
function dropStackFamilies(provided: Set<number>, wereAskedFor: boolean): void {
  for (const family of STACK_FAMILIES) {
    for (const opcode of opcodesOf(family)) {
      if (provided.delete(opcode) && wereAskedFor) throw new UsageError(`${family} can be provided only with stk32`);
    }
  }
}

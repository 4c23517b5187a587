// Which instructions an engine provides, from its name and the lists of --provide and --without.

import { UsageError } from '../src/errors.ts';
import { FAMILY_DEFINITIONS } from '../src/instruction-table.ts';
import { describeOpcode, FAMILIES, findFamily, findInstruction, MANDATORY_OPCODES } from '../src/instructions.ts';

export const ENGINE_NAMES = ['fast', 'dmm32', 'reg16', 'stk32'] as const;
export type EngineName = (typeof ENGINE_NAMES)[number];

const listOf = (family: string, names: string): string => names.replace(/(\w+)/g, `${family}:$1`).replaceAll(' ', ',');
export const FLAT_MEMORY = listOf('mem', 'read32 write32 reserve');
export const FRAMES = listOf('flow', 'call enter return catch uncatch throw depth caller roots peek poke');
const FLAT = listOf(
  'mem',
  'read8s read8u read16s read16u read32 write8 write16 write32 element data copy zero reserve send receive ' +
    'readany16s readany16u readany32 writeany16 writeany32 fill',
);
const WIDE_ACCESSES = ['long', 'double'].map((family) => listOf(family, 'read write readany writeany'));
export const REQUESTS = listOf('sys', 'put ask get');

/** Each kind of state, by the instructions that define it, and the instructions that cannot work on an emulated one. */
const HOMES = [
  { state: 'stk32:const', users: 'flow,mem,long,float,double' },
  { state: FRAMES, users: `${FRAMES},flow:check,mem:element` },
  { state: FLAT_MEMORY, users: `${FLAT},${WIDE_ACCESSES}` },
  { state: REQUESTS, users: REQUESTS },
];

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

/**
 * What `--target` may count on. A port that was written for a family lacks what the family has gained since, so those
 * instructions keep their routines.
 */
export function resolveTarget(list: string): Set<number> {
  const target = resolveProvided('fast', list);
  for (const { name, inFirstRelease } of FAMILY_DEFINITIONS)
    for (const opcode of inFirstRelease ? opcodesOf(name).slice(inFirstRelease) : []) target.delete(opcode);
  return target;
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
  for (const { state, users } of HOMES) {
    const owners = parseInstructionList(state);
    if (owners.every((opcode) => provided.has(opcode))) continue;
    // State that is not provided whole is emulated whole, so whatever uses it goes too.
    const dropped = parseInstructionList(users).filter((opcode) => provided.delete(opcode));
    if (dropped.length > 0 && provide !== undefined && !owners.some((opcode) => removed.includes(opcode))) {
      throw new UsageError(`${describeOpcode(dropped[0])} can be provided only together with ${state}`);
    }
  }
  return provided;
}

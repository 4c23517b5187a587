// The instruction table as data, and look-ups by name and by number.

import { FamilyNumber } from '../src/opcodes.ts';
import { FAMILY_DEFINITIONS, type FamilyDefinition } from './instruction-table.ts';

export interface Operand {
  readonly name: string;
  /** In bytes; `x` is a code address and takes the remaining operand bytes. */
  readonly width: number | 'x';
}

export interface Instruction {
  readonly family: number;
  readonly number: number;
  /** Family and number in one integer, as `opcodeOf` gives it. */
  readonly opcode: number;
  readonly familyName: string;
  readonly name: string;
  /** As `STK32:ADD`. */
  readonly fullName: string;
  readonly operands: readonly Operand[];
  /** As `a b → c`; empty outside the families that use the STK32 stack. */
  readonly stackEffect: string;
  /** Words taken from the stack, and words left on it. */
  readonly pops: number;
  readonly pushes: number;
  readonly fallsThrough: boolean;
  readonly meaning: string;
}

export interface Family {
  readonly number: number;
  readonly name: string;
  readonly summary: string;
  readonly instructions: readonly Instruction[];
}

/** A port may keep to these, so that its table of bindings is small. */
export const LAST_FAMILY = 15;
export const LAST_NUMBER = 63;
/** The library's own subroutines are instructions of this family. */
export const LIBRARY_FAMILY = 15;

export function opcodeOf(family: number, number: number): number {
  return (family << 8) | number;
}

function countWords(values: string): number {
  return (values.match(/\S+/g) ?? []).reduce((words, value) => words + (/^[A-Z]/.test(value) ? 2 : 1), 0);
}

function parseOperand(text: string): Operand {
  const [name, width] = text.split(':');
  return { name, width: width === 'x' ? 'x' : Number(width) };
}

function parseRow(family: FamilyDefinition, row: string): Instruction {
  const [number, markedName, operands, stackEffect, meaning] = row.split('|').map((column) => column.trim());
  const name = markedName.replace('!', '');
  const [before, after = ''] = stackEffect.split('→');
  return {
    family: family.number,
    number: Number(number),
    opcode: opcodeOf(family.number, Number(number)),
    familyName: family.name,
    name,
    fullName: `${family.name.toUpperCase()}:${name}`,
    operands: (operands.match(/\S+/g) ?? []).map(parseOperand),
    stackEffect,
    pops: countWords(before),
    pushes: countWords(after),
    fallsThrough: name === markedName,
    meaning,
  };
}

export const FAMILIES: readonly Family[] = FAMILY_DEFINITIONS.map((family) => ({
  number: family.number,
  name: family.name,
  summary: family.summary,
  instructions: family.rows
    .trim()
    .split('\n')
    .map((row) => parseRow(family, row)),
}));

export const INSTRUCTIONS: readonly Instruction[] = FAMILIES.flatMap((family) => family.instructions);

const BY_OPCODE = new Map(INSTRUCTIONS.map((instruction) => [instruction.opcode, instruction]));
const BY_NAME = new Map(INSTRUCTIONS.map((instruction) => [instruction.fullName.toLowerCase(), instruction]));

export function instructionWithOpcode(opcode: number): Instruction | undefined {
  return BY_OPCODE.get(opcode);
}

/** Finds `family:name`, in any letter case. */
export function findInstruction(fullName: string): Instruction | undefined {
  return BY_NAME.get(fullName.toLowerCase());
}

export function findFamily(name: string): Family | undefined {
  return FAMILIES.find((family) => family.name === name.toLowerCase());
}

/** The opcode of an instruction that the caller knows to exist. */
export function opcodeNamed(fullName: string): number {
  const instruction = findInstruction(fullName);
  if (!instruction) throw new Error(`there is no instruction ${fullName}`);
  return instruction.opcode;
}

/** A name for any opcode, in the table or not. */
export function describeOpcode(opcode: number): string {
  const family = FAMILIES[opcode >> 8]?.name.toUpperCase() ?? opcode >> 8;
  return BY_OPCODE.get(opcode)?.fullName ?? `${family}:${opcode & 0xff}`;
}

/** UNI 63 is never provided and never bound, so executing it stops any interpreter with an error. */
export const STOP_OPCODE = opcodeOf(FamilyNumber.UNI, 63);

export const MANDATORY_OPCODES: readonly number[] = ['out', 'bind', 'jimpl', 'jnimpl', 'opcopy', 'epccopy'].map(
  (name) => opcodeNamed(`uni:${name}`),
);

/** Slots from here up belong to the library, and are outside every frame. */
export const FIRST_LIBRARY_SLOT = 224;

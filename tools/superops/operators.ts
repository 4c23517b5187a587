// A superoperator is a piece of tree, with holes, which is to say a sequence of instructions.

import { type Instruction, type Operand, opcodeOf } from '../../src/instructions.ts';
import type { Part } from '../c/cases.ts';

export type Parts = readonly Part[];

export const FIRST_FAMILY = 10;
const PER_FAMILY = 64;
export const MAX_OPERATORS = 3 * PER_FAMILY;
/** An address counts as four. */
export const MAX_OPERAND_BYTES = 48;

export const operandBytes = (parts: Parts): number =>
  parts.flatMap(({ operands }) => operands).reduce((sum, { width }) => sum + (width === 'x' ? 4 : width), 0);
export const keyOf = (parts: Parts): string => parts.map(({ fullName }) => fullName).join(' ');

/** Operands of a fixed width come first, so that an interpreter knows where they are. */
export function inFusedOrder<Item>(items: readonly Item[], operands: readonly Operand[]): Item[] {
  return [false, true].flatMap((isAddress) =>
    items.filter((_, index) => (operands[index].width === 'x') === isAddress),
  );
}

export function instructionFor(parts: Parts, index: number): Instruction {
  const family = FIRST_FAMILY + Math.floor(index / PER_FAMILY);
  const number = index % PER_FAMILY;
  const name = `${parts
    .map((part) => part.name)
    .join('+')
    .slice(0, 100)}.${index}`;
  const operands = parts.flatMap((part) => part.operands);
  return {
    ...parts[parts.length - 1],
    family,
    number,
    opcode: opcodeOf(family, number),
    familyName: String(family),
    name,
    fullName: `${family}:${name}`,
    operands: inFusedOrder(operands, operands),
  };
}

/** As `ADD(*,LOAD)`: a star is a subtree that stays outside, and semicolons part whole statements. */
export function asTree(parts: Parts): string {
  const statements: string[] = [];
  const stack: { text: string; words: number }[] = [];
  for (const { name, pops, pushes, stackEffect } of parts) {
    const children: string[] = [];
    const inputs = stackEffect.split('→')[0].match(/\S+/g) ?? [];
    for (let left = pops; left > 0; ) {
      const child = stack.pop() ?? { text: '*', words: /^[A-Z]/.test(inputs.at(-1 - children.length) ?? '') ? 2 : 1 };
      if (child.words > left) stack.push({ text: '*', words: child.words - left });
      children.unshift(child.text);
      left -= child.words;
    }
    const text = children.length > 0 ? `${name}(${children})` : name;
    if (pushes > 0) stack.push({ text, words: pushes });
    else statements.push(text);
  }
  return [...statements, ...stack.map(({ text }) => text)].join('; ');
}

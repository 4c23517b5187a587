// The instructions that a text can name: the table's, and those it declares.

import { FAMILIES, type Instruction, type Operand, opcodeOf } from '../instructions.ts';
import { WordTable } from './word-table.ts';

export const FIRST_DECLARED_FAMILY = 10;
const DECLARED_FAMILY_NAMES = ['10', '11', '12', '13', 'own', 'lib'];

export class FamilyWords {
  readonly number: number;
  readonly name: string;
  readonly byName = new WordTable<Instruction>();
  readonly byNumber = new Map<number, Instruction>();

  constructor(number: number, name: string, instructions: readonly Instruction[]) {
    this.number = number;
    this.name = name;
    for (const instruction of instructions) this.add(instruction);
  }

  add(instruction: Instruction): void {
    this.byName.set(instruction.name.toLowerCase(), instruction);
    this.byNumber.set(instruction.number, instruction);
  }

  /** An instruction of this family that is outside the table, so that nothing is known of its meaning. */
  invent(number: number, name: string, widths: readonly Operand['width'][]): Instruction {
    return {
      family: this.number,
      number,
      opcode: opcodeOf(this.number, number),
      familyName: this.name,
      name,
      fullName: `${this.name.toUpperCase()}:${name}`,
      operands: widths.map((width, index) => ({ name: `operand${index + 1}`, width })),
      stackEffect: '',
      pops: 0,
      pushes: 0,
      fallsThrough: true,
      meaning: '',
    };
  }
}

const TABLE_FAMILIES = FAMILIES.map(({ number, name, instructions }) => new FamilyWords(number, name, instructions));

/** Every family, by number, knowing the `declared` instructions too. */
export function createFamilies(declared: readonly Instruction[]): FamilyWords[] {
  const open = DECLARED_FAMILY_NAMES.map((name, index) => {
    const number = FIRST_DECLARED_FAMILY + index;
    const members = declared.filter((instruction) => instruction.family === number);
    return new FamilyWords(number, name, members);
  });
  return [...TABLE_FAMILIES, ...open];
}

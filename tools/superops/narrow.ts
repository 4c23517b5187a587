// Most constants and offsets are small. As the part of an operator, an instruction can carry just their low bytes,
// since its routine copies them into a field of zeros. Such a part is named as `STK32:CONST/1`.

import type { InstructionStatement, Statement } from '../../src/assembler/index.ts';
import { findInstruction, INSTRUCTIONS, type Instruction, instructionWithOpcode } from '../../src/instructions.ts';
import { fixedPartNamed, withFixed } from './fixed.ts';

const NARROW = new Map<string, Instruction>();
for (const instruction of INSTRUCTIONS) {
  const [{ name = '', width = 0 } = {}, second] = instruction.operands;
  for (const bytes of second || !['k', 'offset'].includes(name) ? [] : [1, 2].filter((each) => each < Number(width))) {
    const fullName = `${instruction.fullName}/${bytes}`;
    NARROW.set(fullName, {
      ...instruction,
      fullName,
      opcode: instruction.opcode | (bytes << 16),
      operands: [{ name, width: bytes }],
    });
  }
}

export const partNamed = (name: string): Instruction | undefined =>
  NARROW.get(name) ?? findInstruction(name) ?? fixedPartNamed(name);
export const widest = ({ opcode }: Instruction): Instruction => instructionWithOpcode(opcode & 0xffff) as Instruction;

/** Gives a statement's operands, with the value of each alias. */
function resolver(program: readonly Statement[]): (statement: InstructionStatement) => unknown[] {
  // An inner scope could hide one of these names, so they count only in a program with no scopes.
  const isFlat = program.every(({ kind }) => kind !== 'namespace');
  const aliases = new Map(
    program.flatMap((each) => (isFlat && each.kind === 'alias' ? [[each.name, each.value] as const] : [])),
  );
  return ({ operands }) => operands.map((operand) => (typeof operand === 'string' ? aliases.get(operand) : operand));
}

/** Gives the narrowest part that can hold a statement's operand. */
export function narrower(program: readonly Statement[]): (statement: InstructionStatement) => Instruction {
  const valuesOf = resolver(program);
  return (statement) => {
    const [{ instruction }, [value]] = [statement, valuesOf(statement)];
    if (typeof value !== 'number' || value < 0 || value > 0xffff) return instruction;
    return NARROW.get(`${instruction.fullName}/${value > 0xff ? 2 : 1}`) ?? instruction;
  };
}

/** Gives the part that has a statement's operands fixed in it. */
export function fixer(program: readonly Statement[]): (statement: InstructionStatement) => Instruction {
  const valuesOf = resolver(program);
  return (statement) => withFixed(statement.instruction, valuesOf(statement));
}

// Finds the stretches of a program within which instructions may be fused.
//
// Stack code is its expression trees in postfix order, so a stretch needs no other form: an instruction's last child
// ends just before it, and an instruction that takes no words from the stack starts a tree.

import { forEachStatement, type InstructionStatement, type Statement } from '../../src/assembler/index.ts';
import type { Instruction } from '../../src/instructions.ts';

const FUSED_FAMILIES = ['stk32', 'flow', 'mem', 'long', 'float', 'double'];
/**
 * A routine cannot be re-entered, so it cannot call. The rest of FLOW and DATA give an address that the linker must see.
 * SEND and RECEIVE belong with SYS, which is never fused.
 */
const NEVER_FUSED = ['MEM:SEND', 'MEM:RECEIVE', 'FLOW:CALL', 'FLOW:TABLE', 'FLOW:ADDRESS', 'FLOW:CATCH', 'MEM:DATA'];

/** Instructions that follow one another, with no label that is used between them. Only the last may jump. */
export type Stretch = readonly InstructionStatement[];

const endsStretch = ({ fallsThrough, operands }: Instruction): boolean => !fallsThrough || operands[0]?.width === 'x';

const isFusible = ({ familyName, fullName }: Instruction): boolean =>
  FUSED_FAMILIES.includes(familyName) && !NEVER_FUSED.includes(fullName);

export const canFuse = (parts: readonly Instruction[]): boolean =>
  parts.every(isFusible) && !parts.slice(0, -1).some(endsStretch);

/** One with a blank is patched, and so has to stay as it is. */
const canBeFused = ({ instruction, operands }: InstructionStatement): boolean =>
  isFusible(instruction) && operands.every((operand) => typeof operand !== 'object');

export function findStretches(program: readonly Statement[]): Stretch[] {
  const used = new Set<unknown>();
  forEachStatement(program, (statement) => {
    if (statement.kind === 'instruction') for (const operand of statement.operands) used.add(operand);
    if (statement.kind === 'alias') used.add(statement.value);
  });
  const stretches: InstructionStatement[][] = [[]];
  const cut = (): unknown => stretches[stretches.length - 1].length > 0 && stretches.push([]);
  const read = (statements: readonly Statement[]): void => {
    for (const statement of statements) {
      if (statement.kind === 'instruction') {
        if (canBeFused(statement)) stretches[stretches.length - 1].push(statement);
        if (!canBeFused(statement) || endsStretch(statement.instruction)) cut();
      } else if ('body' in statement) {
        cut();
        if (statement.kind === 'namespace') read(statement.body);
        cut();
      } else if (
        statement.kind === 'bytes' ||
        statement.kind === 'function' ||
        (statement.kind === 'label' && used.has(statement.name))
      ) {
        cut();
      }
    }
  };
  read(program);
  return stretches.filter((stretch) => stretch.length > 0);
}

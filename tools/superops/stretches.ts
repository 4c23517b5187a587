// Finds the paths of a program along which instructions may be fused.
//
// Stack code is its expression trees in postfix order, so a stretch needs no other form: an instruction's last child
// ends just before it, and an instruction that takes no words from the stack starts a tree.

import { forEachStatement, type InstructionStatement, type Statement } from '../../src/assembler/index.ts';
import type { Instruction } from '../../src/instructions.ts';
import { isBranch } from '../c/cases.ts';

const FUSED_FAMILIES = ['stk32', 'flow', 'mem', 'long', 'float', 'double'];
/**
 * A routine cannot be re-entered, so it cannot call. The rest of FLOW and DATA give an address that the linker must see.
 * SEND and RECEIVE belong with SYS, which is never fused.
 */
const NEVER_FUSED = ['MEM:SEND', 'MEM:RECEIVE', 'FLOW:CALL', 'FLOW:TABLE', 'FLOW:ADDRESS', 'FLOW:CATCH', 'MEM:DATA'];

/** Instructions that follow one another, with no label that is used between them. Only the last may jump. */
export type Stretch = readonly InstructionStatement[];
/** Stretches of which each is reached only when the one before does not jump. Those jumps all go forwards. */
export type Path = readonly Stretch[];

const isFusible = ({ familyName, name }: Instruction): boolean =>
  FUSED_FAMILIES.includes(familyName) && !NEVER_FUSED.includes(`${familyName.toUpperCase()}:${name}`);

export const canFuse = (parts: readonly Instruction[]): boolean =>
  parts.every(isFusible) && parts.slice(0, -1).every(({ fallsThrough }) => fallsThrough);

/** One with a blank is patched, and so has to stay as it is. */
const canBeFused = ({ instruction, operands }: InstructionStatement): boolean =>
  isFusible(instruction) && operands.every((operand) => typeof operand !== 'object');

export function findPaths(program: readonly Statement[]): Path[] {
  const used = new Set<unknown>();
  forEachStatement(program, (statement) => {
    if (statement.kind === 'instruction') for (const operand of statement.operands) used.add(operand);
    if (statement.kind === 'alias') used.add(statement.value);
  });
  const passed = new Set<unknown>();
  const paths: Path[] = [];
  let [path, stretch]: [Stretch[], InstructionStatement[]] = [[], []];
  const endStretch = (): void => {
    if (stretch.length > 0) path.push(stretch);
    stretch = [];
  };
  const endPath = (): void => {
    endStretch();
    if (path.length > 0) paths.push(path);
    path = [];
  };
  const add = (statement: InstructionStatement): void => {
    const { instruction, operands } = statement;
    stretch.push(statement);
    // What follows a loop runs far less often than the loop, and the fast engine knows a loop by a routine's last jump.
    if (!instruction.fallsThrough || (isBranch(instruction) && passed.has(operands[0]))) endPath();
    else if (isBranch(instruction)) endStretch();
  };
  const read = (statements: readonly Statement[]): void => {
    for (const statement of statements) {
      if (statement.kind === 'instruction' && canBeFused(statement)) {
        add(statement);
      } else if (statement.kind === 'label') {
        passed.add(statement.name);
        if (used.has(statement.name)) endPath();
      } else if (['instruction', 'bytes', 'function'].includes(statement.kind) || 'body' in statement) {
        endPath();
        if (statement.kind === 'namespace') read(statement.body);
      }
    }
    endPath();
  };
  read(program);
  return paths;
}

export const findStretches = (program: readonly Statement[]): Stretch[] => findPaths(program).flat();

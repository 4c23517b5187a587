// Rewrites a program with a set of operators, and links it with their routines.

import type { Library } from '../../library-gen/library.ts';
import {
  GENERATED,
  type InstructionStatement,
  parse,
  type Statement,
  type StatementOf,
} from '../../src/assembler/index.ts';
import type { Instruction } from '../../src/instructions.ts';
import { type LinkedImage, linkImage } from '../pipeline/linking.ts';
import { coverer } from './cover.ts';
import { fixer, narrower } from './narrow.ts';
import { inFusedOrder, instructionFor, type Parts } from './operators.ts';
import { setCheck } from './sets.ts';
import { findPaths } from './stretches.ts';

export function replaceStatements(
  statements: readonly Statement[],
  replacements: ReadonlyMap<Statement, Statement[]>,
): Statement[] {
  return statements.flatMap((each) =>
    each.kind === 'namespace'
      ? { ...each, body: replaceStatements(each.body, replacements) }
      : (replacements.get(each) ?? each),
  );
}

/** The parts, each with blanks that the prologue fills. `widestFrame` tells the linker how wide an ENTER can be. */
function routineFor(instruction: Instruction, parts: Parts, widestFrame: number): StatementOf<'routine'> {
  const operands = parts.flatMap((part) => part.operands);
  const copies: string[] = [];
  let [fixed, addresses] = [0, 0];
  for (const index of inFusedOrder([...operands.keys()], operands)) {
    const { width } = operands[index];
    copies.push(
      `uni opcopy ${addresses > 0 ? `${addresses}*AddressWidth+${fixed}` : fixed} ${width === 'x' ? 'AddressWidth' : width} operand${index}`,
    );
    if (width === 'x') addresses++;
    else fixed += width;
  }
  let next = 0;
  const body = parts.map((part) => {
    const blanks = part.operands.map(
      ({ name }) => `operand${next++}:${part.name === 'ENTER' && name === 'slots' ? widestFrame : ''}`,
    );
    return [part.familyName, part.name, ...(part.fixed ?? blanks)].join(' ');
  });
  const lines = instruction.fallsThrough
    ? [...copies, 'uni epccopy AddressWidth back', ...body, 'uni jimpl UNI:JIMPL back:']
    : [...copies, ...body];
  return { kind: 'routine', ...GENERATED, instruction, body: parse(lines.join('\n'), { file: '<superoperators>' }) };
}

export function applyOperators(
  program: readonly Statement[],
  operators: readonly Parts[],
  library: Library,
): LinkedImage {
  const instructions = operators.map(instructionFor);
  const cover = coverer(operators);
  const [narrowest, fix] = [narrower(program), fixer(program)];
  const fixedNames = new Set(operators.flat().flatMap(({ fixed, fullName }) => (fixed ? fullName : [])));
  const partOf = (statement: InstructionStatement): Instruction => {
    const part = fix(statement);
    return fixedNames.has(part.fullName) ? part : narrowest(statement);
  };
  const replacements = new Map<Statement, Statement[]>();
  const used = new Set<number>();
  let widestFrame = 0;
  for (const path of findPaths(program).map((stretches) => stretches.flat())) {
    for (const { start, operator } of cover(path.map(partOf))) {
      const covered = path.slice(start, start + operators[operator].length);
      const values = inFusedOrder(
        covered.flatMap(({ operands }, index) => (operators[operator][index].fixed ? [] : operands)),
        operators[operator].flatMap(({ operands }) => operands),
      );
      const fused: InstructionStatement = { ...covered[0], instruction: instructions[operator], operands: values };
      for (const statement of covered) {
        replacements.set(statement, statement === covered[0] ? [fused] : []);
        if (statement.instruction.name === 'ENTER')
          widestFrame = Math.max(widestFrame, typeof statement.operands[0] === 'number' ? statement.operands[0] : 224);
      }
      used.add(operator);
    }
  }
  const fused = [...used]
    .sort((a, b) => a - b)
    .map((index) => routineFor(instructions[index], operators[index], widestFrame));
  return linkImage([...setCheck(operators), ...replaceStatements(program, replacements)], library, { fused });
}

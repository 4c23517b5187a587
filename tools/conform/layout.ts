// Puts a check's cases into one program, and on either side of a gap if it has a placement.

import { GENERATED, parse, type Statement } from '../../src/assembler/index.ts';
import type { Instruction } from '../../src/instructions.ts';
import { APART, type Check, JUMP, type Placement } from './check.ts';
import { OWN_INSTRUCTIONS } from './checks/uni.ts';

/** Wherever a stray jump lands in these bytes, it finds an instruction that is neither provided nor bound. */
const STRAY = 14;
/** A JNIMPL that does not jump. */
const IDLE = [0, 4, 6, 0, 0, 0, 0, 0, 0];

export const statementsOf = (source: string): Statement[] =>
  parse(`${OWN_INSTRUCTIONS}; ${source}`.replaceAll(';', '\n'));

/** It is only copied from, so the longest yet serves for all. */
let strays = new Uint8Array();

function filler({ gap, isWalked }: Placement): Uint8Array {
  if (isWalked) return new Uint8Array(gap - (gap % IDLE.length)).map((_, index) => IDLE[index % IDLE.length]);
  if (strays.length < gap) strays = new Uint8Array(gap).fill(STRAY);
  return strays.subarray(0, gap);
}

/** The assembler's addresses have 2 bytes at least. A TABLE's entries are as wide as its own address. */
function withOneByteAddress(statement: Statement, subject: string): Statement {
  if (statement.kind !== 'instruction') return statement;
  const { instruction } = statement;
  if (instruction.fullName !== subject && instruction.fullName !== 'STK32:GOTO') return statement;
  const operands: Instruction['operands'] = instruction.operands.map((operand) =>
    operand.width === 'x' ? { ...operand, width: 1 } : operand,
  );
  return { ...statement, instruction: { ...instruction, operands } };
}

/** `sources` has one for each case, with whatever shows its results. */
export function layOut({ subjects, cases, placement }: Check, sources: readonly string[]): Statement[] {
  const local = sources.map((source, index) => source.replaceAll('@', `case${index}.`));
  if (!placement) return statementsOf(local.join('; '));

  const goTo = (index: number): string => (placement.isWalked ? '' : `${JUMP} start${index}`);
  const sides: [near: string[], far: string[]] = [[], []];
  for (const [index, source] of local.entries()) {
    const pieces = `start${index}: ${source}; ${goTo(index + 1)}`.split(APART);
    const { crossesFrom } = cases[index];
    const first = crossesFrom === 'near' ? 0 : 1;
    for (const [count, piece] of pieces.entries()) sides[crossesFrom ? (first + count) % 2 : 1].push(piece);
  }
  const [near, far] = sides.map((pieces) => pieces.join('; '));
  const width = Math.max(2, placement.addressWidth);
  const statements = statementsOf(`AddressWidth ${width}; ${goTo(0)}; ${near}; gap:; ${far}; start${local.length}:`);
  return statements.map((statement) => {
    if (statement.kind === 'label' && statement.name === 'gap')
      return { kind: 'bytes', ...GENERATED, bytes: filler(placement) };
    return placement.addressWidth === 1 ? withOneByteAddress(statement, subjects[0]) : statement;
  });
}

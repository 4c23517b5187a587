// DMM32. Sources are in cells 1 and 2, and results in 3 and 4, until one at a time moves to a wide address.

import type { Instruction } from '../../../src/instructions.ts';
import { APART, type Case, type Check, check, hex, JUMP, OUT, STOP, scenario, script, wide } from '../check.ts';
import { CLOSE_PAIRS, type Pair, SMALL_PAIRS, WORD_PAIRS } from './numbers.ts';
import { highByteThrough, inputThrough } from './uni.ts';

/** Every machine needs these, however small: the library keeps its own cells from 2^31 up. */
const WIDE_CELLS = [0x80, 0x8123, 0x12345, 0x923456, 0x1234567, 0x7fffffff, 0x89abcdef, 0xffffffff];
/** Added to a small address, each makes one that a port would take for it, if it dropped that bit. */
const LOST_BITS = [7, 8, 15, 16, 20, 23, 24, 30, 31].map((bit) => 2 ** bit);
/** What a result's cell holds beforehand. */
const STALE = 77;
/** Every result changes if either is read as 0. */
const TELLING: Pair = [102, 5];

const imm = (value: number, cell: number): string => `dmm32 imm ${value} ${cell}`;
const isSource = (operand: string): boolean => operand === 'a' || operand === 'b';
const cellOperands = ({ operands }: Instruction): string[] =>
  operands.filter(({ name, width }) => width === 4 && name !== 'k').map(({ name }) => name);

type Cells = Readonly<Record<string, number>>;
const USUAL: Cells = { a: 1, b: 2, c: 3, q: 3, r: 4 };
/** The cell that LOAD and STORE reach through a pointer. */
const POINTED = 20;

/** Executes the instruction on those cells, as they are. */
function execution(instruction: Instruction, cells: Cells, [a]: Pair): string {
  const { name, operands } = instruction;
  const text = operands.map((operand) => ({ k: a, target: '@taken', ...cells })[operand.name]).join(' ');
  const jumps = operands.some(({ width }) => width === 'x');
  const rest = jumps ? `${imm(0, 3)}; ${JUMP} @end; ${APART}; @taken: ${imm(1, 3)}; @end:` : '';
  return `dmm32 ${name} ${text}; ${name === 'ACCSET' ? OUT : rest}`;
}

/** Fills the cells that the instruction reads and writes, and says where to look afterwards. */
function preparation(instruction: Instruction, cells: Cells, [a, b]: Pair): [source: string, results: number[]] {
  const pointed = cells.pointed ?? POINTED;
  switch (instruction.name) {
    case 'LOAD':
      return [`${imm(STALE, cells.c)}; ${imm(a, pointed)}; ${imm(pointed, cells.a)}`, [cells.c, pointed]];
    case 'STORE':
      return [`${imm(STALE, pointed)}; ${imm(a, cells.a)}; ${imm(pointed, cells.c)}`, [pointed, cells.c]];
    case 'ACCSET':
      return [imm(a, cells.a), []];
    case 'ACCGET':
      return [`${imm(a, 1)}; dmm32 accset 1; ${imm(STALE, cells.c)}`, [cells.c]];
  }
  const names = cellOperands(instruction);
  const written = names.filter((name) => !isSource(name)).map((name) => cells[name]);
  const fills = names.filter(isSource).map((name) => imm(name === 'a' ? a : b, cells[name]));
  return [[...written.map((cell) => imm(STALE, cell)), ...fills].join('; '), written.length > 0 ? written : [3]];
}

function caseOf(instruction: Instruction, pair: Pair, moved: Cells = {}, alsoSeen: number[] = []): Case {
  const cells = { ...USUAL, ...moved };
  const [before, results] = preparation(instruction, cells, pair);
  const values = cellOperands(instruction).includes('b')
    ? `[a] = ${hex(pair[0])}, [b] = ${hex(pair[1])}`
    : `the value ${hex(pair[0])}`;
  const places = Object.entries(moved).map(([name, cell]) => `${name.replace('pointed', 'a pointer')} = ${hex(cell)}`);
  return scenario(
    [values, ...places].join(', '),
    `${before}; ${execution(instruction, cells, pair)}`,
    ...results,
    ...alsoSeen,
  );
}

/** One operand names an untouched cell, while all the rest is prepared for its usual one. */
function missingBy(instruction: Instruction, operand: string, bit: number): Case {
  // Reading 0 in place of either must change what a jump does.
  const pair: Pair =
    instruction.name === 'JMPEQ' || (instruction.name === 'JMPGR' && operand === 'b') ? [7, 7] : TELLING;
  const [before, results] = preparation(instruction, USUAL, pair);
  const cell = USUAL[operand] + bit;
  return scenario(
    `${operand} = ${hex(cell)}, which is not cell ${USUAL[operand]}`,
    `${before}; ${execution(instruction, { ...USUAL, [operand]: cell }, pair)}`,
    ...results,
  );
}

/** IMM gives the other checks the values that they expect, so these do without such values. */
function immChecks(): Check[] {
  const differs = (a: number, b: number, label: string): string =>
    `dmm32 jmpeq ${a} ${b} @${label}; ${OUT}; @${label}: ${OUT}`;
  const bits = Array.from({ length: 32 }, (_, bit) => 2 ** bit);
  return [
    script(
      'DMM32:IMM',
      '0 and 1, beside a cell that is untouched',
      `${imm(1, 1)}; ${differs(1, 2, 'one')}; ${imm(0, 1)}; dmm32 jmpeq 1 2 @zero; ${STOP}; @zero:`,
      { isSecondOpinion: true },
    ),
    wide(
      'DMM32:IMM',
      bits.map((bit) => scenario(`the value ${hex(bit)}, which is not 0`, `${imm(bit, 1)}; ${differs(1, 2, 'same')}`)),
      { writes: true },
    ),
    wide(
      'DMM32:IMM',
      [0x8123, 0x89abcdef].map((cell) =>
        scenario(`the value ${hex(cell)}, as a pointer`, `${imm(7, cell)}; ${imm(cell, 1)}; dmm32 load 1 3`, 3),
      ),
      { isSecondOpinion: true },
    ),
    wide(
      'DMM32:IMM',
      scenario(
        'cells whose addresses differ in one bit',
        bits.map((bit, index) => imm(index + 1, 0x4000_1000 ^ bit)).join('; '),
        ...bits.map((bit) => (0x4000_1000 ^ bit) >>> 0),
      ),
    ),
  ];
}

export function dmm32Checks(instruction: Instruction): Check[] {
  const { name, fullName } = instruction;
  const operands = cellOperands(instruction);
  const sources = operands.filter(isSource);
  const travels = instruction.operands.some(({ width }) => width === 'x');
  const traits = { writes: name === 'ACCSET' };
  const isIndirect = name === 'LOAD' || name === 'STORE';
  const pairs = [...WORD_PAIRS, ...(travels ? CLOSE_PAIRS : [])].filter(([, b]) => name !== 'DIV' || b !== 0);
  const small = name === 'JMPEQ' ? [[5, 5] as const, ...SMALL_PAIRS] : SMALL_PAIRS;

  // A result takes the place of a source, or both sources are one cell; DIV's remainder is written last.
  const shared = operands.flatMap((later, index) =>
    operands.slice(0, index).map((first) => ({ [later]: USUAL[first] })),
  );
  const moves = [...operands, ...(isIndirect ? ['pointed'] : [])].flatMap((operand) =>
    WIDE_CELLS.map((cell) => ({ [operand]: cell })),
  );
  // A divisor has to be written, so it cannot be an untouched cell.
  const missed = operands.filter((operand) => name !== 'DIV' || operand !== 'b');
  const pairsToMove: Pair[] = travels ? [small[0], [3, 7]] : [TELLING];
  return [
    check(
      fullName,
      small.map((pair) => caseOf(instruction, pair)),
      { ...traits, travels },
    ),
    check(
      fullName,
      [
        caseOf(instruction, TELLING, {}, traits.writes ? [] : sources.map((source) => USUAL[source])),
        ...shared.map((cells) => caseOf(instruction, TELLING, cells)),
        ...missed.flatMap((operand) => LOST_BITS.map((bit) => missingBy(instruction, operand, bit))),
      ],
      traits,
    ),
    wide(
      fullName,
      [
        ...pairs.map((pair) => caseOf(instruction, pair)),
        ...moves.flatMap((cells) => pairsToMove.map((pair) => caseOf(instruction, pair, cells))),
      ],
      traits,
    ),
    ...(name === 'IMM' ? immChecks() : []),
    ...(name === 'ACCSET' ? [highByteThrough(fullName, `${imm(0xc8, 1)}; dmm32 accset 1`)] : []),
    ...(name === 'ACCGET' ? [inputThrough(fullName, 'dmm32 accget 3', 3)] : []),
  ];
}

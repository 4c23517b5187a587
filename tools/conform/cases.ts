// What the kit tries for each instruction: a little assembly that leaves its results where `ways.ts` can show them.

import type { Instruction } from '../../src/instructions.ts';

export interface Case {
  /** As `a = 1, b = 2`. */
  readonly operands: string;
  /** Statements are separated by semicolons. Labels are local. */
  readonly source: string;
}

export const hex = (word: number): string =>
  word >>> 0 < 10 ? String(word) : `0x${(word >>> 0).toString(16).toUpperCase()}`;

const PAIRS = [
  [7, 3],
  [3, 7],
  [5, 5],
  [1234567854, 234567],
  [-1, 1],
  [0x7fffffff, -0x80000000],
  [-0x80000000, -1],
  [0x00010000, 0x00020000],
  [-1234567, 33],
  [0x5a5a0ff0, 31],
  [0, -77],
];

const described = (names: readonly string[], values: readonly (number | string)[]): string =>
  names
    .map((name, index) => `${name} = ${typeof values[index] === 'number' ? hex(values[index]) : values[index]}`)
    .join(', ');
const scenario = (operands: string, source: string): Case => ({ operands, source });
const push = (...words: number[]): string => words.map((word) => `stk32 const ${word}`).join('; ');

/** Results are in cells 3 and 4. */
function dmm32(name: string, { operands }: Instruction): Case[] {
  return PAIRS.map(([a, b]) => {
    const set = `dmm32 imm ${a} 1; dmm32 imm ${b} 2`;
    const special: Record<string, string> = {
      imm: `dmm32 imm ${a} 3`,
      accset: `dmm32 imm ${a} 3`,
      accget: `dmm32 imm ${a} 1; dmm32 accset 1; dmm32 accget 3`,
      load: `dmm32 imm ${a} ${b >>> 25 || 9}00; dmm32 imm ${b >>> 25 || 9}00 2; dmm32 load 2 3`,
      store: `dmm32 imm ${a} 1; dmm32 imm 3 2; dmm32 store 1 2`,
      div: `${set}; dmm32 div 1 2 3 4`,
    };
    const jump = `${set}; dmm32 imm 1 3; dmm32 ${name} 1 2 taken; dmm32 imm 0 3; taken:`;
    // The result takes the place of an operand in some cases.
    const first = a < 0 ? `dmm32 imm ${a} 3; dmm32 ${name} 3` : `dmm32 ${name} 1`;
    const plain = `${set}; ${first} ${operands.length === 3 ? '2' : ''} 3`;
    return scenario(
      described(operands.length >= 3 ? ['[a]', '[b]'] : ['the value'], [a, b]),
      special[name] ?? (name.startsWith('jmp') ? jump : plain),
    );
  });
}

/** The result is in A. */
function reg16(name: string): Case[] {
  return PAIRS.map(([first, second]) => {
    const [a, c] = [(first ^ (first >> 16)) & 0xffff, (second ^ (second >>> 16)) & 0xffff];
    const special: Record<string, string> = {
      lda: `lda ${a}`,
      accset: `lda ${a}`,
      ldb: `ldb ${a}; lda ${c}; tba`,
      tba: `ldb ${a}; lda ${c}; tba`,
      ldc: `ldc ${a}; lda ${c}; tca`,
      tca: `ldc ${a}; lda ${c}; tca`,
      tab: `ldb ${c}; lda ${a}; tab; lda 0; tba`,
      tac: `ldc ${c}; lda ${a}; tac; lda 0; tca`,
      tbc: `ldb ${a}; ldc ${c}; tbc; tca`,
      tcb: `ldc ${a}; ldb ${c}; tcb; tba`,
      ldi: `ldb ${c}; lda ${a}; sti; lda 1; ldi`,
      sti: `ldb ${c}; lda ${a}; sti; lda 1; ldb ${c ^ 0x100}; sti; ldb ${c}; ldi`,
      bze: `lda ${a & 0xff00}; bze taken; lda 1; taken:`,
      accget: `lda ${a}; accset; lda ${c}; accget`,
    };
    const source = special[name] ?? `lda ${a}; ldc ${c}; ${name}`;
    return scenario(described(['A', 'C'], [a, c]), source.replace(/(^|; )(?!taken)/g, '$1reg16 '));
  });
}

const ARRAY = `${push(3)}; stk32 newarray; stk32 dup; ${push(2, -77)}; stk32 astore`;
const MEMORY = `${push(64)}; mem reserve; stk32 pop; ${push(0x89abcdef, 8)}; mem write32 0; ${push(3, 8)}; mem write32 4`;
const WORDS = `${push(8)}; mem read32 0; ${push(12)}; mem read32 0`;
const called = (body: string, before = ''): string =>
  `${before}; flow call inner; ${push(5)}; stk32 goto end; inner: ${body}; end:`;
const withRoot = (body: string): string =>
  called(
    `flow enter 2 1; ${push(42)}; stk32 store 0; flow call innermost; stk32 load 0; flow return; innermost: ${body}; flow return`,
  );

/** The instructions that need more than words on the stack. Results are left on the stack. */
const SCENARIOS: Readonly<Record<string, Case>> = {
  'stk32 aload': scenario(
    'elements 2 and 0 of an array whose element 2 is -77',
    `${ARRAY}; stk32 dup; ${push(2)}; stk32 aload; stk32 swap; ${push(0)}; stk32 aload`,
  ),
  'stk32 astore': scenario('-77 into element 2', `${ARRAY}; ${push(2)}; stk32 aload`),
  'stk32 newarray': scenario(
    'two arrays of 3, which start as zeros',
    `${ARRAY}; stk32 pop; ${push(3)}; stk32 newarray; ${push(2)}; stk32 aload`,
  ),
  'stk32 arraylength': scenario('an array of 300', `${push(300)}; stk32 newarray; stk32 arraylength`),
  'stk32 goto': scenario('a jump over a push', `${push(1)}; stk32 goto over; ${push(2)}; over:`),
  'stk32 accget': scenario('the accumulator is 0xFE', `${push(-2)}; stk32 accset; stk32 accget`),
  'flow call': scenario('a call', `${push(3)}; flow call inner; ${push(1)}; inner: ${push(2)}`),
  'flow return': scenario('a call and its return', called(`${push(4)}; flow return`)),
  'flow enter': scenario(
    "a frame's root starts at zero, and its caller's slot is kept",
    `${called(`flow enter 1 1; stk32 load 0; ${push(8)}; stk32 store 0; flow return`, `${push(7)}; stk32 store 0`)}; stk32 load 0`,
  ),
  'flow table': scenario(
    'entry 1 of 2, then entry -1',
    `${push(1)}; flow table 2 end; stk32 goto end; stk32 goto one; ${push(6)}; one: ${push(7, -1)}; flow table 1 end; stk32 goto last; last: ${push(8)}; end:`,
  ),
  'flow address': scenario('a jump to an address', `${push(1)}; flow address there; flow jump; ${push(2)}; there:`),
  'flow jump': scenario('a jump to an address', `${push(1)}; flow address there; flow jump; ${push(2)}; there:`),
  'flow catch': scenario('a throw to this frame', `flow catch caught; ${push(9)}; flow throw; ${push(1)}; caught:`),
  'flow throw': scenario(
    'a throw through a frame',
    `flow catch caught; ${called(`${push(9)}; flow throw`)}; ${push(1)}; caught:`,
  ),
  'flow uncatch': scenario(
    'a throw past a handler that was removed',
    `flow catch caught; ${called(`flow catch end; flow uncatch; ${push(9)}; flow throw`)}; ${push(1)}; caught:`,
  ),
  'flow check': scenario(
    '3 passes; 0 fails, dropping a word',
    `${push(3)}; flow check 0 failed; ${push(4, 0)}; flow check 1 failed; ${push(1)}; failed:`,
  ),
  'flow depth': scenario('one call deep', `flow depth; ${called('flow depth; flow return')}; stk32 sub; stk32 sub`),
  'flow caller': scenario(
    'the site of the last call',
    `flow call inner; site: stk32 goto end; inner: flow depth; ${push(1)}; stk32 sub; flow caller; stk32 const site; stk32 sub; flow return; end:`,
  ),
  'flow roots': scenario(
    'the count for a frame with one root',
    withRoot(`${push(1)}; flow roots; stk32 swap; stk32 pop`),
  ),
  'flow peek': scenario('a root that holds 42', withRoot(`${push(1)}; flow roots; stk32 pop; flow peek`)),
  'flow poke': scenario('43 into a root', withRoot(`${push(43, 1)}; flow roots; stk32 pop; flow poke`)),
  'mem element': scenario(
    'index 2 of 3, then index 3',
    `${MEMORY}; ${push(8, 2)}; mem element 3 0 failed; ${push(1, 8, 3)}; mem element 3 1 failed; ${push(6)}; failed:`,
  ),
  'mem data': scenario('four words at address 4', `${MEMORY}; ${push(4)}; mem data 1 -2 0x12345678 4; ${WORDS}`),
  'mem copy': scenario('5 bytes from 8 to 9', `${MEMORY}; ${push(9, 8, 5)}; mem copy; ${WORDS}`),
  'mem zero': scenario('4 bytes at 8', `${MEMORY}; ${push(8, 4)}; mem zero; ${WORDS}`),
  'mem reserve': scenario('64 bytes', `${push(64)}; mem reserve`),
  'mem spare': scenario('it pushes one word', `${push(1)}; mem spare; stk32 pop`),
  'sys exit': scenario('it halts', `sys exit; uni out`),
  'sys err': scenario('it writes nothing to the output', 'sys err'),
  'sys eof': scenario('after a byte was read', 'uni in; sys eof; uni out'),
  'sys arg': scenario('with no arguments', 'sys arg; uni out'),
  'sys clock': scenario('it continues', 'sys clock 0'),
  'sys sleep': scenario('for no time', 'sys sleep; uni out'),
};

const DOUBLES = [1.5, -0.1, 3e9, 1e300, 5e-324, -0, 16777217, 2.5, Number.POSITIVE_INFINITY, 7, -1e19, 0.3];

function wordsFor(family: string, name: string, isWide: boolean, index: number): number[] {
  const [a, b] = PAIRS[index % PAIRS.length];
  const isReal = family === 'float' ? name !== 'fromlong' : family === 'double' && isWide && name !== 'fromlong';
  // Which NaN a result is, is not defined, so these give none.
  const real = name === 'sqrt' ? Math.abs(DOUBLES[index % DOUBLES.length]) : DOUBLES[index % DOUBLES.length];
  if (isReal) return [...new Int32Array((isWide ? Float64Array : Float32Array).of(real).buffer)];
  return isWide ? [a, index % 3 === 0 ? 0 : b].map((word, half) => (half === 0 && word === 0 ? 9 : word)) : [a];
}

function onStack(family: string, name: string, { stackEffect, operands }: Instruction): Case[] {
  const inputs = stackEffect.split('→')[0].match(/\S+/g) ?? [];
  const full = `${family} ${name}`;
  const wide = family === 'long' || family === 'double';
  const slots = wide ? '2 5' : '2';
  return PAIRS.map(([a, b], index) => {
    const value = wide ? [a, b] : [a];
    if (name === 'const' || name === 'accset')
      return scenario(described(['k'], [a]), `${family} const ${value.join(' ')}`);
    if (name === 'load' || name === 'store') {
      return scenario(
        described(['the value'], [a]),
        `${push(...value)}; ${family} store ${slots}; ${push(1)}; stk32 store 3; ${family} load ${slots}`,
      );
    }
    if (name.startsWith('read')) return scenario('0x89ABCDEF at address 8', `${MEMORY}; ${push(4)}; ${full} 4`);
    if (name.startsWith('write'))
      return scenario(described(['a'], [a]), `${MEMORY}; ${push(...value, 4)}; ${full} 4; ${WORDS}`);
    const values = inputs.map((input, position) =>
      family === 'stk32'
        ? [[a, b, a ^ b][position]]
        : wordsFor(family, name, /[A-Z]/.test(input), index + 2 * position + position * (index % 2)),
    );
    const shown = values.map((words) => words.toReversed().map(hex).join(':'));
    const setUp = push(0x11, ...values.flat());
    const source =
      operands.length > 0
        ? `${setUp}; ${full} taken; ${push(0)}; uni jimpl UNI:JIMPL end; taken: ${push(1)}; end:`
        : `${setUp}; ${full}`;
    return scenario(described(inputs, shown), source);
  }).filter((each, index, all) => each.source !== all[index - 1]?.source);
}

export function casesFor(instruction: Instruction): Case[] {
  const { familyName: family } = instruction;
  const name = instruction.name.toLowerCase();
  const special = SCENARIOS[`${family} ${name}`];
  if (special) return [special];
  return family === 'dmm32'
    ? dmm32(name, instruction)
    : family === 'reg16'
      ? reg16(name)
      : onStack(family, name, instruction);
}

// REG16. Only A can be seen, so B and C are reached through transfers. Each has two routes, so that a faulty transfer
// is not taken for a fault of the instruction before or after it.

import type { Instruction } from '../../../src/instructions.ts';
import { APART, type Case, type Check, check, hex, JUMP, OUT, STOP, scenario, script, wide } from '../check.ts';
import { highByteThrough, inputThrough } from './uni.ts';

/** A, B and C. */
type Registers = readonly [number, number, number];

// biome-ignore format: a table
const SMALL: readonly Registers[] = [[0, 20, 3], [7, 21, 3], [6, 22, 13], [5, 23, 5], [200, 24, 1]];
// biome-ignore format: a table
const WIDE: readonly Registers[] = [
  [0xffff, 0x8000, 1], [1, 0xffff, 0xffff], [0x8000, 0x80, 0x8000], [0x100, 0x100, 1], [0xff, 0x7fff, 0x81],
  [0x89ab, 0xcdef, 0x1234], [0x1234, 0x5678, 0xfedc], [0xf0e1, 0xff00, 0xd2c3], [0x80, 0, 0],
];
const BITS = Array.from({ length: 16 }, (_, bit) => 2 ** bit);

/** Puts the family before each mnemonic. */
const code = (text: string): string => text.replace(/(^|[;:] )(?=[a-z]{2,6}\b)(?!uni|reg16)/g, '$1reg16 ');

const SETS = [
  { B: (value: number) => `ldb ${value}`, C: (value: number) => `ldc ${value}` },
  { B: (value: number) => `lda ${value}; tab`, C: (value: number) => `lda ${value}; tac` },
];
const READS = [
  { A: '', B: 'tba', C: 'tca' },
  { A: '', B: 'tbc; tca', C: 'tcb; tba' },
];
type Register = 'A' | 'B' | 'C';

function caseOf({ name }: Instruction, [a, b, c]: Registers, seen: Register, route: number, setsAll = false): Case {
  const mnemonic = name.toLowerCase();
  const value = { A: a, B: b, C: c };
  const uses = (register: Register): boolean =>
    setsAll || { A: true, B: /^(t.?b|..i)/.test(mnemonic), C: /^(t.?c|add|sub|and|x?or)/.test(mnemonic) }[register];
  const set = (register: 'B' | 'C'): string => (uses(register) ? `${SETS[route][register](value[register])}; ` : '');
  const before = `${set('B')}${set('C')}lda ${a}`;
  const special: Record<string, string> = {
    lda: `${set('B')}${set('C')}lda ${a}`,
    ldb: `${before}; ldb ${b ^ 1}; ldb ${b}`,
    ldc: `${before}; ldc ${c ^ 1}; ldc ${c}`,
    ldi: `${before}; sti; lda 99; ldi`,
    sti: `${before}; sti; ${seen === 'A' ? 'lda 99; ldi' : ''}`,
    bze: `${before}; bze @taken; lda 0; ${JUMP} @end; ${APART}; @taken: lda 1; @end:`,
    accget: `${before}; accset; lda ${c}; accget`,
  };
  const source = `${special[mnemonic] ?? `${before}; ${mnemonic}`}; ${READS[route][seen]}`;
  const shown = (['A', 'B', 'C'] as const).filter((register) => uses(register) || register === seen);
  return scenario(shown.map((register) => `${register} = ${hex(value[register])}`).join(', '), code(source), seen);
}

function extraChecks({ name, fullName }: Instruction): Check[] {
  const store = (value: number, cell: number): string => `ldb ${cell}; lda ${value}; sti`;
  const missed = (stored: number, loaded: number): Case =>
    scenario(`cells ${hex(stored)} and ${hex(loaded)}`, code(`${store(7, stored)}; ldb ${loaded}; ldi`), 'A');
  // A verdict is made of LDC, XOR and BZE, so they and LDA are also seen without one.
  const highByteAfter = (source: (value: number) => string): Check =>
    wide(
      fullName,
      [0x89ab, 0x7654].map((value) =>
        scenario(`the high byte of ${hex(value)}`, code(`${source(value)}; ${'shr; '.repeat(8)}accset; ${OUT}`)),
      ),
      { writes: true },
    );
  switch (name) {
    case 'LDC':
      return [highByteAfter((value) => `ldc ${value}; tca`)];
    case 'XOR':
      return [highByteAfter((value) => `lda ${value}; ldc 0x9100; xor`)];
    case 'LDA':
      return [
        highByteAfter((value) => `lda ${value}`),
        script(fullName, '1, then 0', code(`lda 1; bze @one; ${OUT}; @one: lda 0; bze @zero; ${STOP}; @zero: ${OUT}`), {
          isSecondOpinion: true,
        }),
        check(
          fullName,
          ['', 'tba', 'tca'].map((read, index) => scenario('the registers as they start', code(read), 'ABC'[index])),
          { isWide: true },
        ),
      ];
    case 'LDI':
      return [
        wide(
          fullName,
          BITS.map((bit) => missed(0, bit)),
        ),
      ];
    case 'STI':
      return [
        wide(
          fullName,
          BITS.map((bit) => missed(bit, 0)),
        ),
        wide(fullName, scenario('A, which it keeps', code(store(0x89ab, 5)), 'A')),
      ];
    case 'BZE':
      return [
        wide(
          fullName,
          [0, ...BITS].map((bit) =>
            scenario(`A = ${hex(bit)}`, code(`lda ${bit}; bze @taken; ${OUT}; @taken: ${OUT}`)),
          ),
          { writes: true },
        ),
      ];
    case 'ACCSET':
      return [
        highByteThrough(fullName, code('lda 0xc8; accset')),
        wide(
          fullName,
          WIDE.map(([a]) => scenario(`A = ${hex(a)}`, code(`lda ${a}; accset; ${OUT}`))),
          { writes: true },
        ),
      ];
    case 'ACCGET':
      return [inputThrough(fullName, 'reg16 accget', 'A')];
    default:
      return [];
  }
}

export function reg16Checks(instruction: Instruction): Check[] {
  const { name, fullName } = instruction;
  const written = (/^(?:LD|T.)([BC])$/.exec(name)?.[1] ?? 'A') as Register;
  const subjects = { LDI: 'REG16:LDI REG16:STI', STI: 'REG16:STI REG16:LDI' }[name] ?? fullName;
  const others = (['A', 'B', 'C'] as const).filter((register) => register !== written);
  const routes = written === 'A' && !/^(T|..I|ADD|SUB|AND|X?OR)/.test(name) ? [0] : [0, 1];
  return [
    ...routes.flatMap((route) => {
      const cases = (all: readonly Registers[]): Case[] => all.map((each) => caseOf(instruction, each, written, route));
      const isSecondOpinion = route > 0;
      const kept = route > 0 ? [] : others.map((register) => caseOf(instruction, WIDE[5], register, route, true));
      return [
        check(subjects, cases(SMALL), { isSecondOpinion, travels: name === 'BZE' }),
        wide(subjects, [...cases(WIDE), ...kept], { isSecondOpinion }),
      ];
    }),
    ...extraChecks(instruction),
  ];
}

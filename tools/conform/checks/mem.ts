// Flat memory: MEM, and the reads and writes of LONG and DOUBLE. A case reserves what it uses, and writes what it reads.

import type { Instruction } from '../../../src/instructions.ts';
import { APART, type Case, type Check, check, hex, JUMP, OUT, push, STOP, scenario, script, wide } from '../check.ts';
import { ROOMS, type Room } from '../rooms.ts';
import { MOST_DROPPED, suspendedAt, TRAVELS_ON_STACK, withoutHandler } from './flow.ts';

const PATTERN = [0x89abcdef, 0xf0e1d2c3, 0x12345678, 0xfedcba98];

interface Region {
  /** Where the checks work. It has every bit that a narrower port would lose, or take for a sign. */
  readonly address: number;
  /** How many bytes are copied or cleared at once. */
  readonly count: number;
  readonly room?: Room;
}

export const REGIONS: readonly Region[] = [
  { address: 0x81c0, count: 0x190 },
  { address: 0x181c0, count: 0x18010, room: ROOMS.flat64K },
  { address: 0x11081c0, count: 0x100010, room: ROOMS.flat16M },
];
/** Where a port would land that kept 8, 16, 20 or 24 bits of a region's address. */
const landings = (address: number): number[] =>
  [...new Set([0xff, 0xffff, 0xffffff].map((mask) => address & mask))].filter((other) => other !== address);

export const reserve = (end: number): string => `${push(end + 64)}; mem reserve; stk32 pop`;
export const fill = (address: number, words: readonly number[]): string =>
  words.map((word, index) => `${push(word, address + 4 * index)}; mem write32 0`).join('; ');
export const read = (address: number, count: number): string =>
  Array.from({ length: count }, (_, index) => `${push(address + 4 * index)}; mem read32 0`).join('; ');

/** Something else is written where a narrower port would land, and must be there afterwards. */
function among(address: number, source: string): string {
  const others = landings(address);
  const before = others.map((other) => fill(other, [0x55]));
  return [reserve(address), ...before, source, ...others.map((other) => read(other, 1))].join('; ');
}

const inRegions = (subjects: string, make: (region: Region) => Case[]): Check[] =>
  REGIONS.map((region) => wide(subjects, make(region), { room: region.room }));

function accessChecks({ familyName, name, fullName }: Instruction): Check[] {
  const size = Number(/\d+/.exec(name)?.[0] ?? 64) / 8;
  const isRead = name.startsWith('READ');
  const access = (address: number, offset: number, words: readonly number[]): Case => {
    const start = (address + offset) & ~3;
    const operation = `${push(address)}; ${familyName} ${name} ${offset}`;
    const value = words.slice(0, size === 8 ? 2 : 1);
    const source = isRead
      ? `${fill(start, words)}; ${operation}`
      : `${fill(start, [99, 98, 97])}; ${push(...value)}; ${operation}; ${read(start, 3)}`;
    const what = `${value.toReversed().map(hex).join(':')}, address ${hex(address)}, offset ${hex(offset)}`;
    return scenario(what, among(start, source));
  };
  const places = [0, 1, 2, 3].filter((place) => place % size === 0);
  const misplaced = name.includes('ANY') ? [1, 2, 3] : [];
  return [
    check(fullName, [access(8, 0, [7, 8]), access(12, 4, [9, 10])]),
    wide(fullName, [
      ...places.flatMap((place) => [0, 2].map((from) => access(8 + place, 0, PATTERN.slice(from)))),
      ...places.map((place) => access(12 - place, 4 + 2 * place, PATTERN)),
      access(8, 0x81c4, PATTERN),
      ...misplaced.flatMap((place) => [access(8 + place, 0, PATTERN), access(8, place, PATTERN.toReversed())]),
    ]),
    ...inRegions(fullName, ({ address, room }) => [
      access(address, 4, PATTERN),
      ...(room ? [access(address - 0xfffc, 0xfffc, PATTERN.toReversed())] : []),
    ]),
  ];
}

/** A word and its bytes, which show the order that READ32 and WRITE32 would hide if both had it wrong. */
const BYTE_ORDER: Readonly<Record<string, Check>> = {
  READ32: check(
    'MEM:READ32 MEM:WRITE8',
    scenario('a word whose first byte was written', `${reserve(8)}; ${push(7, 8)}; mem write8 0; ${read(8, 1)}`),
    { isSecondOpinion: true },
  ),
  WRITE32: check(
    'MEM:WRITE32 MEM:READ8U',
    scenario('the first byte of a word', `${reserve(8)}; ${fill(8, [7])}; ${push(8)}; mem read8u 0`),
    { isSecondOpinion: true },
  ),
};

/** The handler runs in a new frame, so the depth shows whether it was called. */
function element(base: number, length: number, index: number, shift: number, drop = 0): Case {
  const dropped = Array.from({ length: drop }, (_, each) => 20 + each);
  return scenario(
    `base ${hex(base)}, index ${hex(index)} of ${hex(length)}, shift ${shift}, drop ${drop}`,
    `${reserve(base)}; ${fill(base + 4, [length])}; ${push(...dropped, base, index)};
     mem element ${shift} ${drop} @failed; ${JUMP} @end; ${APART}; @failed: flow depth; @end:`,
  );
}

const data = (address: number, words: readonly number[]): Case =>
  scenario(
    `${words.map(hex).join(' ')} at ${hex(address)}`,
    among(address, `${fill(address + 16, [99])}; ${push(address)}; mem data ${words.join(' ')}; ${read(address, 5)}`),
  );

/** Both ends of the source are marked, and both ends of the copy are read, with the words around them. */
function copy(to: number, from: number, count: number, words: readonly number[] = PATTERN): Case {
  const ends = (start: number): number[] => (count > 16 ? [start & ~3, (start + count - 8) & ~3] : [start & ~3]);
  return scenario(
    `${hex(count)} bytes from ${hex(from)} to ${hex(to)}`,
    [
      reserve(Math.max(to, from) + count),
      ...ends(to).map((end) => fill(end - 4, [96, 97, 98, 99, 100])),
      ...ends(from).map((end) => fill(end, words)),
      `${push(to, from, count)}; mem copy`,
      ...ends(to).map((end) => read(end - 4, 5)),
    ].join('; '),
  );
}

function zero(address: number, count: number, word = PATTERN[0]): Case {
  const ends = [address - 4, address + count - 4];
  return scenario(
    `${hex(count)} bytes at ${hex(address)}`,
    [
      reserve(address + count),
      ...ends.map((end) => fill(end, [word, word])),
      `${push(address, count)}; mem zero`,
      ...ends.map((end) => read(end, 2)),
    ].join('; '),
  );
}

function fillBytes(address: number, byte: number, count: number): Case {
  const ends = [address, address + count].map((end) => (end & ~3) - 4);
  return scenario(
    `${hex(count)} bytes of ${hex(byte)} at ${hex(address)}`,
    [
      reserve(address + count),
      ...ends.map((end) => fill(end, [97, 98, 99])),
      `${push(address, byte, count)}; mem fill`,
      ...ends.map((end) => read(end, 3)),
    ].join('; '),
  );
}

/** Stops before it writes anything, if the memory is refused. */
const reservation = (size: number): string =>
  `${push(size)}; mem reserve; ${push(0)}; stk32 ifne @granted; ${STOP}; @granted: ${OUT};
   ${read(size - 4, 1)}; stk32 accset; ${OUT}`;

const CHECKS: Readonly<Record<string, () => Check[]>> = {
  RESERVE: () => [
    check(
      'MEM:RESERVE',
      [64, 0].map((size) => scenario(`${size} bytes`, `${push(size)}; mem reserve`)),
    ),
    script('MEM:RESERVE', '64 bytes, of which the last are zeros', reservation(64)),
    wide('MEM:RESERVE', [
      scenario('512 bytes', `${push(512)}; mem reserve`),
      scenario(
        'more and then less, which keep what was written',
        `${fill(8, [7])}; ${reserve(0x4000)}; ${fill(0x4000, [8])}; ${reserve(0)}; ${read(8, 1)}; ${read(0x4000, 1)}`,
      ),
    ]),
    ...REGIONS.map(({ address, count, room }) => {
      const size = address + 64 + (room === ROOMS.flat64K ? 0 : count);
      return script('MEM:RESERVE', `${hex(size)} bytes`, reservation(size), { isWide: true, room, asksForRoom: true });
    }),
  ],
  // Any answer is right.
  SPARE: () => [check('MEM:SPARE', scenario('one word to push', 'mem spare; stk32 pop'))],
  ELEMENT: () => [
    check('MEM:ELEMENT', [element(8, 3, 3, 2, 1), element(8, 3, 2, 3)], { travels: true }),
    check(
      'MEM:ELEMENT',
      scenario(
        'the address after it',
        `${reserve(8)}; ${fill(12, [0])}; ${push(8, 0)}; mem element 0 0 @failed; @site: ${STOP};
         ${APART}; @failed: ${suspendedAt('@site')}`,
      ),
      TRAVELS_ON_STACK,
    ),
    wide('MEM:ELEMENT', withoutHandler(`${reserve(8)}; ${push(8, 0)}; mem element 0 0`)),
    wide('MEM:ELEMENT', [
      ...[0, 1, 17].map((shift) => element(8, 3, 2, shift)),
      ...[-1, 0x101, 0x10001, 0x1000001, 0x80000001].map((index) => element(8, 3, index, 2)),
      ...[0x8001, 0x1234567, 0x89abcdef].flatMap((length) =>
        [length - 1, length].map((at) => element(8, length, at, 0)),
      ),
      element(8, 3, 3, 2, 33),
    ]),
    ...inRegions('MEM:ELEMENT', ({ address }) => [element(address, 3, 2, 2), element(address, 3, 3, 2)]),
    wide('MEM:ELEMENT', element(8, 3, 3, 2, MOST_DROPPED), { room: ROOMS.manyWords }),
  ],
  DATA: () => [
    check('MEM:DATA', data(8, [1, 2, 3, 4])),
    ...inRegions('MEM:DATA', ({ address }) => [data(address, PATTERN), data(address + 4, PATTERN.toReversed())]),
  ],
  COPY: () => [
    check('MEM:COPY', copy(40, 8, 8, [1, 2, 3])),
    wide('MEM:COPY', [copy(41, 10, 7), copy(9, 8, 9), copy(8, 9, 9), copy(12, 8, 12), copy(8, 12, 12), copy(40, 8, 0)]),
    ...inRegions('MEM:COPY', ({ address, count }) => [copy(address, 8, 8), copy(8, address, 8), copy(40, 8, count)]),
  ],
  ZERO: () => [
    check('MEM:ZERO', [zero(8, 8, 7), zero(8, 0, 7)]),
    ...inRegions('MEM:ZERO', ({ address, count }) => [zero(address, 8), zero(8, count)]),
  ],
  FILL: () => [
    check('MEM:FILL', [fillBytes(8, 7, 1), fillBytes(8, 7, 0)]),
    wide('MEM:FILL', [fillBytes(8, 0xab, 8), fillBytes(9, 0x89abcdef, 2), fillBytes(10, 0, 7), fillBytes(11, -1, 12)]),
    ...inRegions('MEM:FILL', ({ address, count }) => [fillBytes(address, 7, 8), fillBytes(8, 7, count)]),
  ],
};

/** Gives nothing for an instruction that does not touch flat memory. */
export function memChecks(instruction: Instruction): Check[] | undefined {
  const { familyName, name } = instruction;
  if (/^(READ|WRITE)/.test(name))
    return [...accessChecks(instruction), ...(BYTE_ORDER[name] ? [BYTE_ORDER[name]] : [])];
  return familyName === 'mem' ? CHECKS[name]?.() : undefined;
}

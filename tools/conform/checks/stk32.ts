// Constants, slots, arrays and the accumulator of STK32, and the like of LONG and DOUBLE.

import { APART, type Case, type Check, check, hex, OUT, push, STOP, scenario, script, wide } from '../check.ts';
import { MANY, ROOMS, type Room } from '../rooms.ts';
import { WORD_PAIRS } from './numbers.ts';
import { highByteThrough, inputThrough } from './uni.ts';

const WORDS = [...new Set(WORD_PAIRS.map(([a]) => a))];
const BITS = Array.from({ length: 32 }, (_, bit) => 2 ** bit);
const SLOTS = [0, 1, 16, 127, 128, 200, 223, 224, 255];
const [LOW, HIGH] = [0x89abcdef, 0xfedcba98];

const store = (value: number, slot: number): string => `${push(value)}; stk32 store ${slot}`;
const slotCase = (value: number, slot: number): Case =>
  scenario(`${hex(value)} in slot ${slot}`, `${store(99, slot)}; ${store(value, slot)}; stk32 load ${slot}`);
const missedSlot = (stored: number, loaded: number): Case =>
  scenario(`slots ${stored} and ${loaded}`, `${store(7, stored)}; stk32 load ${loaded}`);
const SLOT_BITS = [16, 32, 64, 128];

/** The array is kept in slot 0. */
const newArray = (length: number): string => `${push(length)}; stk32 newarray; stk32 store 0`;
const put = (index: number, value: number): string => `stk32 load 0; ${push(index, value)}; stk32 astore`;
const get = (index: number): string => `stk32 load 0; ${push(index)}; stk32 aload`;
const element = (length: number, index: number, value: number): Case =>
  scenario(`${hex(value)} at index ${hex(index)}`, `${newArray(length)}; ${put(index, value)}; ${get(index)}`);
/** It asks only whether the 7 turns up, so it does not matter how the array starts. */
const missedElement = (length: number, stored: number, loaded: number): Case =>
  scenario(
    `indices ${hex(stored)} and ${hex(loaded)}`,
    `${newArray(length)}; ${put(stored, 7)}; ${push(0)}; ${get(loaded)}; ${push(7)}; stk32 ifne @missed;
     stk32 pop; ${push(1)}; @missed:`,
  );
const lengthOf = (length: number): Case =>
  scenario(`an array of ${length}`, `${push(length)}; stk32 newarray; stk32 arraylength`);

/** Without its `bit`, an index would be 5. The last has every bit that a narrower port would take for a sign. */
const ARRAYS: readonly { bit: number; last: number; room?: Room }[] = [
  { bit: 0x100, last: 0x185 },
  { bit: 0x10000, last: 0x18085, room: ROOMS.array64K },
  { bit: 0x100000, last: 0x108085, room: ROOMS.array4M },
];
const inArrays = (subjects: string, make: (last: number, bit: number) => Case): Check[] =>
  ARRAYS.map(({ bit, last, room }) => wide(subjects, make(last, bit), { room }));
const ends = (last: number): Case =>
  scenario(`both ends of a new array of ${last + 1}`, `${newArray(last + 1)}; ${get(0)}; ${get(last)}`);

/** Runs `body` many times, a hundred at a time, which takes fewer steps. Slot 1 counts the hundreds down. */
const manyTimes = (body: string, label: string): string =>
  `${store(MANY / 100, 1)}; @${label}: ${`${body};`.repeat(100)}
   stk32 load 1; ${push(1)}; stk32 sub; stk32 store 1; stk32 load 1; ${push(0)}; stk32 ifgt @${label}`;

/** CONST gives the other checks the values that they expect, so some of its own do without such values. */
function constChecks(): Check[] {
  const constant = (value: number): Case => scenario(`k = ${hex(value)}`, push(value));
  const differs = `stk32 ifeq @same; ${OUT}; @same: ${OUT}`;
  return [
    check('STK32:CONST', [7, 0, 100].map(constant)),
    script(
      'STK32:CONST',
      '0 and 1, beside a slot that is untouched',
      `${push(0)}; stk32 load 0; stk32 ifeq @zero; ${STOP}; @zero: ${push(1)}; stk32 load 0; ${differs}`,
      { isSecondOpinion: true },
    ),
    wide(
      'STK32:CONST',
      BITS.map((bit) => scenario(`k = ${hex(bit)}, which is not 0`, `${push(bit, 0)}; ${differs}`)),
      { writes: true },
    ),
    wide(
      'STK32:CONST',
      [0x80, 0x8000, 0x800000].map((half) =>
        scenario(
          `k = ${hex(half)}, which is positive`,
          `${push(half, half)}; stk32 add; ${push(0)}; stk32 ifgt @ok; ${OUT}; @ok: ${OUT}`,
        ),
      ),
      { writes: true },
    ),
    wide('STK32:CONST', scenario('40 words on the stack', push(...Array.from({ length: 40 }, (_, index) => index)))),
    script(
      'STK32:CONST',
      `${MANY} words on the stack`,
      `${push(0)}; ${manyTimes('stk32 load 1', 'up')}; ${OUT}; ${manyTimes('stk32 add', 'down')};
       ${push((MANY * (MANY / 100 + 1)) / 2)}; stk32 ifne @end; ${OUT}; @end:`,
      { room: ROOMS.manyWords, asksForRoom: true },
    ),
  ];
}

// A reference is opaque, so it may be wide.
function newArrayChecks(): Check[] {
  const subject = 'STK32:NEWARRAY';
  const made = (last: number): string => `${push(last + 1)}; stk32 newarray; ${OUT}`;
  return [
    ...ARRAYS.map(({ last, room }) =>
      script(subject, `an array of ${last + 1}`, made(last), { isWide: true, room, asksForRoom: true }),
    ),
    wide(`${subject} STK32:ARRAYLENGTH`, [3, 0].map(lengthOf)),
    ...inArrays(`${subject} STK32:ALOAD`, ends),
    wide(
      subject,
      scenario(
        'two arrays, which share nothing',
        `${newArray(3)}; ${put(2, 7)}; stk32 load 0; stk32 store 1; ${newArray(3)}; ${get(0)}; ${get(2)};
         ${put(0, 8)}; ${put(2, 9)}; stk32 load 1; ${push(2)}; stk32 aload`,
      ),
    ),
    script(
      subject,
      `${MANY} arrays`,
      `${newArray(2)}; ${put(1, 7)}; ${manyTimes(`${push(1)}; stk32 newarray; stk32 pop`, 'again')}; ${OUT};
       ${get(1)}; stk32 accset; ${OUT}; ${lengthOf(3).source}; stk32 accset; ${OUT}`,
      { room: ROOMS.manyArrays, asksForRoom: true },
    ),
  ];
}

export const STK32_CHECKS: Readonly<Record<string, () => Check[]>> = {
  'STK32:CONST': constChecks,
  'STK32:LOAD': () => [
    check('STK32:LOAD', [
      scenario('a slot as it starts', 'stk32 load 5'),
      ...SLOT_BITS.map((bit) => missedSlot(2, 2 + bit)),
    ]),
    check('STK32:LOAD STK32:STORE', scenario('a slot that is read twice', `${slotCase(7, 2).source}; stk32 load 2`)),
  ],
  'STK32:STORE': () => [
    check('STK32:STORE', scenario('a word to pop', store(7, 2))),
    check(
      'STK32:STORE',
      SLOT_BITS.map((bit) => missedSlot(2 + bit, 2)),
    ),
    check('STK32:STORE STK32:LOAD', slotCase(7, 2)),
    wide('STK32:STORE STK32:LOAD', [
      ...WORDS.map((value) => slotCase(value, 2)),
      ...SLOTS.map((slot) => slotCase(LOW, slot)),
    ]),
  ],
  'STK32:NEWARRAY': newArrayChecks,
  'STK32:ARRAYLENGTH': () => inArrays('STK32:ARRAYLENGTH STK32:NEWARRAY', lengthOf),
  'STK32:ALOAD': () => inArrays('STK32:ALOAD', (last, bit) => missedElement(last + 1, 5, bit + 5)),
  'STK32:ASTORE': () => [
    wide('STK32:ASTORE', scenario('both ends of an array', `${newArray(3)}; ${put(0, 7)}; ${put(2, 7)}`)),
    wide(
      'STK32:ASTORE STK32:ALOAD',
      WORDS.map((value, index) => element(3, index % 3, value)),
    ),
    ...inArrays('STK32:ASTORE', (last, bit) => missedElement(last + 1, bit + 5, 5)),
    ...inArrays('STK32:ASTORE STK32:ALOAD', (last) => element(last + 1, last, LOW)),
  ],
  'STK32:GOTO': () => [
    check('STK32:GOTO', scenario('a jump forwards', `stk32 goto @over; ${STOP}; ${APART}; @over: ${push(1)}`), {
      travels: true,
    }),
  ],
  'STK32:ACCSET': () => {
    const written = (value: number): Case =>
      scenario(`a = ${hex(value)}`, `${push(9, value)}; stk32 accset; ${OUT}; stk32 accset; ${OUT}`);
    return [
      check('STK32:ACCSET', [7, 100].map(written), { writes: true }),
      highByteThrough('STK32:ACCSET', `${push(0xc8)}; stk32 accset`),
      wide('STK32:ACCSET', WORDS.map(written), { writes: true }),
    ];
  },
  'STK32:ACCGET': () => {
    const through = (value: number): Case =>
      scenario(`the low byte of ${hex(value)}`, `${push(value)}; stk32 accset; stk32 accget`);
    return [
      check('STK32:ACCGET', [7, 200].map(through)),
      wide('STK32:ACCGET', WORDS.map(through)),
      inputThrough('STK32:ACCGET', 'stk32 accget'),
    ];
  },
  ...wideMoves('LONG'),
  ...wideMoves('DOUBLE'),
};

/** The two words need not be in neighbouring slots, and may be in one. */
function wideMoves(family: string): Record<string, () => Check[]> {
  // A NaN's bits must survive a move, since a program may keep any two words so.
  const values = [
    [LOW, HIGH],
    [0x12345678, 0x41a3c5e7],
    [1, 0x7ff80000],
  ];
  // biome-ignore format: a table
  const slots = [[2, 5], [5, 2], [0, 1], [200, 223], [223, 130], [7, 7]];
  const each = (make: (low: number, high: number, first: number, second: number) => string): Case[] =>
    slots.map(([first, second], index) => {
      const [low, high] = values[index % values.length];
      return scenario(`${hex(high)}:${hex(low)} in slots ${first} and ${second}`, make(low, high, first, second));
    });
  const loads = each(
    (low, high, first, second) => `${store(low, first)}; ${store(high, second)}; ${family} load ${first} ${second}`,
  );
  const stores = each(
    (low, high, first, second) =>
      `${push(low, high)}; ${family} store ${first} ${second}; stk32 load ${first}; stk32 load ${second}`,
  );
  const constants = values.map(([low, high]) => scenario(`${hex(high)}:${hex(low)}`, `${family} const ${low} ${high}`));
  // Small values go into the first stage, where they tell STK32's LOAD from its STORE.
  const smallLoad = scenario('slots 2 and 5', `${store(7, 2)}; ${store(8, 5)}; ${family} load 2 5`);
  const smallStore = scenario('slots 2 and 5', `${push(7, 8)}; ${family} store 2 5; stk32 load 2; stk32 load 5`);
  return {
    [`${family}:CONST`]: () => [wide(`${family}:CONST`, constants)],
    [`${family}:LOAD`]: () => [check(`${family}:LOAD`, smallLoad), wide(`${family}:LOAD`, loads)],
    [`${family}:STORE`]: () => [check(`${family}:STORE`, smallStore), wide(`${family}:STORE`, stores)],
  };
}

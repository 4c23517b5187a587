// UNI, and the loop. With UNI alone the accumulator is always zero, so a result is how many bytes are written.

import { FAMILIES, type Instruction } from '../../../src/instructions.ts';
import { APART, type Check, check, hex, JUMP, LOOP, OUT, STOP, scenario, script } from '../check.ts';
import { ROOMS } from '../rooms.ts';
import type { Pair } from './numbers.ts';

/** Instructions that no interpreter provides. Nothing binds NEVER. */
export const OWN_INSTRUCTIONS = `
  Instruction own 8 NEVER; Instruction own 9 PLAIN; Instruction own 10 TAKES 1 x 2; Instruction own 11 WORD 4`;

/** An address to be patched. As it is, it leads to no code, so a patch that goes astray does not start a loop. */
const HOLE = '@hole:0xfff0';
const TRAVELS = { travels: true };

/** Raw bytes, for instructions that have no name. */
const raw = (family: number, number: number, ...operands: number[]): string =>
  `Bytes ${family} ${number} ${operands.length} ${operands.join(' ')}`;

/** All of the two families that are never provided, and a number that is free in each of the others. */
const BINDABLE = [
  ...[14, 15].flatMap((family) => Array.from({ length: 64 }, (_, number) => [family, number])),
  ...FAMILIES.map(({ number }) => [number, 62]),
];

/** Each routine executes the next instruction, so two that share a binding cut the chain short. */
const CHAIN = [
  ...BINDABLE.map(([family, number], index) => `uni bind ${family} ${number} @routine${index}`),
  ...BINDABLE.map(([family, number], index) => `${raw(family, number)}; ${STOP}; @routine${index}: ${OUT}`),
].join('; ');

/** Writes a byte if the instruction is, or is not, implemented, and otherwise stops. */
function asking(name: string, opcode: string, isImplemented: boolean, label: string): string {
  const jumps = isImplemented === (name === 'jimpl');
  return jumps
    ? `uni ${name} ${opcode} @${label}; ${STOP}; @${label}: ${OUT}`
    : `uni ${name} ${opcode} @${label}; ${OUT}; @${label}: ${OUT}`;
}

const jumpBy = (name: string): string => (name === 'jimpl' ? JUMP : 'uni jnimpl OWN:NEVER');

function questions(name: string): Check[] {
  const subject = `UNI:${name.toUpperCase()}`;
  const jump = jumpBy(name);
  return [
    script(subject, 'a jump forwards', `${jump} @over; ${STOP}; ${APART}; @over: ${OUT}`, TRAVELS),
    script(subject, 'an instruction that is provided', asking(name, 'UNI:OUT', true, 'over')),
    script(subject, 'an instruction that is not provided', asking(name, 'OWN:NEVER', false, 'over')),
    script(
      subject,
      'a jump past address 255, one backwards, and one to the end',
      `${jump} @far; @back: ${OUT}; ${jump} @end; ${`${STOP};`.repeat(120)} @far: ${OUT}; ${jump} @back; ${STOP}; @end:`,
    ),
  ];
}

function questionsOfBindings(name: string): Check[] {
  const subject = `UNI:${name.toUpperCase()}`;
  const [family, number] = [14, 45];
  const neighbours = [`15 ${number}`, ...[1, 2, 4, 8, 16, 32].map((bit) => `${family} ${number ^ bit}`)];
  return [
    script(
      subject,
      'an instruction that is bound, and its neighbours, which are not',
      `uni bind ${family} ${number} @bound; ${asking(name, `${family} ${number}`, true, 'bound')};
       ${neighbours.map((opcode, index) => asking(name, opcode, false, `free${index}`)).join('; ')}`,
    ),
    script(
      subject,
      'a jump to address 0',
      `${OUT}; uni jimpl OWN:PLAIN @end; uni bind OWN:PLAIN @end; ${jumpBy(name)} 0; ${STOP}; @end:`,
    ),
  ];
}

const emulating = (call: string, routine: string): string =>
  `uni bind ${call.replace(/own (\w+).*/, 'own:$1')} @routine; ${call}; ${STOP}; @routine: ${routine}`;

/** Sixteen operand bytes that are code, and all matter: OUT three times, and a jump to 0x90. */
const AS_CODE = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3, 4, 0, 3, 0x90, 0];
/** Bytes that stop the machine wherever it starts in them. */
const blanks = (count: number): string => `Bytes ${'14 '.repeat(count)}`;

/** Each part is a start and a count. */
function copiedAsCode(what: string, ...parts: Pair[]): Check {
  // BIND and OPCOPY take 7 bytes each, and the emulated instruction 19.
  const code = 7 + 19 + 7 * parts.length;
  const copies = parts.map(([start, count]) => `uni opcopy ${start} ${count} ${code + start}`).join('; ');
  return script(
    'UNI:OPCOPY',
    what,
    `uni bind 14 12 @routine; ${raw(14, 12, ...AS_CODE)}; @routine: ${copies}; ${blanks(0x90 - code)}; ${OUT}`,
  );
}

const OPCOPY: Check[] = [
  script(
    'UNI:OPCOPY',
    'an address, from operand byte 1 on',
    `${emulating('own takes 7 @there 9', `uni opcopy 1 AddressWidth @hole; ${JUMP} @go`)};
     ${APART}; @go: ${JUMP} ${HOLE}; ${APART}; @there: ${OUT}`,
    TRAVELS,
  ),
  script(
    'UNI:OPCOPY',
    'one byte, and then none, which must leave their neighbours alone',
    `${emulating('own word 0x3f3f000e', 'uni opcopy 1 1 @family; uni opcopy 2 0 @family')};
     uni jimpl @family:14 0 @end; ${STOP}; @end: ${OUT}`,
  ),
  copiedAsCode('all of 16 operand bytes at once', [0, 16]),
  copiedAsCode('16 operand bytes in two parts', [8, 8], [0, 8]),
  script(
    'UNI:OPCOPY',
    'the last of 16 operand bytes',
    `uni bind 14 12 @routine; ${raw(14, 12, ...new Array(15).fill(0), 14)}; @routine: uni opcopy 15 1 @family;
     uni jnimpl @family:0 0 @end; ${STOP}; @end: ${OUT}`,
  ),
  script(
    'UNI:OPCOPY',
    'an address past 255, from the later of two emulated instructions',
    `uni bind OWN:WORD @first; own word 0; ${`${STOP};`.repeat(120)}
     @first: ${emulating('own takes 7 @there 9', `uni opcopy 1 2 @hole; ${JUMP} ${HOLE}`)}; @there: ${OUT}`,
  ),
  script(
    'UNI:OPCOPY',
    'operands that have been overwritten in the code since they were saved',
    `${emulating('own word @operands:0x00000e00', 'uni opcopy 1 1 @operands; uni opcopy 0 1 @family')};
     uni jimpl @family:14 0 @end; ${STOP}; @end: ${OUT}`,
  ),
  script(
    'UNI:OPCOPY',
    'a patch to an instruction that has been executed before',
    `uni bind OWN:WORD @routine; @again: ${OUT}; uni jnimpl @family:0 0 @end; uni jimpl OWN:PLAIN @stuck;
     uni bind OWN:PLAIN @end; own word 14; @routine: uni opcopy 0 1 @family; ${JUMP} @again; @stuck: ${STOP}; @end:`,
  ),
];

const EPCCOPY: Check[] = [
  script(
    'UNI:EPCCOPY',
    'a return to the saved EPC',
    `uni bind OWN:PLAIN @routine; own plain; ${OUT}; ${JUMP} @end;
     ${APART}; @routine: uni epccopy AddressWidth @hole; ${JUMP} ${HOLE}; ${APART}; @end: ${OUT}`,
    TRAVELS,
  ),
  script(
    'UNI:EPCCOPY',
    'two callers, which have operands, the second past address 255',
    `uni bind OWN:WORD @routine; own word -1; ${OUT}; ${JUMP} @second; ${`${STOP};`.repeat(120)}
     @second: own word -1; ${OUT}; ${JUMP} @end; @routine: uni epccopy 2 @hole; ${OUT}; ${JUMP} ${HOLE}; @end:`,
  ),
  // The first copy ends just before an instruction, whose family is the byte that must stay.
  ...[1, 2, 3, 4].map((count) =>
    script(
      'UNI:EPCCOPY',
      `a count of ${count}, twice over: the high bytes are zeros, and the byte after them stays`,
      `uni bind OWN:PLAIN @routine; uni bind 14 63 @return; own plain; ${OUT}; ${JUMP} @end;
       @routine: uni epccopy ${count} @spare; uni epccopy ${count} @hole; ${JUMP} @after;
       @spare: ${blanks(count)}; @after: ${raw(14, 63)};
       @return: Bytes 0 3 ${2 + count} 0 3; @hole: Bytes ${'255 '.repeat(count)}; @end: ${OUT}`,
    ),
  ),
];

/** In this order, each check uses only what those before it have tried. */
export const MANDATORY_CHECKS: readonly Check[] = [
  script('UNI:OUT', 'the accumulator as it starts, in an image that ends at its size', `${OUT}; ${OUT}`),
  script(LOOP, 'an image of 900 bytes', `${OUT};`.repeat(300)),
  script(LOOP, 'UNI:63, which is neither provided nor bound', `${OUT}; ${STOP}; ${OUT}`, { stops: true }),
  ...questions('jimpl'),
  ...questions('jnimpl'),
  script(
    'UNI:BIND',
    'a routine to go to',
    `uni bind OWN:PLAIN @routine; own plain; ${STOP}; ${APART}; @routine: ${OUT}`,
    TRAVELS,
  ),
  script('UNI:BIND', `${BINDABLE.length} instructions, each with a routine of its own`, CHAIN),
  script(
    'UNI:BIND',
    'a second binding, which replaces the first',
    `uni bind OWN:PLAIN @end; ${emulating('own plain', OUT)}; @end: ${OUT}`,
  ),
  script('UNI:BIND', 'an instruction that is provided, which stays as it is', `uni bind UNI:OUT @end; ${OUT}; @end:`),
  ...questionsOfBindings('jimpl'),
  ...questionsOfBindings('jnimpl'),
  script(
    'UNI:BIND',
    'a routine at address 0',
    `${OUT}; uni jimpl OWN:WORD @end; uni bind OWN:WORD @end; uni bind OWN:PLAIN 0; own plain; @end:`,
  ),
  ...OPCOPY,
  ...EPCCOPY,
];

/** JNIMPL has told the kit what is provided, and JIMPL has to agree. */
export const agreementOn = (instructions: readonly Instruction[], provided: ReadonlySet<number>): Check =>
  script(
    'UNI:JIMPL UNI:JNIMPL',
    'each instruction of the table, on which the two must agree',
    instructions
      .map(({ fullName, opcode }) => asking('jimpl', fullName, provided.has(opcode), `over${opcode}`))
      .join('; '),
  );

/** What a text mode, an encoding or a signed byte would change. Ctrl-D is missing, since a UART may end its input so. */
const AWKWARD_BYTES = Uint8Array.of(97, 0, 10, 13, 10, 26, 127, 128, 0xc3, 0xa9, 254, 255, 1);

/** Looks at what IN reads without writing it, which tells a fault of IN from one of OUT. */
export const inputThrough = (accget: string, source: string, ...results: (string | number)[]): Check =>
  check(
    `${accget} UNI:IN`,
    Array.from(AWKWARD_BYTES, (byte) => scenario(`the input ${hex(byte)}`, `uni in; ${source}`, ...results)),
    { input: AWKWARD_BYTES },
  );

/** `source` sets the accumulator to 0xC8, which is the first that OUT sees of such a byte if there is no IN. */
export const highByteThrough = (accset: string, source: string): Check =>
  script(`${accset} UNI:OUT`, 'the byte 0xC8', `${source}; ${OUT}`);

/** The bytes are zeros, which as code are OUTs, but for the last. */
const emulatingMost = (last: number): string =>
  `uni bind 14 12 @routine; ${raw(14, 12, ...new Array(254).fill(0), last)}; @routine:`;

/** The table's instructions have 16 operand bytes at most, but a program's own may have 255. */
export const LONG_OPERANDS: readonly Check[] = [
  script(LOOP, 'an emulated instruction of 255 operand bytes', `${emulatingMost(0)}; ${OUT}`, { asksForRoom: true }),
  script(
    'UNI:OPCOPY',
    'the last of 255 operand bytes',
    `${emulatingMost(14)}; uni opcopy 254 1 @family; uni jnimpl @family:0 0 @end; ${STOP}; @end: ${OUT}`,
  ),
  script(
    'UNI:OPCOPY',
    'all of 255 operand bytes',
    `${emulatingMost(0)}; uni opcopy 0 255 @code; @code: ${blanks(255)}`,
  ),
].map((each) => ({ ...each, room: ROOMS.longOperands }));

export function uniChecks({ name }: Instruction): Check[] {
  const echo = `uni in; ${OUT};`;
  const input = Uint8Array.of(97, 126);
  if (name === 'BREAK') return [script('UNI:BREAK', 'nothing to do', `uni in; uni break; ${OUT}`, { input })];
  if (name !== 'IN') return [];
  return [
    script('UNI:IN UNI:OUT', 'two bytes, the second written twice', `${echo} ${echo} ${OUT}`, { input }),
    script('UNI:IN', 'the end of input, which leaves the accumulator', `uni in; uni in; ${echo} ${echo}`, { input }),
    script(
      'UNI:IN UNI:OUT',
      'bytes that are not text, in the accumulator that IN and ACCSET fill',
      echo.repeat(AWKWARD_BYTES.length),
      {
        input: AWKWARD_BYTES,
      },
    ),
  ];
}

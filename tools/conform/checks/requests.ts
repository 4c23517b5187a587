// The instructions that carry requests. Only a service can show what a request held, or give a reply, so most of these
// checks use the console's. They move one byte at a time, since a host may take or give fewer than it is asked to.

import { Handle, Head, Service } from '../../../src/requests.ts';
import { type Case, type Check, check, hex, OUT, push, scenario, script } from '../check.ts';
import type { Room } from '../rooms.ts';
import { fill, REGIONS, read, reserve } from './mem.ts';

/** No release will have a service of this number. */
export const UNKNOWN_SERVICE = 254;
const UNOPENED_HANDLE = 99;
/** What the accumulator holds beforehand, which is no status and no byte of a reply. */
const MARK = 77;

const READ_ONE = [Service.read, 0, Handle.input, 0, 1];
const writing = (byte: number, handle: number = Handle.output): number[] => [
  ...[Service.write, 0, handle],
  ...new Array<number>(Head.bytes - 3).fill(0),
  byte,
];

/** Some assembly, and the input that it reads. Any machine may add SYS, so the accumulator is set by IN. */
type Part = readonly [source: string, input: readonly number[]];

const putting = (request: readonly number[]): Part => ['uni in; sys put;'.repeat(request.length), request];
const asking = (request: readonly number[]): Part => [
  `${putting(request)[0]} uni in; sys ask; ${OUT}`,
  [...request, MARK],
];
const reading = (byte: number): Part => [asking(READ_ONE)[0], [...READ_ONE, MARK, byte]];
const getting = (count: number): Part => [`uni in; sys get; ${OUT};`.repeat(count), new Array(count).fill(MARK)];

function exchange(subjects: string, what: string, parts: readonly Part[], traits: Partial<Check> = {}): Check {
  const input = Uint8Array.from(parts.flatMap(([, bytes]) => bytes));
  return script(subjects, what, parts.map(([source]) => source).join('; '), { input, ...traits });
}

const READS = { needs: Service.read };
const WRITES = { needs: Service.write };
const WIDE = { isWide: true };

export const CONSOLE_SERVICES: readonly number[] = [Service.read, Service.write];
/** It writes the status of each, when asked to move nothing. */
export const CONSOLE_QUESTION = exchange(
  'SYS:ASK',
  'the console',
  CONSOLE_SERVICES.map((service) => asking([service])),
);

const holding = (byte: number): string => `${push(byte)}; stk32 accset`;
const store = (address: number, bytes: readonly number[]): string =>
  bytes.map((byte, index) => `${push(byte, address + index)}; mem write8 0`).join('; ');

/** The byte that follows the request in memory must not be sent. */
function send(address: number): Case {
  const request = writing(97);
  return scenario(
    `a WRITE of one byte, at ${hex(address)}, sent as 3 bytes, none and 14`,
    `${reserve(address)}; ${store(address, [...request, 98])}; ${push(address, 3)}; mem send;
     ${push(address, 0)}; mem send; ${push(address + 3, request.length - 3)}; mem send; sys ask; ${OUT}`,
  );
}

/** However much of it the host keeps, the status shows that the head arrived. */
const sendMany = (count: number): Case =>
  scenario(
    `${hex(count)} bytes, which start with a WRITE to a handle that is not open`,
    `${reserve(count)}; ${store(8, writing(0, UNOPENED_HANDLE))}; ${push(8, count)}; mem send; sys ask; ${OUT}`,
  );

/** The reply has 5 bytes. What is not received is left for GET. */
const receive = (address: number, count: number): Case =>
  scenario(
    `${hex(count)} bytes of a reply of 5, to ${hex(address)}`,
    `${reserve(address + count)}; ${fill(address & ~3, [96, 97, 98])};
     ${READ_ONE.map((byte) => `${holding(byte)}; sys put`).join('; ')}; sys ask;
     ${holding(MARK)}; ${push(address, count)}; mem receive; sys get; stk32 accget; ${read(address & ~3, 3)}`,
  );

/** A count that a narrower port would take for none, or for less than none. */
const roundCount = (count: number, room?: Room): number => (room ? 2 ** Math.floor(Math.log2(count)) : 0x8000);

const leavingAll = (name: string): Check =>
  check(
    `MEM:${name}`,
    scenario(
      'no reply, which leaves the accumulator and memory as they were',
      `${reserve(8)}; ${fill(8, [7])}; ${holding(MARK)}; ${push(8, 4)}; mem ${name}; stk32 accget; ${read(8, 1)}`,
    ),
  );

const LETTERS = new TextEncoder().encode('abc');

export const REQUEST_CHECKS: Readonly<Record<string, () => Check[]>> = {
  'SYS:PUT': () => [
    exchange('SYS:PUT', 'an accumulator that must stay as it was', [putting([MARK]), [OUT, []]]),
    exchange('SYS:PUT', 'a WRITE of the byte 97', [asking(writing(97))], WRITES),
    exchange('SYS:PUT', 'a READ of one byte, and then IN', [reading(97), [`uni in; ${OUT}`, [98]]], READS),
    exchange('SYS:PUT', 'a WRITE of the byte 0xC9', [asking(writing(0xc9))], { ...WRITES, ...WIDE }),
  ],
  'SYS:ASK': () => [
    exchange('SYS:ASK', 'an empty request, which names no service', [asking([])]),
    exchange('SYS:ASK', `the service ${UNKNOWN_SERVICE}`, [asking([UNKNOWN_SERVICE])], WIDE),
    exchange('SYS:ASK', 'an empty request after another', [asking([Service.read]), asking([])], READS),
    exchange('SYS:ASK', 'a failure, which leaves no reply', [asking([Service.read]), asking([]), getting(1)], READS),
  ],
  'SYS:GET': () => [
    exchange('SYS:GET', 'no reply, which leaves the accumulator', [getting(1)]),
    exchange('SYS:GET', 'the reply to a READ of one byte, and a read past it', [reading(97), getting(6)], READS),
    exchange('SYS:GET', 'a reply that holds the byte 0xC9', [reading(0xc9), getting(5)], { ...READS, ...WIDE }),
  ],
  'MEM:SEND': () => [
    leavingAll('SEND'),
    check('MEM:SEND', send(9), { ...WRITES, ...WIDE, writes: true }),
    ...REGIONS.map(({ address, count, room }) =>
      check('MEM:SEND', [send(address), sendMany(roundCount(count, room))], { ...WRITES, ...WIDE, writes: true, room }),
    ),
  ],
  'MEM:RECEIVE': () => [
    leavingAll('RECEIVE'),
    check('MEM:RECEIVE', [receive(8, 4), receive(8, 0), receive(8, 12)], { ...READS, input: LETTERS }),
    ...REGIONS.map(({ address, count, room }) =>
      check('MEM:RECEIVE', [receive(address + 1, 5), receive(8, roundCount(count, room))], {
        ...READS,
        ...WIDE,
        input: LETTERS,
        room,
      }),
    ),
  ],
};

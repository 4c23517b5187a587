// The *relay* is an image that makes whatever requests its input spells, and writes what comes of them. Its input is
// printable text, which any console can carry:
//
//   0 to ?  adds a digit of 4 bits to the byte in hand     A  asks, and writes the status and the reply's number
//   P       puts that byte                                 R  the same, and then writes the reply's data
//   E       writes that byte with ERR                      a to z  are written as they are

import type { Library } from '../../../library-gen/library.ts';
import { parse } from '../../../src/assembler/index.ts';
import { Head, Service, Status } from '../../../src/requests.ts';
import { linkImage } from '../../pipeline/linking.ts';

export interface Request {
  readonly service: number;
  readonly flags?: number;
  readonly handle?: number;
  readonly count?: number;
  readonly position?: bigint;
  readonly data?: string | Uint8Array;
  /** How many of its bytes are put, if not all. */
  readonly length?: number;
}

export interface Answer {
  /** The small letters that were written since the last answer. */
  readonly written: string;
  readonly status: number;
  readonly number: number;
  readonly data: Uint8Array;
}

const ZERO = '0'.charCodeAt(0);
const NUMBER_BYTES = 4;
/** The number in their replies is not a length. */
const WITHOUT_DATA: readonly number[] = [Service.write, Service.available, Service.find, Service.open, Service.stream];

const on = (letter: string, label: string): string =>
  `stk32 load command; stk32 const ${letter.charCodeAt(0)}; stk32 ifeq ${label}`;
const getting = 'stk32 const 0; stk32 accset; sys get; uni out';
const numberByte = (_: unknown, index: number): string =>
  `${getting}; stk32 accget; stk32 const ${8 * index}; stk32 shl; stk32 add`;

const SOURCE = `
  alias command 0; alias value 1
  clear: stk32 const 0; stk32 store value
  next: stk32 const 0; stk32 accset; uni in; stk32 accget; stk32 store command
    ${on('\0', 'end')}; ${on('P', 'put')}; ${on('E', 'err')}; ${on('A', 'ask')}; ${on('R', 'ask')}
    stk32 load command; stk32 const ${ZERO + 16}; stk32 iflt digit
    uni out; stk32 goto next
  digit: stk32 load value; stk32 const 4; stk32 shl; stk32 load command; stk32 add; stk32 const ${ZERO}; stk32 sub
    stk32 store value; stk32 goto next
  put: stk32 load value; stk32 accset; sys put; stk32 goto clear
  err: stk32 load value; stk32 accset; sys err; stk32 goto clear
  ask: stk32 const ${Status.noService}; stk32 accset; sys ask; uni out
    stk32 const 0; ${Array.from({ length: NUMBER_BYTES }, numberByte).join('; ')}; stk32 store value
    ${on('A', 'clear')}
  more: stk32 load value; stk32 const 0; stk32 ifeq next
    ${getting}; stk32 load value; stk32 const 1; stk32 sub; stk32 store value; stk32 goto more
  end:`;

export const relayFor = (library: Library, provided: ReadonlySet<number>): Uint8Array =>
  linkImage(parse(SOURCE.replaceAll(';', '\n')), library, { target: provided }).code;

const spellByte = (byte: number): string => String.fromCharCode(ZERO + (byte >> 4), ZERO + (byte & 15));

export const spellError = (letter: string): string => `${spellByte(letter.charCodeAt(0))}E`;

export function spell({
  service,
  flags = 0,
  handle = 0,
  count = 0,
  position = 0n,
  data = '',
  length,
}: Request): string {
  const head = new DataView(new ArrayBuffer(Head.bytes));
  head.setUint8(Head.service, service);
  head.setUint8(Head.flags, flags);
  head.setUint16(Head.handle, handle, true);
  head.setUint32(Head.count, count, true);
  head.setBigInt64(Head.position, position, true);
  const bytes = [...new Uint8Array(head.buffer), ...(typeof data === 'string' ? new TextEncoder().encode(data) : data)];
  const puts = bytes.slice(0, length).map((byte) => `${spellByte(byte)}P`);
  return puts.join('') + (WITHOUT_DATA.includes(service) ? 'A' : 'R');
}

const isLetter = (byte: number | undefined): boolean => byte !== undefined && /[a-z]/.test(String.fromCharCode(byte));

/** As many answers as are whole, and the letters that follow them. */
export function answersIn(output: Uint8Array, requests: readonly Request[]): { answers: Answer[]; written: string } {
  const view = new DataView(output.buffer, output.byteOffset, output.length);
  const answers: Answer[] = [];
  let at = 0;
  const letters = (): string => (isLetter(output[at]) ? String.fromCharCode(output[at++]) + letters() : '');
  for (const { service } of requests) {
    const written = letters();
    const start = at + 1 + NUMBER_BYTES;
    if (start > output.length) return { answers, written };
    const [status, number] = [output[at], view.getUint32(at + 1, true)];
    at = start + (WITHOUT_DATA.includes(service) ? 0 : number);
    if (at > output.length) return { answers, written };
    answers.push({ written, status, number, data: output.subarray(start, at) });
  }
  return { answers, written: letters() };
}

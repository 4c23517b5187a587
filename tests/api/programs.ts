// Small images that make requests, as docs/outside.md specifies them.

import { Flag, Service } from '../../src/requests.ts';
import { assemble } from '../../tools/api/index.ts';

export const image = (...parts: string[]) => assemble(parts.join('\n').replaceAll(';', '\n'));

export const set = (byte: number) => `stk32 const ${byte}; stk32 accset`;
export const print = (text: string) => [...Buffer.from(text)].map((byte) => `${set(byte)}; uni out`).join(';');
export const words = (...values: number[]) => Buffer.from(Int32Array.from(values).buffer);

/** Leaves the status in the accumulator. */
export function ask(service: number, { flags = 0, handle = 0, count = 0, position = 0, data = '' } = {}) {
  const head = words(service | (flags << 8) | (handle << 16), count, position, 0);
  const puts = [...head, ...Buffer.from(data)].map((byte) => `${set(byte)}; sys put`);
  return `${puts.join(';')}; ${set(255)}; sys ask`;
}

/** Of the reply, after its number. */
export const printData = (count: number) => 'sys get;'.repeat(4) + `${set(46)}; sys get; uni out;`.repeat(count);
/** Its low byte. */
export const printNumber = 'sys get; uni out';
export const SPIN = 'spin: stk32 goto spin';
export const FAULT = 'stk32 pop';

export const open = (path: string, flags = Flag.readable) => ask(Service.open, { flags, count: 0o644, data: path });
export const create = (path: string, data: string) =>
  [
    open(path, Flag.writable | Flag.create),
    ask(Service.write, { handle: 3, data }),
    ask(Service.close, { handle: 3 }),
  ].join(';');

/** Calls `add` of two integers, which must be the first function that the program finds. */
export const add = (a: number, b: number) =>
  `${ask(Service.find, { data: 'ii:i\0add' })}; ${ask(Service.call, { data: words(a, b) })}`;

/** Prints its input, a byte at a time. */
export const ECHO = `echo: ${set(0)}; uni in; stk32 accget; stk32 const 0; stk32 ifeq echoed
  uni out; stk32 goto echo; echoed:`;
export const sleep = (milliseconds: number) => `${set(milliseconds)}; sys sleep`;

/** Counts in slot 0. Some hundreds of turns make it compiled, on a machine WITHOUT_COLD. */
export const repeat = (times: number, body: string) =>
  `repeat: ${body}; stk32 load 0; stk32 const 1; stk32 add; stk32 dup; stk32 store 0
  stk32 const ${times}; stk32 iflt repeat`;

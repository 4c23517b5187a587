// A request and a reply: bytes to the machine, and fields to a service.

import { Head, Status } from '../../src/requests.ts';

/** A longer request is cut, as is one that is longer than a quarter of the limit on memory. */
export const MAX_MESSAGE_BYTES = 64 << 20;
/** In place of a status: there is no answer yet. */
export const PENDING = -1;

const FIRST_BYTES = 256;
/** Up to this, a loop is quicker than a call of the library. */
const SHORT_BYTES = 64;
const NUMBER_BYTES = 4;
const LAST_ASCII = 0x7f;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

// The coders take about a microsecond to start, which is longer than the rest of a function's call.

export function utf8(text: string): Uint8Array {
  if (text.length > SHORT_BYTES) return encoder.encode(text);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) > LAST_ASCII) return encoder.encode(text);
    bytes[index] = text.charCodeAt(index);
  }
  return bytes;
}

export function fromUtf8(bytes: Uint8Array, start: number, end: number): string {
  const codes: number[] = [];
  if (end - start <= SHORT_BYTES) for (let at = start; at < end && bytes[at] <= LAST_ASCII; at++) codes.push(bytes[at]);
  return codes.length === end - start ? String.fromCharCode(...codes) : decoder.decode(bytes.subarray(start, end));
}

/** Ends a request with a status. It is no Error, since a missing file is too common to pay for a stack trace. */
export class Refusal {
  constructor(readonly status: number) {}
}

export function refuse(status: number): never {
  throw new Refusal(status);
}

export function copy(to: Uint8Array, toStart: number, from: Uint8Array, fromStart: number, count: number): void {
  if (count > SHORT_BYTES) to.set(from.subarray(fromStart, fromStart + count), toStart);
  else for (let index = 0; index < count; index++) to[toStart + index] = from[fromStart + index];
}

class Message {
  bytes = new Uint8Array(FIRST_BYTES);
  view = new DataView(this.bytes.buffer);
  length = 0;
  protected readonly limit: number;

  constructor(limit: number) {
    this.limit = Math.max(limit, FIRST_BYTES);
  }

  /** Gives where the new bytes start. They hold anything, and `bytes` and `view` may be new. */
  extend(count: number): number {
    const start = this.length;
    if (count > this.limit - start) refuse(Status.tooLarge);
    this.length += count;
    if (this.length > this.bytes.length) {
      const larger = new Uint8Array(Math.min(Math.max(this.length, 2 * this.bytes.length), this.limit));
      larger.set(this.bytes.subarray(0, start));
      this.bytes = larger;
      this.view = new DataView(larger.buffer);
    }
    return start;
  }
}

export class Request extends Message {
  /** Whether bytes were dropped for lack of room. */
  isCut = false;

  addByte(byte: number): void {
    if (this.length === this.limit) {
      this.isCut = true;
    } else {
      const at = this.extend(1);
      this.bytes[at] = byte;
    }
  }

  add(source: Uint8Array, start: number, count: number): void {
    const kept = Math.min(count, this.limit - this.length);
    const at = this.extend(kept);
    copy(this.bytes, at, source, start, kept);
    this.isCut ||= kept < count;
  }

  /** What a short request leaves out of its head is zero. */
  completeHead(): void {
    while (this.length < Head.bytes) this.addByte(0);
  }

  clear(): void {
    this.length = 0;
    this.isCut = false;
  }

  get service(): number {
    return this.bytes[Head.service];
  }

  get flags(): number {
    return this.bytes[Head.flags];
  }

  get handle(): number {
    return this.view.getUint16(Head.handle, true);
  }

  get count(): number {
    return this.view.getUint32(Head.count, true);
  }

  get position(): bigint {
    return this.view.getBigInt64(Head.position, true);
  }

  /** Good only until the next request. */
  get data(): Uint8Array {
    return this.bytes.subarray(Head.bytes, this.length);
  }

  /** The data as this many texts, with a zero between one and the next. */
  texts(count: number): string[] {
    const texts = fromUtf8(this.bytes, Head.bytes, this.length).split('\0', count + 1);
    return texts.length === count ? texts : refuse(Status.invalid);
  }
}

/** It starts with a number, which is the length of its data unless a service sets it. */
export class Reply extends Message {
  private taken = 0;

  clear(): void {
    this.taken = 0;
    this.length = NUMBER_BYTES;
    this.number = 0;
  }

  discard(): void {
    this.length = 0;
  }

  set number(value: number) {
    this.view.setUint32(0, value, true);
  }

  override extend(count: number): number {
    const start = super.extend(count);
    this.number = this.length - NUMBER_BYTES;
    return start;
  }

  add(bytes: Uint8Array): void {
    const at = this.extend(bytes.length);
    this.bytes.set(bytes, at);
  }

  /** Each is ended by a zero. */
  addTexts(texts: Iterable<string>): void {
    for (const text of texts) this.add(utf8(`${text}\0`));
  }

  /** Has `read` supply the data: at most `count` bytes, of which it says how many. */
  fill(count: number, read: (target: Uint8Array) => number): void {
    const start = this.extend(Math.min(count, this.limit - this.length));
    this.length = start + read(this.bytes.subarray(start, this.length));
    this.number = this.length - NUMBER_BYTES;
  }

  takeByte(): number | undefined {
    return this.taken < this.length ? this.bytes[this.taken++] : undefined;
  }

  take(target: Uint8Array, start: number, count: number): void {
    const left = Math.min(count, this.length - this.taken);
    copy(target, start, this.bytes, this.taken, left);
    this.taken += left;
  }
}

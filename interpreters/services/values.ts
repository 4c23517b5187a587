// The arguments and results of functions, as bytes. Each type has a letter, and each value fills whole words.

import { Status } from '../../src/requests.ts';
import { copy, fromUtf8, type Reply, type Request, refuse, utf8 } from './messages.ts';

export const SIGNATURE = /^[zilfdsb]{0,255}:[zilfdsbv]$/;

const WORD = 4;
/** In place of a length. */
const ABSENT = -1;

const inWholeWords = (bytes: number): number => Math.ceil(bytes / WORD) * WORD;

export class ValueReader {
  constructor(
    private readonly request: Request,
    private position: number,
  ) {}

  readAll(types: string): unknown[] {
    const values: unknown[] = [];
    for (let index = 0; index < types.length; index++) values.push(this.read(types[index]));
    return this.position === this.request.length ? values : refuse(Status.invalid);
  }

  // biome-ignore format: a line per type
  private read(type: string): unknown {
    const { view } = this.request;
    switch (type) {
      case 'z': return view.getInt32(this.pass(WORD), true) !== 0;
      case 'i': return view.getInt32(this.pass(WORD), true);
      case 'f': return view.getFloat32(this.pass(WORD), true);
      case 'l': return view.getBigInt64(this.pass(2 * WORD), true);
      case 'd': return view.getFloat64(this.pass(2 * WORD), true);
      default: return this.readBlock(type, view.getInt32(this.pass(WORD), true));
    }
  }

  /** The function may keep an array, so it gets a copy. */
  private readBlock(type: string, length: number): string | Uint8Array | null {
    if (length === ABSENT) return null;
    const start = this.pass(inWholeWords(length >>> 0));
    const { bytes } = this.request;
    if (type === 's') return fromUtf8(bytes, start, start + length);
    const array = new Uint8Array(length);
    copy(array, 0, bytes, start, length);
    return array;
  }

  private pass(count: number): number {
    const start = this.position;
    this.position += count;
    return this.position <= this.request.length ? start : refuse(Status.invalid);
  }
}

/** Throws a TypeError, whose message follows the function's name, if the value is of another type. */
export function writeValue(reply: Reply, type: string, value: unknown): void {
  if (type === 'v') return;
  if (type === 's' || type === 'b') {
    writeBlock(reply, value === null || value === undefined ? undefined : bytesOf(type, value));
    return;
  }
  const at = reply.extend(type === 'l' || type === 'd' ? 2 * WORD : WORD);
  const { view } = reply;
  if (type === 'z') view.setInt32(at, typeof value === 'boolean' ? Number(value) : wrong(value, 'a boolean'), true);
  else if (type === 'l') view.setBigInt64(at, bigintOf(value), true);
  else if (typeof value !== 'number') wrong(value, 'a number');
  else if (type === 'i') view.setInt32(at, value, true);
  else if (type === 'f') view.setFloat32(at, value, true);
  else view.setFloat64(at, value, true);
}

function writeBlock(reply: Reply, bytes: Uint8Array | undefined): void {
  const at = reply.extend(WORD + inWholeWords(bytes?.length ?? 0));
  reply.view.setInt32(reply.length - WORD, 0);
  reply.view.setInt32(at, bytes?.length ?? ABSENT, true);
  if (bytes) copy(reply.bytes, at + WORD, bytes, 0, bytes.length);
}

function bytesOf(type: string, value: unknown): Uint8Array {
  if (type === 's') return typeof value === 'string' ? utf8(value) : wrong(value, 'a string');
  if (value instanceof Uint8Array) return value;
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  if (!ArrayBuffer.isView(value)) wrong(value, 'a Uint8Array');
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
}

function bigintOf(value: unknown): bigint {
  return typeof value === 'bigint' || Number.isInteger(value) ? BigInt(value as number) : wrong(value, 'a bigint');
}

function wrong(value: unknown, wanted: string): never {
  const given = value === null || value === undefined ? value : `a value of type ${typeof value}`;
  throw new TypeError(`must give ${wanted}, but gave ${given}`);
}

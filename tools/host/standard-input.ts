// The standard input, with a buffer, and a way to tell how much of it is there.
//
// Node can ask neither how full a pipe is nor where a file is being read. So what has come is read ahead without
// waiting, and a file's position is taken from Linux, or else presumed to have started at zero.

import { fstatSync, readFileSync } from 'node:fs';
import { END_OF_INPUT } from '../../interpreters/host.ts';
import { isTerminal, readSome, readWithoutWaiting, STDIN } from './descriptors.ts';

/** As much as a pipe usually holds. */
const BUFFER_BYTES = 1 << 16;
const NEWLINE = 10;

export class StandardInput {
  private readonly buffer = new Uint8Array(BUFFER_BYTES);
  private position = 0;
  private length = 0;
  private hasEnded = false;
  private taken = 0;
  private source: { isTerminal: boolean; isFile: boolean; start: number } | undefined;

  /** `beforeWaiting` sends the prompt on its way. */
  constructor(private readonly beforeWaiting: () => void) {}

  read(): number {
    return this.waitForSome() ? this.buffer[this.position++] : END_OF_INPUT;
  }

  /** As the system's `read` would: what is there, or a line of it from a terminal. */
  readBytes(target: Uint8Array): number {
    const hadSome = this.position < this.length;
    if (!this.waitForSome()) return END_OF_INPUT;
    if (hadSome && this.length - this.position < target.length) this.readAhead();
    let bytes = this.buffer.subarray(this.position, Math.min(this.length, this.position + target.length));
    if (this.describeSource().isTerminal) bytes = bytes.subarray(0, bytes.indexOf(NEWLINE) + 1 || bytes.length);
    target.set(bytes);
    this.position += bytes.length;
    return bytes.length;
  }

  available(): number {
    const { isFile, start } = this.describeSource();
    if (!isFile || this.position === this.length) this.readAhead();
    const unread = isFile && !this.hasEnded ? Math.max(0, fstatSync(STDIN).size - start - this.taken) : 0;
    return this.length - this.position + unread;
  }

  wouldWait(): boolean {
    if (this.position === this.length) this.readAhead();
    return this.position === this.length && !this.hasEnded;
  }

  private waitForSome(): boolean {
    if (this.position === this.length && !this.hasEnded) {
      this.beforeWaiting();
      this.position = this.length = 0;
      this.add(readSome(STDIN, this.buffer));
    }
    return this.position < this.length;
  }

  private readAhead(): void {
    // To move a full buffer for each byte that a program takes would cost far more than the read.
    if (this.hasEnded || this.length - this.position > BUFFER_BYTES - 4096) return;
    this.buffer.copyWithin(0, this.position, this.length);
    this.length -= this.position;
    this.position = 0;
    const room = this.buffer.subarray(this.length);
    const count = this.describeSource().isFile ? readSome(STDIN, room) : readWithoutWaiting(room);
    if (count !== undefined) this.add(count);
  }

  private add(count: number): void {
    this.length += count;
    this.taken += count;
    this.hasEnded = count === 0;
  }

  private describeSource(): NonNullable<StandardInput['source']> {
    if (!this.source) {
      const isFile = fstatSync(STDIN).isFile();
      const start = isFile ? (filePosition() ?? this.taken) - this.taken : 0;
      this.source = { isFile, start, isTerminal: isTerminal(STDIN) };
    }
    return this.source;
  }
}

function filePosition(): number | undefined {
  try {
    return Number(/^pos:\s*(\d+)/.exec(readFileSync(`/proc/self/fdinfo/${STDIN}`, 'latin1'))?.[1] ?? 0);
  } catch {
    return undefined;
  }
}

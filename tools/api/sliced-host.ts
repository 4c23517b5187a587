// The host of a machine that is run a slice at a time. It never blocks: it has the machine wait, and notes what for.

import { BufferHost, END_OF_INPUT, NO_INPUT_YET } from '../../interpreters/host.ts';

export class SlicedHost extends BufferHost {
  /** While the program sleeps: when it may go on, by `performance.now`. */
  wakeTime: number | undefined;
  hasInputEnded = false;
  /** The unread input, in two stacks: `chunks` from its last, at `offset`, and then `later` from its first. */
  private chunks: Uint8Array[] = [];
  private later: Uint8Array[] = [];
  private offset = 0;
  protected unread = 0;

  constructor(args?: readonly string[], maxOutput?: number) {
    super('', args, maxOutput);
  }

  /** The bytes must not change until they have been read. */
  give(data: string | Uint8Array): void {
    const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : data;
    if (bytes.length > 0) this.later.push(bytes);
    this.unread += bytes.length;
  }

  override read(): number {
    if (this.unread === 0) return this.hasInputEnded ? END_OF_INPUT : NO_INPUT_YET;
    const byte = this.nextChunk()[this.offset];
    this.pass(1);
    return byte;
  }

  override readBytes?(target: Uint8Array): number {
    if (this.unread === 0) return this.hasInputEnded ? END_OF_INPUT : NO_INPUT_YET;
    const count = Math.min(target.length, this.unread);
    for (let done = 0; done < count; ) {
      const part = this.nextChunk().subarray(this.offset, this.offset + count - done);
      target.set(part, done);
      this.pass(part.length);
      done += part.length;
    }
    return count;
  }

  override available(): number {
    return this.unread;
  }

  wouldWait(): boolean | typeof NO_INPUT_YET {
    return this.unread === 0 && !this.hasInputEnded;
  }

  hasSlept(milliseconds: number): boolean {
    const now = performance.now();
    this.wakeTime ??= now + milliseconds;
    if (now < this.wakeTime) return false;
    this.wakeTime = undefined;
    return true;
  }

  private nextChunk(): Uint8Array {
    if (this.chunks.length === 0) [this.chunks, this.later] = [this.later.reverse(), this.chunks];
    return this.chunks[this.chunks.length - 1];
  }

  private pass(count: number): void {
    this.unread -= count;
    this.offset += count;
    if (this.offset < this.nextChunk().length) return;
    this.chunks.pop();
    this.offset = 0;
  }
}

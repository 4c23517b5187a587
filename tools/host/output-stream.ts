// A buffered output that still looks immediate.
//
// The machine has no instruction that flushes, and needs none: no byte stays here for more than a few milliseconds, so
// an interrupt loses nothing that was written before that. Output that trickles is written at once: each byte to a
// terminal, each line elsewhere. Only a flood, which uses up an allowance of small writes, is gathered into lines for a
// terminal and blocks elsewhere. No timer can fire while a machine runs, so what is left goes when the machine polls,
// or by a courier where it does not.

import { Courier } from './courier.ts';
import { isTerminal, writeAll } from './descriptors.ts';

const BUFFER_BYTES = 1 << 16;
const SHORTEST_DIRECT_WRITE = 256;
const NEWLINE = 10;
const PERIOD_MILLISECONDS = 50;
const SMALL_WRITES_PER_PERIOD = 400;
const LONGEST_WAIT_MILLISECONDS = 2;

export class OutputStream {
  private readonly descriptor: number;
  private readonly terminal: boolean;
  private readonly buffer = new Uint8Array(new SharedArrayBuffer(BUFFER_BYTES));
  private length = 0;
  private periodStart = 0;
  private smallWrites = 0;
  /** When a poll first found the bytes that are waiting. */
  private waitingSince: number | undefined;
  private courier: Courier | 'unavailable' | undefined;

  constructor(descriptor: number) {
    this.descriptor = descriptor;
    this.terminal = isTerminal(descriptor);
  }

  write(byte: number): void {
    this.buffer[this.length++] = byte;
    const endsLine = byte === NEWLINE;
    if (this.length === BUFFER_BYTES) this.sendLines();
    else if (endsLine && this.terminal) this.flush();
    else if ((endsLine || this.terminal) && this.takeSmallWrite()) this.flush();
  }

  /** A block that is too short for a write of its own is treated like any other bytes. */
  writeBytes(bytes: Uint8Array): void {
    if (bytes.length < SHORTEST_DIRECT_WRITE) {
      for (let index = 0; index < bytes.length; index++) this.write(bytes[index]);
    } else {
      this.flush();
      writeAll(this.descriptor, bytes);
    }
  }

  poll(): void {
    if (this.length === 0) return;
    const now = performance.now();
    this.waitingSince ??= now;
    if (now - this.waitingSince >= LONGEST_WAIT_MILLISECONDS) this.sendLines();
  }

  expectNoPolls(): void {
    if (this.length === 0) return;
    try {
      this.courier ??= new Courier(this.descriptor, this.buffer);
    } catch {
      this.courier = 'unavailable';
    }
    if (this.courier === 'unavailable') this.flush();
    else this.courier.offer(this.length);
  }

  flush(): void {
    if (this.length > 0) this.send(this.length);
  }

  /** A line that is still being written waits its own turn, so that an interrupt seldom cuts one. */
  private sendLines(): void {
    this.send(this.buffer.lastIndexOf(NEWLINE, this.length - 1) + 1 || this.length);
  }

  private send(count: number): void {
    const { buffer, length, courier } = this;
    const sent = courier instanceof Courier ? courier.withdraw() : 0;
    const end = Math.max(count, sent);
    // If the write fails, nothing is tried again.
    this.length = 0;
    this.waitingSince = undefined;
    writeAll(this.descriptor, buffer.subarray(sent, end));
    buffer.copyWithin(0, end, length);
    this.length = length - end;
  }

  private takeSmallWrite(): boolean {
    const now = Date.now();
    if (Math.abs(now - this.periodStart) >= PERIOD_MILLISECONDS) {
      this.periodStart = now;
      this.smallWrites = 0;
    }
    return this.smallWrites++ < SMALL_WRITES_PER_PERIOD;
  }
}

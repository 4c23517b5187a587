// A buffered output that still looks immediate.
//
// No timer can fire while a machine runs, so a byte left in the buffer may stay there for a long computation, or be
// lost to Ctrl-C. So output that trickles is written at once: each byte to a terminal, each line elsewhere. Only a
// flood, which uses up an allowance of small writes, is gathered into lines for a terminal and blocks elsewhere.

import { isTerminal, writeAll } from './descriptors.ts';

const BUFFER_BYTES = 1 << 16;
const NEWLINE = 10;
const PERIOD_MILLISECONDS = 50;
const SMALL_WRITES_PER_PERIOD = 400;

export class OutputStream {
  private readonly descriptor: number;
  private readonly terminal: boolean;
  private readonly buffer = new Uint8Array(BUFFER_BYTES);
  private length = 0;
  private periodStart = 0;
  private smallWrites = 0;

  constructor(descriptor: number) {
    this.descriptor = descriptor;
    this.terminal = isTerminal(descriptor);
  }

  write(byte: number): void {
    this.buffer[this.length++] = byte;
    const endsLine = byte === NEWLINE;
    if (this.length === BUFFER_BYTES || (endsLine && this.terminal)) this.flush();
    else if ((endsLine || this.terminal) && this.takeSmallWrite()) this.flush();
  }

  flush(): void {
    if (this.length === 0) return;
    const pending = this.buffer.subarray(0, this.length);
    this.length = 0;
    writeAll(this.descriptor, pending);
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

// The process around a machine: standard streams, arguments and the clock.
//
// This folder holds what the tools ask of the operating system. A running machine never returns to Node's event loop,
// so all of it is synchronous: descriptors.ts reads and writes, and output-stream.ts buffers without a timer.

import { Deadline } from '../../interpreters/deadline.ts';
import { END_OF_INPUT, type Host } from '../../interpreters/host.ts';
import { readSome, STDERR, STDIN, STDOUT, sleep } from './descriptors.ts';
import { OutputStream } from './output-stream.ts';

export class NodeHost implements Host {
  readonly args: string[];
  // At most one of the two streams holds bytes, so they stay in order when they go to the same place.
  private readonly output = new OutputStream(STDOUT);
  private readonly errors = new OutputStream(STDERR);
  private readonly input = new Uint8Array(1 << 16);
  private inputPosition = 0;
  private inputLength = 0;
  private inputEnded = false;
  // The wall clock counts only milliseconds, and can step backwards.
  private readonly clockOrigin = BigInt(Date.now()) * 1_000_000n - process.hrtime.bigint();

  constructor(
    args: readonly string[] = [],
    private readonly deadline: Deadline = new Deadline(),
  ) {
    this.args = [...args];
  }

  read(): number {
    if (this.inputPosition === this.inputLength && !this.inputEnded) {
      this.flush();
      this.inputLength = readSome(STDIN, this.input);
      this.inputPosition = 0;
      this.inputEnded = this.inputLength === 0;
    }
    return this.inputEnded ? END_OF_INPUT : this.input[this.inputPosition++];
  }

  write(byte: number): void {
    this.errors.flush();
    this.output.write(byte);
  }

  writeError(byte: number): void {
    this.output.flush();
    this.errors.write(byte);
  }

  /** Writes a line of our own, such as a trace, to the error stream. */
  report(line: string): void {
    for (const byte of Buffer.from(`${line}\n`)) this.writeError(byte);
  }

  now(): bigint {
    return this.clockOrigin + process.hrtime.bigint();
  }

  sleep(milliseconds: number): void {
    this.flush();
    sleep(Math.max(0, Math.min(milliseconds, Math.ceil(this.deadline.remaining))));
    this.deadline.check();
  }

  poll(): void {
    this.output.poll();
    this.errors.poll();
  }

  expectNoPolls(): void {
    this.output.expectNoPolls();
    this.errors.expectNoPolls();
  }

  flush(): void {
    this.output.flush();
    this.errors.flush();
  }
}

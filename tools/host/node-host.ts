// The process around a machine: standard streams, arguments and the clock.
//
// This folder holds what the tools ask of the operating system. A running machine never returns to Node's event loop,
// so all of it is synchronous: descriptors.ts reads and writes, and output-stream.ts buffers without a timer.

import { Deadline } from '../../interpreters/deadline.ts';
import type { Grants, Host } from '../../interpreters/host.ts';
import { isTerminal, STDERR, STDOUT, sleep } from './descriptors.ts';
import { OutputStream } from './output-stream.ts';
import { StandardInput } from './standard-input.ts';

export class NodeHost implements Host {
  readonly args: string[];
  grants?: Grants;
  // At most one of the two streams holds bytes, so they stay in order when they go to the same place.
  private readonly output = new OutputStream(STDOUT);
  private readonly errors = new OutputStream(STDERR);
  private readonly input = new StandardInput(() => this.flush());
  // The wall clock counts only milliseconds, and can step backwards.
  private readonly clockOrigin = BigInt(Date.now()) * 1_000_000n - process.hrtime.bigint();

  constructor(
    args: readonly string[] = [],
    private readonly deadline: Deadline = new Deadline(),
  ) {
    this.args = [...args];
  }

  read(): number {
    return this.input.read();
  }

  readBytes(target: Uint8Array): number {
    return this.input.readBytes(target);
  }

  available(): number {
    return this.input.available();
  }

  wouldWait(): boolean {
    return this.input.wouldWait();
  }

  isTerminal(handle: number): boolean {
    return isTerminal(handle);
  }

  writeBytes(bytes: Uint8Array): void {
    this.errors.flush();
    this.output.writeBytes(bytes);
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

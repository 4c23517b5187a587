import { CollectedOutput } from './collected-output.ts';
import { Trap } from './fault.ts';
import type { FileSystem } from './services/files/file-system.ts';
import type { Functions } from './services/functions.ts';

export const END_OF_INPUT = -1;
/** From a host that cannot block: the machine stops at its IN, and `run` may be called again later. */
export const NO_INPUT_YET = -2;

const DEFAULT_MAX_OUTPUT = 2 ** 27;
/** V8 has no longer string. */
const LARGEST_MAX_OUTPUT = 2 ** 29 - 24;

/** What a program may reach besides the console, the clock and random bytes. Whatever is absent is refused. */
export interface Grants {
  readonly files?: FileSystem;
  readonly environment?: Readonly<Record<string, string>>;
  readonly functions?: Functions;
}

/** The world outside a machine. A method may throw a Trap, which ends the program with a fault. */
export interface Host {
  /** The next input byte, END_OF_INPUT or NO_INPUT_YET. */
  read(): number;
  write(byte: number): void;
  writeError(byte: number): void;
  /**
   * Waits for some input, and takes what is there. Gives how much that was, END_OF_INPUT or NO_INPUT_YET. Without it, a
   * program that reads in blocks is given a line at a time.
   */
  readBytes?(target: Uint8Array): number;
  /** How many bytes can be read without waiting, or NO_INPUT_YET from a host that has to find out. */
  available?(): number;
  /** Whether a read would have to wait, or NO_INPUT_YET as for `available`. Without it, a program is told no. */
  wouldWait?(): boolean | typeof NO_INPUT_YET;
  /** Whether a person is at the other end of the stream with this handle. Without it, none is. */
  isTerminal?(handle: number): boolean;
  /** The same as a `write` of each. */
  writeBytes?(bytes: Uint8Array): void;
  readonly grants?: Grants;
  readonly args: readonly string[];
  /** Nanoseconds since 1970. */
  now(): bigint;
  sleep(milliseconds: number): void;
  /** In place of `sleep`, for a host that cannot block. Until it says yes, the machine waits, and asks again. */
  hasSlept?(milliseconds: number): boolean;
  /** Called every millisecond or so while the machine computes, for a host that holds output back. */
  poll?(): void;
  /**
   * Called before compiled code runs, and after it has written. A host that can then manage without polls has this, and
   * spares that code the cost of them.
   */
  expectNoPolls?(): void;
  /** Called when the machine halts or waits. */
  flush?(): void;
}

/** A host with all its input given beforehand, and a clock that sleeping moves on without waiting. */
export class BufferHost implements Host {
  readonly args: readonly string[];
  grants?: Grants;
  private readonly input: Uint8Array;
  private position = 0;
  private slept = 0;
  readonly written = new CollectedOutput();
  readonly writtenErrors = new CollectedOutput();
  private readonly maxOutput: number;
  private collected = 0;

  /** `maxOutput` is in bytes, for both streams together. */
  constructor(input: string | Uint8Array = '', args: readonly string[] = [], maxOutput: number = DEFAULT_MAX_OUTPUT) {
    this.input = typeof input === 'string' ? new TextEncoder().encode(input) : input;
    this.args = args;
    this.maxOutput = Math.min(maxOutput, LARGEST_MAX_OUTPUT);
  }

  read(): number {
    return this.position < this.input.length ? this.input[this.position++] : END_OF_INPUT;
  }

  readBytes?(target: Uint8Array): number {
    const bytes = this.input.subarray(this.position, this.position + target.length);
    target.set(bytes);
    this.position += bytes.length;
    return bytes.length || END_OF_INPUT;
  }

  available(): number {
    return this.input.length - this.position;
  }

  write(byte: number): void {
    this.collect(this.written, byte);
  }

  writeBytes?(bytes: Uint8Array): void {
    const kept = bytes.subarray(0, this.maxOutput - this.collected);
    this.collected += kept.length;
    this.written.addAll(kept);
    if (kept.length < bytes.length) throw this.overflow();
  }

  writeError(byte: number): void {
    this.collect(this.writtenErrors, byte);
  }

  now(): bigint {
    return BigInt(Date.now() + this.slept) * 1_000_000n;
  }

  sleep(milliseconds: number): void {
    this.slept += milliseconds;
  }

  get outputBytes(): Uint8Array {
    return this.written.bytes;
  }

  get output(): string {
    return this.written.text;
  }

  get errors(): string {
    return this.writtenErrors.text;
  }

  private collect(stream: CollectedOutput, byte: number): void {
    if (this.collected === this.maxOutput) throw this.overflow();
    this.collected++;
    stream.add(byte);
  }

  private overflow(): Trap {
    return new Trap(`the output limit of ${this.maxOutput} bytes was reached`);
  }
}

export const END_OF_INPUT = -1;
/** From a host that cannot block: the machine stops at its IN, and `run` may be called again later. */
export const NO_INPUT_YET = -2;

/** The world outside a machine. */
export interface Host {
  /** The next input byte, END_OF_INPUT or NO_INPUT_YET. */
  read(): number;
  write(byte: number): void;
  writeError(byte: number): void;
  readonly args: readonly string[];
  /** Nanoseconds since 1970. */
  now(): bigint;
  sleep(milliseconds: number): void;
}

/** A host with all its input given beforehand, and a clock that sleeping moves on without waiting. */
export class BufferHost implements Host {
  readonly args: readonly string[];
  private readonly input: Uint8Array;
  private position = 0;
  private slept = 0;
  private readonly written: number[] = [];
  private readonly writtenErrors: number[] = [];

  constructor(input: string | Uint8Array = '', args: readonly string[] = []) {
    this.input = typeof input === 'string' ? new TextEncoder().encode(input) : input;
    this.args = args;
  }

  read(): number {
    return this.position < this.input.length ? this.input[this.position++] : END_OF_INPUT;
  }

  write(byte: number): void {
    this.written.push(byte);
  }

  writeError(byte: number): void {
    this.writtenErrors.push(byte);
  }

  now(): bigint {
    return BigInt(Date.now() + this.slept) * 1_000_000n;
  }

  sleep(milliseconds: number): void {
    this.slept += milliseconds;
  }

  get outputBytes(): Uint8Array {
    return Uint8Array.from(this.written);
  }

  get output(): string {
    return new TextDecoder().decode(this.outputBytes);
  }

  get errors(): string {
    return new TextDecoder().decode(Uint8Array.from(this.writtenErrors));
  }
}

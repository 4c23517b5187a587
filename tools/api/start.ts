// A machine that its owner advances a slice at a time.

import { UsageError } from '../../src/errors.ts';
import { allow, checkOptions, checkPlainInput, demand, isCount, isData, isDuration } from './checks.ts';
import { type Platform, Session } from './session.ts';
import { SlicedHost } from './sliced-host.ts';
import type { Machine, MachineState, RunOptions, Slice } from './types.ts';

const UNLIMITED = Number.POSITIVE_INFINITY;

export function startOn(platform: Platform, image: Uint8Array, options: RunOptions): Machine {
  checkOptions(options);
  const { input, args, maxOutput } = options;
  checkPlainInput(input);
  const host = new SlicedHost(args ?? [], maxOutput);
  const session = new Session(platform, image, options, host, { suspends: true, countSteps: true });
  const machine = new SlicedMachine(session, host);
  if (typeof input === 'function') session.readFrom(input);
  else if (isData(input)) machine.giveInput(input);
  host.hasInputEnded = input !== undefined && input !== null;
  return machine;
}

export class SlicedMachine implements Machine {
  readonly #session: Session;
  readonly #host: SlicedHost;
  #isAdvancing = false;
  #status: number | undefined;
  /** Present once it can run no more. Each later slice gives what this does. */
  #end: (() => MachineState) | undefined;

  constructor(session: Session, host: SlicedHost) {
    this.#session = session;
    this.#host = host;
    session.machine.deadline.start();
  }

  get steps(): number {
    return this.#session.machine.steps;
  }

  get status(): number | undefined {
    return this.#status;
  }

  get output(): string {
    return this.#end ? this.#host.output : this.#host.written.textSoFar;
  }

  get errors(): string {
    return this.#end ? this.#host.errors : this.#host.writtenErrors.textSoFar;
  }

  /** The program goes on reading the arrays that it has now, so its owner gets copies. */
  get files(): Record<string, Uint8Array> | undefined {
    const { files } = this.#session;
    if (!files || this.#end) return files;
    return Object.fromEntries(Object.entries(files).map(([path, bytes]) => [path, bytes.slice()]));
  }

  get wakeTime(): number | undefined {
    return this.#host.wakeTime;
  }

  get pending(): Promise<void> | undefined {
    return this.#session.functions.pending;
  }

  advance(slice: Slice = {}): MachineState {
    demand(typeof slice === 'object' && slice !== null, 'a slice', 'an object, such as { steps: 1000 }');
    const { steps, milliseconds } = slice;
    allow(steps, 'steps', isCount, 'a whole number');
    allow(milliseconds, 'milliseconds', isDuration, 'a number, and not negative');
    if (this.#isAdvancing) throw new UsageError('a machine cannot be advanced by a function that it has called');
    if (this.#end) return this.#end();
    this.#isAdvancing = true;
    try {
      return this.#runSlice(steps ?? UNLIMITED, performance.now() + (milliseconds ?? UNLIMITED));
    } catch (error) {
      const failure = this.#session.withProducts(error);
      this.#end = () => {
        throw failure;
      };
      throw failure;
    } finally {
      this.#isAdvancing = false;
      if (this.#end) this.#session.dispose();
    }
  }

  giveInput(data: string | Uint8Array): void {
    demand(isData(data), 'input', 'a string or a Uint8Array');
    if (this.#host.hasInputEnded) throw new UsageError('the input has ended, so no more can be given');
    this.#host.give(typeof data === 'string' ? data : new Uint8Array(data));
  }

  endInput(): void {
    this.#host.hasInputEnded = true;
  }

  dispose(): void {
    this.#end ??= () => {
      throw new UsageError('the machine has been disposed of');
    };
    if (this.#isAdvancing) this.#session.machine.suspend();
    else this.#session.dispose();
  }

  #runSlice(steps: number, until: number): MachineState {
    const outcome = this.#session.machine.runSlice(steps, until);
    if (outcome === 'suspended') return 'paused';
    if (outcome === 'waiting') return this.pending ? 'awaiting' : this.wakeTime === undefined ? 'reading' : 'sleeping';
    this.#status = this.#session.machine.exitStatus;
    this.#end = () => 'halted';
    return 'halted';
  }
}

// Runs an image in short slices, and gives the event loop back between them and whenever the program waits.

import { allow, checkOptions, demand, isData, isFunction } from './checks.ts';
import { FedHost } from './fed-host.ts';
import { type Platform, Session } from './session.ts';
import { openSource } from './sources.ts';
import { SlicedMachine } from './start.ts';
import { requestTurn } from './turns.ts';
import type { AsyncOptions, MachineState, RunResult } from './types.ts';

/** With the longest work that cannot be split, a turn should stay within 20 ms. Shorter ones cost more re-entries. */
const TURN_MILLISECONDS = 5;
/** A timer that is set for longer fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;
/** A millisecond or two of decoding. */
const BYTES_DECODED_AT_ONCE = 1 << 18;

export async function runAsyncOn(platform: Platform, image: Uint8Array, options: AsyncOptions): Promise<RunResult> {
  checkOptions(options);
  const settled = { ...options };
  const { input, signal, args, maxOutput } = settled;
  allow(signal, 'signal', (value) => isFunction((value as AbortSignal).throwIfAborted), 'an AbortSignal');
  signal?.throwIfAborted();
  const host = new FedHost([...(args ?? [])], maxOutput);
  host.source = openSource(input);
  if (isData(input)) host.give(input);
  else demand(!input || host.source !== undefined, 'input', 'a string, a Uint8Array, a function or a stream');
  const run = new AsyncRun(host, signal);
  signal?.addEventListener('abort', run.interrupt);
  try {
    // Even loading waits for a turn, or many runs that are begun together would hold the event loop together.
    await run.turn();
    return await run.toEnd(new Session(platform, image, settled, host, { suspends: true, loadsInSlices: true }));
  } finally {
    signal?.removeEventListener('abort', run.interrupt);
    host.source?.release();
  }
}

class AsyncRun {
  private session: Session | undefined;
  /** Until then it may go on without a new turn, so a promise that settles at once costs little. */
  private turnEnd = 0;
  private wake: (() => void) | undefined;

  constructor(
    private readonly host: FedHost,
    private readonly signal: AbortSignal | undefined,
  ) {}

  /** A function that the program has called may be the one that aborts. */
  readonly interrupt = (): void => {
    this.session?.machine.suspend();
    this.wake?.();
  };

  async toEnd(session: Session): Promise<RunResult> {
    const { host } = this;
    this.session = session;
    const machine = new SlicedMachine(session, host);
    try {
      for (let state: MachineState = 'paused'; state !== 'halted'; ) {
        if (performance.now() >= this.turnEnd || host.isEnquiring) await this.turn();
        host.isEnquiring = false;
        state = machine.advance({ milliseconds: Math.max(0, this.turnEnd - performance.now()) });
        this.signal?.throwIfAborted();
        if (state === 'sleeping') await this.wait(undefined, (machine.wakeTime as number) - performance.now());
        const awaited = state === 'reading' && !host.isEnquiring ? host.arrival : machine.pending;
        if (awaited) await this.wait((wake) => void awaited.then(wake));
      }
    } finally {
      machine.dispose();
      this.session = undefined;
    }
    for (const stream of [host.written, host.writtenErrors])
      while (stream.decodeSome(BYTES_DECODED_AT_ONCE)) if (performance.now() >= this.turnEnd) await this.turn();
    for (const _ of session.fileSystem.gather()) if (performance.now() >= this.turnEnd) await this.turn();
    return session.result;
  }

  async turn(): Promise<void> {
    await this.wait(requestTurn);
    this.turnEnd = performance.now() + TURN_MILLISECONDS;
  }

  /** Ends early at the deadline, which the next slice then reports. `subscribe` may give a way to take it back. */
  private async wait(
    subscribe: ((wake: () => void) => (() => void) | undefined) | undefined,
    milliseconds = Number.POSITIVE_INFINITY,
  ): Promise<void> {
    const limit = Math.min(milliseconds, this.session?.machine.deadline.remaining ?? Number.POSITIVE_INFINITY);
    let timer: ReturnType<typeof setTimeout> | undefined;
    let unsubscribe: (() => void) | undefined;
    await new Promise<void>((wake) => {
      this.wake = wake;
      unsubscribe = subscribe?.(wake);
      if (Number.isFinite(limit)) timer = setTimeout(wake, Math.min(Math.max(0, Math.ceil(limit)), LONGEST_TIMER));
    });
    clearTimeout(timer);
    unsubscribe?.();
    this.signal?.throwIfAborted();
  }
}

// A thread that sends the output which is waiting while the machine's own thread runs compiled code.
//
// Compiled code could poll instead, but a call in every loop slows all programs by about a tenth. The thread is started
// only once a program holds output back there, and then costs a few milliseconds.

import { startThread } from './threads.ts';

/** The words that the two threads share for a stream. Only `ready` is written without the lock. */
const Shared = {
  lock: 0,
  /** How many bytes of the buffer have been sent, how many may be, and how many were ready at the last round. */
  sent: 1,
  ready: 2,
  seen: 3,
} as const;
const ROUND_MILLISECONDS = 4;

/** Whole lines go at once, and the start of one after it has waited a round. A write that fails is left to the machine. */
const SOURCE = `
const { writeSync } = require('node:fs');
const { descriptor, buffer, words } = require('node:worker_threads').workerData;
const never = new Int32Array(new SharedArrayBuffer(4));
for (;;) {
  if (Atomics.compareExchange(words, ${Shared.lock}, 0, 1) === 0) {
    const [sent, ready] = [words[${Shared.sent}], Atomics.load(words, ${Shared.ready})];
    const end = Math.max(buffer.subarray(0, ready).lastIndexOf(10) + 1, words[${Shared.seen}]);
    words[${Shared.seen}] = ready;
    try {
      if (end > sent) words[${Shared.sent}] += writeSync(descriptor, buffer, sent, end - sent);
    } catch {}
    Atomics.store(words, ${Shared.lock}, 0);
    Atomics.notify(words, ${Shared.lock});
  }
  Atomics.wait(never, 0, 0, ${ROUND_MILLISECONDS});
}`;

export class Courier {
  private readonly words = new Int32Array(new SharedArrayBuffer(4 * Object.keys(Shared).length));

  /** `buffer` must be shared memory. This throws if the process may not start a thread. */
  constructor(descriptor: number, buffer: Uint8Array) {
    // What a failed thread has not sent is still in the buffer, and leaves with the next flush.
    startThread(SOURCE, { descriptor, buffer, words: this.words });
  }

  /** The buffer's first bytes may be sent. */
  offer(count: number): void {
    Atomics.store(this.words, Shared.ready, count);
  }

  /** Takes the buffer back, and says how many of its bytes have been sent. */
  withdraw(): number {
    const { words } = this;
    while (Atomics.compareExchange(words, Shared.lock, 0, 1) !== 0) Atomics.wait(words, Shared.lock, 1);
    const sent = words[Shared.sent];
    words.fill(0, Shared.sent);
    Atomics.store(words, Shared.lock, 0);
    return sent;
  }
}

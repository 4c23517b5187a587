// Says what a long command is doing, once it has taken long enough for someone to wonder.
//
// On a terminal it is one line, which is erased at the end. The work never returns to Node's event loop, and may be
// waiting for a compiler, so another thread draws the line. The two share the text and a *state*, which is its lock.

import { isTerminal, STDERR, tell, writeAll } from './descriptors.ts';
import { startThread } from './threads.ts';

const SETTINGS = {
  quietMilliseconds: 1000,
  redrawMilliseconds: 100,
  clearLine: '\r\x1b[K',
  states: { blank: 0, drawn: 1, busy: 2, ended: 3 },
} as const;
/** Starting the thread takes tens of milliseconds, which short work is spared. */
const THREAD_MILLISECONDS = 700;
const LOG_MILLISECONDS = 2000;
/** A line that wraps cannot be erased. */
const MAX_TEXT_BYTES = 64;

interface Line {
  readonly state: Int32Array;
  /** Padded with zeros. */
  readonly text: Uint8Array;
  readonly startedAt: number;
}

let hasTerminal: boolean | undefined;
let startedAt: number | undefined;
let line: Line | undefined;
let loggedAt: number | undefined;

/** Where there is no terminal, it writes a line now and then. */
export function progress(doing: string): void {
  progressOnTerminal(doing);
  if (hasTerminal) return;
  loggedAt ??= Date.now();
  if (Date.now() - loggedAt < LOG_MILLISECONDS) return;
  loggedAt = Date.now();
  tell(`svm: ${doing}…`);
}

export function progressOnTerminal(doing: string, mayBlock = false): void {
  hasTerminal ??= isTerminal(STDERR) && process.env.TERM !== 'dumb';
  if (!hasTerminal) return;
  startedAt ??= Date.now();
  if (!line && !mayBlock && Date.now() - startedAt < THREAD_MILLISECONDS) return;
  line ??= startLine(startedAt);
  const state = lock(line);
  Buffer.from(line.text.buffer).fill(0).write(doing);
  Atomics.store(line.state, 0, state);
}

export function endProgress(): void {
  const ending = line;
  line = undefined;
  startedAt = undefined;
  loggedAt = undefined;
  if (!ending) return;
  const state = lock(ending);
  Atomics.store(ending.state, 0, SETTINGS.states.ended);
  Atomics.notify(ending.state, 0);
  if (state === SETTINGS.states.drawn) writeAll(STDERR, SETTINGS.clearLine);
}

/** Gives the state that it had. */
function lock({ state }: Line): number {
  for (;;) {
    const before = Atomics.exchange(state, 0, SETTINGS.states.busy);
    if (before !== SETTINGS.states.busy) return before;
    Atomics.wait(state, 0, before, 1);
  }
}

function startLine(since: number): Line {
  const shared: Line = {
    state: new Int32Array(new SharedArrayBuffer(4)),
    text: new Uint8Array(new SharedArrayBuffer(MAX_TEXT_BYTES)),
    startedAt: since,
  };
  try {
    const source = `(${draw})(require('node:fs').writeSync, ...require('node:worker_threads').workerData)`;
    startThread(source, [shared, SETTINGS]);
  } catch {
    // Node may be forbidden to start a thread. The work is then done in silence.
  }
  return shared;
}

/** The other thread runs this function's text, so it may name nothing outside itself. */
function draw(write: (to: number, text: string) => void, shared: Line, settings: typeof SETTINGS): void {
  const { state, text } = shared;
  const { drawn, busy, ended } = settings.states;
  const pause = new Int32Array(new SharedArrayBuffer(4));
  for (; ; Atomics.wait(pause, 0, 0, settings.redrawMilliseconds)) {
    const [before, elapsed] = [Atomics.load(state, 0), Date.now() - shared.startedAt];
    if (before === ended) return;
    if (elapsed < settings.quietMilliseconds || before === busy) continue;
    if (Atomics.compareExchange(state, 0, before, busy) !== before) continue;
    try {
      const doing = Buffer.from(text).toString().replaceAll('\0', '');
      write(2, `${settings.clearLine}svm: ${doing}… ${Math.floor(elapsed / 1000)} s`);
    } finally {
      Atomics.store(state, 0, drawn);
    }
  }
}

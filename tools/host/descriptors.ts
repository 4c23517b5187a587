// Blocking reads and writes on the standard streams.
//
// A running machine never returns to Node's event loop, so nothing here may use process.stdin or process.stdout.
// Another process can leave a shared descriptor non-blocking, so every call is ready for EAGAIN.

import { constants, fstatSync, openSync, readSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Deadline } from '../../interpreters/deadline.ts';
import { UsageError } from '../../src/errors.ts';
import { errorCode, explainSystemError } from './system-errors.ts';

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

const RETRY_MILLISECONDS = 2;
/** How long after the deadline a slow reader is given to take the last output, and the fault's message. */
const GRACE_MILLISECONDS = 40;

let deadline: Deadline | undefined;
let secondInput: number | 'unavailable' | undefined;

/** Whoever was reading our output has gone, as `head` does. It ends a command quietly. */
export class OutputClosed extends Error {}

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** From now on, a wait for a standard stream ends with the deadline's Trap. Without one, it is endless again. */
export function limitWaits(limit: Deadline | undefined): void {
  deadline = limit?.isSet ? limit : undefined;
}

/** Node has no call for this, but it makes a pipe non-blocking when it makes the stream, and restores it at exit. */
function unblockIfLimited(descriptor: number): void {
  if (deadline) void process[(['stdin', 'stdout', 'stderr'] as const)[descriptor]];
}

export function isTerminal(descriptor: number): boolean {
  // node:tty loads the whole network stack, which a run between pipes should not wait for.
  return fstatSync(descriptor).isCharacterDevice() && createRequire(import.meta.url)('node:tty').isatty(descriptor);
}

/** Waits for some input, and returns how many bytes came: 0 at the end. */
export function readSome(descriptor: number, buffer: Uint8Array): number {
  unblockIfLimited(descriptor);
  for (;;) {
    const count = tryToRead(descriptor, buffer);
    if (count !== undefined) return count;
    deadline?.check();
    sleep(RETRY_MILLISECONDS);
  }
}

/** Gives nothing if it should be tried again later. */
function tryToRead(descriptor: number, buffer: Uint8Array): number | undefined {
  try {
    return readSync(descriptor, buffer, 0, buffer.length, null);
  } catch (error) {
    const code = errorCode(error);
    if (code === 'EOF' || code === 'EBADF' || code === 'EIO' || code === 'ECONNRESET') return 0;
    if (code === 'EAGAIN') return undefined;
    throw new UsageError(`cannot read the input: ${explainSystemError(error)}`);
  }
}

/** Takes what has come to a pipe, a socket or a terminal on the standard input. Gives nothing if nothing has. */
export function readWithoutWaiting(buffer: Uint8Array): number | undefined {
  secondInput ??= reopenInput();
  if (secondInput !== 'unavailable') return tryToRead(secondInput, buffer);
  const handle = (process.stdin as { _handle?: { setBlocking?(blocks: boolean): void } })._handle;
  handle?.setBlocking?.(false);
  try {
    return tryToRead(STDIN, buffer);
  } finally {
    if (!deadline) handle?.setBlocking?.(true);
  }
}

/** On Linux this gives a descriptor with flags of its own, so nobody else sees the change. A socket refuses it. */
function reopenInput(): number | 'unavailable' {
  try {
    const flags = constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOCTTY;
    return openSync(`/proc/self/fd/${STDIN}`, flags);
  } catch {
    return 'unavailable';
  }
}

export function writeAll(descriptor: number, content: Uint8Array | string): void {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  unblockIfLimited(descriptor);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const code = errorCode(error);
      if (code === 'EPIPE' || code === 'ECONNRESET' || code === 'EOF') throw new OutputClosed();
      if (code !== 'EAGAIN') throw new UsageError(`cannot write the output: ${explainSystemError(error)}`);
      if (deadline && deadline.remaining < -GRACE_MILLISECONDS) deadline.check();
      sleep(RETRY_MILLISECONDS);
    }
  }
}

/** Writes a line of our own to the error stream. If that is closed or full, there is nobody left to tell. */
export function tell(line: string): void {
  try {
    writeAll(STDERR, `${line}\n`);
  } catch {}
}

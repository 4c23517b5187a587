// Blocking reads and writes on the standard streams.
//
// A running machine never returns to Node's event loop, so nothing here may use process.stdin or process.stdout.
// Another process can leave a shared descriptor non-blocking, so every call is ready for EAGAIN.

import { fstatSync, readSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { UsageError } from '../../src/errors.ts';
import { errorCode, explainSystemError } from '../system-errors.ts';

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

const RETRY_MILLISECONDS = 2;

/** Whoever was reading our output has gone, as `head` does. It ends a command quietly. */
export class OutputClosed extends Error {}

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

export function isTerminal(descriptor: number): boolean {
  // node:tty loads the whole network stack, which a run between pipes should not wait for.
  return fstatSync(descriptor).isCharacterDevice() && createRequire(import.meta.url)('node:tty').isatty(descriptor);
}

/** Waits for some input, and returns how many bytes came: 0 at the end. */
export function readSome(descriptor: number, buffer: Uint8Array): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer, 0, buffer.length, null);
    } catch (error) {
      const code = errorCode(error);
      if (code === 'EOF' || code === 'EBADF' || code === 'EIO') return 0;
      if (code !== 'EAGAIN') throw new UsageError(`cannot read the input: ${explainSystemError(error)}`);
      sleep(RETRY_MILLISECONDS);
    }
  }
}

export function writeAll(descriptor: number, content: Uint8Array | string): void {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const code = errorCode(error);
      if (code === 'EPIPE' || code === 'ECONNRESET' || code === 'EOF') throw new OutputClosed();
      if (code !== 'EAGAIN') throw new UsageError(`cannot write the output: ${explainSystemError(error)}`);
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

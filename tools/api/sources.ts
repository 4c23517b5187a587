// The kinds of input that `runAsync` awaits, behind one interface.

import type { Readable } from 'node:stream';
import { UsageError } from '../../src/errors.ts';
import { isFunction } from './checks.ts';

export interface Source {
  /** Gives a byte, a chunk or the end, or a promise of one. It is not called again before that has settled. */
  next(): unknown;
  /** Whether asking is harmless before the program needs more. A function may well answer what has been printed. */
  readonly isStream: boolean;
  /** Lets go of it. A stream stays open, since it may be a socket that its owner will answer on. */
  release(): void;
}

const has = (value: unknown, method: PropertyKey): boolean =>
  isFunction((value as Record<PropertyKey, unknown>)[method]);
const ignore = (): void => {};

/** Gives nothing for any other kind of value. */
export function openSource(input: unknown): Source | undefined {
  if (isFunction(input)) return { next: () => (input as () => unknown)(), isStream: false, release: ignore };
  if (typeof input !== 'object' || input === null) return undefined;
  if (has(input, 'getReader')) return fromWebStream(input as ReadableStream);
  if (has(input, 'on') && has(input, 'read') && has(input, 'pause')) return fromNodeStream(input as Readable);
  return has(input, Symbol.asyncIterator) ? fromIterable(input as AsyncIterable<unknown>) : undefined;
}

const chunkOf = ({ done, value }: { done?: boolean; value?: unknown }): unknown => (done ? undefined : value);

function fromWebStream(stream: ReadableStream): Source {
  if (stream.locked) throw new UsageError('the input is a stream that already has a reader');
  const reader = stream.getReader();
  return { next: () => reader.read().then(chunkOf), isStream: true, release: () => reader.releaseLock() };
}

/** As `for await` does, this tells an iterator when no more is wanted. */
function fromIterable(iterable: AsyncIterable<unknown>): Source {
  const iterator = iterable[Symbol.asyncIterator]();
  const finish = async (): Promise<unknown> => iterator.return?.();
  return {
    next: async () => chunkOf(await iterator.next()),
    isStream: true,
    release: () => void finish().catch(ignore),
  };
}

/** Its own iterator cannot be left while it waits, and so would keep the process alive for a terminal's next line. */
function fromNodeStream(stream: Readable): Source {
  let settle: ((chunk?: unknown) => void) | undefined;
  let failure: unknown = stream.errored;
  const listeners = Object.entries({
    data(chunk: unknown) {
      stream.pause();
      settle?.(chunk);
    },
    error(error: unknown) {
      failure = error;
      settle?.();
    },
    end: () => settle?.(),
    close: () => settle?.(),
  });
  stream.pause();
  for (const [event, listener] of listeners) stream.on(event, listener);
  return {
    async next() {
      if (!(failure || stream.readableEnded || stream.destroyed)) {
        const chunk = await new Promise((resolve) => {
          settle = resolve;
          stream.resume();
        });
        if (chunk !== undefined) return chunk;
      }
      if (stream.readableEnded) return undefined;
      throw failure ?? stream.errored ?? new UsageError('the input is a stream that was closed before its end');
    },
    isStream: true,
    release() {
      // A paused stream goes on filling its buffer. Node's stdin stops, and lets the process end, only at a new pause.
      stream.resume().pause();
      for (const [event, listener] of listeners) stream.off(event, listener);
    },
  };
}

// The readers know what is wrong but not where; their callers know where.

import { InputError } from '../../../src/errors.ts';

/** Its message completes "X.class is corrupt: ...". */
export class Malformed extends Error {}

export const UNKNOWN_KIND = 'a constant or annotation is of an unknown kind';

export function malformed(reason: string): never {
  throw new Malformed(reason);
}

/** Runs a step of reading `source`, so that any fault it finds names the file and the part. */
export function reading<T>(source: string, step: () => T, part?: () => string): T {
  try {
    return step();
  } catch (error) {
    throw placed(error, source, part);
  }
}

/** What to throw for an error that was caught while reading `source`. */
export function placed(error: unknown, source: string, part?: () => string): unknown {
  if (!(error instanceof Malformed)) return error;
  const place = part ? ` in ${printable(part())}` : '';
  return new InputError(`${source} is corrupt: ${printable(error.message)}${place}. Compile it again.`);
}

/** Names from a damaged file may be long, and may hold terminal controls. */
export function printable(text: string): string {
  return text.slice(0, 300).replace(/\p{Cc}/gu, '?');
}

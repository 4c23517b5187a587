// The readers know what is wrong but not where; their callers know where.

import { InputError } from '../../../src/errors.ts';

/** Its message completes "X.class is corrupt: ...". */
export class Malformed extends Error {}

export function malformed(reason: string): never {
  throw new Malformed(reason);
}

/** Runs a step of reading `source`, so that any fault it finds names the file and the part. */
export function reading<T>(source: string, step: () => T, part?: () => string): T {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    const place = part ? ` in ${printable(part())}` : '';
    throw new InputError(`${source} is corrupt: ${printable(error.message)}${place}. Compile it again.`);
  }
}

/** Names from a damaged file may be long, and may hold terminal controls. */
export function printable(text: string): string {
  return text.slice(0, 300).replace(/\p{Cc}/gu, '?');
}

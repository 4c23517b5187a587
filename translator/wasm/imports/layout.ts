// Where the runtime keeps things. `npm run generate` writes these numbers for its source.

import { Description, Head } from '../../../src/requests.ts';
import { Fixed } from '../lower/layout.ts';

export { Fixed };

const FIRST = Fixed.end;

/** Static memory, from `Fixed.end` on. An image that uses only the console stops at `consoleEnd`. */
export const State = {
  /** The head of the request that is being made, and then its reply's number. */
  head: FIRST,
  /** Where there is only the console: a bit for each descriptor that has been closed. */
  closed: FIRST + Head.bytes,
  consoleEnd: FIRST + 20,
  /** Nanoseconds in 8 bytes: the machine's clock when it was last read, the monotonic clock, and the time asleep. */
  lastReading: FIRST + 20,
  elapsed: FIRST + 28,
  slept: FIRST + 36,
  /** The state of the generator that stands in for the host's random bytes, in 8 bytes. */
  seed: FIRST + 44,
  /** Addresses above the module's memory, which Store.java describes. All are zero until something is kept there. */
  records: FIRST + 52,
  recordsEnd: FIRST + 56,
  arena: FIRST + 60,
  top: FIRST + 64,
  /** Whether the arguments have been read, and whether the first descriptors have been made. */
  hasArguments: FIRST + 68,
  hasDescriptors: FIRST + 72,
  /** The last reply to DESCRIBE. */
  description: FIRST + 76,
  /** A length, and then that many bytes. */
  programName: FIRST + 76 + Description.bytes,
} as const;

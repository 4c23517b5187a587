// Where the runtime keeps things. `npm run generate` writes these numbers for its source.

import { Description, Head } from '../../../src/requests.ts';
import { Fixed } from '../lower/layout.ts';

export { Fixed };

const FIRST = Fixed.end;

/** Static memory, from `Fixed.end` on. */
export const State = {
  /** The head of the request that is being made, and then its reply's number. */
  head: FIRST,
  /** Where there is only the console: a bit for each descriptor that has been closed. */
  closed: FIRST + Head.bytes,
  /** Nanoseconds in 8 bytes: the machine's clock when it was last read, the time since the start, and that asleep. */
  lastReading: FIRST + 20,
  elapsed: FIRST + 28,
  slept: FIRST + 36,
  /** Of the generator that stands in for the host's random bytes. */
  seed: FIRST + 44,
  /** Addresses above the module's memory, which Store.java describes. All are zero until something is kept there. */
  records: FIRST + 48,
  recordsEnd: FIRST + 52,
  arena: FIRST + 56,
  top: FIRST + 60,
  /** Whether the arguments have been read, and whether the first descriptors have been made. */
  hasArguments: FIRST + 64,
  hasDescriptors: FIRST + 68,
  /** How far from the first record the last search ended. */
  lastFound: FIRST + 72,
  /** 16 bits each: how the modes of new files, and of new folders, differ from the usual ones. */
  fileMode: FIRST + 76,
  folderMode: FIRST + 78,
  /** The last reply to DESCRIBE. */
  description: FIRST + 80,
  /** A length, and then that many bytes, if the module asks for its arguments. */
  programName: FIRST + 80 + Description.bytes,
} as const;

/** Static memory for one of the host's functions: its handle plus one, once that is known, and the data of its FIND. */
export const Site = { handle: 0, length: 4, text: 8 } as const;

// Runs one of the programs of reader/ on the user's JDK.

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { InputError } from '../../../src/errors.ts';
import { type Jdk, toolOf } from '../input/jdk.ts';

/** The readers' class files. They lie under java/, where no class of a program can be looked for. */
export const readerFolder = (runtime: string): string => join(runtime, 'java', 'svm', 'locale-reader');

/** Each could choose other locale providers than the JDK's own. */
const OPTION_VARIABLES = ['JAVA_TOOL_OPTIONS', 'JDK_JAVA_OPTIONS', '_JAVA_OPTIONS'];
const QUICK_START = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];
/** The largest group of tables is about a twentieth of this. */
const MAX_OUTPUT_BYTES = 4 * 2 ** 20;
const MAX_MILLISECONDS = 300_000;

/** Gives what it prints. The arguments end with its class and its own, and `what` names the data in an error. */
export function runReader(what: string, args: readonly string[], jdk: Jdk, runtime: string): Buffer {
  const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !OPTION_VARIABLES.includes(key)));
  const { status, stdout, stderr, error } = spawnSync(
    toolOf(jdk, 'java'),
    [...QUICK_START, '-cp', readerFolder(runtime), ...args],
    { env, maxBuffer: MAX_OUTPUT_BYTES, timeout: MAX_MILLISECONDS },
  );
  if (status === 0) return stdout;
  const cause = error?.message ?? stderr.toString().trimEnd();
  throw new InputError(`The ${what} of the JDK in ${jdk.home} cannot be read:\n${cause}`);
}

// All that a translation depends on besides the user's files and options, in words, for the key of the cache.
// Each hit loads this file, so it imports little.

import { InputError } from '../../src/errors.ts';
import { statusOf } from './input/class-source.ts';
import { findJdk, modulesOf, toolOf } from './input/jdk.ts';

/** javac takes options from these. */
const VARIABLES = ['JDK_JAVAC_OPTIONS', 'JAVA_TOOL_OPTIONS', '_JAVA_OPTIONS'];

export function describeTools(javaHome?: string): string {
  // A JDK knows the date on which a country will change its currency.
  const now = new Date();
  const month = [now.getUTCFullYear(), now.getUTCMonth()];
  return JSON.stringify([describeJdk(javaHome), month, VARIABLES.map((name) => process.env[name])]);
}

/** Its modules are too large to read. But no program can set a file's time of change, as it can the other times. */
function describeJdk(javaHome?: string): unknown {
  try {
    const jdk = findJdk('to ask about it', javaHome);
    const statuses = [modulesOf(jdk.home), toolOf(jdk, 'javac')].map((path) => statusOf(path));
    return [jdk, statuses.map((status) => status && [status.ino, status.size, status.mtimeMs, status.ctimeMs])];
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

// Locale data, read from the user's JDK. Each native method of java.svm.JdkData stands for a table. When a program first
// reaches one, reader/LocaleReader.java is run on that JDK, and the table becomes a string constant.

import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { InputError } from '../../../src/errors.ts';
import { type Jdk, toolOf } from '../input/jdk.ts';
import { openTableCache } from './cache.ts';

export const TABLES_CLASS = 'java/svm/JdkData';

/** The reader's class files. They lie under java/, where no class of a program can be looked for. */
export const readerFolder = (runtime: string): string => join(runtime, 'java', 'svm', 'locale-reader');

const READER = 'LocaleReader';
const OPENED_PACKAGES = ['java.text', 'java.util', 'sun.util.cldr', 'sun.util.locale.provider', 'sun.util.resources'];
/** Each could choose other locale providers than the JDK's own. */
const OPTION_VARIABLES = ['JAVA_TOOL_OPTIONS', 'JDK_JAVA_OPTIONS', '_JAVA_OPTIONS'];
/** The largest group of tables is about a twentieth of this. */
const MAX_OUTPUT_BYTES = 4 * 2 ** 20;
const MAX_MILLISECONDS = 300_000;

/** The table of this name, as the constant that java.svm.LocaleTable unpacks. */
export function localeTable(name: string, jdk: Jdk, runtime: string): string {
  const folder = readerFolder(runtime);
  const cache = openTableCache(jdk, folder);
  let table = cache.get(name);
  if (table === undefined) {
    const group = runReader(name, jdk, folder);
    for (const [each, text] of group) cache.set(each, text);
    table = group.get(name);
  }
  if (table === undefined) throw new InputError(`There is no locale table ${name}. Rebuild with "npm run build".`);
  return pack(table);
}

/** The reader prints the table together with those that come from the same data, each name and text ended by a zero. */
function runReader(name: string, jdk: Jdk, folder: string): Map<string, string> {
  const opens = OPENED_PACKAGES.map((each) => `--add-opens=java.base/${each}=ALL-UNNAMED`);
  const quickStart = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];
  const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !OPTION_VARIABLES.includes(key)));
  const { status, stdout, stderr, error } = spawnSync(
    toolOf(jdk, 'java'),
    [...quickStart, ...opens, '-cp', folder, READER, name],
    { encoding: 'utf8', env, maxBuffer: MAX_OUTPUT_BYTES, timeout: MAX_MILLISECONDS },
  );
  if (status !== 0) {
    const cause = error?.message ?? stderr.trimEnd();
    throw new InputError(`The locale data of the JDK in ${jdk.home} cannot be read:\n${cause}`);
  }
  return new Map([...stdout.matchAll(/([^\0]*)\0([^\0]*)\0/g)].map(([, each, text]) => [each, text]));
}

/** Two bytes to a character, in the form that java.svm.Console.stringAt reads: each UTF-16 unit as UTF-8, then a zero. */
function pack(text: string): string {
  const bytes: number[] = [];
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 0x80) bytes.push(unit);
    else if (unit < 0x800) bytes.push(0xc0 | (unit >> 6), 0x80 | (unit & 0x3f));
    else bytes.push(0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f));
  }
  // An odd last byte is dropped, so two zeros leave at least one.
  bytes.push(0, 0);
  return Buffer.from(bytes).toString('utf16le');
}

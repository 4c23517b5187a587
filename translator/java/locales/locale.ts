// Tables of locale data.

import type { Jdk } from '../input/jdk.ts';
import { runReader } from './run-reader.ts';

const OPENED_PACKAGES = ['java.text', 'java.util', 'sun.util.cldr', 'sun.util.locale.provider', 'sun.util.resources'];

/** The table of that name, with those that come from the same data. */
export function readLocaleTables(name: string, jdk: Jdk, runtime: string): Map<string, Buffer> {
  const opens = OPENED_PACKAGES.map((each) => `--add-opens=java.base/${each}=ALL-UNNAMED`);
  const printed = runReader('locale data', [...opens, 'LocaleReader', name], jdk, runtime).toString();
  // Each name and each text is ended by a zero.
  return new Map(Array.from(printed.matchAll(/([^\0]*)\0([^\0]*)\0/g), ([, each, text]) => [each, pack(text)]));
}

/** Two bytes to a character, as java.svm.Console.stringAt reads them: each UTF-16 unit as UTF-8, then a zero. */
function pack(text: string): Buffer {
  const bytes: number[] = [];
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 0x80) bytes.push(unit);
    else if (unit < 0x800) bytes.push(0xc0 | (unit >> 6), 0x80 | (unit & 0x3f));
    else bytes.push(0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f));
  }
  // An odd last byte is dropped, so two zeros leave at least one.
  bytes.push(0, 0);
  return Buffer.from(bytes);
}

// Locale data and Unicode's, read from the user's JDK. Each native method of java.svm.JdkData and java.svm.UnicodeData
// stands for a table. When a program first reaches one, a program of reader/ is run on that JDK, and the table becomes
// a string constant. Running one takes a second or two, so what it prints is kept in the store.

import { resolve } from 'node:path';
import { InputError } from '../../../src/errors.ts';
import type { OnProgress } from '../../../src/progress.ts';
import type { Store } from '../../../src/store.ts';
import { statusOf } from '../input/class-source.ts';
import { type Jdk, modulesOf } from '../input/jdk.ts';
import { runReader } from './run-reader.ts';
import { builtUnicode, readUnicode, unicodeTablesIn } from './unicode.ts';

export const LOCALE_CLASS = 'java/svm/JdkData';
export const UNICODE_CLASS = 'java/svm/UnicodeData';

const OPENED_PACKAGES = ['java.text', 'java.util', 'sun.util.cldr', 'sun.util.locale.provider', 'sun.util.resources'];

/** It serves one translation, in which it runs no reader twice. */
export class JdkTables {
  private readonly localeTables = new Map<string, string>();
  private unicodeTables: Map<string, string> | undefined;

  constructor(
    private readonly jdk: Jdk,
    private readonly runtime: string,
    private readonly store?: Store,
    private readonly onProgress?: OnProgress,
  ) {}

  /** The constant that stands for this method of one of the two classes. */
  get(owner: string, name: string): string {
    const table = owner === UNICODE_CLASS ? this.unicodeTable(name) : this.localeTable(name);
    if (table === undefined) throw new InputError(`There is no table ${name}. Rebuild with "npm run build".`);
    return table;
  }

  private unicodeTable(name: string): string | undefined {
    this.unicodeTables ??= unicodeTablesIn(builtUnicode(this.jdk, this.runtime) ?? this.keptUnicode());
    return this.unicodeTables.get(name);
  }

  private keptUnicode(): Uint8Array {
    const key = this.keyOf('Unicode');
    const kept = this.store?.get(key);
    if (kept) return kept;
    this.onProgress?.("reading the JDK's Unicode data", true);
    const printed = readUnicode(this.jdk, this.runtime);
    this.store?.put(key, printed);
    return printed;
  }

  private localeTable(name: string): string | undefined {
    const { localeTables, store } = this;
    if (localeTables.has(name)) return localeTables.get(name);
    // A JDK knows the date on which a country will change its currency.
    const now = new Date();
    const keyOf = (table: string): string => this.keyOf(`${table} ${now.getUTCFullYear()} ${now.getUTCMonth()}`);
    const kept = store?.get(keyOf(name));
    if (kept) return Buffer.from(kept).toString('utf16le');
    this.onProgress?.("reading the JDK's locale data", true);
    // The reader prints the table with those that come from the same data, each name and text ended by a zero.
    const opens = OPENED_PACKAGES.map((each) => `--add-opens=java.base/${each}=ALL-UNNAMED`);
    const printed = runReader('locale data', [...opens, 'LocaleReader', name], this.jdk, this.runtime);
    for (const [, each, text] of printed.toString().matchAll(/([^\0]*)\0([^\0]*)\0/g)) {
      const packed = pack(text);
      store?.put(keyOf(each), packed);
      localeTables.set(each, packed.toString('utf16le'));
    }
    return localeTables.get(name);
  }

  private keyOf(what: string): string {
    const { home, version } = this.jdk;
    const modules = statusOf(modulesOf(home));
    return JSON.stringify(['table', what, resolve(home), version, modules?.size, modules?.mtimeMs, modules?.ctimeMs]);
  }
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

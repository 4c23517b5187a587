// Locale data and Unicode's, read from the user's JDK. Each native method of java.svm.JdkData and java.svm.UnicodeData
// stands for a table. When a program first reaches one, a program of reader/ is run on that JDK, and the table becomes
// a string constant. Running one takes a second or two, so what it prints is kept in the store.

import { resolve } from 'node:path';
import { InputError } from '../../../src/errors.ts';
import type { OnProgress } from '../../../src/progress.ts';
import type { Store } from '../../../src/store.ts';
import { statusOf } from '../input/class-source.ts';
import { type Jdk, modulesOf } from '../input/jdk.ts';
import { builtTable } from './built.ts';
import { readLocaleTables } from './locale.ts';
import { readUnicode, UNICODE, unicodeTablesIn } from './unicode.ts';

export const LOCALE_CLASS = 'java/svm/JdkData';
export const UNICODE_CLASS = 'java/svm/UnicodeData';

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
    this.unicodeTables ??= unicodeTablesIn(builtTable(UNICODE, this.jdk, this.runtime) ?? this.keptUnicode());
    return this.unicodeTables.get(name);
  }

  private keptUnicode(): Uint8Array {
    const key = this.keyOf(UNICODE);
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
    const kept = builtTable(name, this.jdk, this.runtime) ?? store?.get(keyOf(name));
    if (kept) return Buffer.from(kept).toString('utf16le');
    this.onProgress?.("reading the JDK's locale data", true);
    for (const [each, packed] of readLocaleTables(name, this.jdk, this.runtime)) {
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

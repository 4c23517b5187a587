// A JVM takes longer to read a table than a short program takes to translate. So the build keeps, beside the runtime,
// the tables of its own JDK that many programs need.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { statusOf } from '../input/class-source.ts';
import { type Jdk, modulesOf } from '../input/jdk.ts';
import { readLocaleTables } from './locale.ts';
import { readerFolder } from './run-reader.ts';
import { readUnicode, UNICODE } from './unicode.ts';

/** Each brings those that come from the same data. None depends on the date, as the currency of a country does. */
const COMMON_LOCALE_TABLES = ['symbols', 'currencySymbols'];

/** The name has nothing of the machine in it, so it still holds when the package is installed beside the same JDK. */
const builtFile = (name: string, jdk: Jdk, runtime: string): string =>
  join(readerFolder(runtime), `${name}-${jdk.version}-${statusOf(modulesOf(jdk.home))?.size}`);

export function buildTables(jdk: Jdk, runtime: string): void {
  writeFileSync(builtFile(UNICODE, jdk, runtime), readUnicode(jdk, runtime));
  for (const first of COMMON_LOCALE_TABLES) {
    for (const [name, table] of readLocaleTables(first, jdk, runtime))
      writeFileSync(builtFile(name, jdk, runtime), table);
  }
}

export function builtTable(name: string, jdk: Jdk, runtime: string): Buffer | undefined {
  const path = builtFile(name, jdk, runtime);
  return statusOf(path)?.isFile() ? readFileSync(path) : undefined;
}

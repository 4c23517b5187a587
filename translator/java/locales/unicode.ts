// Unicode's tables. Most programs need one, and a JVM takes longer to start than they take to translate. So all are
// read at once, and the build keeps those of its own JDK beside the runtime.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { statusOf } from '../input/class-source.ts';
import { type Jdk, modulesOf } from '../input/jdk.ts';
import { readerFolder, runReader } from './run-reader.ts';

/** The name has nothing of the machine in it, so it still holds when the package is installed beside the same JDK. */
const builtFile = (jdk: Jdk, runtime: string): string =>
  join(readerFolder(runtime), `unicode-${jdk.version}-${statusOf(modulesOf(jdk.home))?.size}`);

export function readUnicode(jdk: Jdk, runtime: string): Buffer {
  return runReader('Unicode data', ['UnicodeReader'], jdk, runtime);
}

export function buildUnicode(jdk: Jdk, runtime: string): void {
  writeFileSync(builtFile(jdk, runtime), readUnicode(jdk, runtime));
}

export function builtUnicode(jdk: Jdk, runtime: string): Buffer | undefined {
  const path = builtFile(jdk, runtime);
  return statusOf(path)?.isFile() ? readFileSync(path) : undefined;
}

/** reader/UnicodeReader.java describes what it prints. */
export function unicodeTablesIn(printed: Uint8Array): Map<string, string> {
  const text = Buffer.from(printed).toString('utf16le');
  let at = 0;
  const next = (): string => {
    const start = at + 1;
    at = start + text.charCodeAt(at);
    return text.slice(start, at);
  };
  const tables = new Map<string, string>();
  while (at < text.length) tables.set(next(), next());
  return tables;
}

// Unicode's tables. Starting a JVM takes longer than reading one, so all are read at once.

import type { Jdk } from '../input/jdk.ts';
import { runReader } from './run-reader.ts';

/** The name under which they are all kept. */
export const UNICODE = 'unicode';

export function readUnicode(jdk: Jdk, runtime: string): Buffer {
  return runReader('Unicode data', ['UnicodeReader'], jdk, runtime);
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

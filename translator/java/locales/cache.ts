// Keeps locale tables between translations, because reading them takes a JVM a second or two. A table's file starts
// with a digest of its text and of all that it was made from, so one that is stale or damaged is simply read again.

import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { statusOf } from '../input/class-source.ts';
import { type Jdk, modulesOf } from '../input/jdk.ts';

export interface TableCache {
  get(name: string): string | undefined;
  set(name: string, text: string): void;
}

const DIGEST_LENGTH = 64;
const MAX_FILE_BYTES = 2 ** 20;

const digest = (...parts: (string | Uint8Array)[]): string =>
  parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex');

function cacheRoot(): string {
  const { SVM_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return SVM_CACHE || join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'salamander');
}

/** A cache that cannot be read or written costs time, and nothing else. */
export function openTableCache(jdk: Jdk, readerFolder: string): TableCache {
  const modules = statusOf(modulesOf(jdk.home));
  const reader = readdirSync(readerFolder)
    .sort()
    .map((file) => readFileSync(join(readerFolder, file)));
  // A JDK knows the date on which a country will change its currency.
  const month = new Date().toISOString().slice(0, 'yyyy-mm'.length);
  const origin = digest(`${modules?.size} ${modules?.mtimeMs} ${month}`, ...reader);
  const folder = (): string => join(cacheRoot(), 'locales', digest(resolve(jdk.home)).slice(0, 16));

  return {
    get(name: string): string | undefined {
      try {
        const path = join(folder(), name);
        const status = statusOf(path);
        if (!status?.isFile() || status.size > MAX_FILE_BYTES) return undefined;
        const stored = readFileSync(path, 'utf8');
        const text = stored.slice(DIGEST_LENGTH);
        return stored.startsWith(digest(origin, name, text)) ? text : undefined;
      } catch {
        return undefined;
      }
    },

    set(name: string, text: string): void {
      let draft: string | undefined;
      try {
        mkdirSync(folder(), { recursive: true });
        draft = join(folder(), randomUUID());
        writeFileSync(draft, digest(origin, name, text) + text);
        renameSync(draft, join(folder(), name));
      } catch {
        if (draft && statusOf(draft)) rmSync(draft, { force: true });
      }
    },
  };
}

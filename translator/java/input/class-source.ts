// The places class files come from: this interface, and the simplest of them, a folder.

import { type Dirent, readdirSync, readFileSync, type Stats, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { InputError } from '../../../src/errors.ts';
import type { Witness } from '../../../src/witness.ts';

export interface ClassFile {
  readonly bytes: Uint8Array;
  /** Names the file in errors. */
  readonly source: string;
  /** For a class of the JDK. */
  readonly module?: string;
}

export interface ClassSource {
  find(className: string): ClassFile | undefined;
}

export const MAX_CLASS_SIZE = 64 * 2 ** 20;

export function openFolder(folder: string, witness?: Witness): ClassSource {
  return {
    find(className: string): ClassFile | undefined {
      const source = join(folder, `${className}.class`);
      return statusOf(source, witness)?.isFile()
        ? { bytes: readInput(source, MAX_CLASS_SIZE, witness), source }
        : undefined;
    },
  };
}

/** The files with this extension at any depth, as sorted `a/b/C` names without it. */
export function namesUnder(folder: string, extension: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith(extension))
    .map((path) => path.slice(0, -extension.length).replaceAll(sep, '/'))
    .sort();
}

/** Undefined if nothing is there, or if the path cannot name a file. */
export function statusOf(path: string, witness?: Witness): Stats | undefined {
  let status: Stats | undefined;
  try {
    status = statSync(path, { throwIfNoEntry: false });
  } catch {}
  witness?.sawStatus(path, status);
  return status;
}

/** Sorted, and only those that match, where a folder's name ends in a slash. Undefined if it cannot be listed. */
export function entriesOf(folder: string, matters: RegExp, witness?: Witness): Dirent[] | undefined {
  let entries: Dirent[] | undefined;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch {}
  witness?.sawEntries(folder, entries, matters);
  return entries
    ?.filter((entry) => matters.test(entry.isDirectory() ? `${entry.name}/` : entry.name))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

export function readInput(path: string, limit: number, witness?: Witness): Buffer {
  const status = statusOf(path);
  if (!status) throw new InputError(`${path} does not exist.`);
  if (!status.isFile()) throw new InputError(`${path} is not a file.`);
  if (status.size > limit) throw new InputError(`${path} is larger than the limit of ${limit / 2 ** 20} MB.`);
  try {
    const bytes = readFileSync(path);
    witness?.sawContent(path, bytes);
    return bytes;
  } catch (error) {
    throw new InputError(`${path} cannot be read (${(error as NodeJS.ErrnoException).code}).`);
  }
}

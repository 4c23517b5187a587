// Tells the cache's witness what a compilation depends on: the files that clang read, and each place where a new
// header would be found before one of them.

import { readFileSync, type Stats, statSync } from 'node:fs';
import { dirname, isAbsolute, relative } from 'node:path';
import type { Witness } from '../../../src/witness.ts';

export interface Search {
  /** The user's, from -I. */
  readonly folders: readonly string[];
  readonly systemFolders: readonly string[];
  readonly startedAt: number;
}

/** A result that holds the time of its compilation is never right again. */
export const TIME_MACRO = /\b__(DATE|TIME|TIMESTAMP)__\b/;
/** A name in an `#include` or a `__has_include`, after its opening quote or bracket. */
const HEADER_NAME = /(?:include|embed)\s*\(?\s*(["<])([^">\n]+)[">]/g;
const COMPUTED_INCLUDE = /^\s*#\s*include\s+\w/m;
/** The clock that stamps files may lag by this much. */
const SLACK_MILLISECONDS = 10;

/** A rule for make escapes spaces and `#`, and doubles `$`. */
export function filesInRule(rule: string): string[] {
  const words = rule.replace(/\\\r?\n/g, ' ').match(/(?:\\[ #]|[^ \r\n])+/g) ?? [];
  return words.slice(1).map((word) => word.replace(/\\([ #])|\$(\$)/g, '$1$2'));
}

function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

const isWithin = (folder: string, path: string): boolean => !relative(folder, path).startsWith('..');

export function reportFiles(files: readonly string[], search: Search, witness: Witness): void {
  const { folders, systemFolders, startedAt } = search;
  const places = new Set<string>();
  // `join` would take the `..` out of a path that passes through a link.
  const lookFor = (name: string, where: readonly string[]): void => {
    for (const folder of where) places.add(isAbsolute(name) ? name : `${folder}/${name}`);
  };
  for (const file of files) {
    const bytes = statusOf(file)?.isFile() ? readFileSync(file) : undefined;
    // If it has changed since clang started, there is no knowing which text clang read.
    if (!bytes || (statusOf(file)?.ctimeMs ?? startedAt) > startedAt - SLACK_MILLISECONDS) {
      witness.lostTrack();
      return;
    }
    witness.sawContent(file, bytes);
    const text = bytes.toString('latin1');
    if (TIME_MACRO.test(text)) witness.lostTrack();
    const isSystem = systemFolders.some((folder) => isWithin(folder, file));
    for (const [, opening, name] of text.matchAll(HEADER_NAME))
      lookFor(
        Buffer.from(name, 'latin1').toString(),
        opening === '"' && !isSystem ? [dirname(file), ...folders] : folders,
      );
    if (isSystem || !COMPUTED_INCLUDE.test(text)) continue;
    // The macro may stand for any file that was read, under any name by which it can be found.
    for (const folder of [...folders, ...systemFolders]) {
      const names = files.filter((other) => isWithin(folder, other)).map((other) => relative(folder, other));
      for (const name of names) lookFor(name, [dirname(file), ...folders]);
    }
  }
  for (const place of places) witness.sawStatus(place, statusOf(place));
}

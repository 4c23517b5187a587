// Finds the *sources* of a program: the text files that its symbols name.

import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { decodeText } from '../../src/text.ts';
import { readInput } from '../host/files.ts';
import { extensionOf } from './file-kinds.ts';
import { FRONT_ENDS } from './front-ends.ts';

/** Symbols may come from anyone, so no other kind of file is ever shown for them. */
export const isSourcePath = (file: string): boolean =>
  FRONT_ENDS.some(({ sources }) => sources.includes(extensionOf(file)));

/** Where `file` may be, for a program in `folder`. The likeliest comes first. */
export function placesOfSource(file: string, folder: string): string[] {
  if (!FRONT_ENDS.some(({ qualifiedSource }) => qualifiedSource?.test(file))) return [join(folder, basename(file))];
  const roots = [resolve(folder)];
  for (const root of roots) if (dirname(root) !== root) roots.push(dirname(root));
  return roots.map((root) => join(root, file));
}

/** Gives the lines of the sources that lie beside a program's files. */
export function linesBeside(paths: readonly string[]): (file: string, line: number) => string | undefined {
  const read = (file: string): string[] => {
    // The folder of another of the files might hold a namesake that is no part of the program.
    const namesakes = paths.filter((path) => basename(path) === basename(file));
    const folders = new Set([...namesakes, ...paths].map((path) => dirname(path)));
    const place = [...folders].flatMap((folder) => placesOfSource(file, folder)).find(existsSync);
    return place && isSourcePath(place) ? decodeText(readInput(place)).split('\n') : [];
  };
  const files = new Map<string, string[]>();
  return (file, line) => {
    if (!files.has(file)) files.set(file, read(file));
    return files.get(file)?.[line - 1];
  };
}

// Our own *version*, for the cache: a digest of all of the package that a translation depends on.

import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { digest } from './digest.ts';
import { filesUnder } from './files.ts';
import { C_SUPPORT, DIST, IS_SOURCE, PLAYGROUND, ROOT, ROUTINES, VERSION_FILE } from './paths.ts';

const SOURCE_FOLDERS = ['src', 'library-gen', 'translator', 'interpreters', 'tools'];

let version: string | undefined;

/** The build writes it down, and removes it while it works. The source may have been edited since. */
export function ownVersion(): string {
  version ??= IS_SOURCE
    ? versionOfSource()
    : existsSync(VERSION_FILE)
      ? readFileSync(VERSION_FILE, 'utf8')
      : versionOfBuild();
  return version;
}

export function versionOfBuild(): string {
  const isUsed = (path: string): boolean => path !== VERSION_FILE && !path.startsWith(PLAYGROUND);
  return digestOfFiles([...filesUnder(DIST).filter(isUsed), ...[ROUTINES, C_SUPPORT].flatMap(filesUnder)]);
}

function versionOfSource(): string {
  const files = SOURCE_FOLDERS.flatMap((folder) => filesUnder(join(ROOT, folder)));
  return `${versionOfBuild()} ${digestOfFiles(files.filter((path) => path.endsWith('.ts')))}`;
}

function digestOfFiles(paths: readonly string[]): string {
  return digest(...paths.flatMap((path) => [`\0${relative(ROOT, path)}\0`, readFileSync(path)])).toString('hex');
}

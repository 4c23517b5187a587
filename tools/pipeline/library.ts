// The library that the package ships, read from its files once.

import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { type Library, loadLibrary } from '../../library-gen/library.ts';
import type { SourceFile } from '../../src/diagnostics.ts';
import { decodeText } from '../../src/text.ts';
import { ROUTINES, SOFT_ROUTINES } from '../host/paths.ts';

let loaded: Library | undefined;

export function routineFiles(): SourceFile[] {
  const names = readdirSync(ROUTINES, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.sasm'));
  const read = (name: string, path: string): SourceFile => ({ name, text: decodeText(readFileSync(path)) });
  return [
    ...names.sort().map((name) => read(`routines/${name.replaceAll(sep, '/')}`, join(ROUTINES, name))),
    read('routines/soft.sasm', SOFT_ROUTINES),
  ];
}

export function standardLibrary(): Library {
  loaded ??= loadLibrary(routineFiles());
  return loaded;
}

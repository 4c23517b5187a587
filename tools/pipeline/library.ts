// The library that the package ships, as the build prepared it, and the second step with that library.

import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Library } from '../../library-gen/library.ts';
import { readPreparedLibrary } from '../../library-gen/prepared.ts';
import { printLibrary } from '../../library-gen/print.ts';
import type { Statement } from '../../src/assembler/index.ts';
import type { SourceFile } from '../../src/diagnostics.ts';
import { decodeText } from '../../src/text.ts';
import { PREPARED_LIBRARY, ROUTINES, SOFT_ROUTINES } from '../host/paths.ts';
import { imageWith, type LibraryChoice, type LinkedImage } from './linking.ts';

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
  loaded ??= readPreparedLibrary(readFileSync(PREPARED_LIBRARY, 'utf8'));
  return loaded;
}

export function toImage(program: readonly Statement[], choice?: LibraryChoice): LinkedImage {
  return imageWith(standardLibrary, program, choice);
}

/** As assembly: all of it, or what the program can reach. */
export function libraryText(program?: readonly Statement[]): string {
  return printLibrary(standardLibrary(), program);
}

// The front end for assembly, which has only to read the file and those that it includes.

import { existsSync } from 'node:fs';
import { parse, type Statement } from '../../src/assembler/index.ts';
import { InputError } from '../../src/errors.ts';
import type { OnProgress } from '../../src/progress.ts';
import type { Witness } from '../../src/witness.ts';
import { readInput } from '../host/files.ts';

/** Parsing more than this may take a good part of a second. */
const LONG_FILE_BYTES = 2 ** 20;

export function translate(
  path: string,
  witness?: Witness,
  onProgress?: OnProgress,
): { statements: Statement[]; alsoRead: string[] } {
  const read = (file: string): Uint8Array => {
    const bytes = readInput(file);
    witness?.sawContent(file, bytes);
    onProgress?.('reading', bytes.length > LONG_FILE_BYTES);
    return bytes;
  };
  const alsoRead: string[] = [];
  // A missing file is an error, and errors are not kept.
  const readFile = (included: string): Uint8Array | undefined => {
    alsoRead.push(included);
    return existsSync(included) ? read(included) : undefined;
  };
  const statements = parse(read(path), { file: path, readFile });
  if (statements.length === 0) throw new InputError(`${path}: the file is empty, or holds only comments`);
  return { statements, alsoRead };
}

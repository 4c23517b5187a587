// The front end for assembly, which has only to read the file and those that it includes.

import { existsSync } from 'node:fs';
import { parse, type Statement } from '../../src/assembler/index.ts';
import { InputError } from '../../src/errors.ts';
import { readInput } from '../host/files.ts';

export function translate(path: string): { statements: Statement[]; alsoRead: string[] } {
  const alsoRead: string[] = [];
  const readFile = (included: string): Uint8Array | undefined => {
    alsoRead.push(included);
    return existsSync(included) ? readInput(included) : undefined;
  };
  const statements = parse(readInput(path), { file: path, readFile });
  if (statements.length === 0) throw new InputError(`${path}: the file is empty, or holds only comments`);
  return { statements, alsoRead };
}

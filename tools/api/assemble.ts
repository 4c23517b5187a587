// Assembles and links with a library that is given, since Node reads that from files and a browser has it built in.

import { resolveTarget } from '../../interpreters/provided.ts';
import type { Library } from '../../library-gen/library.ts';
import { parse } from '../../src/assembler/index.ts';
import { encodeImage } from '../../src/image.ts';
import { imageWith } from '../pipeline/linking.ts';
import { allow, demand, isData, isFunction, isString } from './checks.ts';
import type { AssembleOptions } from './types.ts';

export function assembleWith(load: () => Library, source: string | Uint8Array, options: AssembleOptions): Uint8Array {
  const { file, readFile, library, target } = options;
  demand(isData(source), 'the source', 'a string or a Uint8Array');
  allow(file, 'file', isString, 'a string');
  allow(readFile, 'readFile', isFunction, 'a function');
  demand(target === undefined || isString(target), 'target', "a string, such as 'dmm32,sys'");
  const statements = parse(source, { file, readFile });
  // A list that makes no sense is refused even where no library is linked.
  if (target !== undefined) resolveTarget(target);
  return encodeImage(imageWith(load, statements, { library, target }).code);
}

// The last step: writes a program as an image or as assembly, and never over one of its inputs.

import { type Assembled, printStatements } from '../../src/assembler/index.ts';
import { encodeImage } from '../../src/image.ts';
import { encodeSymbols } from '../../src/symbol-file.ts';
import { refuseToOverwrite, writeOutput } from '../host/files.ts';
import { isImagePath, symbolPathOf } from './file-kinds.ts';
import { toImage } from './library.ts';
import type { LibraryChoice } from './linking.ts';
import type { TranslatedProgram } from './translation.ts';

/** The symbols go beside it, if its name ends in .svm. */
export function writeImage(path: string, { code, symbols }: Assembled, inputs: readonly string[] = []): void {
  for (const output of [path, symbolPathOf(path)]) refuseToOverwrite(output, inputs);
  writeOutput(path, encodeImage(code));
  if (isImagePath(path)) writeOutput(symbolPathOf(path), encodeSymbols(symbols, code));
}

export function writeAsImage(path: string, program: TranslatedProgram, choice: LibraryChoice = {}): void {
  writeImage(path, toImage(program.statements, choice), program.inputs);
}

export function writeAsAssembly(path: string, program: TranslatedProgram, choice: LibraryChoice): void {
  refuseToOverwrite(path, program.inputs);
  // Assembly for one target carries its library, or assembling it would link the portable one.
  const linked = choice.target === undefined ? undefined : toImage(program.statements, choice).linked;
  writeOutput(path, printStatements((linked ?? program).statements));
}

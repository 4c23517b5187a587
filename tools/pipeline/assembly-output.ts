// The last step, for assembly: writes a program's statements, and never over one of its inputs.

import { printStatements, unpack } from '../../src/assembler/index.ts';
import { refuseToOverwrite, writeOutput } from '../host/files.ts';
import { toImage } from './library.ts';
import type { LibraryChoice } from './linking.ts';
import type { TranslatedProgram } from './translation.ts';

export function writeAsAssembly(path: string, program: TranslatedProgram, choice: LibraryChoice): void {
  refuseToOverwrite(path, program.inputs);
  // Assembly for one target carries its library, or assembling it would link the portable one.
  const linked = choice.target === undefined ? undefined : toImage(unpack(program.statements), choice).linked;
  writeOutput(path, printStatements((linked ?? program).statements));
}

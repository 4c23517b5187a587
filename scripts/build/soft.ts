// Compiles the routines that are written in Java, and translates them into fragments of the library. Then it
// prepares the whole library for linking.

import { join } from 'node:path';
import { loadLibrary } from '../../library-gen/library.ts';
import { prepareLibrary } from '../../library-gen/prepared.ts';
import { printStatements } from '../../src/assembler/index.ts';
import { replaceFile } from '../../tools/host/files.ts';
import { PREPARED_LIBRARY, ROOT, RUNTIME, SOFT_ROUTINES } from '../../tools/host/paths.ts';
import { routineFiles } from '../../tools/pipeline/library.ts';
import { translateFragments } from '../../translator/java/index.ts';
import { namesUnder } from '../../translator/java/input/class-source.ts';
import { compileSources } from '../../translator/java/input/javac.ts';
import { inTemporaryFolder } from './folders.ts';

export function build(): Promise<void> {
  return inTemporaryFolder((classes) => {
    const folder = join(ROOT, 'library-gen', 'soft');
    compileSources(
      namesUnder(folder, '.java').map((name) => join(folder, `${name}.java`)),
      classes,
    );
    replaceFile(SOFT_ROUTINES, printStatements(translateFragments(classes, namesUnder(classes, '.class'), RUNTIME)));
    replaceFile(PREPARED_LIBRARY, prepareLibrary(loadLibrary(routineFiles())));
  });
}

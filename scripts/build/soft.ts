// Compiles the routines that are written in Java, and translates them into fragments of the library.

import { join } from 'node:path';
import { printStatements } from '../../src/assembler/index.ts';
import { replaceFile } from '../../tools/host/files.ts';
import { ROOT, RUNTIME, SOFT_ROUTINES } from '../../tools/host/paths.ts';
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
  });
}

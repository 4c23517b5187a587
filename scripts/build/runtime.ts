// Compiles the Java half of the translator.

import { join } from 'node:path';
import { ROOT, RUNTIME } from '../../tools/paths.ts';
import { compileRuntime, compileSources } from '../../translator/input/javac.ts';
import { readerFolder } from '../../translator/locales/tables.ts';
import { inTemporaryFolder, mirror } from './folders.ts';
import { filesUnder } from './stamps.ts';

export function build(): Promise<void> {
  return inTemporaryFolder((classes) => {
    compileRuntime(join(ROOT, 'translator', 'runtime'), classes);
    compileSources(filesUnder(join(ROOT, 'translator', 'locales', 'reader')), readerFolder(classes));
    mirror(classes, RUNTIME);
  });
}

// Compiles the Java half of the translator.

import { join } from 'node:path';
import { filesUnder } from '../../tools/host/files.ts';
import { ROOT, RUNTIME } from '../../tools/host/paths.ts';
import { packClasses } from '../../translator/java/input/class-pack.ts';
import { compileRuntime, compileSources } from '../../translator/java/input/javac.ts';
import { findJdk } from '../../translator/java/input/jdk.ts';
import { buildTables } from '../../translator/java/locales/built.ts';
import { readerFolder } from '../../translator/java/locales/run-reader.ts';
import { inTemporaryFolder, mirror } from './folders.ts';

export function build(): Promise<void> {
  return inTemporaryFolder((classes) => {
    compileRuntime(join(ROOT, 'translator', 'java', 'runtime'), classes);
    packClasses(classes);
    compileSources(filesUnder(join(ROOT, 'translator', 'java', 'locales', 'reader')), readerFolder(classes));
    buildTables(findJdk('to build'), classes);
    mirror(classes, RUNTIME);
  });
}

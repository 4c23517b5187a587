// Compiles the Java half of the translator.

import { join } from 'node:path';
import { ROOT, RUNTIME } from '../../tools/paths.ts';
import { compileRuntime } from '../../translator/input/javac.ts';
import { inTemporaryFolder, mirror } from './folders.ts';

export function build(): Promise<void> {
  return inTemporaryFolder((classes) => {
    compileRuntime(join(ROOT, 'translator', 'runtime'), classes);
    mirror(classes, RUNTIME);
  });
}

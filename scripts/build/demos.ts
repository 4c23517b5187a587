// Translates and links the demos, so that they run without a JDK.

import { join } from 'node:path';
import { JAVA_DEMOS, NESTED_FAMILIES } from '../../tools/demos/images.ts';
import { DEMO_IMAGES, JAVA_EXAMPLES } from '../../tools/host/paths.ts';
import { buildProgram } from '../../tools/pipeline/build.ts';
import { compileSources } from '../../translator/java/input/javac.ts';
import { inTemporaryFolder, mirror } from './folders.ts';

export function build(): Promise<void> {
  return inTemporaryFolder((classes) =>
    inTemporaryFolder(async (images) => {
      compileSources(
        JAVA_DEMOS.map((name) => join(JAVA_EXAMPLES, `${name}.java`)),
        classes,
      );
      const programs = [
        ...JAVA_DEMOS.map((name) => [name, join(classes, `${name}.class`)]),
        ...NESTED_FAMILIES.map((name) => [name, join(JAVA_EXAMPLES, 'nested', `${name}.sasm`)]),
      ];
      for (const [name, path] of programs)
        await buildProgram([path], { output: join(images, `${name}.svm`), cache: false });
      mirror(images, DEMO_IMAGES);
    }),
  );
}

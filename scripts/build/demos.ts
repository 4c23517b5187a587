// Translates and links the demos, so that they run without a JDK.

import { join } from 'node:path';
import { JAVA_DEMOS, NESTED_FAMILIES } from '../../tools/demos/images.ts';
import { DEMO_IMAGES, JAVA_EXAMPLES } from '../../tools/host/paths.ts';
import { writeAsImage } from '../../tools/pipeline/output.ts';
import { translateProgram } from '../../tools/pipeline/translation.ts';
import { compileSources } from '../../translator/java/input/javac.ts';
import { inTemporaryFolder, mirror } from './folders.ts';

export function build(): Promise<void> {
  return inTemporaryFolder((classes) =>
    inTemporaryFolder((images) => {
      compileSources(
        JAVA_DEMOS.map((name) => join(JAVA_EXAMPLES, `${name}.java`)),
        classes,
      );
      const programs = [
        ...JAVA_DEMOS.map((name) => [name, join(classes, `${name}.class`)]),
        ...NESTED_FAMILIES.map((name) => [name, join(JAVA_EXAMPLES, 'nested', `${name}.sasm`)]),
      ];
      for (const [name, path] of programs)
        writeAsImage(join(images, `${name}.svm`), translateProgram(path, { cache: false }));
      mirror(images, DEMO_IMAGES);
    }),
  );
}

// Builds the playground: static files that need no server of ours.

import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build as esbuild } from 'esbuild';
import { JAVA_DEMOS } from '../../tools/demos/images.ts';
import { DEMO_IMAGES, PLAYGROUND, ROOT } from '../../tools/host/paths.ts';
import { routineFiles } from '../../tools/pipeline/library.ts';
import { inTemporaryFolder, mirror } from './folders.ts';
import { prebuiltCold } from './prebuilt-cold.ts';

export function build(): Promise<void> {
  return inTemporaryFolder(async (folder) => {
    await esbuild({
      absWorkingDir: join(ROOT, 'playground'),
      entryPoints: ['page.ts', 'worker.ts', 'style.css'],
      outdir: folder,
      bundle: true,
      minify: true,
      target: 'es2023',
      plugins: [prebuiltCold],
      logLevel: 'silent',
      define: {
        ROUTINE_FILES: JSON.stringify(routineFiles()),
        FIRST_PROGRAM: JSON.stringify(readFileSync(join(ROOT, 'playground', 'primes.sasm'), 'utf8')),
      },
    });
    copyFileSync(join(ROOT, 'playground', 'index.html'), join(folder, 'index.html'));
    for (const name of [...JAVA_DEMOS.flatMap((demo) => [`${demo}.svm`, `${demo}.sym`]), 'stk32.svm'])
      copyFileSync(join(DEMO_IMAGES, name), join(folder, name));
    for (const demo of JAVA_DEMOS)
      copyFileSync(join(ROOT, 'java-examples', `${demo}.java`), join(folder, `${demo}.java.txt`));
    // `svm playground PROGRAM` answers for this one itself.
    writeFileSync(join(folder, 'program.json'), 'null\n');
    mirror(folder, PLAYGROUND);
  });
}

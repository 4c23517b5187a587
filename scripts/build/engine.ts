// Bundles `salamander-vm/engine`, with the library. It is built for no platform, so an import of Node's fails.

import { join } from 'node:path';
import { build as esbuild } from 'esbuild';
import { replaceFile } from '../../tools/host/files.ts';
import { DIST, ROOT } from '../../tools/host/paths.ts';
import { routineFiles } from '../../tools/pipeline/library.ts';
import { prebuiltCold } from './prebuilt-cold.ts';

export async function build(): Promise<void> {
  const { outputFiles } = await esbuild({
    absWorkingDir: ROOT,
    entryPoints: ['tools/api/engine.ts'],
    bundle: true,
    write: false,
    minify: true,
    platform: 'neutral',
    target: 'es2023',
    format: 'esm',
    define: { ROUTINE_FILES: JSON.stringify(routineFiles()) },
    plugins: [prebuiltCold],
    logLevel: 'silent',
  });
  replaceFile(join(DIST, 'engine.js'), outputFiles[0].contents);
}

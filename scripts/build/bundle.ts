// Bundles the command line into one CommonJS file, which Node starts faster than any set of ES modules.

import { join } from 'node:path';
import { build as esbuild } from 'esbuild';
import { replaceFile } from '../../tools/files.ts';
import { DIST, ROOT } from '../../tools/paths.ts';

export async function build(): Promise<void> {
  const outfile = join(DIST, 'svm.cjs');
  const { outputFiles } = await esbuild({
    absWorkingDir: ROOT,
    entryPoints: ['tools/cli.ts'],
    outfile,
    write: false,
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    // Node warns of its use of `new Buffer` unless it stays in node_modules.
    external: ['java-class-tools'],
    logLevel: 'silent',
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'bundleUrl' },
    banner: { js: "'use strict';\nconst bundleUrl = require('node:url').pathToFileURL(__filename).href;" },
  });
  replaceFile(outfile, outputFiles[0].contents);
}

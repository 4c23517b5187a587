// Bundles the public interface, and writes its types and those of `salamander-vm/engine`.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build as esbuild } from 'esbuild';
import { replaceFile } from '../../tools/host/files.ts';
import { DIST, ROOT } from '../../tools/host/paths.ts';
import { inTemporaryFolder } from './folders.ts';
import { lazyFrontEnds } from './lazy-front-ends.ts';
import { prebuiltCold } from './prebuilt-cold.ts';

/** By their sources in tools/api. */
const DECLARATIONS = { index: 'api', engine: 'engine', types: 'types' };

export async function build(): Promise<void> {
  const { outputFiles } = await esbuild({
    absWorkingDir: ROOT,
    entryPoints: ['tools/api/index.ts'],
    bundle: true,
    write: false,
    platform: 'node',
    target: 'node20',
    format: 'esm',
    packages: 'external',
    plugins: [lazyFrontEnds, prebuiltCold],
    logLevel: 'silent',
  });
  // Its signatures name only the types of types.ts, so no other declarations are needed.
  await inTemporaryFolder((folder) => {
    const options = [
      '--noEmit',
      'false',
      '--declaration',
      '--emitDeclarationOnly',
      '--noCheck',
      '--rootDir',
      '.',
      '--outDir',
      folder,
    ];
    execFileSync(process.execPath, [join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc'), ...options], { cwd: ROOT });
    for (const [source, name] of Object.entries(DECLARATIONS)) {
      const text = readFileSync(join(folder, 'tools', 'api', `${source}.d.ts`), 'utf8');
      replaceFile(join(DIST, `${name}.d.ts`), text.replaceAll('./types.ts', './types.js'));
    }
  });
  replaceFile(join(DIST, 'api.js'), outputFiles[0].contents);
}

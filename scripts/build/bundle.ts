// Bundles the command line into one script, with its bytecode, for bin/launch.cjs.

import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { type BuildOptions, build as esbuild, type Plugin } from 'esbuild';
import { parse } from '../../src/assembler/index.ts';
import { encodeImage } from '../../src/image.ts';
import { replaceFile } from '../../tools/host/files.ts';
import { DIST, ROOT } from '../../tools/host/paths.ts';
import { bareImage } from '../../tools/pipeline/linking.ts';
import { inTemporaryFolder } from './folders.ts';
import { lazyFrontEnds } from './lazy-front-ends.ts';
import { prebuiltCold } from './prebuilt-cold.ts';

const COMMON: BuildOptions = {
  absWorkingDir: ROOT,
  bundle: true,
  platform: 'node',
  target: 'node20',
  logLevel: 'silent',
};

/** commander loads child_process, and so the network stack, for a kind of subcommand that svm has none of. */
const withoutSubprocesses: Plugin = {
  name: 'without-subprocesses',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      importer.includes('commander') ? { path: 'nothing', namespace: 'nothing' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'nothing' }, () => ({ contents: '' }));
  },
};

// These are run by a plain Node, since a cache holds only for the flags that it was made under.
const READ_SOURCE = "const source = require('fs').readFileSync(0, 'latin1'); const { Script } = require('vm');";
const CACHE_OF_ALL = `${READ_SOURCE}
  require('v8').setFlagsFromString('--no-lazy');
  const script = new Script(source);
  require('v8').setFlagsFromString('--lazy');
  process.stdout.write(script.createCachedData());`;
const CACHE_OF_A_RUN = `${READ_SOURCE}
  const [script, loaded] = [new Script(source), {}];
  script.runInThisContext()(loaded, require, process.argv[1]);
  loaded.exports.main(['run', process.argv[1], '--emit', 'js']).then(() => process.stdout.write(script.createCachedData()));`;

/** Enough of a program to take a run through the interpreter and the compiler. */
const WARM_UP = `
  stk32 const 3000
  again: flow call less
  stk32 dup
  stk32 const 0
  stk32 ifgt again
  sys exit
  less: flow enter 1 0
  stk32 const -1
  stk32 store 0
  stk32 load 0
  stk32 add
  flow return`;

export async function build(): Promise<void> {
  const { outputFiles = [] } = await esbuild({
    ...COMMON,
    entryPoints: ['tools/commands/cli.ts'],
    write: false,
    format: 'cjs',
    minifyWhitespace: true,
    supported: { 'dynamic-import': false },
    plugins: [withoutSubprocesses, lazyFrontEnds, prebuiltCold],
    define: { 'import.meta.url': 'bundleUrl' },
    banner: {
      js: "(function (module, require, filename) {'use strict';const bundleUrl = require('node:url').pathToFileURL(filename).href;",
    },
    footer: { js: '})' },
  });
  // The launcher reads it a byte to a character.
  const code = outputFiles[0].text.replace(
    /[^\0-\x7f]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const stamp = `// ${createHash('sha256').update(code).digest('hex').slice(0, 29)}`;
  const source = `${stamp}\n${code}`;
  replaceFile(join(DIST, 'svm.cjs'), source);
  await inTemporaryFolder((folder) => {
    const image = join(folder, 'warm-up.svm');
    replaceFile(image, encodeImage(bareImage(parse(WARM_UP)).code));
    for (const [name, script] of Object.entries({ all: CACHE_OF_ALL, run: CACHE_OF_A_RUN })) {
      const cache = execFileSync(process.execPath, ['-e', script, image], { input: source, maxBuffer: 1 << 28 });
      replaceFile(join(DIST, `${name}.cache`), Buffer.concat([Buffer.from(stamp), cache]));
    }
  });
}

// Bundles the command line into scripts, each with its bytecode, for bin/launch.cjs.
//
// Loading bytecode takes time in proportion to its size, so there are several scripts, and a command loads few.

import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { build as esbuild, type Plugin } from 'esbuild';
import { replaceFile } from '../../tools/host/files.ts';
import { DIST, ROOT } from '../../tools/host/paths.ts';
import { lazyFrontEnds } from './lazy-front-ends.ts';
import { prebuiltCold } from './prebuilt-cold.ts';

/** `borrows` matches the imports that lead to a translator's script, or to nothing, and not to a copy of the module. */
const SCRIPTS: Record<string, { entry: string; borrows?: RegExp }> = {
  /** Finds bytecode for the others, where the build's will not do. It has none itself. */
  bytecode: { entry: 'tools/host/bytecode.ts' },
  /** These make an image that the cache does not have. Each leaves out the other's front end. */
  translator: { entry: 'tools/pipeline/fresh-image.ts', borrows: /\/translator\/wasm\/index\.ts$/ },
  'wasm-translator': { entry: 'tools/pipeline/fresh-image.ts', borrows: /\/translator\/java\/index\.ts$/ },
  /** `svm run` alone. It reaches the front ends only through fresh-image.ts, and so calls no import of the table's. */
  run: {
    entry: 'tools/commands/run-cli.ts',
    borrows: /\/fresh-image\.ts$|\/translator\/\w+\/index\.ts$|^\.\/assembly\.ts$/,
  },
  svm: { entry: 'tools/commands/cli.ts', borrows: /\/fresh-image\.ts$/ },
};

const BORROWED_TRANSLATOR = `exports.freshImage = (language, ...rest) => {
  const isWasm = ['C', 'WebAssembly'].includes(language);
  return loadScript(isWasm ? 'wasm-translator' : 'translator').freshImage(language, ...rest);
};`;

const borrowing = (filter: RegExp): Plugin => ({
  name: 'borrowing',
  setup(bundler) {
    bundler.onResolve({ filter }, ({ path }) => ({
      path: path.endsWith('fresh-image.ts') ? 'script' : 'nothing',
      namespace: 'borrowed',
    }));
    bundler.onLoad({ filter: /./, namespace: 'borrowed' }, ({ path }) => ({
      contents: path === 'script' ? BORROWED_TRANSLATOR : 'export let translate;',
    }));
  },
});

/** child_process loads the whole network stack, and few commands start a process. commander wants it for nothing. */
const lazySubprocesses: Plugin = {
  name: 'lazy-subprocesses',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, () => ({ path: 'subprocesses', namespace: 'subprocesses' }));
    bundler.onLoad({ filter: /./, namespace: 'subprocesses' }, () => ({
      contents: "export const spawnSync = (...args) => require('child_process').spawnSync(...args);",
    }));
  },
};

async function bundle(entry: string, borrows?: RegExp): Promise<string> {
  const { outputFiles = [] } = await esbuild({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    bundle: true,
    platform: 'node',
    target: 'node20',
    logLevel: 'silent',
    write: false,
    format: 'cjs',
    minifyWhitespace: true,
    supported: { 'dynamic-import': false },
    plugins: [...(borrows ? [borrowing(borrows)] : []), lazySubprocesses, lazyFrontEnds, prebuiltCold],
    define: { 'import.meta.url': 'bundleUrl' },
    banner: {
      js: "(function (module, require, filename, loadScript) {'use strict';const bundleUrl = require('node:url').pathToFileURL(filename).href;",
    },
    footer: { js: '})' },
  });
  // The launcher reads it a byte to a character.
  const code = outputFiles[0].text.replace(
    /[^\0-\x7f]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `// ${createHash('sha256').update(code).digest('hex').slice(0, 32)}\n${code}`;
}

/** It is run by a plain Node, since bytecode suits only the flags that it was made under. */
const COMPILE = `
  const source = require('node:fs').readFileSync(0, 'latin1');
  const { labelOf, load } = require('./bin/launch.cjs');
  process.stdout.write(labelOf(source, ''));
  process.stdout.write(load('bytecode').compileWhole(source));`;

export async function build(): Promise<void> {
  const options = { cwd: ROOT, env: { ...process.env, NODE_OPTIONS: '' }, maxBuffer: 1 << 28 };
  for (const [name, { entry, borrows }] of Object.entries(SCRIPTS)) {
    const input = await bundle(entry, borrows);
    replaceFile(join(DIST, `${name}.cjs`), input);
    if (name === 'bytecode') continue;
    replaceFile(join(DIST, `${name}.cache`), execFileSync(process.execPath, ['-e', COMPILE], { ...options, input }));
  }
}

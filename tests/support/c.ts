// C programs for tests: gcc's build of one, its module on V8, and its image.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openStore } from '../../tools/host/disk-store.ts';
import { C_SUPPORT } from '../../tools/host/paths.ts';
import { toImage } from '../../tools/pipeline/library.ts';
import { translateQuietly } from '../../tools/pipeline/translation.ts';
import { compileC } from '../../translator/wasm/c/index.ts';
import { command, requireTool, succeed } from './commands.ts';
import { lastingFolder, once } from './shared.ts';

type Files = string | string[];

const contentsOf = (files: Files) => [files].flat().map((file) => [file, readFileSync(file, 'latin1')]);

/** Saves a text in a new folder, and gives its path. */
export function sourceFile(text: string | Uint8Array, name = 'program.c'): string {
  const path = join(lastingFolder(), name);
  writeFileSync(path, text);
  return path;
}

/** The path of gcc's build. */
export const buildWithGcc = (files: Files, flags: string[] = ['-O1']): string =>
  once(['gcc', contentsOf(files), flags], () => {
    const program = join(lastingFolder(), 'program');
    const compiler = [files].flat().some((file) => !file.endsWith('.c')) ? 'g++' : 'gcc';
    succeed(requireTool(compiler, 'g++'), ['-w', ...flags, ...[files].flat(), '-lm', '-o', program]);
    return program;
  });

/** A shell stands between, so that a signal gives a status. */
export const runWithGcc = (files: Files, { args = [], input = '', flags = undefined, cwd = undefined } = {}) =>
  command('sh', ['-c', '"$@"; exit $?', 'sh', buildWithGcc(files, flags), ...args], { input, cwd });

/** The path of the module that `svm` makes of these files. The options are those of `compileC`. */
export const moduleOf = (files: Files, options = {}): string =>
  once(['module', contentsOf(files), options], () =>
    sourceFile(compileC([files].flat(), { support: C_SUPPORT, store: openStore(), ...options }).bytes, 'program.wasm'),
  );

const ON_V8 = `
  const { WASI } = require('node:wasi');
  const [path, ...args] = process.argv.slice(1);
  const wasi = new WASI({ version: 'preview1', args: ['program', ...args], preopens: {}, returnOnExit: true });
  const module = new WebAssembly.Module(require('node:fs').readFileSync(path));
  process.exitCode = wasi.start(new WebAssembly.Instance(module, wasi.getImportObject()));`;

/** Runs a module in a process of its own. More options are those of spawnSync, such as `timeout`. */
export const runOnV8 = (module: string, { args = [], ...options } = {}) =>
  command(process.execPath, ['--no-warnings', '-e', ON_V8, module, ...args], options);

/** Of .c files, or of a module. The options are the pipeline's, as `{ optimise: '0', stack: 65536 }`. */
export function imageOfC(files: Files, options = {}) {
  const [first, ...moreFiles] = [files].flat();
  return toImage(translateQuietly(first, { verify: true, moreFiles, ...options }).statements);
}

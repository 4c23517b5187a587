// The C programs that are timed, and the ways to build them.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { C_SUPPORT, ROOT } from '../../tools/host/paths.ts';
import { compileC } from '../../translator/wasm/c/index.ts';
import { type Command, run, svm, WORK } from './measure.ts';

const FOLDER = join(ROOT, 'examples', 'c', 'benchmarks');
export const BENCHMARKS = readdirSync(FOLDER).flatMap((file) => /^(\w+)\.c$/.exec(file)?.[1] ?? []);

export const sourceOf = (name: string): string => join(FOLDER, `${name}.c`);

/** Each program takes a number of rounds. This gives a fraction of its usual number, which takes gcc about a second. */
export function roundsOf(name: string, fraction: number): string {
  const [, usual] = /DEFAULT_ROUNDS = (\d+)/.exec(readFileSync(sourceOf(name), 'utf8')) ?? [];
  if (!usual) throw new Error(`${sourceOf(name)} has no DEFAULT_ROUNDS`);
  return String(Math.ceil(Number(usual) * fraction));
}

export function withGcc(name: string): string {
  run(['gcc', '-O2', sourceOf(name), '-lm', '-o', name]);
  return join(WORK, name);
}

export function imageOf(source: string, name: string, ...flags: string[]): string {
  run(svm('build', source, ...flags, '-o', `${name}.svm`));
  return join(WORK, `${name}.svm`);
}

/** The module that `svm build` makes of this file, and then translates. */
export function moduleOf(source: string, name: string, clang: string[] = []): string {
  const path = join(WORK, `${name}.wasm`);
  writeFileSync(path, compileC([source], { support: C_SUPPORT, clang }).bytes);
  return path;
}

const ON_V8 = join(ROOT, 'scripts', 'bench', 'on-v8.mjs');
export const onV8 = (module: string): Command => [process.execPath, '--no-warnings', ON_V8, module];

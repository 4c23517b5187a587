// Runs the command line, and other people's tools, as a user would.

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT } from '../../tools/host/paths.ts';

export const SVM = join(ROOT, 'bin', 'svm.cjs');

// Node reads extra certificates before it runs anything, which doubles its start-up.
const { NODE_EXTRA_CA_CERTS: _, ...quickEnvironment } = process.env;

export function command(program: string, args: string[], options = {}) {
  const { stdout, stderr, status, error } = spawnSync(program, args, {
    encoding: 'utf8',
    input: '',
    env: quickEnvironment,
    maxBuffer: 1 << 28,
    ...options,
  });
  if (error && error.code !== 'EPIPE') throw error;
  return { output: stdout, errors: stderr, status };
}

/** Even with an environment of its own, it stays out of the user's cache. */
export const svm = (args: string[], { env = quickEnvironment, ...options } = {}) =>
  command(process.execPath, [SVM, ...args], { ...options, env: { SVM_CACHE: process.env.SVM_CACHE, ...env } });

/** Gives its output, and fails with its errors unless it succeeds. */
export function succeed(program: string, args: string[], options = {}) {
  const { output, errors, status } = command(program, args, options);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} ended with ${status}:\n${output}${errors}`);
  return output;
}

export function requireTool(name: string, debianPackage: string) {
  const path = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
  if (!path) throw new Error(`${name} is missing: install Debian's package ${debianPackage}`);
  return path;
}

// All that a translation of C depends on besides the user's files and options, in words, for the key of the cache.
// Each hit loads this file, so it imports little.

import { statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../src/errors.ts';
import { findToolchain } from './c/toolchain.ts';

/** The tools are too large to read. But no program can set a file's time of change, as it can the other times. */
export function describeTools(): string {
  try {
    const toolchain = findToolchain();
    const { clang, linker, builtins, libraries } = toolchain;
    const archives = ['libc.a', 'libc++.a'].map((name) => join(libraries, name));
    const statuses = [clang, linker, builtins, ...archives].map((path) => statSync(path, { throwIfNoEntry: false }));
    return JSON.stringify([
      toolchain,
      statuses.map((each) => each && [each.ino, each.size, each.mtimeMs, each.ctimeMs]),
    ]);
  } catch (error) {
    if (error instanceof InputError) return '';
    throw error;
  }
}

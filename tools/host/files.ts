// Reading the user's files, and writing ours whole or not at all.

import {
  chmodSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError, UsageError } from '../../src/errors.ts';
import { STDOUT, writeAll } from './descriptors.ts';
import { explainSystemError } from './system-errors.ts';

/** The name of an output that stands for standard output. */
export const TO_STDOUT = '-';

export function readInput(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${explainSystemError(error)}`);
  }
}

export function statIfPossible(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Every file at or below a path, in a fixed order, but for those whose names start with a dot. */
export function filesUnder(path: string): string[] {
  const status = statSync(path, { throwIfNoEntry: false });
  if (!status?.isDirectory()) return status ? [path] : [];
  return readdirSync(path)
    .filter((name) => !name.startsWith('.'))
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

/** Links and other spellings of a path count as the same file. */
export function refuseToOverwrite(output: string, inputs: readonly string[]): void {
  const target = output === TO_STDOUT ? undefined : statIfPossible(output);
  if (!target?.isFile()) return;
  for (const input of inputs) {
    const source = statIfPossible(input);
    if (source?.dev === target.dev && source.ino === target.ino) {
      throw new UsageError(`writing ${output} would overwrite the input ${input}; choose another name with -o`);
    }
  }
}

export function writeOutput(path: string, content: Uint8Array | string): void {
  try {
    if (path !== TO_STDOUT) replaceFile(path, content);
  } catch (error) {
    throw new UsageError(`cannot write ${path}: ${explainSystemError(error)}`);
  }
  if (path === TO_STDOUT) writeAll(STDOUT, content);
}

/** Writes beside the file and renames, so that no reader and no failure sees half of it. */
export function replaceFile(path: string, content: Uint8Array | string): void {
  const existing = statIfPossible(path);
  if (existing && !existing.isFile()) {
    // Renaming over a device or a named pipe would destroy it.
    writeFileSync(path, content);
    return;
  }
  const target = existing ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.${basename(target).slice(0, 64)}.${process.pid}.tmp`);
  try {
    writeFileSync(temporary, content);
    if (existing) chmodSync(temporary, existing.mode);
    renameSync(temporary, target);
  } finally {
    if (statIfPossible(temporary)) rmSync(temporary);
  }
}

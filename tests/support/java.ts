// Compiles Java programs, and runs them under real `java` and through the translator.

import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { unpack } from '../../src/assembler/index.ts';
import { toImage } from '../../tools/pipeline/library.ts';
import { translateQuietly } from '../../tools/pipeline/translation.ts';
import { findJdk, toolOf } from '../../translator/java/input/jdk.ts';

export const DEFAULT_JDK = findJdk('to run the tests');

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'svm-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function compile(files: string[], out: string, jdk = DEFAULT_JDK, classPath: string[] = [], debugging = '-g') {
  const options = [
    '-J-XX:TieredStopAtLevel=1',
    debugging,
    '-nowarn',
    '-encoding',
    'UTF-8',
    '-cp',
    [out, ...classPath].join(':'),
    '-d',
    out,
  ];
  execFileSync(toolOf(jdk, 'javac'), [...options, ...files], {
    stdio: 'pipe',
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  });
}

/** As plain `javac` does. The translator rules more out where no debugger could name a variable. */
export const compileWithoutNames = (files: string[], out: string) =>
  compile(files, out, DEFAULT_JDK, [], '-g:source,lines');

export function runJava(
  classes: string,
  name: string,
  { input = '', args = [], options = [], jdk = DEFAULT_JDK, timeout = 0, cwd = process.cwd(), env = process.env } = {},
) {
  const settings = [
    '-XX:TieredStopAtLevel=1',
    '-Dfile.encoding=UTF-8',
    '-Dstdout.encoding=UTF-8',
    '-Duser.language=en',
    '-Duser.country=US',
  ];
  const { stdout, stderr, status } = spawnSync(
    toolOf(jdk, 'java'),
    [...settings, ...options, '-cp', classes, name, ...args],
    {
      input,
      timeout,
      maxBuffer: 2 ** 28,
      encoding: 'utf8',
      cwd,
      env: { ...env, LC_ALL: 'C.UTF-8' },
    },
  );
  return { output: stdout, errors: stderr, status };
}

export function translated(classes: string, name: string, options = {}) {
  const translation = translateQuietly(join(classes, `${name}.class`), { verify: true, ...options });
  return { ...translation, ...toImage(translation.statements), statements: unpack(translation.statements) };
}

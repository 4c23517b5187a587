// Runs commands in a folder with a cache of its own, and tells whether each one translated.

import {
  chmodSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { toolOf } from '../../translator/java/input/jdk.ts';
import { command, SVM } from './commands.ts';
import { DEFAULT_JDK } from './java.ts';

export function project(parent: string, files: Record<string, string | Uint8Array> = {}) {
  const home = mkdtempSync(join(parent, 'project-'));
  const [cwd, cache, spy] = ['work', 'cache', 'spy.cjs'].map((name) => join(home, name));
  const path = (name: string) => join(cwd, name);
  const entries = () =>
    statSync(cache, { throwIfNoEntry: false })
      ? readdirSync(join(cache, 'entries')).flatMap((name) => (name === 'ledger' ? [] : join(cache, 'entries', name)))
      : [];

  /** A file keeps its time, so that only its content can give the change away. */
  function write(name: string, content: string | Uint8Array) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
    utimesSync(path(name), 1e9, 1e9);
  }

  /** Only a translation loads the bundle of that name, and the spy notes that in a file. */
  function run(args: string[], variables = {}, input = '') {
    const log = join(mkdtempSync(join(home, 'run-')), 'translated');
    const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, SVM_CACHE: cache, LOG: log, ...variables };
    const result = command(process.execPath, [spy, ...args], { cwd, input, env });
    return { ...result, translated: statSync(log, { throwIfNoEntry: false }) !== undefined };
  }

  /** The first run must translate, and the second must do just the same without. */
  function missThenHit(args: string[], output: string, variables = {}) {
    const first = run(args, variables);
    expect(first).toMatchObject({ output, translated: true });
    expect(run(args, variables)).toEqual({ ...first, translated: false });
    return first;
  }

  /** Gives the variables that choose a JDK whose javac runs these commands of a shell after the real one. */
  function jdkThatAlsoRuns(commands: string) {
    write('jdk/release', readFileSync(join(DEFAULT_JDK.home, 'release')));
    write('jdk/bin/javac', `#!/bin/sh\n"${toolOf(DEFAULT_JDK, 'javac')}" "$@" || exit\n${commands}\n`);
    chmodSync(path('jdk/bin/javac'), 0o755);
    symlinkSync(join(DEFAULT_JDK.home, 'lib'), path('jdk/lib'));
    return { JAVA_HOME: path('jdk') };
  }

  mkdirSync(cwd);
  writeFileSync(
    spy,
    `const fs = require('fs'), { readFileSync } = fs;
    fs.readFileSync = (path, ...rest) => {
      if (/translator\\.cjs$/.test(path)) fs.writeFileSync(process.env.LOG, '');
      return readFileSync(path, ...rest);
    };
    require(${JSON.stringify(SVM)});`,
  );
  for (const [name, content] of Object.entries(files)) write(name, content);
  return { cache, path, entries, write, run, missThenHit, jdkThatAlsoRuns };
}

// A temporary folder of Java files, removed when the test file ends.

import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { findJdk, toolOf } from '../../translator/java/input/jdk.ts';

export function workspace(jdk = findJdk('to run the tests')) {
  const root = mkdtempSync(join(tmpdir(), 'svm test-'));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  const path = (name: string) => join(root, name);
  const write = (name: string, content: string | Uint8Array) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
    return path(name);
  };
  const tool = (name: string, ...args: string[]) =>
    execFileSync(toolOf(jdk, name), ['-J-XX:TieredStopAtLevel=1', ...args], {
      cwd: root,
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    });
  const compile = (out: string, sources: Record<string, string>) => {
    const files = Object.entries(sources).map(([name, text]) => write(`${out}-sources/${name}`, text));
    tool('javac', '-g', '-encoding', 'UTF-8', '-d', out, ...files);
  };
  return { path, write, tool, compile };
}

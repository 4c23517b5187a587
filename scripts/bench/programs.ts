// The Java programs that are timed, compiled and translated once.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { JAVA_EXAMPLES, ROOT } from '../../tools/host/paths.ts';
import { compileSources } from '../../translator/java/input/javac.ts';
import { findJdk, toolOf } from '../../translator/java/input/jdk.ts';
import { type Command, run, svm, WORK } from './measure.ts';

const FOLDER = join(JAVA_EXAMPLES, 'benchmarks');
export const BENCHMARKS = readdirSync(FOLDER).flatMap((file) => /^(\w+)\.java$/.exec(file)?.[1] ?? []);

compileSources(
  [
    ...BENCHMARKS.map((name) => join(FOLDER, `${name}.java`)),
    ...['Hello', 'Calculator', 'Life', 'Reg16Interpreter'].map((name) => join(JAVA_EXAMPLES, `${name}.java`)),
    ...['Everyday', 'Streams', 'Containers'].map((name) => join(ROOT, 'tests', 'java', 'library', `${name}.java`)),
    ...['Churn', 'Large', 'CopyLines', 'HostCalls'].map((name) => join(ROOT, 'scripts', 'bench', `${name}.java`)),
    ...['PrintfInt', 'PrintDouble'].map((name) => join(ROOT, 'scripts', 'bench', 'sizes', `${name}.java`)),
  ],
  WORK,
);

const translated = new Set<string>();

export function imageOf(name: string): string {
  if (!translated.has(name)) run(svm('java', `${name}.class`, '-o', `${name}.svm`));
  translated.add(name);
  return join(WORK, `${name}.svm`);
}

export const java = (...args: string[]): Command => [toolOf(findJdk('to compare with'), 'java'), '-cp', WORK, ...args];

// A driver for real libraries, from Debian's packages.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../tools/host/paths.ts';
import { compile, runJava, temporaryFolder, translated } from '../support/java.ts';
import { runCode } from '../support/machine.ts';

const folder = temporaryFolder();
const LIBRARIES = ['commons-lang3', 'commons-codec', 'commons-collections4', 'commons-math3', 'guava'];

test('five libraries give what they give under java', () => {
  const classPath = LIBRARIES.map((name) => {
    const jar = `/usr/share/java/${name}.jar`;
    if (!existsSync(jar)) throw new Error(`${jar} is missing: install Debian's package lib${name}-java`);
    return jar;
  });
  compile([join(ROOT, 'tests', 'java', 'jars', 'Libraries.java')], folder, undefined, classPath);
  const { output, errors, status } = runCode(translated(folder, 'Libraries', { classPath }).code);
  expect({ output, errors, status }).toEqual(runJava([folder, ...classPath].join(':'), 'Libraries'));
});

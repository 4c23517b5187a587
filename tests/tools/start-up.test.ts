// A command loads only what it uses. V8's coverage tells which modules of the bundle were evaluated.

import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEMO_IMAGES, JAVA_EXAMPLES } from '../../tools/host/paths.ts';
import { command, SVM, svm } from '../support/commands.ts';
import { temporaryFolder } from '../support/java.ts';

const folder = temporaryFolder();

/** esbuild wraps each module that it may put off in a function, which it names after the file. */
function modulesLoadedBy(...args: string[]) {
  const coverage = mkdtempSync(join(folder, 'coverage-'));
  expect(svm(args, { env: { ...process.env, NODE_V8_COVERAGE: coverage } }).status).toBe(0);
  return readdirSync(coverage)
    .flatMap((name) => JSON.parse(readFileSync(join(coverage, name), 'utf8')).result)
    .flatMap(({ functions }) => functions)
    .filter(({ functionName, ranges }) => functionName.endsWith('.ts') && ranges[0].count > 0)
    .map(({ functionName }) => functionName);
}

test('an image runs without the translator, the assembler or the library', () => {
  const loaded = modulesLoadedBy('run', join(DEMO_IMAGES, 'stk32.svm'));
  expect(loaded).toContain('tools/pipeline/program.ts');
  expect(loaded.filter((name) => /^(translator|library-gen|src\/assembler)\//.test(name))).toEqual([]);
});

test('assembly runs without any other front end', () => {
  const loaded = modulesLoadedBy('run', join(JAVA_EXAMPLES, 'nested', 'stk32.sasm'), '--no-cache');
  expect(loaded).toContain('src/assembler/parser.ts');
  expect(loaded.filter((name) => name.startsWith('translator/'))).toEqual([]);
});

test('a program from the cache runs without them too', () => {
  const args = ['run', join(JAVA_EXAMPLES, 'Hello.java')];
  svm(args);
  const loaded = modulesLoadedBy(...args);
  expect(loaded).toContain('tools/pipeline/cache/index.ts');
  expect(loaded.filter((name) => /^(translator\/backend|library-gen|src\/assembler)\//.test(name))).toEqual([]);
});

test("V8 accepts the build's bytecode, and under other flags, that which is kept in the cache", () => {
  const spy = join(folder, 'spy.cjs');
  writeFileSync(
    spy,
    `const vm = require('vm');
    vm.Script = class extends vm.Script {
      constructor(source, options) {
        super(source, options);
        if (this.cachedDataRejected === false) console.error(require('path').basename(options.filename));
      }
    };
    require(${JSON.stringify(SVM)});`,
  );
  const accepted = (flags: string[], ...args: string[]) =>
    command(process.execPath, [...flags, spy, 'run', join(JAVA_EXAMPLES, 'nested', 'stk32.sasm'), ...args]).errors;
  const otherFlags = ['--max-old-space-size=999'];
  expect(accepted([], '--no-cache')).toBe('run.cjs\ntranslator.cjs\n');
  expect(accepted(otherFlags, '--no-cache')).toBe('');
  accepted(otherFlags);
  expect(accepted(otherFlags)).toBe('run.cjs\n');
});

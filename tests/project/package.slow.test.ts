// The package, installed outside the checkout.

import { copyFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { JAVA_EXAMPLES, ROOT } from '../../tools/host/paths.ts';
import { succeed } from '../support/commands.ts';
import { temporaryFolder } from '../support/java.ts';

const folder = temporaryFolder();
// npm passes its own settings to scripts, and they would steer the installs here.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(config_(local_prefix|prefix|global_prefix)|package|lifecycle)/.test(name),
  ),
);

const TYPED = `
  import { assemble, type MachineFault, run, runAsync, start } from 'salamander-vm';
  import * as engine from 'salamander-vm/engine';
  const image = assemble('');
  export const status: number = run(image, { functions: { 'Main.add': (a, b) => a + b } }).status;
  export const made = (await runAsync(image, { input: new Blob([]).stream(), files: { a: { b: '' } } })).files?.a.length;
  export const ended: boolean = engine.start(image).advance({ steps: 1 }) === 'halted';
  export const soFar = (error: unknown): string => (error as MachineFault).output;
  engine.runAsync(image, { input: async () => 'text', signal: AbortSignal.abort() });
  // @ts-expect-error
  run('text');
  // @ts-expect-error
  start(image, { input: async () => 1 });
  // @ts-expect-error
  engine.run(image, { dirs: ['.'] });`;

const SOURCES = {
  'a tarball': () => {
    const name = succeed('npm', ['pack', '--silent', '--pack-destination', folder], { cwd: ROOT, env });
    return join(folder, name.trim().split('\n').at(-1));
  },
  'a git URL': () => `git+file://${ROOT}`,
};

describe.each(Object.keys(SOURCES))('from %s', (source) => {
  const cwd = join(folder, source.replaceAll(' ', '-'));
  const run = (name: string, args: string[], options = {}) =>
    succeed(join(cwd, 'node_modules', '.bin', name), args, { cwd, ...options });

  beforeAll(() => {
    mkdirSync(join(cwd, 'only-node'), { recursive: true });
    symlinkSync(process.execPath, join(cwd, 'only-node', 'node'));
    writeFileSync(join(cwd, 'package.json'), '{"type": "module"}');
    succeed('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', SOURCES[source]()], { cwd, env });
  });

  test('the three commands work', () => {
    run('svm-java', [join(JAVA_EXAMPLES, 'Calculator.java')]);
    expect(run('svm', ['run', 'Calculator.sasm'], { input: '912T' })).toBe('288\n');
    expect(run('svm-libgen', [])).toContain('Emulate stk32 ADD');
  });

  test('the demos and assembly need no JDK', () => {
    const options = { env: { PATH: join(cwd, 'only-node'), SVM_CACHE: process.env.SVM_CACHE } };
    expect(run('svm', ['demo', 'calculator'], { ...options, input: '912T' })).toBe('288\n');
    expect(run('svm', ['demo', 'life'], options)).toContain('Generation 30');
    expect(run('svm', ['demo', 'nested'], options)).toContain('passed');
    expect(run('svm', ['run', join(JAVA_EXAMPLES, 'nested', 'stk32.sasm'), '--engine', 'reg16'], options)).toBe(
      'passed\n',
    );
  });

  test('the C interpreter runs inside the machine', () =>
    expect(run('svm', ['demo', 'nested', 'c'])).toContain('result:   288\n'));

  test('the engine is one module that imports nothing', () => {
    const script = `import { copyFileSync } from 'node:fs';
      import { fileURLToPath } from 'node:url';
      copyFileSync(fileURLToPath(import.meta.resolve('salamander-vm/engine')), 'alone.mjs');
      const { assemble, runAsync } = await import('./alone.mjs');
      const image = assemble('stk32 const 65\\nstk32 accset\\nuni out');
      console.log((await runAsync(image, { engine: 'reg16' })).output);`;
    expect(succeed(process.execPath, ['--input-type=module', '-e', script], { cwd })).toBe('A\n');
    expect(readFileSync(join(cwd, 'alone.mjs'), 'utf8')).not.toMatch(/\bimport\s*[({*"]|\brequire\(|node:/);
  });

  test("the API's example runs, and its types are whole", () => {
    copyFileSync(join(ROOT, 'examples', 'embedding', 'api-example.mjs'), join(cwd, 'example.mjs'));
    expect(succeed(process.execPath, ['example.mjs'], { cwd })).toBe('288\nMachineFault 70\ntrue\n');
    writeFileSync(join(cwd, 'typed.ts'), TYPED);
    succeed(
      process.execPath,
      [
        join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc'),
        '--noEmit',
        '--strict',
        '--module',
        'nodenext',
        'typed.ts',
      ],
      { cwd },
    );
  });
});

// What a machine needs of its host, and leaves to it.

import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createMachine } from '../../interpreters/engines.ts';
import { BufferHost } from '../../interpreters/host.ts';
import { JAVA_EXAMPLES } from '../../tools/host/paths.ts';
import { command, SVM } from '../support/commands.ts';

test.each([{ engine: 'dmm32' }, { engine: 'fast', emit: 'js' }, { engine: 'fast', emit: 'wasm' }])(
  'a host with 200 machines like %j can still start a process',
  (options) => {
    const machines = Array.from({ length: 200 }, () =>
      createMachine(new Uint8Array(0), { ...options, host: new BufferHost() }),
    );
    expect(command(process.execPath, ['-p', machines.length]).output).toBe('200\n');
  },
);

test('a host with no WebAssembly runs programs, and says why it cannot emit that', () => {
  const calculator = join(JAVA_EXAMPLES, 'Calculator.java');
  const run = (...flags) =>
    command(
      process.execPath,
      ['--import', 'data:text/javascript,delete globalThis.WebAssembly', SVM, 'run', calculator, ...flags],
      { input: '1000003T' },
    );
  expect(run()).toMatchObject({ output: expect.stringContaining('1000002'), status: 0 });
  expect(run('--emit', 'wasm')).toMatchObject({ errors: expect.stringContaining('no WebAssembly'), status: 64 });
});

test('a host that refuses to compile WebAssembly runs a short program', () => {
  const refuse = 'data:text/javascript,WebAssembly.Module = function () { throw new WebAssembly.CompileError(); }';
  const args = ['--import', refuse, SVM, 'run', join(JAVA_EXAMPLES, 'Calculator.java')];
  expect(command(process.execPath, args, { input: '7T' })).toMatchObject({ errors: '', status: 0 });
});

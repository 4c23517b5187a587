import { expect, test } from 'vitest';
import { createMachine } from '../../interpreters/engines.ts';
import { BufferHost } from '../../interpreters/host.ts';
import { resolveProvided } from '../../interpreters/provided.ts';
import { examineServices } from '../../tools/conform/services/index.ts';
import { Scene, VARIABLE } from '../../tools/conform/services/scene.ts';
import { standardLibrary } from '../../tools/pipeline/library.ts';
import { grantsOf } from '../../tools/run/grants.ts';
import { temporaryFolder } from '../support/java.ts';
import { Model } from './model.ts';

const scene = new Scene(temporaryFolder());
const ALL = Object.keys(scene.placeholders);
const EVERYTHING = resolveProvided('fast');

/** Our own engine as the port. `damage` may change its host. */
const engine =
  ({ dirs = ['folder', 'readonly:ro'], env = [VARIABLE], provided = EVERYTHING, damage = (_host) => {} } = {}) =>
  ({ code, input }) => {
    const host = new BufferHost(input);
    host.grants = grantsOf({ dir: dirs.map((name) => scene.path(name)), env }, () => {});
    damage(host);
    createMachine(code, { engine: 'stk32', provided, host }).run();
    host.grants.files.dispose();
    return { output: host.outputBytes, errors: Buffer.from(host.errors), status: 0 };
  };

function reportOn(run, placeholders = ALL, provided = EVERYTHING) {
  const lines = [];
  const [onPass, onFailure, onLeftOut] = ['ok', 'FAIL', 'skip'].map((word) => (text) => lines.push(`${word} ${text}`));
  const options = { library: standardLibrary(), programs: [], run, onPass, onFailure, onLeftOut };
  expect(examineServices(options, provided, scene, placeholders)).toBe(!lines.at(-1)?.startsWith('FAIL'));
  return lines;
}

const UNGRANTED = ['ok it answers every service', 'ok requests that need no grant'];

test('our own host passes', () => {
  expect(reportOn(engine())).toEqual([
    ...UNGRANTED,
    'ok a variable',
    'ok files in a granted folder',
    'ok paths that lead out of it',
    'ok a read-only folder',
  ]);
});

test('a machine without STK32 can be asked, and what its command cannot be given is left out', () => {
  const provided = resolveProvided('fast', 'dmm32,sys');
  expect(reportOn(engine({ provided }), ['{variable}'], provided)).toEqual([
    ...UNGRANTED,
    'ok a variable',
    'skip files in a granted folder, since the command has no {folder}',
    'skip paths that lead out of it, since the command has no {folder}',
    'skip a read-only folder, since the command has no {folder} or {readonly}',
  ]);
});

test('a port is asked only for what it answers, and may move fewer bytes than it is asked to', () => {
  expect(reportOn((trial) => new Model(trial, EVERYTHING).run())).toEqual([
    'ok it answers only READ, WRITE',
    'ok requests that need no grant',
  ]);
});

test('nothing is asked of a port of the first release', () => {
  expect(reportOn(undefined, ALL, resolveProvided('fast', undefined, 'sys:put,sys:ask,sys:get'))).toEqual([]);
});

test.each([
  ['lets a path out', { dirs: ['.'] }, 'OPEN with outside/secret (readable): expected the status denied'],
  ['ignores :ro', { dirs: ['folder', 'readonly'] }, 'OPEN with readonly/kept (writable): expected the status readOnly'],
  ['drops the variable', { env: [] }, 'ENVIRONMENT with a variable: expected SVM_KIT=é=1'],
  ['never has input ready', { damage: (host) => (host.available = () => 0) }, 'AVAILABLE with 3 bytes of input left'],
  ['loses what WRITE takes', { damage: (host) => (host.writeBytes = () => {}) }, 'expected "abcd", got "ac"'],
])('a host that %s fails', (_, options, complaint) => {
  expect(reportOn(engine(options)).at(-1)).toMatch(/^FAIL/);
  expect(reportOn(engine(options)).at(-1)).toContain(complaint);
});

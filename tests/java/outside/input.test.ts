import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { createMachine } from '../../../interpreters/engines.ts';
import { BufferHost, NO_INPUT_YET } from '../../../interpreters/host.ts';
import { resolveProvided } from '../../../interpreters/provided.ts';
import { encodeImage } from '../../../src/image.ts';
import { ForwardingHost } from '../../../tools/host/forwarding-host.ts';
import { toolOf } from '../../../translator/java/input/jdk.ts';
import { command, SVM } from '../../support/commands.ts';
import { DEFAULT_JDK, temporaryFolder, translated } from '../../support/java.ts';
import { runCode } from '../../support/machine.ts';
import { compilePrograms, expectSameAsJava } from '../io/compare.ts';

const folder = temporaryFolder();
const images = {};
beforeAll(() => {
  compilePrograms(folder, 'outside', /Sharing|Buffering|Polling|Keys/);
  for (const name of ['Sharing', 'Polling', 'Keys']) {
    images[name] = translated(folder, name).code;
    writeFileSync(join(folder, `${name}.svm`), encodeImage(images[name]));
  }
});

const ours = (name: string) => [process.execPath, SVM, 'run', join(folder, `${name}.svm`)];
const theirs = (name: string) => [toolOf(DEFAULT_JDK, 'java'), '-XX:TieredStopAtLevel=1', '-cp', folder, name];
const lines = (count: number) => Array.from({ length: count }, (_, index) => `line ${index} of the input\n`).join('');

test('a BufferedInputStream makes the calls that the JDK does', () => {
  expect(expectSameAsJava(folder, 'Buffering', DEFAULT_JDK, [[]])).toEqual([]);
});

describe('readers that share the input get what they do under java', () => {
  const inShell = (script: string, program: string[]) =>
    command('sh', ['-c', script, 'sh', ...program], { cwd: folder });

  test.each([
    ['from a file', 9000, '"$@" < input'],
    ['from a file that another has begun', 5000, '{ read first; "$@"; } < input'],
    // One write of this much is never split.
    ['from a pipe', 170, 'cat input | "$@"'],
  ])('%s', (_, count, script) => {
    writeFileSync(join(folder, 'input'), lines(count));
    for (const seed of ['1', '2']) {
      const expected = inShell(script, [...theirs('Sharing'), seed]);
      expect(expected.output).toContain('Stream Closed');
      expect(inShell(script, [...ours('Sharing'), seed])).toEqual(expected);
    }
  });

  test("from an embedder's bytes", () => {
    writeFileSync(join(folder, 'input'), lines(9000));
    const expected = inShell('"$@" < input', [...theirs('Sharing'), '3']);
    expect(runCode(images.Sharing, { input: lines(9000), args: ['3'] })).toMatchObject(expected);
  });
});

describe('available() and ready() follow input that comes later', () => {
  async function converse([program, ...args]: string[]) {
    const child = spawn(program, args);
    const answers = [() => child.stdin.write('one\n'), () => child.stdin.write('two\n'), () => child.stdin.end()];
    let output = '';
    child.stdout.on('data', (chunk) => {
      for (const _ of String(chunk).match(/\n/g) ?? []) answers.shift()?.();
      output += chunk;
    });
    await once(child, 'close');
    return output;
  }

  let expected: string;
  beforeAll(async () => {
    expected = await converse(theirs('Polling'));
    expect(expected).toBe('0 false\n4 one false\ntwo\nnull false\n');
  });

  test.each([
    ['a socket', [], []],
    ['a socket, with a time limit', [], ['--max-time', '600']],
    ['a pipe', ['sh', '-c', 'cat | "$@"', 'sh'], []],
  ])('on %s', async (_, before, after) => {
    expect(await converse([...before, ...ours('Polling'), ...after])).toBe(expected);
  });
});

test.each(['', 'sys:ask'])('a single byte does not wait for the rest of its line, without %j', (without) => {
  const output = new BufferHost();
  const host = new ForwardingHost(output);
  const typed = [...Buffer.from('abc')];
  host.read = () => typed.shift() ?? NO_INPUT_YET;
  const provided = resolveProvided('fast', undefined, without);
  expect(createMachine(images.Keys, { engine: 'fast', host, provided }).run()).toBe('waiting');
  expect(output.output).toBe('abABC');
});

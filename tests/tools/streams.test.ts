// The command's standard streams: when output leaves, and that a time limit ends every wait.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { encodeImage } from '../../src/image.ts';
import { SVM, svm } from '../support/commands.ts';
import { compile, temporaryFolder, translated } from '../support/java.ts';
import { linked, WITHOUT_COLD } from '../support/machine.ts';
import { bursts, expectBeforeInterrupt, FLOOD, floodThenSpin } from '../support/output-programs.ts';

/** The cold interpreter polls, so only a machine that compiles early is sure to need the second thread. */
const EARLY = ['--without', WITHOUT_COLD.without];
const folder = temporaryFolder();
let images = 0;

function save(code: Uint8Array) {
  const path = join(folder, `${images++}.svm`);
  writeFileSync(path, encodeImage(code));
  return path;
}

const imageOf = (source: string) => save(linked(source.replaceAll(';', '\n')).code);

describe('output leaves while the program goes on computing', () => {
  test.each([[[]], [EARLY], [['--emit', 'js']], [['--engine', 'stk32']], [['--max-time', '200']]])('with %j', (flags) =>
    expectBeforeInterrupt(process.execPath, [SVM, 'run', imageOf(floodThenSpin()), ...flags], FLOOD),
  );

  test('on the error stream', () =>
    expectBeforeInterrupt(
      process.execPath,
      [SVM, 'run', imageOf(floodThenSpin('sys err')), ...EARLY],
      FLOOD,
      'stderr',
    ));

  test("from Java, after a writer's flush", async () => {
    const source = join(folder, 'Progress.java');
    writeFileSync(
      source,
      `public class Progress { public static void main(String[] args) {
        java.io.PrintWriter out = new java.io.PrintWriter(System.out);
        for (int line = 0; line < 3000; line++) out.print("x\\n");
        out.append('?').flush();
        out.print("never flushed");
        while (args.length == 0) {}
      } }`,
    );
    compile([source], folder);
    await expectBeforeInterrupt(process.execPath, [SVM, 'run', save(translated(folder, 'Progress').code)], FLOOD);
  });
});

test('every byte of both streams arrives once and in order, whichever thread sends it', () => {
  const [count, length] = [200, 701];
  const path = join(folder, 'both');
  const both = openSync(path, 'w');
  const { status } = svm(['run', imageOf(bursts(count, length)), ...EARLY], { stdio: ['pipe', both, both] });
  closeSync(both);
  const expected = Buffer.from(Array.from({ length: count * length }, (_, index) => index & 0xff));
  expect([status, Buffer.compare(readFileSync(path), expected)]).toEqual([0, 0]);
});

describe('--max-time', () => {
  test.each([
    ['computing', 'again: stk32 goto again', 'STK32:GOTO'],
    ['sleeping', 'stk32 const 255; stk32 accset; sys sleep', 'SYS:SLEEP'],
    ['waiting for input', 'uni in', 'UNI:IN'],
    ['waiting for a reader', 'again: uni out; stk32 goto again', ''],
  ])('ends a program that is %s', async (_, source, instruction) => {
    // Nothing writes to its input, or reads its output.
    const child = spawn(process.execPath, [SVM, 'run', imageOf(source), '--max-time', '0.15'], { timeout: 100_000 });
    const errors = child.stderr.toArray();
    const [status] = await once(child, 'exit');
    child.stdout.destroy();
    expect([status, String(await errors)]).toEqual([
      70,
      expect.stringContaining(`svm: the time limit of 150 ms was reached (${instruction}`),
    ]);
  });

  test('ends a program even if nobody reads the message', async () => {
    const image = imageOf('again: sys err; stk32 goto again');
    const child = spawn(process.execPath, [SVM, 'run', image, '--max-time', '0.15'], { timeout: 100_000 });
    expect((await once(child, 'exit'))[0]).toBe(70);
    child.stderr.destroy();
  });

  test('lets a program read and write until it ends', () => {
    const echo =
      'again: stk32 const 0; stk32 accset; uni in; stk32 accget; stk32 const 0; stk32 ifeq done; uni out; stk32 goto again; done:';
    const input = 'a line\n'.repeat(100_000);
    const { output, status } = svm(['run', imageOf(echo), '--max-time', '200'], { input });
    expect([output === input, status]).toEqual([true, 0]);
  });

  test.each(['0', '5m'])('refuses %s', (seconds) => {
    expect(svm(['run', 'any.svm', '--max-time', seconds])).toMatchObject({
      status: 64,
      errors: expect.stringContaining('a number of seconds above zero'),
    });
  });
});

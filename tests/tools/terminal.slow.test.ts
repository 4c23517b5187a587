// The interactive commands, typed at through a real terminal.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { DEMO_IMAGES, JAVA_EXAMPLES } from '../../tools/host/paths.ts';
import { project } from '../support/cached-runs.ts';
import { command, requireTool, SVM } from '../support/commands.ts';
import { temporaryFolder } from '../support/java.ts';
import { floodThenSpin } from '../support/output-programs.ts';

const folder = temporaryFolder();
// A server that has been told to stop may still accept a session, so each test has its own.
let servers = 0;
const tmux = (...args: string[]) =>
  command(requireTool('tmux', 'tmux'), ['-u', '-S', join(folder, `tmux${servers}`), ...args]).output;
const start = (...args: string[]) =>
  tmux(
    'new-session',
    '-d',
    '-x',
    '100',
    '-y',
    '40',
    '-e',
    `JAVA_HOME=${process.env.JAVA_HOME ?? ''}`,
    `NO_COLOR= "${process.execPath}" "${SVM}" ${args.map((arg) => `"${arg}"`).join(' ')}; echo "status $?"; sleep 60`,
  );
const screen = () => expect.poll(() => tmux('capture-pane', '-p').trimEnd(), { timeout: 30_000 });
const type = (...keys: string[]) => tmux('send-keys', ...keys);

afterEach(() => {
  tmux('kill-server');
  servers++;
  vi.unstubAllEnvs();
});

test('the debugger prompts, repeats, recalls, takes input and can be interrupted', async () => {
  start('debug', join(JAVA_EXAMPLES, 'Calculator.java'), '--engine', 'reg16');
  await screen().toMatch(/\(svm\)$/);
  type('b totient', 'Enter', 'run', 'Enter');
  await screen().toMatch(/input>$/);
  type('2147483647T', 'Enter');
  await screen().toMatch(/141\s+int count = n;\n\(svm\)$/);
  type('next', 'Enter');
  await screen().toMatch(/142\s.*\n\(svm\)$/);
  type('Enter');
  await screen().toMatch(/143\s.*\n\(svm\)$/);
  type('p n', 'Enter');
  await screen().toMatch(/n = 2147483647\n\(svm\)$/);
  type('Up', 'Enter');
  await screen().toMatch(/n = 2147483647\n.*p n\nn = 2147483647\n\(svm\)$/);
  type('c', 'Enter');
  await screen().toMatch(/\(svm\) c$/);
  type('C-c');
  await screen().toMatch(/Interrupted, Calculator.highestPrimeFactor .*\n.*\n\(svm\)$/);
  type('C-d');
  await screen().toMatch(/status 0$/);
});

test('the calculator answers as keys are pressed', async () => {
  start('demo', 'calculator');
  await screen().toContain('try 912T');
  type('912t');
  await screen().toMatch(/912t\n288$/);
  type('q');
  await screen().toMatch(/status 0$/);
});

test('a block read takes one line of what was typed ahead, and available() counts whole lines', async () => {
  const source = join(folder, 'Typed.java');
  writeFileSync(
    source,
    `public class Typed { public static void main(String[] args) throws Exception {
      var in = new java.io.FileInputStream(java.io.FileDescriptor.in);
      System.out.println("at first " + in.available());
      while (in.available() < 10) Thread.sleep(10);
      for (int count = 0; count >= 0; ) {
        String before = in.available() + " there, ";
        System.out.println(before + (count = in.read(new byte[99])) + " read");
      }
    } }`,
  );
  start('run', source);
  await screen().toMatch(/at first 0$/);
  type('one', 'Enter', 'three', 'Enter');
  await screen().toMatch(/10 there, 4 read\n6 there, 6 read$/);
  type('x', 'Enter');
  await screen().toMatch(/ there, 2 read$/);
  type('C-d');
  await screen().toMatch(/0 there, -1 read\nstatus 0$/);
});

test('Life is drawn in place', async () => {
  start('demo', 'life');
  await screen().toMatch(/^Generation 30\n┌─+┐\n[\s\S]*█[\s\S]*status 0$/);
});

test('colour is for a terminal', async () => {
  start('conform', '--', 'cat', '{}', join(DEMO_IMAGES, 'absent'));
  await screen().toContain('status 1');
  expect(tmux('capture-pane', '-p', '-e')).toContain('\x1b[31mFAIL');
});

test('the end of a flood shows while the program goes on computing', async () => {
  const source = join(folder, 'flood.sasm');
  writeFileSync(source, floodThenSpin());
  start('run', source);
  await screen().toMatch(/x\n\?$/);
});

test('a long translation shows its progress, even while it waits for javac, and leaves no trace', async () => {
  const { path, write, jdkThatAlsoRuns } = project(folder);
  const { JAVA_HOME } = jdkThatAlsoRuns(`until [ -f "${path('go')}" ]; do sleep 0.1; done`);
  vi.stubEnv('JAVA_HOME', JAVA_HOME);
  start('run', join(JAVA_EXAMPLES, 'Hello.java'));
  await screen().toMatch(/^svm: running javac… [1-9]\d* s$/);
  write('go', '');
  await screen().toBe('Hello, world\nstatus 0');
});

test('where there is no terminal, a long translation is silent', () => {
  const { run, jdkThatAlsoRuns } = project(folder);
  const result = run(['run', join(JAVA_EXAMPLES, 'Hello.java')], jdkThatAlsoRuns('sleep 2.5'));
  expect(result).toEqual({ output: 'Hello, world\n', errors: '', status: 0, translated: true });
});

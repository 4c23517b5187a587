// svm-c where the system is awkward: streams that do not block, limits, and another process at work in its folder.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { encodeImage } from '../../src/image.ts';
import { Flag, Limit, Service, Status } from '../../src/requests.ts';
import { spell } from '../../tools/conform/services/relay.ts';
import { command, succeed } from '../support/commands.ts';
import { temporaryFolder } from '../support/java.ts';
import { linked } from '../support/machine.ts';
import { ask, relayImage, svmC } from './c.ts';

const folder = fs.realpathSync(temporaryFolder());
const host = () => svmC('CONFIG=FULL');
/** A command that runs svm-c as "$@" in a script. */
const inShell = (script: string, ...flags: string[]) => ['sh', '-c', script, 'sh', host(), ...flags];
const opening = (data: string, flags: number = Flag.readable) => ({ service: Service.open, flags, count: 0o600, data });
const CREATING = Flag.writable | Flag.create;

test("the words after the image are the program's", () => {
  const image = join(folder, 'echo.svm');
  fs.writeFileSync(image, encodeImage(linked('sys arg\nuni out\n'.repeat(8)).code));
  expect(command(host(), ['--env', 'A=1', image, '--dir', 'x'])).toEqual({
    output: '--dir\0x\0',
    errors: '',
    status: 0,
  });
});

test.each([
  [['--dir', 'missing', 'a.svm'], "cannot grant the folder 'missing'"],
  [['--env', '=1', 'a.svm'], '--env takes NAME or NAME=VALUE'],
  [['--dir', '.'], 'usage: '],
  [['--env'], 'usage: '],
  [['--help'], 'usage: '],
])('%j is refused', (args, message) => {
  expect(command(host(), args, { cwd: folder })).toMatchObject({
    status: 64,
    errors: expect.stringContaining(message),
  });
});

test('streams that do not block lose nothing', async () => {
  const [input, output] = ['in', 'out'].map((name) => join(folder, name));
  succeed('mkfifo', [input, output]);
  const { O_RDWR, O_NONBLOCK } = fs.constants;
  const ends = [input, output].map((path) => fs.openSync(path, O_RDWR | O_NONBLOCK));
  // Node would make the first three descriptors block.
  const [shell, ...args] = inShell('exec "$@" <&3 >&4', relayImage());
  const child = spawn(shell, args, { stdio: ['ignore', 'ignore', 'inherit', ...ends] });
  const closed = once(child, 'close');
  // More than a pipe holds, and less than two do. The relay halts at a zero.
  const letters = 'abcdefghijklmnopqrstuvwxy'.repeat(4800);
  await fs.promises.writeFile(input, `${letters}\0`);
  const received = fs.createReadStream(output, { fd: fs.openSync(output, 'r') }).toArray();
  for (const end of ends) fs.closeSync(end);
  expect([(await closed)[0], (await received).join('')]).toEqual([0, letters]);
});

test.each(['cat "$INPUT" | "$@"', '"$@" <"$INPUT"'])('with %s, IN and READ share all the input', (script) => {
  const requests = [{ service: Service.available }, { service: Service.read, count: 100_000 }];
  const INPUT = join(folder, 'input');
  // One write to a pipe, but more than svm-c keeps for IN.
  const rest = 'z'.repeat(10_000);
  fs.writeFileSync(INPUT, requests.map(spell).join('') + rest);
  const [available, read] = ask(inShell(script), requests, { env: { ...process.env, INPUT } }).answers;
  expect([available.number, read.number]).toEqual([spell(requests[1]).length + rest.length, rest.length]);
});

test('output that cannot be written is an error, unless its reader has gone', () => {
  const run = (script: string) => {
    const [shell, ...args] = inShell(script, relayImage());
    return command(shell, args, { input: 'a'.repeat(1 << 20) });
  };
  expect(run('"$@" >/dev/full')).toMatchObject({ status: 64, errors: expect.stringContaining('No space left') });
  expect(run('trap "" PIPE; ("$@"; echo $? >&2) | head -c 1')).toEqual({ output: 'a', errors: '0\n', status: 0 });
});

test('a limit on the size of files makes a write short, and then fail', () => {
  const writes = [0n, 512n].map((position) => ({ service: Service.write, handle: 3, position, data: 'x'.repeat(600) }));
  const limited = inShell('ulimit -f 1; exec "$@"', '--dir', folder);
  expect(ask(limited, [opening(join(folder, 'limited'), CREATING), ...writes])).toMatchObject({
    answers: [{ number: 3 }, { number: 512 }, { status: Status.tooLarge }],
    status: 0,
  });
});

test('all the files that a program may open can be, under the usual limit of descriptors', () => {
  const requests = new Array(Limit.openFiles + 1).fill(opening('.'));
  const { answers } = ask(inShell('ulimit -Sn 1024; exec "$@"', '--dir', '.'), requests, { cwd: folder });
  expect(answers.slice(-2)).toMatchObject([{ number: Limit.openFiles + 2 }, { status: Status.tooManyOpen }]);
});

test('what was written is in the file after a fault, and the output does not land there', () => {
  const requests = [opening('kept', CREATING), { service: Service.write, handle: 3, data: 'kept' }];
  const [shell, ...args] = inShell('exec "$@" >&-', '--dir', '.', relayImage());
  const input = requests.map(spell).join('') + 'a'.repeat(100_000);
  const env = { ...process.env, SVM_MAX_STEPS: '100000' };
  expect(command(shell, args, { input, env, cwd: folder }).status).toBe(70);
  expect(fs.readFileSync(join(folder, 'kept'), 'utf8')).toBe('kept');
});

test('a link that another process swaps in leads nowhere', async () => {
  const cwd = join(folder, 'granted');
  for (const [name, text] of Object.entries({ 'granted/real': 'inside', outside: 'secret' })) {
    fs.mkdirSync(join(folder, name), { recursive: true });
    fs.writeFileSync(join(folder, name, 'file'), text);
  }
  fs.symlinkSync('../outside', join(cwd, 'link'));
  const swapping = `console.log();
    for (;;) for (const name of ['real', 'link']) { fs.renameSync(name, 'x'); fs.renameSync('x', name); }`;
  const swapper = spawn(process.execPath, ['-e', swapping], { cwd });
  await once(swapper.stdout, 'data');
  const round = [
    opening('x/file'),
    { service: Service.read, handle: 3, count: 9 },
    { service: Service.close, handle: 3 },
  ];
  const seen = new Set<string | number>();
  try {
    // Until both the folder and the link have been met.
    for (let runs = 0; runs < 3 || !seen.has('inside') || !seen.has(Status.denied); runs++) {
      const { answers } = ask([host(), '--dir', '.'], new Array(3000).fill(round).flat(), { cwd });
      expect(answers).toHaveLength(9000);
      for (const { status, data } of answers) seen.add(status || Buffer.from(data).toString());
    }
  } finally {
    swapper.kill();
    await once(swapper, 'close');
  }
  expect(seen).not.toContain('secret');
});

// The two hosts were written apart, from docs/outside.md. Given the same tree and the same requests, they must give the
// same answers and leave the same tree.

import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Description, Flag, Kind, Service, Status } from '../../src/requests.ts';
import { nameIn } from '../../tools/conform/services/conversation.ts';
import type { Answer, Request } from '../../tools/conform/services/relay.ts';
import { SVM } from '../support/commands.ts';
import { temporaryFolder } from '../support/java.ts';
import { ask, SANITIZING, svmC } from './c.ts';
import { isSetTime, plant, randomRequests, SETTINGS, survey } from './random-requests.ts';

const SEEDS = Number(process.env.HOST_SEEDS ?? 28);
const REQUESTS = 600;
const VARIABLES = ['A=1', 'PASSED', 'UNSET', 'B=é=', 'A=2'];

const root = join(realpathSync(temporaryFolder()), 'tree');

/** It leaves out what the clock and the disk decide, and the nanoseconds that Node cannot set. */
function shown({ service }: Request, { status, number, data }: Answer): string {
  const bytes = Buffer.from(data);
  if (status !== Status.ok) return `${nameIn(Status, status)} ${number}`;
  if (service === Service.list) return bytes.toString().split('\0').sort().join();
  if (service !== Service.describe) return `${number} ${JSON.stringify(bytes.toString('latin1'))}`;
  const size = bytes[Description.kind] === Kind.folder ? 'any' : bytes.readBigInt64LE(Description.size);
  const rest = bytes.toString('hex', Description.mode);
  const modified = bytes.readBigInt64LE(Description.modified);
  return `${number} ${size} ${isSetTime(modified) ? modified / 1000n : 'now'} ${rest}`;
}

function runOn(host: string[], seed: number) {
  const [start, grants] = SETTINGS[seed % SETTINGS.length];
  const requests = randomRequests(seed, root, REQUESTS);
  const flags = [...grants.flatMap((each) => ['--dir', each]), ...VARIABLES.flatMap((each) => ['--env', each])];
  const outside = () => survey(join(root, 'out'));
  plant(root);
  const before = outside();
  const { answers, errors, status } = ask([...host, ...flags], requests, {
    cwd: join(root, start),
    env: { ...SANITIZING, PASSED: 'on' },
  });
  expect(status, errors).toBe(0);
  expect(errors.match(/hint: .*--dir/g)).toHaveLength(1);
  expect(outside()).toEqual(before);
  expect(answers).toHaveLength(REQUESTS);
  const lines = requests.map((request, index) => {
    const fields = JSON.stringify({ ...request, service: undefined, position: request.position?.toString() });
    const answer = answers[index];
    return `${nameIn(Service, request.service)} ${fields.slice(0, 400)}: ${answer.written} ${shown(request, answer)}`;
  });
  return [...lines, ...survey(root), errors.replaceAll('svm-c:', 'svm:')].map((line) => line.replaceAll(root, '~'));
}

test.each(Array.from({ length: SEEDS }, (_, seed) => seed))('svm-c answers as svm run does, with seed %i', (seed) => {
  const expected = runOn([process.execPath, SVM, 'run'], seed);
  const got = runOn([svmC(seed % 2 ? 'SANITIZE=1' : 'CONFIG=FULL')], seed);
  // What follows the first difference may only be its consequence.
  const first = expected.findIndex((line, index) => line !== got[index]);
  expect(got[first]).toBe(expected[first]);
  expect(got.length).toBe(expected.length);
});

test('neither host gives a hint for a quiet request', () => {
  const requests = [Service.describe, Service.list].map((service) => ({ service, flags: Flag.quiet, data: '/etc' }));
  for (const host of [[process.execPath, SVM, 'run'], [svmC('CONFIG=FULL')]]) {
    const { answers, errors } = ask(host, requests, {});
    expect([errors, ...answers.map(({ status }) => status)]).toEqual(['', Status.denied, Status.denied]);
  }
});

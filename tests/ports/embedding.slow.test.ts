// svm.h, as other people's C programs use it.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { encodeImage } from '../../src/image.ts';
import { Head, Service, Status } from '../../src/requests.ts';
import { ROOT } from '../../tools/host/paths.ts';
import { generator } from '../engines/random-programs.ts';
import { command, requireTool, succeed } from '../support/commands.ts';
import { corpus } from '../support/corpus.ts';
import { temporaryFolder } from '../support/java.ts';
import { ask, C_PORT, SANITIZING } from './c.ts';

const folder = temporaryFolder();

function built(name: string, ...flags: string[]) {
  const sources = [join(C_PORT, 'svm.c'), join(ROOT, 'tests', 'ports', `${name}.c`)];
  const strict = ['-std=c99', '-Wall', '-Wextra', '-Wpedantic', '-Werror', `-I${C_PORT}`];
  succeed(requireTool('cc', 'gcc'), [...strict, ...flags, ...sources, '-lm', '-o', join(folder, name)]);
  return join(folder, name);
}

test('the example gives Java two functions', () => {
  const example = join(ROOT, 'examples', 'embedding', 'c');
  expect(succeed(requireTool('make', 'make'), ['-s', '-C', example, `BUILD=${folder}`, 'CFLAGS=-O0', 'run'])).toBe(
    `wind at 1700000000000: [10, 11, 14, 19, 26]
temperature: 21.5
pressure: 1013.25
rain: this station has no such sensor
`,
  );
});

test("a host of the first release compiles, runs today's images, and answers no service", () => {
  const host = built('first-host');
  const { answers } = ask([host], [{ service: Service.write, handle: 1, data: 'a' }, { service: Service.folders }]);
  expect(answers).toMatchObject(new Array(2).fill({ written: '', status: Status.noService, number: 0 }));
  const tour = corpus('brief').find(({ name }) => name === 'Tour');
  writeFileSync(join(folder, 'tour.svm'), encodeImage(tour.image().code));
  expect(command(host, [join(folder, 'tour.svm')], { input: tour.input })).toEqual(tour.underJava([]));
});

describe('a host with services, under the sanitizers', () => {
  const SIGNATURES = ['z:z', 'i:i', 'f:f', 'l:l', 'd:d', 's:s', 'b:b', 'zilfd:d', 'bsbs:i', 's:v'];
  const REQUEST_ROOM = 64 - Head.bytes;
  let host: string;
  beforeAll(() => {
    host = built('serving-host', '-fsanitize=address,undefined', '-fno-sanitize-recover=all');
  });

  const answersTo = (requests) => {
    const { answers, errors, status } = ask([host], requests, { env: SANITIZING });
    expect({ errors, status, count: answers.length }).toEqual({ errors: '', status: 0, count: requests.length });
    return answers;
  };
  const TYPES = { z: Int32Array, i: Int32Array, f: Float32Array, l: BigInt64Array, d: Float64Array };
  const encoded = (letter: string, value): Buffer => {
    if (letter in TYPES) return Buffer.from(TYPES[letter].of(value).buffer);
    if (value === null) return encoded('i', -1);
    const { length } = Buffer.from(value);
    return Buffer.concat([encoded('i', length), Buffer.from(value)], 4 + 4 * Math.ceil(length / 4));
  };
  const values = (letters: string, all) => Buffer.concat(all.map((each, at) => encoded(letters[at], each)));
  const calling = (signature: string, data: Uint8Array) => ({
    service: Service.call,
    handle: SIGNATURES.indexOf(signature),
    data,
  });

  test.each([
    ['z:z', [7], 'z', [1]],
    ['i:i', [-5], 'i', [-5]],
    ['f:f', [-0], 'f', [-0]],
    ['l:l', [-(2n ** 63n) + 3n], 'l', [-(2n ** 63n) + 3n]],
    ['d:d', [0.1], 'd', [0.1]],
    ...['', 'é\0€', 'four', null].map((text) => ['s:s', [text], 's', [text]]),
    ...['', 'abcde', null].map((bytes) => ['b:b', [bytes], 'bb', [bytes, bytes]]),
    ['zilfd:d', [1, -20, 2n ** 40n, 0.5, 0.25], 'd', [2 ** 40 - 18.25]],
    ['bsbs:i', ['HAL', 'four', 'abcd', 'eight ch'], 'bbi', ['IBM', 'bcde', 12]],
    ['s:v', [null], '', []],
  ])('CALL of %s with %s', (signature, args, letters, results) => {
    const [{ status, data }] = answersTo([calling(signature, values(signature, args))]);
    expect([status, Buffer.from(data)]).toEqual([Status.ok, values(letters, results)]);
  });

  test('FIND goes by both the name and the signature', () => {
    const texts = ['d:d\0same', 's:v\0fail', 'd:i\0same', 'd:d\0sam', 'd:d\0same\0', 'd:d'];
    const answers = answersTo(texts.map((data) => ({ service: Service.find, data })));
    expect(answers.map(({ status, number }) => (status ? -status : number))).toEqual([
      ...[4, 9],
      ...[Status.notFound, Status.notFound, Status.notFound, Status.invalid].map((status) => -status),
    ]);
  });

  test('a message is thrown', () => {
    const [{ status, data }] = answersTo([calling('s:v', encoded('s', 'né'))]);
    expect([status, Buffer.from(data).toString()]).toEqual([Status.thrown, 'né']);
  });

  test.each([
    ['too few arguments', calling('l:l', encoded('i', 1)), Status.invalid],
    ['too many', calling('i:i', encoded('l', 1n)), Status.invalid],
    ['a length of -2', calling('b:b', encoded('i', -2)), Status.invalid],
    ['no padding', calling('s:s', encoded('s', 'abcde').subarray(0, 9)), Status.invalid],
    ['a handle past the table', { service: Service.call, handle: SIGNATURES.length }, Status.badHandle],
    ['a request that is cut', calling('s:v', encoded('s', 'x'.repeat(REQUEST_ROOM))), Status.tooLarge],
    ["no room for a text's zero", calling('s:v', encoded('s', 'x'.repeat(REQUEST_ROOM - 4))), Status.tooLarge],
    ['a reply that does not fit', calling('b:b', encoded('b', 'x'.repeat(20))), Status.tooLarge],
  ])('CALL with %s fails', (_, request, status) => {
    expect(answersTo([request])).toMatchObject([{ status, number: 0 }]);
  });

  test('a request waits whole until it is answered, and a WRITE that is cut is short', () => {
    const writes = ['abc', 'x'.repeat(100)].map((data) => ({ service: Service.write, data }));
    expect(answersTo(writes).map(({ number }) => number)).toEqual([2003, 4000 + REQUEST_ROOM]);
  });

  test('random arguments are taken just when they fit the signature', () => {
    const { below, pick } = generator(1);
    const fits = (letters: string, words: number[]) => {
      let at = 0;
      for (const letter of letters) {
        if (at >= words.length || ('sb'.includes(letter) && words[at] < -1)) return false;
        at += 'sb'.includes(letter) ? 1 + Math.ceil(Math.max(0, words[at]) / 4) : 'ld'.includes(letter) ? 2 : 1;
      }
      return at === words.length;
    };
    const calls = Array.from({ length: 5000 }, () => ({
      signature: pick(SIGNATURES),
      words: Array.from({ length: below(8) }, () => pick([-1, 0, 0, 1, 4, 5, -2, -4, 2 ** 31 - 1, -(2 ** 31)])),
    }));
    const answers = answersTo(calls.map(({ signature, words }) => calling(signature, values('iiiiiiii', words))));
    expect(answers.map(({ status }) => status !== Status.invalid)).toEqual(
      calls.map(({ signature, words }) => fits(signature.split(':')[0], words)),
    );
  });
});

// Embedded files and resources need nothing of a machine: they work on the smallest, on the released ones, and with
// every JDK.

import { expect, test } from 'vitest';
import { encodeImage } from '../../src/image.ts';
import { ROOT } from '../../tools/host/paths.ts';
import { cPort, FAST, REG16, THIRTEEN } from '../releases/interpreters.ts';
import { tryOnReleases } from '../releases/releases.ts';
import { runJava } from '../support/java.ts';
import { installedJdks } from '../support/jdks.ts';
import { runCode } from '../support/machine.ts';
import { once } from '../support/shared.ts';
import { classesFor, DATA, plant, translatedIn } from './programs.ts';
import { compareWithHost } from './random-requests.ts';
import { Client, serverOf } from './server.ts';

function java(name: string) {
  return {
    name,
    input: '',
    args: [],
    code: () => once(['embedded', name], () => translatedIn(plant(DATA), name, { embed: ['data'] }).code),
    check: ({ output }) => expect(output).toBe(runJava(classesFor(), name, { cwd: plant(DATA) }).output),
  };
}

tryOnReleases([FAST, cPort('FULL')], [java('Tour'), java('Glance')]);
tryOnReleases([REG16, cPort('MINIMAL')], [java('Glance')]);

test.each([
  { ...THIRTEEN, program: java('Glance') },
  { ...cPort('FULL'), program: java('Tour') },
])('on $name, as it is today', ({ build, program }) => {
  program.check(build(ROOT)(encodeImage(program.code()), '', []));
});

test('with no Java, on the machine of 13 instructions', () => {
  const code = serverOf({ a: 'old' });
  const client = new Client(code);
  expect([client.write('a', 'er', 2, 3), client.read('a')]).toEqual(['ok', 'older']);
  const input = Buffer.from([...client.sent, ...Buffer.alloc(8)]);
  expect(THIRTEEN.build(ROOT)(encodeImage(code), input, []).output).toBe(Buffer.from(client.received).toString());
});

test.each(installedJdks().slice(1))('with JDK $release', (jdk) => {
  for (const name of ['Tour', 'shop/Constants']) {
    const cwd = plant({ ...DATA, 'shop/near.txt': 'near' });
    const { code, warnings } = translatedIn(cwd, name, { embed: ['data'], classPath: [cwd] }, jdk);
    const expected = runJava(`${classesFor(jdk)}:${cwd}`, name, { cwd, jdk });
    expect([runCode(code).output, warnings, expected.status]).toEqual([expected.output, [], 0]);
  }
});

test('more random requests', () => {
  for (let seed = 100; seed < 112; seed++)
    expect(compareWithHost(seed, 2500, seed % 2 === 0).seen).toContain('rename ok');
});

// Seeded fuzzers. `npm run fuzz:io` makes them long.

import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { FileSystem } from '../../../interpreters/services/files/file-system.ts';
import { ROOT } from '../../../tools/host/paths.ts';
import { namesUnder } from '../../../translator/java/input/class-source.ts';
import { compile, temporaryFolder, translated } from '../../support/java.ts';
import { installedJdks } from '../../support/jdks.ts';
import { runCode } from '../../support/machine.ts';
import { expectAsJava, onEngine, programsIn, underJava } from './compare.ts';

const isLong = process.env.FUZZ === 'long';
const args = [process.env.SEED ?? '1', isLong ? '2000' : '150'];
const jdks = installedJdks();
const classes = temporaryFolder();

beforeAll(() => {
  const folder = join(ROOT, 'tests', 'java', 'files', 'nio-fuzz');
  const sources = namesUnder(folder, '.java').map((name) => join(folder, `${name}.java`));
  compile([...sources, join(ROOT, 'tests', 'java', 'io', 'Dice.java')], classes);
});

describe.each(jdks)('on JDK $release', { timeout: 1_200_000 }, (jdk) => {
  let image: ReturnType<typeof translated>;

  test.each(['paths', 'files', 'channels', 'texts'])('random %s', (kind) => {
    image ??= translated(classes, 'NioFuzzers', { javaHome: jdk.home });
    const program = { name: 'NioFuzzers', jdk, classes: () => classes, image: () => image };
    const [theirs, ours] = [underJava, onEngine].map((run) => run(program, { args: [...args, kind] }));
    // A fuzzer that dies early, alike on both, has tested nothing.
    expect(theirs).toMatchObject({ errors: '', status: 0 });
    const rounds = ours.output.split('\n');
    for (const [index, round] of theirs.output.split('\n').entries()) expect(rounds[index]).toBe(round);
    expect(ours).toEqual(theirs);
  });

  test('each part of java.nio.file, on a disk and in memory', () => {
    const { Tour } = programsIn('nio', jdk);
    const translation = { gcStress: jdk === jdks[0] };
    const { output } = expectAsJava(Tour, { translation });
    const files = new FileSystem({ files: {} });
    const inMemory = runCode(Tour.image(translation).code, { grants: { files } });
    expect(inMemory).toMatchObject({ output, errors: '', status: 0 });
    expect(Buffer.from(files.contents()['top/a/moved.txt']).toString()).toBe('one\ntwö\nONE\nTWÖ\n');
  });

  test("a provider of the program's own", () => void expectAsJava(programsIn('nio', jdk).OwnProvider));
});

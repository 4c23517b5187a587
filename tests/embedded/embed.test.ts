// `--embed`, as a Java program and its user see it.

import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, truncateSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { assemble, run, translate } from '../../tools/api/index.ts';
import { readEmbedding } from '../../tools/pipeline/embedding.ts';
import { svm } from '../support/commands.ts';
import { runJava } from '../support/java.ts';
import { runCode } from '../support/machine.ts';
import { classesFor, DATA, plant, translatedIn } from './programs.ts';

const folder = plant(DATA);
const embed = ['data'];

test('embedded files behave as real ones do under java, whenever the collector runs, and stay unchanged', () => {
  const expected = runJava(classesFor(), 'Tour', { cwd: plant(DATA) }).output;
  expect(expected).toContain('second\n');
  expect(runCode(translatedIn(folder, 'Tour', { embed, gcStress: true }).code).output).toBe(expected);
  expect(readFileSync(join(folder, 'data/a.txt'), 'utf8')).toBe(DATA['data/a.txt']);
});

test('an image depends only on the names and contents, and holds the layer only if it has files and uses them', () => {
  const other = plant(Object.fromEntries(Object.entries(DATA).reverse()));
  utimesSync(join(other, 'data/a.txt'), 5, 5);
  const { code, statements } = translatedIn(folder, 'Filling', { embed });
  expect(Buffer.from(translatedIn(other, 'Filling', { embed: ['./data/'] }).code).equals(code)).toBe(true);
  const hasLayer = (all) => all.some(({ kind }) => kind === 'namespace');
  const without = [translatedIn(folder, 'Filling', {}), translatedIn(folder, 'shop/Computed', { embed })];
  expect([statements, ...without.map((each) => each.statements)].map(hasLayer)).toEqual([true, false, false]);
});

test("the API's assembly holds the files too", () => {
  const data = join(folder, 'data');
  const { assembly } = translate(join(classesFor(), 'Showing.class'), { embed: [data] });
  expect(run(assemble(assembly), { args: [join(data, 'sub', 'b.txt')] }).output).toBe(DATA['data/sub/b.txt']);
  expect(() => translate('Showing.class', { embed: data })).toThrow('embed must be an array of paths');
});

test.each([
  ['an eighth of the heap', { heap: 2 ** 20 }, {}, 120, 128],
  ["the machine's memory", {}, { maxMemory: 4 * 2 ** 20 }, 200, 2048],
])('writes stop at %s with an IOException, and the room can be used again', (_, translation, machine, least, most) => {
  const { output, status } = runCode(translatedIn(folder, 'Filling', { embed, ...translation }).code, machine);
  const sizes = [...output.matchAll(/^No space left on device after (\d+)$/gm)].map(([, size]) => Number(size));
  expect([status, sizes.map((size) => size >= least && size <= most)], output).toEqual([0, [true, true]]);
});

test('what cannot be embedded is refused, with the path and the cause', () => {
  const bad = plant({ 'large/file': '', [`deep/${'d/'.repeat(64)}file`]: '' });
  for (const name of ['cycle', 'dangling', 'pipe', 'many']) mkdirSync(join(bad, name));
  truncateSync(join(bad, 'large/file'), 32 * 2 ** 20 + 1);
  symlinkSync('.', join(bad, 'cycle/link'));
  symlinkSync('none', join(bad, 'dangling/link'));
  execFileSync('mkfifo', [join(bad, 'pipe/fifo')]);
  // Each folder has two links to the next, so that a few make very many.
  for (let level = 0; level < 16; level++) {
    mkdirSync(join(bad, `many/${level}`));
    for (const name of level < 15 ? 'ab' : '') symlinkSync(`../${level + 1}`, join(bad, `many/${level}/${name}`));
  }
  for (const [name, message] of Object.entries({
    none: /none: no such file or folder/,
    large: /large.file: an image holds at most 32 MB of files/,
    deep: /a path may have at most 64 names/,
    cycle: /cycle.link: it is a link to a folder that holds it/,
    dangling: /dangling.link: no such file or folder/,
    pipe: /fifo: it is a device, pipe or socket/,
    'many/0': /at most 20000 files and folders/,
  }))
    expect(() => readEmbedding([join(bad, name)])).toThrow(message);
});

test('the flag is never ignored, and no output replaces what it names', () => {
  const cwd = plant({ 'data/old.svm': 'precious', 'a.sasm': 'uni out' });
  const failure = (...args: string[]) => {
    const { status, errors } = svm([...args, '--embed', 'data'], { cwd });
    return `${status} ${errors}`;
  };
  expect(failure('run', 'data/old.svm')).toMatch(/^64 .*is an image already; give --embed when it is built/);
  expect(failure('run', 'a.sasm')).toMatch(/^64 .*--embed is not for assembly/);
  expect(failure('build', join(classesFor(), 'Filling.class'), '-o', 'data/old.svm')).toMatch(/^64 .*would overwrite/);
  expect(readFileSync(join(cwd, 'data/old.svm'), 'utf8')).toBe('precious');
});

test('a folder on the way to a mount can be described and listed with no hint about --dir', () => {
  const cwd = plant({
    ...DATA,
    'Way.java': `public class Way { public static void main(String[] args) {
      java.io.File way = new java.io.File("data");
      System.out.print(way.isDirectory() + " " + String.join(" ", way.list()));
    } }`,
  });
  expect(svm(['run', 'Way.java', '--embed', 'data/sub'], { cwd })).toEqual({
    output: 'true sub',
    errors: '',
    status: 0,
  });
});

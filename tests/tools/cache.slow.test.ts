// The cache of translations, with sources, resources and embedded files, and under several processes at once.

import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { promisify } from 'node:util';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { project } from '../support/cached-runs.ts';
import { SVM } from '../support/commands.ts';
import { compile, temporaryFolder } from '../support/java.ts';

const folder = temporaryFolder();
const main = (body: string, imports = '') =>
  `${imports} public class Main { public static void main(String[] a) throws Exception { ${body} } }`;
const constant = (word: string, prefix = 'package lib;') =>
  `${prefix} public class Words { public static final String WORD = "${word}"; }`;
const PRINT = main('System.out.print(Words.WORD);', 'import lib.*;');
const RUN = ['run', 'Main.java'];

/** The class is never loaded by the translator, as javac copies its constant. */
function compiledConstant(word: string) {
  const { path } = project(folder, { 'Words.java': constant(word) });
  compile([path('Words.java')], path('.'));
  return readFileSync(path('lib/Words.class'));
}

test('a hit runs no javac, and sources that javac found by itself count', () => {
  const here = project(folder, { 'Main.java': PRINT, 'lib/Words.java': constant('one') });
  const jdk = here.jdkThatAlsoRuns('echo >> calls');
  here.missThenHit(RUN, 'one', jdk);
  expect(readFileSync(here.path('calls'), 'utf8')).toBe('\n');
  here.write('lib/Words.java', constant('two'));
  expect(here.run(RUN, jdk).output).toBe('two');
  here.write('Words.java', constant('own', ''));
  here.missThenHit(RUN, 'own', jdk);
});

test('classes and jars that only javac read count, and a source that takes their place', () => {
  const jar = (word: string) => zipSync({ 'lib/Words.class': compiledConstant(word) });
  const { write, run, missThenHit } = project(folder, { 'Main.java': PRINT, 'a.jar': jar('one'), 'more/x': '' });
  const args = [...RUN, '-cp', 'more:a.jar'];
  missThenHit(args, 'one');
  write('a.jar', jar('two'));
  expect(run(args).output).toBe('two');
  for (const word of ['uno', 'dos']) {
    write('more/lib/Words.class', compiledConstant(word));
    expect(run(args).output).toBe(word);
  }
  write('lib/Words.java', constant('src'));
  expect(run(args).output).toBe('src');
});

test('a source that changes after javac has read it does not poison the cache', () => {
  const here = project(folder, { 'Main.java': PRINT, 'lib/Words.java': constant('old'), next: constant('new') });
  const jdk = here.jdkThatAlsoRuns('if [ -f next ]; then cp -p next lib/Words.java; rm next; fi');
  expect(here.run(RUN, jdk).output).toBe('old');
  here.missThenHit(RUN, 'new', jdk);
});

test("javac's errors are shown without its report of what it loaded", () => {
  const { errors } = project(folder, { 'Main.java': main('int n = "";') }).run(RUN);
  expect(errors).toMatch(/^svm: Main.java does not compile:\nMain.java:1: error: .*\n.*\n.*\n1 error\n$/);
});

test('resources count, whether they were there or not', () => {
  const show = `for (String name : new String[] {"data/" + a.length + ".txt"}) {
    var in = Main.class.getResourceAsStream(name); System.out.print(in == null ? '-' : (char) in.read()); }`;
  const { write, run, missThenHit, path } = project(folder, { 'Main.java': main(show) });
  compile([path('Main.java')], path('.'));
  const args = ['run', 'Main.class'];
  mkdirSync(path('data'));
  missThenHit(args, '-');
  write('data/0.txt', 'a');
  missThenHit(args, 'a');
  write('data/0.txt', 'b');
  expect(run(args).output).toBe('b');
});

test('embedded files count, and what their folders hold', () => {
  const show = `for (String name : new java.io.File("data").list())
    System.out.print(name + (char) new java.io.FileInputStream("data/" + name).read());`;
  const { write, run, missThenHit, path } = project(folder, { 'Main.java': main(show), 'data/x': '1' });
  compile([path('Main.java')], path('.'));
  const args = ['run', 'Main.class', '--embed', 'data'];
  missThenHit(args, 'x1');
  write('data/x', '2');
  expect(run(args).output).toBe('x2');
  write('data/y', '3');
  expect(run(args).output).toMatch(/^(x2y3|y3x2)$/);
  rmSync(path('data/x'));
  missThenHit(args, 'y3');
});

test('several processes may start with the same empty cache', async () => {
  const { path, cache, run } = project(folder, { 'Main.java': main('System.out.print(6 * 7);') });
  compile([path('Main.java')], path('.'));
  const options = { cwd: path('.'), env: { ...process.env, SVM_CACHE: cache } };
  const runs = [1, 2, 3, 4].map(() => promisify(execFile)(process.execPath, [SVM, 'run', 'Main.class'], options));
  for (const result of await Promise.all(runs)) expect(result).toEqual({ stdout: '42', stderr: '' });
  expect(run(['run', 'Main.class'])).toMatchObject({ output: '42', translated: false });
});

// The cache of translations, as a user meets it. cache.slow.test.ts has the cases that run javac.

import { chmodSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { project } from '../support/cached-runs.ts';
import { compile, DEFAULT_JDK, temporaryFolder } from '../support/java.ts';

const folder = temporaryFolder();
const printing = (letter: string) => `stk32 const ${letter.charCodeAt(0)}\nstk32 accset\nuni out\n`;
const ASSEMBLY = { 'main.sasm': 'include part.sasm\n', 'part.sasm': printing('a') };
const RUN = ['run', 'main.sasm'];

describe('with assembly', () => {
  test('only the contents and the options of translation count', () => {
    const { run, write, missThenHit } = project(folder, ASSEMBLY);
    missThenHit(RUN, 'a');
    write('part.sasm', printing('a'));
    expect(run([...RUN, '--engine', 'reg16', '--env', 'A=1'])).toMatchObject({ output: 'a', translated: false });
    write('part.sasm', printing('b'));
    missThenHit(RUN, 'b');
    expect(run(['export', 'main.sasm'])).toMatchObject({ translated: false });
    expect(run(['export', 'main.sasm', '--target', 'dmm32'])).toMatchObject({ translated: true });
  });

  test('--no-cache neither writes nor reads, and a failure is not kept', () => {
    const { run, write, entries } = project(folder, { ...ASSEMBLY, 'bad.sasm': 'nonsense' });
    expect(run([...RUN, '--no-cache']).output).toBe('a');
    expect(entries()).toEqual([]);
    run(RUN);
    expect(run([...RUN, '--no-cache']).translated).toBe(true);
    const before = entries();
    expect(run(['run', 'bad.sasm']).status).toBe(65);
    expect(entries()).toEqual(before);
    write('part.sasm', 'nonsense');
    expect(run(RUN).status).toBe(65);
  });

  test('damaged entries, or a folder that cannot be used, cost only time', () => {
    const { run, entries, missThenHit, path } = project(folder, ASSEMBLY);
    run(RUN);
    for (const entry of entries()) writeFileSync(entry, readFileSync(entry).subarray(0, -1));
    expect(missThenHit(RUN, 'a').errors).toBe('');
    expect(run(RUN, { SVM_CACHE: path('main.sasm/cache') })).toMatchObject({ output: 'a', errors: '', status: 0 });
  });

  test('build writes the same files from the cache, and never over an input', () => {
    const { run, missThenHit, path } = project(folder, ASSEMBLY);
    run(['build', 'main.sasm', '--no-cache', '-o', 'fresh.svm']);
    missThenHit(['build', 'main.sasm'], '');
    for (const kind of ['svm', 'sym'])
      expect(readFileSync(path(`main.${kind}`))).toEqual(readFileSync(path(`fresh.${kind}`)));
    symlinkSync('part.sasm', path('link.svm'));
    expect(run(['build', 'main.sasm', '-o', 'link.svm'])).toMatchObject({ status: 64, translated: false });
  });

  test('a fault is explained by symbols that the first run did not keep', () => {
    const source = 'uni in\nstk32 const 1\nstk32 accget\nstk32 const 48\nstk32 sub\nstk32 div\n';
    const { run } = project(folder, { 'main.sasm': source });
    expect(run(RUN, {}, '1').status).toBe(0);
    const fault = run(RUN, {}, '0');
    expect(fault).toMatchObject({ status: 70, errors: expect.stringContaining('main.sasm:6'), translated: true });
    expect(run(RUN, {}, '0')).toEqual({ ...fault, translated: false });
  });

  test('without SVM_CACHE, it is in the folder that the platform has for caches', () => {
    const { run, path } = project(folder, ASSEMBLY);
    const variables = { SVM_CACHE: '', HOME: path('home') };
    run(RUN, variables);
    const usual = path(`home/${process.platform === 'darwin' ? 'Library/Caches' : '.cache'}/salamander`);
    expect(run(RUN, { SVM_CACHE: usual }).translated).toBe(false);
    run(RUN, { ...variables, XDG_CACHE_HOME: path('xdg') });
    expect(run(RUN, { SVM_CACHE: path('xdg/salamander') }).translated).toBe(false);
  });
});

describe('with class files', () => {
  const SOURCES = {
    Main: 'public class Main { public static void main(String[] a) { System.out.print(Part.word()); } }',
    Part: 'class Part { static String word() { return "one"; } }',
    Warned: `public class Warned { public static void main(String[] a) throws Exception {
      if (a.length > 0) new java.net.Socket(a[0], 1).close(); } }`,
  };
  const classOf = (name: string) => readFileSync(join(folder, `${name}.class`));
  const part = (word: string) => Buffer.from(classOf('Part').toString('latin1').replace('one', word), 'latin1');
  const jar = (word: string) => zipSync({ 'Part.class': part(word) }, { level: 0, mtime: 1e12 });

  beforeAll(() => {
    for (const [name, text] of Object.entries(SOURCES)) writeFileSync(join(folder, `${name}.java`), text);
    compile(
      Object.keys(SOURCES).map((name) => join(folder, `${name}.java`)),
      folder,
    );
  });

  test('a changed class of the same size and time is noticed, and so is one that shadows another', () => {
    const { write, missThenHit, path, run } = project(folder, {
      'Main.class': classOf('Main'),
      'b/Part.class': part('one'),
    });
    const args = ['run', 'Main.class', '-cp', 'b'];
    missThenHit(args, 'one');
    write('b/Part.class', part('two'));
    expect(run(args).output).toBe('two');
    write('Part.class', part('new'));
    expect(run(args).output).toBe('new');
    rmSync(path('Part.class'));
    missThenHit(args, 'two');
  });

  test('so is a changed jar, a new one under a wildcard, and one that a manifest had named in vain', () => {
    const naming = zipSync({ 'META-INF/MANIFEST.MF': Buffer.from('Class-Path: ../optional.jar\n') });
    const files = { 'Main.class': classOf('Main'), 'lib/a.jar': naming, 'lib/c.jar': jar('one') };
    const { write, missThenHit, run } = project(folder, files);
    const args = ['run', 'Main.class', '-cp', 'lib/*'];
    missThenHit(args, 'one');
    for (const [name, word] of Object.entries({ 'lib/c.jar': 'two', 'lib/b.jar': 'new', 'optional.jar': 'opt' })) {
      write(name, jar(word));
      expect(run(args).output).toBe(word);
    }
  });

  test('so is another JDK, whether named or on the PATH, and one that was changed in place', () => {
    const { run, path, write } = project(folder, { 'Main.class': classOf('Main'), 'Part.class': part('one') });
    const args = ['run', 'Main.class'];
    const release = readFileSync(join(DEFAULT_JDK.home, 'release'), 'utf8');
    write('jdk/release', release);
    write('jdk/bin/java', '');
    chmodSync(path('jdk/bin/java'), 0o755);
    mkdirSync(path('jdk/lib'));
    symlinkSync(join(DEFAULT_JDK.home, 'lib', 'modules'), path('jdk/lib/modules'));
    run(args);
    expect(run(args, { JAVA_HOME: '', PATH: path('jdk/bin') })).toMatchObject({ output: 'one', translated: true });
    expect(run(args, { JAVA_HOME: path('jdk') }).translated).toBe(false);
    write('jdk/lib/other', 'no modules');
    renameSync(path('jdk/lib/other'), path('jdk/lib/modules'));
    expect(run(args, { JAVA_HOME: path('jdk') }).translated).toBe(true);
  });

  test('warnings are given again', () => {
    const { missThenHit } = project(folder, { 'Warned.class': classOf('Warned') });
    expect(missThenHit(['run', 'Warned.class'], '').errors).toMatch(/^svm: warning: .*Socket/);
  });
});

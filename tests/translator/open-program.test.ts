import { readdirSync, readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { openProgram } from '../../translator/java/input/open-program.ts';
import { workspace } from './workspace.ts';

const { path, write, tool, compile } = workspace();
const MAIN = 'public static void main(String[] args) {}';
const compiled = (name) => readFileSync(path(`out/${name}.class`));

function open(program, options = {}) {
  const opened = openProgram({ program: path(program), runtime: path('no-runtime'), ...options });
  onTestFinished(opened.close);
  return opened;
}

function jar(name, classes, manifest = '', others = {}) {
  const entries = Object.fromEntries(classes.map((each) => [`${each}.class`, compiled(each)]));
  return write(name, zipSync({ 'META-INF/MANIFEST.MF': Buffer.from(manifest), ...entries, ...others }));
}

beforeAll(() => {
  compile('out', {
    'App.java': `package a.b; public class App { ${MAIN} } class Sibling {} class Second { ${MAIN} }`,
    'Library.java': 'package lib; public class Library {}',
    'Mains.java': `
      class Instance { void main() {} }
      class Both { static void main() {} void main(String[] args) {} }
      class Base { ${MAIN} } class Heir extends Base {}
      interface Trait { default void main() {} } class Mixed implements Trait {}
      class Hidden { private static void main(String[] args) {} }
      class Needy { Needy(int x) {} void main() {} }`,
  });
});

afterEach(() => vi.unstubAllEnvs());

describe('a class file', () => {
  test('finds its siblings, the rest of its tree, and the JDK', () => {
    const { loader, mainClass, main } = open('out/a/b/App.class');
    expect([mainClass, main.owner]).toEqual(['a/b/App', 'a/b/App']);
    const origins = ['a/b/Sibling', 'lib/Library', 'java/util/List', 'a/b/Absent'].map(
      (name) => loader.load(name)?.origin,
    );
    expect(origins).toEqual(['user', 'user', 'jdk', undefined]);
  });

  test('may be renamed and moved out of its package', () => {
    write('moved/App (1).class', compiled('a/b/App'));
    write('moved/Sibling.class', compiled('a/b/Sibling'));
    expect(open('moved/App (1).class').loader.load('a/b/Sibling').name).toBe('a/b/Sibling');
  });

  test('a sibling that holds another class is refused', () => {
    write('wrong/Base.class', compiled('Base'));
    write('wrong/Heir.class', compiled('Needy'));
    expect(() => open('wrong/Base.class').loader.load('Heir')).toThrow('holds the class Needy, not Heir');
  });

  test('takes folders, jars and wildcards as its class path', () => {
    write('alone/Base.class', compiled('Base'));
    for (const entry of [path('out'), jar('jars/lib.jar', ['lib/Library']), path('jars/*')]) {
      expect(open('alone/Base.class', { classPath: [entry] }).loader.load('lib/Library').origin).toBe('user');
    }
    expect(() => open('alone/Base.class', { classPath: ['nowhere'] })).toThrow('names nowhere, which does not exist');
  });
});

describe('a jar', () => {
  test('made by the jar tool', () => {
    tool('jar', '--create', '--file', 'made.jar', '--main-class', 'a.b.Second', '-C', 'out', '.');
    expect(open('made.jar').mainClass).toBe('a/b/Second');
    expect(open('made.jar', { mainClass: 'a.b.App' }).mainClass).toBe('a/b/App');
    expect(() => open('made.jar', { mainClass: 'a.b.Typo' })).toThrow('The main class a.b.Typo is not in');
  });

  test('follows a folded Class-Path, with escapes, gaps and cycles', () => {
    jar('my libs/lib.jar', ['lib/Library'], 'Class-Path: ../linked.jar\n');
    jar('linked.jar', ['a/b/App'], 'main-class: a.b.App\r\nClass-Path: gone.jar my%20li\r\n bs/lib.jar\r\n\r\n');
    expect(open('linked.jar').loader.load('lib/Library').origin).toBe('user');
  });

  test('without Main-Class runs its only main', () => {
    jar('one.jar', ['a/b/App', 'a/b/Sibling']);
    jar('two.jar', ['a/b/App', 'a/b/Second']);
    jar('none.jar', ['a/b/Sibling']);
    expect(open('one.jar').mainClass).toBe('a/b/App');
    expect(() => open('two.jar')).toThrow('a main method: a.b.App, a.b.Second. Choose one with --main.');
    expect(() => open('none.jar')).toThrow('has no class with a main method');
  });

  test('gives the newest version that the JDK can use, if it is multi-release', () => {
    const version = (release) => compiled('Base').fill(44 + release, 7, 8);
    const others = {
      'META-INF/versions/11/Base.class': version(11),
      'META-INF/versions/9/Base.class': version(9),
      'META-INF/versions/99/Base.class': version(99),
      'Base.class': version(8),
    };
    jar('multi.jar', [], 'Multi-Release: true\n', others);
    jar('single.jar', [], '', others);
    expect(['multi.jar', 'single.jar'].map((name) => open(name).loader.load('Base').version)).toEqual([55, 52]);
  });

  test('is refused if it is no zip, is cut short, or claims to be huge', () => {
    const whole = Buffer.from(zipSync({ 'Base.class': compiled('Base') }, { level: 0 }));
    write('text.jar', 'hello');
    write('short.jar', whole.subarray(0, -30));
    whole.writeUInt32LE(2 ** 30, whole.lastIndexOf('PK\x01\x02') + 24);
    write('huge.jar', whole);
    expect(() => open('text.jar')).toThrow('not a zip file');
    expect(() => open('short.jar')).toThrow('a corrupt or truncated jar');
    expect(() => open('huge.jar')).toThrow('more than the limit of 512 MB');
  });
});

describe('a source file', () => {
  test('is compiled with its siblings, and leaves nothing behind', () => {
    write('src/p/Tool.java', `// package not.this;\npackage p; class Tool { Part part; } class Runner { ${MAIN} }`);
    write('src/p/Part.java', `package p; class Part { ${MAIN} }`);
    write('temp/marker', '');
    vi.stubEnv('TMPDIR', path('temp'));
    const program = open('src/p/Tool.java');
    expect([program.mainClass, program.loader.load('p/Part').origin]).toEqual(['p/Runner', 'user']);
    program.close();
    expect([readdirSync(path('temp')), readdirSync(path('src/p'))]).toEqual([['marker'], ['Part.java', 'Tool.java']]);
  });

  test("that does not compile gets javac's message", () => {
    write('src/Bad.java', 'class Bad { int x = "1"; }');
    expect(() => open('src/Bad.java')).toThrow(/does not compile:\n.*Bad.java:1: /);
  });
});

describe('main', () => {
  test.each([
    ['Instance', ['Instance.<init>()V', 'Instance.main()V']],
    ['Both', ['Both.<init>()V', 'Both.main([Ljava/lang/String;)V']],
    ['Heir', ['Base.main([Ljava/lang/String;)V']],
    ['Mixed', ['Mixed.<init>()V', 'Mixed.main()V']],
  ])('of %s', (name, calls) => {
    const invoked = open(`out/${name}.class`)
      .main.code()
      .instructions.filter(({ op }) => op === 'invoke');
    expect(invoked.map(({ method }) => `${method.owner}.${method.name}${method.descriptor}`)).toEqual(calls);
  });

  test.each([
    ['out/Hidden.class', 'The class Hidden has no main method'],
    ['out/Needy.class', 'new Needy() cannot be called'],
    ['out/Absent.class', 'Absent.class does not exist'],
    ['out', 'is not a .class, .jar or .java file'],
  ])('is not found in %s', (program, message) => expect(() => open(program)).toThrow(message));
});

test('a missing JDK matters only when a class of it is needed', () => {
  vi.stubEnv('JAVA_HOME', '');
  vi.stubEnv('PATH', path('out'));
  const { loader } = open('out/Heir.class');
  expect(() => loader.load('java/util/List')).toThrow(/^A JDK is needed for the class java.util.List.*Install.*$/);
  vi.stubEnv('JAVA_HOME', path('out'));
  expect(() => loader.load('java/util/List')).toThrow(/JAVA_HOME .* holds no Java 17 or later/);
});

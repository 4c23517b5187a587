// Small programs print traces with less code than Traces.java does. Each of these needs just one step more.

import { rmSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { runJava, translated } from '../support/java.ts';
import { runCode } from '../support/machine.ts';
import { workspace } from '../translator/workspace.ts';

const { path, write, tool } = workspace();
const MAINS = {
  Plain: 'new Error("shown").printStackTrace(System.out); int none = 1 / args.length;',
  OwnClass:
    'class Mine extends Error { Mine(int n) { super(n / n == 1 ? "" : null); } } new Mine(1).printStackTrace(); new Mine(0);',
  OwnCause: 'Error cause = new Error(); throw new Error() { public Throwable getCause() { return cause; } };',
  OwnPrinting:
    'throw new Error() { public void printStackTrace(java.io.PrintStream out) { out.println(1 / args.length); } };',
  OwnStream:
    'System.setErr(new java.io.PrintStream(System.out) { public void println(Object line) { print("+" + line); } }); throw new Error();',
  Missing: 'try { library.Needy.run(); } catch (NoClassDefFoundError e) { throw new Error(e + " " + e.getCause()); }',
  Renamed: 'Thread.currentThread().setName("other"); throw new Error();',
  Endless: `class More extends Error { public Throwable fillInStackTrace() { return this; } public Throwable getCause() { return new More(); } }
    try { new More().printStackTrace(new java.io.PrintWriter(java.io.Writer.nullWriter())); } catch (StackOverflowError e) { throw new Error(); }`,
  Recursive:
    'class Again extends Error { Again() { super(null, null, false, false); new Again(); } } try { new Again(); } catch (StackOverflowError e) { throw new Error(); }',
};

beforeAll(() => {
  const classes = Object.entries(MAINS).map(
    ([name, body]) => `class ${name} { public static void main(String[] args) {\n${body}\n} }`,
  );
  tool(
    'javac',
    '-g',
    '-d',
    '.',
    write('Mains.java', classes.join('\n')),
    write(
      'Needy.java',
      'package library; public class Needy { public static void run() { new Gone(); } } class Gone {}',
    ),
  );
  rmSync(path('library/Gone.class'));
  tool('javac', '-g:none', '-d', 'bare', write('Plain.java', classes[0]));
});

test.each([...Object.keys(MAINS).map((name) => ['.', name]), ['bare', 'Plain']])(
  '%s/%s reports as under java',
  (folder, name) => {
    const { output, errors, status } = runCode(translated(path(folder), name).code);
    expect({ output, errors, status }).toEqual({ ...runJava(path(folder), name), status: 1 });
  },
);

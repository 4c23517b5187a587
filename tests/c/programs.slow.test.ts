// Our own C programs must print what gcc's builds of them print, and end with the same status.

import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FAMILIES } from '../../src/instructions.ts';
import { imageOfC, moduleOf, runWithGcc, sourceFile } from '../support/c.ts';
import { runCode } from '../support/machine.ts';

const FOLDER = join(import.meta.dirname, 'programs');
const GIVEN = { args: ['one', 'two words'], input: '2 1.5 first\n-40e1 second\nthe rest\nof it' };

const EVERYTHING = FAMILIES.map(({ name }) => name).join();

const outcomeOf = ({ output, status }) => ({ output, status });

describe.each(readdirSync(FOLDER))('%s', (name) => {
  const path = join(FOLDER, name);
  test.each([
    ['0', ['fast']],
    ['2', ['fast', 'plain']],
  ])('at -O%s, on %j', (optimise, engines) => {
    const expected = outcomeOf(runWithGcc(path, GIVEN));
    expect(expected.output).not.toBe('');
    const { code } = imageOfC(path, { optimise, clang: ['-w'] });
    for (const engine of engines)
      expect(outcomeOf(runCode(code, { ...GIVEN, engine, provide: EVERYTHING }))).toEqual(expected);
  });
});

const run = (text: string, options = {}) => runCode(imageOfC(sourceFile(text), options).code, options);

test.each([
  ['abort', '#include <stdlib.h>\nint main(void) { abort(); }'],
  ['a failed assertion', '#include <assert.h>\nint main(int argc, char **argv) {\n  assert(argc > 10);\n}'],
  ['a signal with no handler', '#include <signal.h>\nint main(void) { raise(SIGTERM); }'],
])('%s ends with the message and the status that a shell shows', (_, text) => {
  const path = sourceFile(text);
  const { errors, status } = runWithGcc(path);
  expect(status).toBeGreaterThan(128);
  expect(runCode(imageOfC(path).code)).toMatchObject({ errors: errors.replace(' (core dumped)', ''), status });
});

test.each([
  ['division by zero', 'volatile int zero; return n / zero;', /divi.* by zero/, {}],
  ['a full stack', 'volatile char room[4000]; room[n] = 1; return culprit(n) + room[1];', /stack/, {}],
  ['a null function pointer', 'int (*volatile none)(void) = 0; return none() + 1;', /null|uninitiali[sz]ed/, {}],
  ['a wild pointer, under --checked', 'return *(volatile int *)(n << 29);', /out of bounds|outside/, { checked: true }],
])('%s is a trap, which names the function', (_, body, cause, options) => {
  const text = `__attribute__((noinline)) int culprit(int n) { ${body} }
    int main(int n, char **v) { return culprit(n); }`;
  const { errors, status } = run(text, options);
  expect(errors).toMatch(cause);
  expect(errors).toContain('culprit');
  expect(status).toBe(70);
});

test('there is no shell, and fork says why it cannot work, but only if it is called', () => {
  const { output, errors, status } = run(`#include <stdio.h>
    #include <stdlib.h>
    #include <sys/wait.h>
    #include <unistd.h>
    int main(void) { printf("%d %d", system(NULL), WEXITSTATUS(system("cls"))); return fork(); }`);
  expect({ output, status }).toEqual({ output: '0 127', status: 70 });
  expect(errors).toMatch(/no shell to run: cls\n.*fork cannot work here, since the machine has no other processes/);
});

test.each([
  ['puts', 'int main(void) { puts("Hello, world"); }', 32 * 1024],
  ['puts and arguments', 'int main(int argc, char **argv) { puts(argv[0]); }', 32 * 1024],
  ['printf', 'int main(int argc, char **argv) { printf("Hello, %d worlds\\n", argc); }', 96 * 1024],
])('a hello with %s is small', (_, main, most) => {
  expect(imageOfC(sourceFile(`#include <stdio.h>\n${main}`)).code.length).toBeLessThanOrEqual(most);
});

test('C++ has its library', () => {
  const path = sourceFile(
    `#include <cstdio>
    #include <map>
    #include <string>
    int main() {
      for (auto [word, n] : std::map<std::string, int>{{"b", 1}, {"a", 2}}) printf("%s %d\\n", word.c_str(), n);
    }`,
    'words.cpp',
  );
  expect(runCode(imageOfC(moduleOf(path)).code).output).toBe('a 2\nb 1\n');
});

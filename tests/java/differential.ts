// Runs a folder of programs under `java` and on our machines, and compares output and exit status.

import { describe, expect, test } from 'vitest';
import { corpus } from '../support/corpus.ts';
import { runCode } from '../support/machine.ts';

export function compareWithJava(folder: string, jdk, machines: Record<string, object>, only = (_name: string) => true) {
  describe.each(corpus(folder, jdk).filter(({ name }) => only(name)))(`$name on JDK ${jdk.release}`, (program) => {
    const { input, args } = program;

    test('reaches nothing unsupported', () => expect(program.image().warnings).toEqual([]));

    test.each(Object.entries(machines))('%s', (_, { translation, transform, ...machine }) => {
      const code = transform ? transform({ statements: program.statements() }) : program.image(translation).code;
      const { output, errors, status } = runCode(code, { ...machine, input, args });
      const expected = program.underJava();
      expect(expected.output).not.toBe('');
      expect({ output, errors, status }).toEqual(expected);
    });
  });
}

// Runs a folder of programs under `java` and on our machines, and compares output and exit status.

import { beforeAll, describe, expect, test } from 'vitest';
import { compile, corpus, runJava, temporaryFolder, translated } from '../support/java.ts';
import { runCode } from '../support/machine.ts';

export function compareWithJava(folder: string, jdk, machines: Record<string, object>, only = (_name: string) => true) {
  const classes = temporaryFolder();
  const programs = corpus(folder, jdk).filter(({ name }) => only(name));
  beforeAll(() =>
    compile(
      programs.map(({ file }) => file),
      classes,
      jdk,
    ),
  );

  describe.each(programs)(`$name on JDK ${jdk.release}`, (program) => {
    let expected: ReturnType<typeof runJava>;
    let image: ReturnType<typeof translated>;
    beforeAll(() => {
      expected = runJava(classes, program.name, program);
      image = translated(classes, program.name, { javaHome: jdk.home });
    });

    test('reaches nothing unsupported', () => expect(image.warnings).toEqual([]));

    test.each(Object.entries(machines))('%s', (_, { translation, transform, ...machine }) => {
      const built = translation ? translated(classes, program.name, { javaHome: jdk.home, ...translation }) : image;
      const { output, errors, status } = runCode(transform ? transform(built) : built.code, {
        ...machine,
        input: program.input,
        args: program.args,
      });
      expect(expected.output).not.toBe('');
      expect({ output, errors, status }).toEqual(expected);
    });
  });
}

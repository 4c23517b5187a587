// The Java programs that many engines and ports are tried on. In a run of the tests, each is compiled, given to
// `java` and translated once, when that is first asked for.

import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parse, printStatements } from '../../src/assembler/index.ts';
import { ROOT } from '../../tools/host/paths.ts';
import { compile, DEFAULT_JDK, runJava, translated } from './java.ts';
import { lastingFolder, once } from './shared.ts';

/** Comments in a program give its input, its arguments, the options for `java` and the release that it needs. */
function notesIn(file: string) {
  const text = readFileSync(file, 'utf8');
  const note = (name: string) => new RegExp(`^// ${name}: (.*)$`, 'm').exec(text)?.[1] ?? '';
  const words = (name: string) => (note(name).match(/"[^"]*"|\S+/g) ?? []).map((word) => word.replaceAll('"', ''));
  const input: string = JSON.parse(`"${note('input')}"`);
  return { file, input, args: words('args'), options: words('options'), needs: Number(note('needs')) };
}

/** The programs in a folder of tests/java. */
export function corpus(folder: string, jdk = DEFAULT_JDK) {
  const path = join(ROOT, 'tests', 'java', folder);
  const programs = readdirSync(path)
    .map((file) => notesIn(join(path, file)))
    .filter(({ needs }) => needs <= jdk.release);
  const files = programs.map(({ file }) => file);
  const classes = () =>
    once(['classes', path, jdk.home], () => {
      const out = lastingFolder();
      compile(files, out, jdk);
      return out;
    });

  return programs.map(({ file, input, args: usualArgs, options }) => {
    const name = basename(file, '.java');
    const image = (settings = {}) =>
      once(['image', file, jdk.home, settings], () => {
        const { code, warnings, statements } = translated(classes(), name, { javaHome: jdk.home, ...settings });
        return { code, warnings, assembly: printStatements(statements) };
      });
    return {
      name,
      input,
      args: usualArgs,
      classes,
      image,
      statements: () => parse(image().assembly),
      underJava: (args = usualArgs) =>
        once(['java', file, jdk.home, args], () => runJava(classes(), name, { input, args, options, jdk })),
    };
  });
}

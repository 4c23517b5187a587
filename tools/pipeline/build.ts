// `svm build`: every step, from the files of a program to a file of its own.
//
// Translation may take long, so all that the command line alone shows to be wrong is refused first, with the fix.

import { realpathSync } from 'node:fs';
import { extname, join, resolve, sep } from 'node:path';
import { InputError, UsageError } from '../../src/errors.ts';
import { isTerminal, STDOUT } from '../host/descriptors.ts';
import { refuseToOverwrite, statIfPossible, TO_STDOUT } from '../host/files.ts';
import { imageWithSymbolsOf } from './cache/index.ts';
import {
  extensionOf,
  frontEndOf,
  IMAGE_EXTENSION,
  isAssemblyPath,
  isImagePath,
  TRANSLATABLE_KINDS,
} from './file-kinds.ts';
import { FRONT_ENDS, type FrontEnd, type LanguageOptions, longNameOf } from './front-ends.ts';
import { writeImage } from './image-output.ts';
import type { PipelineOptions } from './program.ts';

export interface BuildOptions extends PipelineOptions {
  readonly output?: string;
}

export async function buildProgram(given: readonly string[], options: BuildOptions): Promise<void> {
  const paths = withoutRepeats(given);
  const frontEnd = frontEndOfAll(paths);
  refuseForeignFlags(frontEnd, paths[0], options);
  if (options.output !== undefined) checkOutput(options.output, paths);

  const { output, target } = options;
  const targetIsUseless = (): Error =>
    new InputError(`${paths[0]} holds its own library, so --target cannot choose one; leave out either`);
  if (output !== undefined && isAssemblyPath(output)) {
    const { hasLibrary } = await import('../../library-gen/library.ts');
    const { writeAsAssembly } = await import('./assembly-output.ts');
    const { translateWith } = await import('./translation.ts');
    const program = translateWith(frontEnd, paths, options);
    if (target !== undefined && hasLibrary(program.statements)) throw targetIsUseless();
    writeAsAssembly(output, program, options);
  } else {
    const image = await imageWithSymbolsOf(frontEnd, paths, options);
    if (image.ignoredTarget) throw targetIsUseless();
    writeImage(output ?? image.name + IMAGE_EXTENSION, image);
  }
}

/** A shell's patterns may overlap, as in `Main.java *.java`. Links and other spellings count as the same file. */
function withoutRepeats(paths: readonly string[]): string[] {
  const places = paths.map((path) => (statIfPossible(path)?.isFile() ? realpathSync(path) : resolve(path)));
  return paths.filter((_, index) => places.indexOf(places[index]) === index);
}

function frontEndOfAll(paths: readonly string[]): FrontEnd {
  const frontEnds = paths.map(frontEndOfInput);
  const [frontEnd] = frontEnds;
  const other = frontEnds.findIndex((each) => each !== frontEnd);
  if (other >= 0) {
    throw new UsageError(
      `${paths[0]} is ${frontEnd.language} and ${paths[other]} is ${frontEnds[other].language}, but a program has one language; build each alone, or put -o before the one that is the output`,
    );
  }
  const loner = paths.length > 1 ? paths.find((path) => !frontEnd.joins.includes(extensionOf(path))) : undefined;
  if (loner !== undefined)
    throw new UsageError(`${loner} cannot be joined with other files; ${frontEnd.insteadOfJoining}`);
  return frontEnd;
}

function frontEndOfInput(path: string): FrontEnd {
  const frontEnd = frontEndOf(path);
  if (frontEnd) return frontEnd;
  if (isImagePath(path)) {
    throw new InputError(
      `${path} is an image already; use 'svm run' or 'svm disasm' on it, or put -o before it if it is the output`,
    );
  }
  if (statIfPossible(path)?.isDirectory())
    throw new InputError(`${path} is a folder; name the ${TRANSLATABLE_KINDS} files of the program`);
  throw new InputError(`${path} is not a ${TRANSLATABLE_KINDS} file`);
}

function refuseForeignFlags(frontEnd: FrontEnd, path: string, options: LanguageOptions): void {
  for (const { language, flags } of FRONT_ENDS) {
    for (const [name, flag] of Object.entries(flags)) {
      if (options[name as keyof LanguageOptions] === undefined || name in frontEnd.flags) continue;
      throw new UsageError(`${longNameOf(flag)} is for ${language}, and ${path} is ${frontEnd.language}; leave it out`);
    }
  }
}

/** No command would take a file with another extension, and a slip such as `-o *.java` would destroy a source. */
function checkOutput(output: string, inputs: readonly string[]): void {
  if (output === TO_STDOUT) {
    if (isTerminal(STDOUT))
      throw new UsageError('an image is not text; send it to a file or a pipe, or use -o NAME.sasm');
    return;
  }
  refuseToOverwrite(output, inputs);
  const existing = statIfPossible(output);
  if (existing?.isDirectory() || output.endsWith(sep))
    throw new UsageError(`${output} is a folder; name a file, as in -o ${join(output, `NAME${IMAGE_EXTENSION}`)}`);
  const isDeviceOrPipe = existing !== undefined && !existing.isFile();
  if (isDeviceOrPipe || isImagePath(output) || isAssemblyPath(output)) return;
  const stem = output.slice(0, output.length - extname(output).length) || 'NAME';
  throw new UsageError(
    `the output's name must end in .svm or .sasm; use -o ${stem}.svm for an image, or -o ${stem}.sasm for assembly`,
  );
}

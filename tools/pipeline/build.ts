// `svm build`: every step, from the files of a program to a file of its own.
//
// Translation may take long, so all that the command line alone shows to be wrong is refused first, with the fix.

import { extname, join, sep } from 'node:path';
import { InputError, UsageError } from '../../src/errors.ts';
import { isTerminal, STDOUT } from '../host/descriptors.ts';
import { refuseToOverwrite, statIfPossible, TO_STDOUT } from '../host/files.ts';
import { imageWithSymbolsOf } from './cache/index.ts';
import { IMAGE_EXTENSION, isAssemblyPath, isImagePath } from './file-kinds.ts';
import { writeImage } from './image-output.ts';
import type { PipelineOptions } from './program.ts';
import { frontEndOfAll, refuseForeignFlags, withoutRepeats } from './program-files.ts';

export interface BuildOptions extends PipelineOptions {
  readonly output?: string;
}

export async function buildProgram(given: readonly string[], options: BuildOptions): Promise<void> {
  const paths = withoutRepeats(given);
  const frontEnd = frontEndOfAll(paths);
  refuseForeignFlags(paths[0], options, frontEnd);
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

// Which files make one program, and which flags go with them.

import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError, UsageError } from '../../src/errors.ts';
import { statIfPossible } from '../host/files.ts';
import { extensionOf, frontEndOf, frontEndOfProgram, isImagePath, oneOf, TRANSLATABLE_KINDS } from './file-kinds.ts';
import { ASSEMBLY, FRONT_ENDS, type FrontEnd, JAVA, type LanguageOptions, nameOf } from './front-ends.ts';

export interface ProgramOptions extends LanguageOptions {
  /** The rest of the program, where its language `joinsEverywhere`. */
  readonly moreFiles?: readonly string[];
}

/** For every command but `svm build`, whose PROGRAM is one path, and perhaps more files. */
export function programAt(path: string, options: ProgramOptions): [frontEnd: FrontEnd, paths: string[]] {
  const frontEnd = frontEndOfProgram(path);
  refuseForeignFlags(path, options, frontEnd, frontEnd === ASSEMBLY ? JAVA : undefined);
  return [frontEnd, options.moreFiles ? withoutRepeats([path, ...options.moreFiles]) : [path]];
}

/** A shell's patterns may overlap, as in `Main.java *.java`. Links and other spellings count as the same file. */
export function withoutRepeats(paths: readonly string[]): string[] {
  const places = paths.map((path) => (statIfPossible(path)?.isFile() ? realpathSync(path) : resolve(path)));
  return paths.filter((_, index) => places.indexOf(places[index]) === index);
}

export function frontEndOfAll(paths: readonly string[]): FrontEnd {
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

/** An image has no front end. Java's flags have always been ignored beside one, or beside assembly that is run. */
export function refuseForeignFlags(path: string, options: LanguageOptions, own?: FrontEnd, ignored?: FrontEnd): void {
  for (const [name, flag] of FRONT_ENDS.flatMap(({ flags }) => Object.entries(flags))) {
    const isOf = (frontEnd?: FrontEnd): boolean => name in (frontEnd?.flags ?? {});
    if (options[name as keyof LanguageOptions] === undefined || isOf(own) || isOf(ignored)) continue;
    const languages = FRONT_ENDS.filter(isOf).map(({ language }) => language);
    const kind = own ? `${own.language}; leave it out` : 'an image already; give it when the image is built';
    throw new UsageError(`${nameOf(flag)} is for ${oneOf(languages)}, and ${path} is ${kind}`);
  }
}

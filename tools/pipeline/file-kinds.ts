// What kind of file a path names, by its extension, and the kinds in words.

import { extname } from 'node:path';
import { InputError } from '../../src/errors.ts';
import { ASSEMBLY, FRONT_ENDS, type FrontEnd } from './front-ends.ts';

export const IMAGE_EXTENSION = '.svm';

export const extensionOf = (path: string): string => extname(path).toLowerCase();
export const isImagePath = (path: string): boolean => extensionOf(path) === IMAGE_EXTENSION;
export const isAssemblyPath = (path: string): boolean => frontEndOf(path) === ASSEMBLY;
export const symbolPathOf = (image: string): string => image.replace(/\.svm$/i, '.sym');

export function frontEndOf(path: string, among: readonly FrontEnd[] = FRONT_ENDS): FrontEnd | undefined {
  return among.find(({ extensions }) => extensions.includes(extensionOf(path)));
}

/** For a command that translates one PROGRAM. */
export function frontEndOfProgram(path: string): FrontEnd {
  const frontEnd = frontEndOf(path);
  if (frontEnd) return frontEnd;
  if (isImagePath(path)) throw new InputError(`${path} is an image already; give its ${TRANSLATABLE_KINDS} file`);
  throw new InputError(`${path} is not a ${PROGRAM_KINDS} file`);
}

/** As `.class, .jar or .java`. */
export function oneOf(words: readonly string[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : words[0];
}

const extensionsOf = (frontEnds: readonly FrontEnd[]): string[] => frontEnds.flatMap(({ extensions }) => extensions);

/** What these front ends take, in words. */
export const kindsOf = (frontEnds: readonly FrontEnd[]): string => oneOf(extensionsOf(frontEnds));

export const PROGRAM_KINDS = oneOf([IMAGE_EXTENSION, ...extensionsOf(FRONT_ENDS)]);
export const TRANSLATABLE_KINDS = kindsOf(FRONT_ENDS);
export const JOINABLE_KINDS = oneOf(FRONT_ENDS.flatMap(({ joins }) => joins));
export const EVERYWHERE_JOINABLE_KINDS = kindsOf(FRONT_ENDS.filter(({ joinsEverywhere }) => joinsEverywhere));

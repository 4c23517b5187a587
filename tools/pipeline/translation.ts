// Reads a program that is not yet an image, and links it.

import { existsSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import { resolveProvided } from '../../interpreters/provided.ts';
import { parse, type Statement } from '../../src/assembler/index.ts';
import { InputError } from '../../src/errors.ts';
import { decodeText } from '../../src/text.ts';
import { tell } from '../host/descriptors.ts';
import { readInput } from '../host/files.ts';
import { RUNTIME } from '../host/paths.ts';
import { endProgress, progress } from '../host/progress.ts';
import { standardLibrary } from './library.ts';
import { type LinkedImage, linkImage } from './linking.ts';
import { placesOfSource } from './source-files.ts';

export interface PipelineOptions {
  readonly classPath?: readonly string[];
  readonly main?: string;
  readonly heap?: number;
  readonly gcStress?: boolean;
  readonly strict?: boolean;
  readonly target?: string;
}

export interface TranslatedProgram {
  readonly statements: Statement[];
  /** What to call its output files. */
  readonly name: string;
  /** Every file that was read, as far as it is known. */
  readonly inputs: readonly string[];
}

const JAVA_EXTENSIONS = ['.class', '.jar', '.java'];
const MAX_WARNINGS = 5;

export async function readSource(path: string, options: PipelineOptions): Promise<TranslatedProgram> {
  const extension = extname(path).toLowerCase();
  if (JAVA_EXTENSIONS.includes(extension)) return readJava(path, options);
  if (extension === '.sasm') return readAssembly(path);
  if (extension === '.svm')
    throw new InputError(`${path} is an image already; give its .sasm, .class, .jar or .java file`);
  throw new InputError(`${path} is not a .svm, .sasm, .class, .jar or .java file`);
}

export function readAssembly(path: string): TranslatedProgram {
  const inputs = [path];
  const readFile = (included: string): Uint8Array | undefined => {
    inputs.push(included);
    return existsSync(included) ? readInput(included) : undefined;
  };
  const statements = parse(readInput(path), { file: path, readFile });
  if (statements.length === 0) throw new InputError(`${path}: the file is empty, or holds only comments`);
  return { statements, name: basename(path, extname(path)), inputs };
}

export async function readJava(path: string, options: PipelineOptions): Promise<TranslatedProgram> {
  const { translate } = await import('../../translator/java/index.ts');
  const { classPath, main: mainClass, heap: heapLimit, gcStress: collectAlways, strict } = options;
  const settings = { classPath, mainClass, heapLimit, collectAlways, strict };
  const { statements, warnings } = translate({
    onProgress: (methods) => progress(`translating, ${methods} methods so far`),
    ...settings,
    program: path,
    runtime: RUNTIME,
    sourceLine: linesBeside(path),
  });
  endProgress();
  for (const warning of warnings.slice(0, MAX_WARNINGS)) tell(`svm: warning: ${warning}`);
  if (warnings.length > MAX_WARNINGS) tell(`svm: warning: and ${warnings.length - MAX_WARNINGS} more like these`);
  return { statements, name: basename(path, extname(path)), inputs: [path, ...(classPath ?? [])] };
}

/** Finds the lines of source files that lie beside a program. */
function linesBeside(program: string): (file: string, line: number) => string | undefined {
  const files = new Map<string, string[]>();
  return (file, line) => {
    if (!files.has(file)) {
      const path = placesOfSource(file, dirname(program)).find(existsSync) ?? '';
      files.set(file, /\.(java|sasm)$/i.test(path) ? decodeText(readInput(path)).split('\n') : []);
    }
    return files.get(file)?.[line - 1];
  };
}

export function linkSource({ statements }: TranslatedProgram, { target }: PipelineOptions): LinkedImage {
  return linkImage(statements, standardLibrary(), {
    target: target === undefined ? undefined : resolveProvided('fast', target),
  });
}

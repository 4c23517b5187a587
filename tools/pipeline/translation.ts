// The first step: a program's files to statements, by its front end.

import { basename, extname } from 'node:path';
import type { Statement } from '../../src/assembler/index.ts';
import { InputError, UsageError } from '../../src/errors.ts';
import type { Store } from '../../src/store.ts';
import { tell } from '../host/descriptors.ts';
import { openStore } from '../host/disk-store.ts';
import { endProgress, progressOnTerminal } from '../host/progress.ts';
import { readEmbedding } from './embedding.ts';
import { frontEndOf, kindsOf } from './file-kinds.ts';
import {
  ASSEMBLY,
  FRONT_ENDS,
  type FrontEnd,
  type FrontEndOutput,
  type Reasons,
  type Surroundings,
} from './front-ends.ts';
import { frontEndOfAll, type ProgramOptions, programAt, withoutRepeats } from './program-files.ts';
import { linesBeside } from './source-files.ts';

export interface TranslatedProgram {
  readonly statements: Statement[];
  /** What to call its output files. */
  readonly name: string;
  /** Every file that was read, as far as it is known. */
  readonly inputs: readonly string[];
  /** As they are shown. */
  readonly warnings: readonly string[];
  readonly reasons?: Reasons;
}

export interface TranslationOptions extends ProgramOptions {
  /** False under `--no-cache`. */
  readonly cache?: boolean;
}

const MAX_WARNINGS = 5;

/** For a command that takes one PROGRAM. */
export function translateProgram(path: string, options: TranslationOptions = {}): TranslatedProgram {
  return translateWith(...programAt(path, options), options);
}

/** Takes the files to be in that language whatever they are called. Progress and warnings go to stderr. */
export function translateWith(
  frontEnd: FrontEnd,
  paths: readonly string[],
  options: TranslationOptions = {},
): TranslatedProgram {
  let program: TranslatedProgram;
  try {
    program = runFrontEnd(frontEnd, paths, options, { sourceLine: linesBeside(paths) });
  } finally {
    endProgress();
  }
  for (const warning of program.warnings) tell(warning);
  return program;
}

/** Its caller must end the progress, and show the warnings. */
export function runFrontEnd(
  frontEnd: FrontEnd,
  paths: readonly string[],
  options: TranslationOptions,
  more: Pick<Surroundings, 'sourceLine' | 'witness'>,
): TranslatedProgram {
  if (options.embed && !frontEnd.flags.embed)
    throw new UsageError(`--embed is not for ${frontEnd.language}, which ${paths[0]} is; leave it out`);
  progressOnTerminal('reading');
  const embedding = readEmbedding(options.embed, more.witness);
  const surroundings = { ...more, embedding, store: storeFor(options), onProgress: progressOnTerminal };
  const output = frontEnd.translate(paths, options, surroundings);
  const { statements, name = basename(paths[0], extname(paths[0])), alsoRead = [], warnings = [] } = output;
  const shown = warnings.slice(0, MAX_WARNINGS);
  if (warnings.length > MAX_WARNINGS) shown.push(`and ${warnings.length - MAX_WARNINGS} more like these`);
  const inputs = [...paths, ...alsoRead, ...(embedding?.files ?? [])];
  return {
    statements,
    name,
    inputs,
    reasons: output.reasons,
    warnings: shown.map((warning) => `svm: warning: ${warning}`),
  };
}

/** For the API, which prints nothing, and takes assembly as text rather than as a file. */
export function translateQuietly(path: string, options: TranslationOptions = {}): FrontEndOutput {
  const translators = FRONT_ENDS.filter((frontEnd) => frontEnd !== ASSEMBLY);
  if (!frontEndOf(path, translators)) throw new InputError(`${path} is not a ${kindsOf(translators)} file.`);
  const paths = withoutRepeats([path, ...(options.moreFiles ?? [])]);
  return frontEndOfAll(paths).translate(paths, options, {
    embedding: readEmbedding(options.embed),
    store: storeFor(options),
  });
}

const storeFor = ({ cache = true }: TranslationOptions): Store | undefined => (cache ? openStore() : undefined);

// The package's public interface. Whatever is exported here has to keep working in every later release.
//
// A failure is an Error whose message is for people, and whose `name` and `status` are one of:
// UsageError (64), InputError or SourceError (65), MachineFault (70).

import { Deadline } from '../../interpreters/deadline.ts';
import { createMachine } from '../../interpreters/engines.ts';
import { BufferHost, END_OF_INPUT } from '../../interpreters/host.ts';
import { ENGINE_NAMES, resolveProvided } from '../../interpreters/provided.ts';
import { parse, printStatements } from '../../src/assembler/index.ts';
import { UsageError } from '../../src/errors.ts';
import { decodeImage, encodeImage } from '../../src/image.ts';
import { createTierHint } from '../host/tiering.ts';
import { libraryText, toImage } from '../pipeline/library.ts';
import { translateQuietly } from '../pipeline/translation.ts';

export interface TranslateOptions {
  /** Folders and jars. */
  readonly classPath?: readonly string[];
  readonly mainClass?: string;
  /** The most that the program's objects may take, in bytes. */
  readonly heap?: number;
  /** Refuse a program that can reach anything unsupported, instead of warning. */
  readonly strict?: boolean;
}

/** Translates a .class, .jar or .java file into assembly. */
export function translate(path: string, options: TranslateOptions = {}): { assembly: string; warnings: string[] } {
  const { classPath, mainClass: main, heap, strict } = options;
  const { statements, warnings = [] } = translateQuietly(path, { classPath, main, heap, strict });
  return { assembly: printStatements(statements), warnings: [...warnings] };
}

export interface AssembleOptions {
  /** Names the text in errors. Includes are relative to it. */
  readonly file?: string;
  /** Gives an included file, or nothing if there is none. Without it, nothing can be included. */
  readonly readFile?: (path: string) => Uint8Array | string | undefined;
  /** False links no routines. */
  readonly library?: boolean;
  /** As `--target`: keep only the routines that this machine needs. */
  readonly target?: string;
}

/** Gives the contents of a .svm file. */
export function assemble(source: string | Uint8Array, options: AssembleOptions = {}): Uint8Array {
  const { file, readFile, library, target } = options;
  const statements = parse(source, { file, readFile });
  // A list that makes no sense is refused even where no library is linked.
  if (target !== undefined) resolveProvided('fast', target);
  return encodeImage(toImage(statements, { library, target }).code);
}

/** The binding sequence and the routines, as assembly: all of them, or those that some assembly can reach. */
export function generateLibrary(source?: string | Uint8Array): string {
  return libraryText(source === undefined ? undefined : parse(source));
}

export interface RunOptions {
  readonly engine?: 'fast' | 'dmm32' | 'reg16' | 'stk32';
  /** Lists, as `--provide` and `--without` take them. */
  readonly provide?: string;
  readonly without?: string;
  /** Natively executed instructions, and bytes. */
  readonly maxSteps?: number;
  readonly maxMemory?: number;
  /** Wall time, in milliseconds. It includes the time that your functions take, but cannot interrupt one. */
  readonly maxTime?: number;
  /** Bytes collected for `output` and `errors` together: 128 MiB by default, and at most 512 MiB. */
  readonly maxOutput?: number;
  readonly args?: readonly string[];
  /** All of the input, or a function that gives the next byte, and -1 at the end. */
  readonly input?: string | Uint8Array | (() => number);
  /** Given each byte as it is written. What these take is not in the result. */
  readonly onOutput?: (byte: number) => void;
  readonly onError?: (byte: number) => void;
}

export interface RunResult {
  readonly status: number;
  /** Decoded as UTF-8. */
  readonly output: string;
  readonly errors: string;
}

/** Runs an image to its end. It can reach nothing but what these options give it, and a clock; its sleeps take no time. */
export function run(image: Uint8Array, options: RunOptions = {}): RunResult {
  const { engine = 'fast', input, args, onOutput, onError, maxSteps, maxMemory, maxTime, maxOutput } = options;
  if (!ENGINE_NAMES.includes(engine))
    throw new UsageError(`there is no engine '${engine}'; they are ${ENGINE_NAMES.join(', ')}`);
  for (const [name, limit] of Object.entries({ maxSteps, maxMemory, maxOutput })) {
    if (limit !== undefined && !(Number.isSafeInteger(limit) && limit >= 0))
      throw new UsageError(`${name} must be a whole number`);
  }
  if (maxTime !== undefined && !(typeof maxTime === 'number' && maxTime >= 0))
    throw new UsageError('maxTime must be a number of milliseconds');
  const deadline = new Deadline(maxTime);
  const host = new BufferHost(typeof input === 'function' ? '' : input, args, maxOutput);
  if (typeof input === 'function') {
    host.read = deadline.checkingAfter(() => Math.max(input(), END_OF_INPUT));
    host.readBytes = undefined;
  }
  if (onOutput) host.write = deadline.checkingAfter(onOutput);
  if (onError) host.writeError = deadline.checkingAfter(onError);
  const provided = resolveProvided(engine, options.provide, options.without);
  const settings = { engine, provided, host, maxSteps, maxMemory, deadline, tierHint: createTierHint() };
  const machine = createMachine(decodeImage(image, 'the image'), settings);
  machine.run();
  return { status: machine.exitStatus, output: host.output, errors: host.errors };
}

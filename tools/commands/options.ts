// Options and help text that several commands share.

import { type Command, InvalidArgumentError, Option } from 'commander';
import { ENGINE_NAMES } from '../../interpreters/provided.ts';
import { UsageError } from '../../src/errors.ts';
import { readSize } from '../host/sizes.ts';
import { EVERYWHERE_JOINABLE_KINDS, PROGRAM_KINDS } from '../pipeline/file-kinds.ts';
import { type Flag, FRONT_ENDS } from '../pipeline/front-ends.ts';

export const OR_SEVERAL = `or several ${EVERYWHERE_JOINABLE_KINDS} files`;
export const PROGRAM_HELP = `a ${PROGRAM_KINDS} file, ${OR_SEVERAL}`;

/** Languages may share one. */
export const LANGUAGE_FLAGS: readonly Flag[] = [...new Set(FRONT_ENDS.flatMap(({ flags }) => Object.values(flags)))];

export const TARGET_OPTION = [
  '--target <list>',
  'keep only the routines needed by a machine with UNI and these',
] as const;
export const NO_LIBRARY_OPTION = ['--no-library', 'link no routines and no binding sequence'] as const;
export const NO_CACHE_OPTION = ['--no-cache', 'neither read nor write the cache of translations'] as const;
export const TRACE_LEVELS = ['instruction', 'line', 'call'];

export function examples(...commands: string[]): string {
  return `\n${commands.length === 1 ? 'Example' : 'Examples'}:\n${commands.map((line) => `  ${line}`).join('\n')}`;
}

export function parseCount(text: string): number {
  const count = /^\d+(_\d+|,\d{3})*(e\d+)?$/i.test(text) ? Number(text.replace(/[_,]/g, '')) : Number.NaN;
  if (!Number.isSafeInteger(count)) throw new InvalidArgumentError('Give a whole number, such as 50000 or 1e9.');
  return count;
}

/** Lets commander say which option it was that `read` refused. */
function asParser<Value>(read: (text: string, earlier: unknown) => Value): (text: string, earlier: unknown) => Value {
  return (text, earlier) => {
    try {
      return read(text, earlier);
    } catch (error) {
      throw error instanceof UsageError ? new InvalidArgumentError(error.message) : error;
    }
  };
}

export const parseSize = asParser(readSize);

/** Gives milliseconds. */
function parseSeconds(text: string): number {
  const match = /^(\d+(?:\.\d*)?|\.\d+)(e[-+]?\d+)? ?s?$/i.exec(text);
  const milliseconds = match ? Math.round(Number(match[1] + (match[2] ?? '')) * 1e6) / 1000 : 0;
  if (milliseconds === 0) throw new InvalidArgumentError('Give a number of seconds above zero, such as 10 or 0.5.');
  return milliseconds;
}

function joinLists(list: string, earlier: string | undefined): string {
  return earlier === undefined ? list : `${earlier},${list}`;
}

/** The options that become `TranslationOptions`. */
export function withLanguageOptions(command: Command): Command {
  for (const { usage, help, read } of LANGUAGE_FLAGS) {
    const option = new Option(usage, help);
    command.addOption(read ? option.argParser(asParser(read)) : option);
  }
  return command.option(...NO_CACHE_OPTION);
}

/** The options that become a `MachineChoice`. */
export function withMachineOptions(command: Command): Command {
  return command
    .addOption(new Option('--engine <name>', 'what runs the image').choices(ENGINE_NAMES).default('fast'))
    .option('--provide <list>', 'provide only UNI and these, as in dmm32 or dmm32:add,dmm32:jmpgr', joinLists)
    .option('--without <list>', 'leave these families or instructions to be emulated', joinLists)
    .option('--max-steps <count>', 'stop after this many natively executed instructions', parseCount)
    .option('--max-memory <size>', 'stop if the machine needs more memory, as in 64M', parseSize)
    .option('--max-time <seconds>', 'stop after this much wall time, not counting translation', parseSeconds);
}

const collect = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];

/** The options that become `GrantOptions`. */
export function withGrantOptions(command: Command): Command {
  return command
    .option('--dir <path[:ro]>', 'let the program use this folder, or with :ro only read it; may be repeated', collect)
    .option('--env <name[=value]>', 'give the program this variable; may be repeated', collect);
}

/** The options that become `RunnerOptions`. */
export function withRunOptions(command: Command): Command {
  return withGrantOptions(withMachineOptions(command))
    .addOption(new Option('--emit <language>', 'what the fast engine compiles to').choices(['js', 'wasm']))
    .option('--trace', 'list each instruction on stderr, indented by emulation depth; or --trace=line, --trace=call')
    .addOption(new Option('--trace-level <level>').choices(TRACE_LEVELS).hideHelp())
    .option('--stats', 'count executed and emulated instructions on stderr');
}

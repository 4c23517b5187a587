// Options and help text that several commands share.

import { delimiter } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { ENGINE_NAMES } from '../../interpreters/provided.ts';

export const PROGRAM_HELP = 'a .svm, .sasm, .class, .jar or .java file';

export const TARGET_OPTION = [
  '--target <list>',
  'keep only the routines needed by a machine with UNI and these',
] as const;
export const TRACE_LEVELS = ['instruction', 'line', 'call'];

const SIZE_UNITS = ['', 'k', 'm', 'g'];

export function examples(...commands: string[]): string {
  return `\n${commands.length === 1 ? 'Example' : 'Examples'}:\n${commands.map((line) => `  ${line}`).join('\n')}`;
}

export function parseCount(text: string): number {
  const count = /^\d+(_\d+|,\d{3})*(e\d+)?$/i.test(text) ? Number(text.replace(/[_,]/g, '')) : Number.NaN;
  if (!Number.isSafeInteger(count)) throw new InvalidArgumentError('Give a whole number, such as 50000 or 1e9.');
  return count;
}

export function parseSize(text: string): number {
  const match = /^(\d+(?:\.\d+)?) ?(?:([kmg])(?:i?b)?|b)?$/i.exec(text);
  const size = match ? Math.floor(Number(match[1]) * 1024 ** SIZE_UNITS.indexOf(match[2]?.toLowerCase() ?? '')) : 0;
  if (size === 0) throw new InvalidArgumentError('Give a size, such as 65536, 512K, 64M or 1G.');
  return size;
}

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

/** The options that become `PipelineOptions`. */
export function withLanguageOptions(command: Command): Command {
  return command
    .option('--class-path <path>', `(or -cp) folders and jars with more classes, separated by '${delimiter}'`, (path) =>
      path.split(delimiter).map((entry) => entry || '.'),
    )
    .option('--main <class>', 'the class to start in, where there are several')
    .option('--heap <size>', "the most that a Java program's objects may take, up to 512M", parseSize)
    .option('--strict', 'refuse a Java program that can reach anything unsupported')
    .option('--gc-stress', 'collect garbage at every allocation, to test the collector');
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

/** The options that become `RunnerOptions`. */
export function withRunOptions(command: Command): Command {
  return withMachineOptions(command)
    .addOption(new Option('--emit <language>', 'what the fast engine compiles to').choices(['js', 'wasm']))
    .option('--trace', 'list each instruction on stderr, indented by emulation depth; or --trace=line, --trace=call')
    .addOption(new Option('--trace-level <level>').choices(TRACE_LEVELS).hideHelp())
    .option('--stats', 'count executed and emulated instructions on stderr');
}

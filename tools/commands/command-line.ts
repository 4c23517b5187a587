// Reads the arguments, runs the command that they choose, and reports its failure.

import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { OutputClosed, STDOUT, tell, writeAll } from '../host/descriptors.ts';
import { frontEndOf } from '../pipeline/file-kinds.ts';
import { nameOf } from '../pipeline/front-ends.ts';
import { examples, LANGUAGE_FLAGS, TRACE_LEVELS } from './options.ts';

type AddCommand = (cli: Command) => void;

const USAGE_STATUS = 64;
const FAULT_STATUS = 70;

function createCli(commands: readonly AddCommand[]): Command {
  const cli = new Command('svm')
    .description('Salamander: a virtual machine whose programs grow back the instructions an interpreter leaves out.')
    .version(manifest.version)
    .addHelpText('after', examples('svm demo life', 'echo 912T | svm run Calculator.java', 'svm help run'))
    .exitOverride()
    .configureHelp({ helpWidth: 100 })
    .configureOutput({
      writeOut: (text) => writeAll(STDOUT, text),
      writeErr: (text) => tell(text.trimEnd()),
      outputError: (text, write) => write(text.replace(/^error:/, 'svm:')),
    });
  for (const addCommand of commands) addCommand(cli);
  for (const command of cli.commands) command.showHelpAfterError(`See 'svm ${command.name()} --help'.`);
  return cli.showHelpAfterError("See 'svm --help'.");
}

/** Where the words end that are for us. */
const endOfOurs = (args: readonly string[]): number => (args.includes('--') ? args.indexOf('--') : args.length);

/**
 * Spellings that commander cannot read. An alias such as -cp has one dash, like a row of short options, and a language
 * may have more. A level after --trace is optional, and must not take the program for one.
 */
function respell(args: readonly string[]): string[] {
  const end = endOfOurs(args);
  const respellOwn = args.map((arg, index) => (index <= end + 1 ? frontEndOf(arg)?.respell : undefined)).find(Boolean);
  return args.map((given, index) => {
    if (index >= end) return given;
    const arg = respellOwn?.(given, args[index - 1]) ?? given;
    const aliased = LANGUAGE_FLAGS.find(({ aliases }) => aliases?.includes(arg));
    if (aliased) return nameOf(aliased);
    return arg === '--trace' && TRACE_LEVELS.includes(args[index + 1])
      ? '--trace-level'
      : arg.replace(/^--trace=/, '--trace-level=');
  });
}

/**
 * In `svm run main.c util.c -- other.c`, the second file is part of the program and the third an argument. Commander
 * forgets where the `--` was, so this takes the files that follow the first from the words, and makes them an option.
 */
function takeMoreFiles(cli: Command, args: readonly string[]): void {
  const afterDashes = Math.max(0, args.length - endOfOurs(args) - 1);
  for (const command of cli.commands) {
    const [first, rest] = command.registeredArguments;
    if (first?.name() !== 'program' || first.variadic) continue;
    command.allowExcessArguments().hook('preAction', () => {
      const [path = '', ...others] = command.args;
      const frontEnd = frontEndOf(path);
      const candidates = frontEnd?.joinsEverywhere ? others.slice(0, Math.max(0, others.length - afterDashes)) : [];
      const end = candidates.findIndex((word) => frontEndOf(word) !== frontEnd);
      const files = end < 0 ? candidates : candidates.slice(0, end);
      if (files.length > 0) command.setOptionValue('moreFiles', files);
      if (rest) command.processedArgs[1] = others.slice(files.length);
      else if (others.length > files.length)
        command.error(`error: too many arguments for '${command.name()}'. It takes one program.`);
    });
  }
}

/** Tells the user what went wrong, and returns the exit status. */
function reportFailure(error: unknown): number {
  if (error instanceof OutputClosed) return 0;
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : USAGE_STATUS;
  if (error instanceof Error && 'status' in error && typeof error.status === 'number') {
    // Editors find a diagnostic by the file and line at its very start.
    tell(/^.+:\d+(:\d+)?: /.test(error.message) ? error.message : `svm: ${error.message}`);
    return error.status;
  }
  const detail = error instanceof Error ? (process.env.SVM_STACK_TRACE ? error.stack : error.message) : error;
  tell(`svm: internal error: ${detail}\nThis is a bug in svm. Please report it, with the command and its input.`);
  return FAULT_STATUS;
}

export async function execute(commands: readonly AddCommand[], args: readonly string[]): Promise<void> {
  try {
    const cli = createCli(commands);
    takeMoreFiles(cli, args);
    await cli.parseAsync(respell(args), { from: 'user' });
  } catch (error) {
    (await import('../host/progress.ts')).endProgress();
    process.exitCode = reportFailure(error);
  }
}

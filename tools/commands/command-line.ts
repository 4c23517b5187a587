// Reads the arguments, runs the command that they choose, and reports its failure.

import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { OutputClosed, STDOUT, tell, writeAll } from '../host/descriptors.ts';
import { longNameOf } from '../pipeline/front-ends.ts';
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

/**
 * Two spellings that commander cannot read. An alias such as -cp has one dash, like a row of short options. A level
 * after --trace is optional, and must not take the program for one.
 */
function respell(args: readonly string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.map((arg, index) => {
    if (index >= end) return arg;
    const aliased = LANGUAGE_FLAGS.find(({ aliases }) => aliases?.includes(arg));
    if (aliased) return longNameOf(aliased);
    return arg === '--trace' && TRACE_LEVELS.includes(args[index + 1])
      ? '--trace-level'
      : arg.replace(/^--trace=/, '--trace-level=');
  });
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
    await createCli(commands).parseAsync(respell(args), { from: 'user' });
  } catch (error) {
    (await import('../host/progress.ts')).endProgress();
    process.exitCode = reportFailure(error);
  }
}

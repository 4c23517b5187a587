// `npm run spec:wasm -- FOLDER` runs the WebAssembly specification's suite, github.com/WebAssembly/testsuite.

import { Command, Option } from 'commander';
import { ENGINE_NAMES, resolveProvided } from '../../../interpreters/provided.ts';
import { UsageError } from '../../../src/errors.ts';
import { runSuite } from './folder.ts';

const command = new Command('npm run spec:wasm --')
  .argument('<paths...>', '.wast files, or folders of them')
  .addOption(new Option('--engine <name>').choices(ENGINE_NAMES).default('fast'))
  .option('--provide <list>', 'the families and instructions that the machine has')
  .option('--eager', 'compile all code before it runs')
  .addOption(new Option('--emit <language>', 'what the fast engine compiles to').choices(['wasm', 'js']))
  .option('--plain', 'interpret every instruction, and compile nothing')
  .parse();

const { engine, provide, eager, emit, plain } = command.opts();
try {
  const provided = resolveProvided(engine, provide);
  // Any engine but `fast` is the plain interpreter, with whatever it is told to provide.
  const machine = { engine: plain ? 'dmm32' : engine, provided, eager, emit };
  process.exitCode = runSuite(command.args, machine, console.log) ? 0 : 1;
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  command.error(error.message, { exitCode: error.status });
}

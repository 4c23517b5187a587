import type { Command } from 'commander';
import type { PipelineOptions } from '../pipeline/program.ts';
import type { RunnerOptions } from '../run/runner.ts';
import { examples, PROGRAM_HELP, withGrantOptions, withLanguageOptions, withMachineOptions } from './options.ts';

export function addDebugCommand(cli: Command): void {
  withLanguageOptions(withGrantOptions(withMachineOptions(cli.command('debug'))))
    .description("debug a program, with gdb's commands, from a terminal or a pipe")
    .argument('<program>', PROGRAM_HELP)
    .argument('[args...]', "the program's own arguments")
    .option('--input <file>', "the program's input")
    .addHelpText(
      'after',
      examples(
        'svm debug main.c tree.c',
        'svm debug Calculator.java --engine reg16',
        "printf 'break main\\nrun\\nnext\\n' | svm debug Hello.class",
      ),
    )
    .action(async (path: string, args: string[], options: RunnerOptions & PipelineOptions & { input?: string }) => {
      const { debug } = await import('../debug/prompt.ts');
      const { readInput } = await import('../host/files.ts');
      const { loadProgram } = await import('../pipeline/program.ts');
      const { Runner } = await import('../run/runner.ts');
      const input = options.input === undefined ? undefined : readInput(options.input);
      await debug(await loadProgram(path, { ...options, isForDebugger: true }), new Runner(options, args), input);
    });
}

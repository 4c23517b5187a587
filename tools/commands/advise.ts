import type { Command } from 'commander';
import type { PipelineOptions } from '../pipeline/program.ts';
import type { RunnerOptions } from '../run/runner.ts';
import { examples, PROGRAM_HELP, withGrantOptions, withLanguageOptions, withMachineOptions } from './options.ts';

export function addAdviseCommand(cli: Command): void {
  withLanguageOptions(withGrantOptions(withMachineOptions(cli.command('advise'))))
    .description('rank the instructions to implement next, by running the program on stdin with each')
    .argument('<program>', PROGRAM_HELP)
    .argument('[args...]', "the program's own arguments")
    .addHelpText(
      'after',
      examples(
        'echo 912T | svm advise Calculator.svm --provide dmm32:sub,dmm32:jmpgr,dmm32:imm,dmm32:load,dmm32:store,dmm32:accset,dmm32:accget',
      ),
    )
    .action(async (path: string, args: string[], options: RunnerOptions & PipelineOptions) => {
      const { advise } = await import('../advise/advise.ts');
      const { STDOUT, writeAll } = await import('../host/descriptors.ts');
      const { readWholeInput } = await import('../host/whole-input.ts');
      const { loadProgram } = await import('../pipeline/program.ts');
      writeAll(STDOUT, await advise(await loadProgram(path, options), options, args, readWholeInput()));
    });
}

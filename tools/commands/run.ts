import type { Command } from 'commander';
import type { PipelineOptions } from '../pipeline/program.ts';
import type { RunnerOptions } from '../run/runner.ts';
import { examples, PROGRAM_HELP, withLanguageOptions, withRunOptions } from './options.ts';

export function addRunCommand(cli: Command): void {
  withLanguageOptions(withRunOptions(cli.command('run')))
    .description('run a program')
    .usage('[options] <program> [-- args...]')
    .argument('<program>', PROGRAM_HELP)
    .argument('[args...]', "the program's own arguments")
    .addHelpText(
      'after',
      examples(
        'echo 912T | svm run Calculator.sasm',
        'svm run Hello.java --engine reg16 --stats',
        'svm run main.c util.c -I include -DDEBUG -- input.txt',
        'svm run Report.java --dir data:ro --dir out --env LANG',
        'svm run app.jar --without long,double -- --verbose',
      ),
    )
    .action(run);
}

async function run(path: string, args: string[], options: RunnerOptions & PipelineOptions): Promise<void> {
  const { loadProgram, loadToRun } = await import('../pipeline/program.ts');
  const { Runner } = await import('../run/runner.ts');
  const runner = new Runner(options, args);
  process.exitCode = await runner.run(await (runner.isWatched ? loadProgram : loadToRun)(path, options));
}

import type { Command } from 'commander';
import type { PipelineOptions } from '../pipeline/program.ts';
import { examples, withLanguageOptions } from './options.ts';

export function addLibgenCommand(cli: Command): void {
  withLanguageOptions(cli.command('libgen'))
    .description('write the binding sequence and the routines as assembly (also: svm-libgen)')
    .option('--for <program>', 'only what this program can reach')
    .option('-o, --output <file>', 'where to write it', '-')
    .addHelpText('after', examples('svm-libgen -o library.sasm', 'svm-libgen --for Calculator.class | less'))
    .action(libgen);
}

async function libgen(options: PipelineOptions & { for?: string; output: string }): Promise<void> {
  const { refuseToOverwrite, writeOutput } = await import('../host/files.ts');
  const { libraryText } = await import('../pipeline/library.ts');
  const { translateProgram } = await import('../pipeline/translation.ts');
  const program = options.for === undefined ? undefined : translateProgram(options.for, options);
  refuseToOverwrite(options.output, program?.inputs ?? []);
  writeOutput(options.output, libraryText(program?.statements));
}

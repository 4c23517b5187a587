import type { Command } from 'commander';
import type { PipelineOptions } from '../pipeline/program.ts';
import { examples, PROGRAM_HELP, parseCount, withLanguageOptions } from './options.ts';

export function addPlaygroundCommand(cli: Command): void {
  withLanguageOptions(cli.command('playground'))
    .description('serve a web page in which to run programs and take instructions away')
    .argument('[program]', PROGRAM_HELP)
    .option('--port <number>', 'by default, any that is free', parseCount, 0)
    .addHelpText('after', examples('svm playground', 'svm playground Hello.java --port 8080'))
    .action(async (path: string | undefined, options: PipelineOptions & { port: number }) => {
      const { STDOUT, writeAll } = await import('../host/descriptors.ts');
      const { serve } = await import('../playground/server.ts');
      writeAll(STDOUT, `The playground is at ${await serve(path, options)} until you press Ctrl-C.\n`);
    });
}

import type { Command } from 'commander';
import type { ConformOptions } from '../conform/command.ts';
import { examples, parseCount, parseSize } from './options.ts';

export function addConformCommand(cli: Command): void {
  cli
    .command('conform')
    .description("test anyone's interpreter; the status is 1 if it fails")
    .usage('[options] -- <command...>')
    .argument('[command...]', 'how to run an image, with {} for its path, and {args} for any arguments')
    .option('--timeout <seconds>', 'how long one image may take', parseCount, 10)
    .option('--limit <size>', 'declare a small port, as in 64K: checks that need more memory are left out', parseSize)
    .option('--out <folder>', 'write the images, with their inputs and expected outputs, for a board')
    .option('--provide <list>', 'with --out and no command: what the board provides', 'dmm32')
    .addHelpText(
      'after',
      examples(
        'svm conform -- python3 my_svm.py {}',
        'svm conform -- svm-c --dir {folder} --dir {readonly}:ro --env {variable} {} {args}',
        'svm conform --out kit --provide reg16 --limit 64K',
      ),
    )
    .action(async (command: string[], options: ConformOptions) => {
      const { conform } = await import('../conform/command.ts');
      process.exitCode = (await conform(command, options)) ? 0 : 1;
    });
}

import { type Command, Option } from 'commander';
import { TRANSLATABLE_KINDS } from '../pipeline/file-kinds.ts';
import type { SuperopsOptions } from '../superops/command.ts';
import { examples, OR_SEVERAL, parseCount, withGrantOptions, withLanguageOptions } from './options.ts';

export function addSuperopsCommand(cli: Command): void {
  withLanguageOptions(withGrantOptions(cli.command('superops')))
    .description("fuse a program's most common instructions into new ones, each with a routine")
    .argument('<program>', `a ${TRANSLATABLE_KINDS} file, ${OR_SEVERAL}`)
    .argument('[args...]', "the program's own arguments, for profiling")
    .requiredOption('-o, --output <file>', 'where to write the image')
    .addOption(
      new Option('--for <goal>', 'speed runs the program on stdin to profile it')
        .choices(['speed', 'size'])
        .default('speed'),
    )
    .option('--count <n>', 'at most this many operators, up to 192', parseCount)
    .option('--max-steps <count>', 'stop profiling after this many instructions', parseCount)
    .option('--emit-c <file>', "write the C interpreter's cases for them")
    .option('--save <file>', 'write the set')
    .option('--use <file>', 'apply a saved set instead of inferring one')
    .addHelpText(
      'after',
      examples(
        'svm superops Life.java -o life.svm --emit-c life.h < /dev/null',
        'make -C interpreters/c SUPEROPS=life.h',
      ),
    )
    .action(async (path: string, args: string[], options: SuperopsOptions) => {
      await (await import('../superops/command.ts')).superops(path, args, options);
    });
}

import { type Command, Option } from 'commander';
import type { BuildOptions } from '../pipeline/build.ts';
import { JOINABLE_KINDS, TRANSLATABLE_KINDS } from '../pipeline/file-kinds.ts';
import { examples, NO_LIBRARY_OPTION, TARGET_OPTION, withLanguageOptions } from './options.ts';

export function addBuildCommand(cli: Command): void {
  withLanguageOptions(cli.command('build'))
    .description('make an image of a program, in any language')
    .argument('<program...>', `a ${TRANSLATABLE_KINDS} file, or several ${JOINABLE_KINDS} files`)
    .option('-o, --output <file>', 'NAME.svm here by default; assembly if it ends in .sasm; - for an image on stdout')
    .option(...TARGET_OPTION)
    .addOption(new Option(...NO_LIBRARY_OPTION).conflicts('target'))
    .addHelpText(
      'after',
      examples(
        'svm build Calculator.java',
        'svm build src/*.java -cp lib/util.jar -o app.svm',
        'svm build euclid.sasm --target dmm32',
      ),
    )
    .action(async (paths: string[], options: BuildOptions) => {
      await (await import('../pipeline/build.ts')).buildProgram(paths, options);
    });
}

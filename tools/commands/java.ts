import type { Command } from 'commander';
import { isImagePath, kindsOf } from '../pipeline/file-kinds.ts';
import { JAVA } from '../pipeline/front-ends.ts';
import type { PipelineOptions } from '../pipeline/program.ts';
import { examples, TARGET_OPTION, withLanguageOptions } from './options.ts';

export function addJavaCommand(cli: Command): void {
  withLanguageOptions(cli.command('java'))
    .description('translate a Java program (also: svm-java)')
    .argument('<program>', `a ${kindsOf([JAVA])} file`)
    .option('-o, --output <file>', 'NAME.sasm here by default; a linked image if it ends in .svm; - for stdout')
    .option(...TARGET_OPTION)
    .addHelpText('after', examples('svm-java Calculator.class', 'svm-java app.jar -cp lib/util.jar -o app.svm'))
    .action(java);
}

async function java(path: string, options: PipelineOptions & { output?: string }): Promise<void> {
  if (options.output !== undefined && isImagePath(options.output)) {
    const { imageWithSymbolsOf } = await import('../pipeline/cache/index.ts');
    const { writeImage } = await import('../pipeline/image-output.ts');
    const { programAt } = await import('../pipeline/program-files.ts');
    writeImage(options.output, await imageWithSymbolsOf(...programAt(path, options), options));
  } else {
    const { writeAsAssembly } = await import('../pipeline/assembly-output.ts');
    const { translateProgram } = await import('../pipeline/translation.ts');
    const program = translateProgram(path, options);
    writeAsAssembly(options.output ?? `${program.name}.sasm`, program, options);
  }
}

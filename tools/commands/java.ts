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
  const { writeAsAssembly, writeAsImage } = await import('../pipeline/output.ts');
  const { translateProgram } = await import('../pipeline/translation.ts');
  const program = translateProgram(path, options);
  const output = options.output ?? `${program.name}.sasm`;
  (isImagePath(output) ? writeAsImage : writeAsAssembly)(output, program, options);
}

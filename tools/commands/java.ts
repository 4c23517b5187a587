import type { Command } from 'commander';
import type { PipelineOptions } from '../pipeline/translation.ts';
import { examples, TARGET_OPTION, withLanguageOptions } from './options.ts';

export function addJavaCommand(cli: Command): void {
  withLanguageOptions(cli.command('java'))
    .description('translate a Java program (also: svm-java)')
    .argument('<program>', 'a .class, .jar or .java file')
    .option('-o, --output <file>', 'NAME.sasm here by default; a linked image if it ends in .svm; - for stdout')
    .option(...TARGET_OPTION)
    .addHelpText('after', examples('svm-java Calculator.class', 'svm-java app.jar -cp lib/util.jar -o app.svm'))
    .action(java);
}

async function java(path: string, options: PipelineOptions & { output?: string }): Promise<void> {
  const { printStatements } = await import('../../src/assembler/index.ts');
  const { refuseToOverwrite, writeOutput } = await import('../host/files.ts');
  const { isImagePath, writeImage } = await import('../pipeline/program.ts');
  const { linkSource, readSource } = await import('../pipeline/translation.ts');
  const source = await readSource(path, options);
  const output = options.output ?? `${source.name}.sasm`;
  if (isImagePath(output)) return writeImage(output, linkSource(source, options), source.inputs);
  refuseToOverwrite(output, source.inputs);
  // Assembly for one target carries its library, or assembling it would link the portable one.
  const linked = options.target === undefined ? undefined : linkSource(source, options).linked;
  return writeOutput(output, printStatements((linked ?? source).statements));
}

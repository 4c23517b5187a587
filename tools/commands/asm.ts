import type { Command } from 'commander';
import { ASSEMBLY } from '../pipeline/front-ends.ts';
import type { PipelineOptions } from '../pipeline/program.ts';
import { examples, NO_CACHE_OPTION, NO_LIBRARY_OPTION, TARGET_OPTION } from './options.ts';

export function addAsmCommand(cli: Command): void {
  cli
    .command('asm')
    .description('assemble a file, and link the routines that it needs')
    .argument('<file>', 'assembly')
    .option('-o, --output <file>', 'where to write the image; NAME.svm here by default, or - for stdout')
    .option(...NO_LIBRARY_OPTION)
    .option(...TARGET_OPTION)
    .option(...NO_CACHE_OPTION)
    .addHelpText('after', examples('svm asm euclid.sasm', 'svm asm Calculator.sasm --target dmm32 -o small.svm'))
    .action(asm);
}

async function asm(path: string, options: PipelineOptions & { output?: string }): Promise<void> {
  const { imageWithSymbolsOf } = await import('../pipeline/cache/index.ts');
  const { writeImage } = await import('../pipeline/image-output.ts');
  const image = await imageWithSymbolsOf(ASSEMBLY, [path], options);
  writeImage(options.output ?? `${image.name}.svm`, image);
}

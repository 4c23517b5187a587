import type { Command } from 'commander';
import { examples, TARGET_OPTION } from './options.ts';

interface Options {
  readonly output?: string;
  readonly library: boolean;
  readonly target?: string;
}

export function addAsmCommand(cli: Command): void {
  cli
    .command('asm')
    .description('assemble a file, and link the routines that it needs')
    .argument('<file>', 'assembly')
    .option('-o, --output <file>', 'where to write the image; NAME.svm here by default, or - for stdout')
    .option('--no-library', 'link no routines and no binding sequence')
    .option(...TARGET_OPTION)
    .addHelpText('after', examples('svm asm euclid.sasm', 'svm asm Calculator.sasm --target dmm32 -o small.svm'))
    .action(asm);
}

async function asm(path: string, options: Options): Promise<void> {
  const { assemble } = await import('../../src/assembler/index.ts');
  const { linkSource, readAssembly } = await import('../pipeline/translation.ts');
  const { writeImage } = await import('../pipeline/program.ts');
  const source = readAssembly(path);
  const image = options.library ? linkSource(source, options) : assemble(source.statements);
  writeImage(options.output ?? `${source.name}.svm`, image, source.inputs);
}

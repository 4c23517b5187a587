import type { Command } from 'commander';
import { ASSEMBLY } from '../pipeline/front-ends.ts';
import type { LibraryChoice } from '../pipeline/linking.ts';
import { examples, NO_LIBRARY_OPTION, TARGET_OPTION } from './options.ts';

export function addAsmCommand(cli: Command): void {
  cli
    .command('asm')
    .description('assemble a file, and link the routines that it needs')
    .argument('<file>', 'assembly')
    .option('-o, --output <file>', 'where to write the image; NAME.svm here by default, or - for stdout')
    .option(...NO_LIBRARY_OPTION)
    .option(...TARGET_OPTION)
    .addHelpText('after', examples('svm asm euclid.sasm', 'svm asm Calculator.sasm --target dmm32 -o small.svm'))
    .action(asm);
}

async function asm(path: string, options: LibraryChoice & { output?: string }): Promise<void> {
  const { writeAsImage } = await import('../pipeline/output.ts');
  const { translateWith } = await import('../pipeline/translation.ts');
  const program = translateWith(ASSEMBLY, [path]);
  writeAsImage(options.output ?? `${program.name}.svm`, program, options);
}

import type { Command } from 'commander';
import type { PipelineOptions } from '../pipeline/program.ts';
import { examples, PROGRAM_HELP, withLanguageOptions } from './options.ts';

export function addDisasmCommand(cli: Command): void {
  withLanguageOptions(cli.command('disasm'))
    .description('write an image as assembly that "svm asm --no-library" turns back into the same bytes')
    .argument('<program>', PROGRAM_HELP)
    .option('-o, --output <file>', 'where to write it', '-')
    .addHelpText('after', examples('svm disasm Calculator.svm | less'))
    .action(disasm);
}

async function disasm(path: string, options: PipelineOptions & { output: string }): Promise<void> {
  const { disassemble } = await import('../../src/disassembler.ts');
  const { refuseToOverwrite, writeOutput } = await import('../host/files.ts');
  const { loadProgram } = await import('../pipeline/program.ts');
  refuseToOverwrite(options.output, [path]);
  const program = await loadProgram(path, options);
  writeOutput(options.output, disassemble(program.code, program.symbols()));
}

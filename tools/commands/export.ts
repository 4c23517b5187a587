import { type Command, Option } from 'commander';
import type { PipelineOptions } from '../pipeline/program.ts';
import { examples, PROGRAM_HELP, TARGET_OPTION, withLanguageOptions } from './options.ts';

const BYTES_PER_LINE = 16;

function lines(code: Uint8Array, write: (byte: string) => string, indent: string): string {
  let text = '';
  for (let at = 0; at < code.length; at += BYTES_PER_LINE) {
    text += `${indent}${Array.from(code.subarray(at, at + BYTES_PER_LINE), (byte) => write(byte.toString(16).padStart(2, '0'))).join(' ')}\n`;
  }
  return text;
}

/** Both hold the code alone, without the size field. */
const FORMATS = {
  c: (code: Uint8Array): string =>
    '/* A Salamander image. It patches itself as it runs, so it cannot be const. */\n#include <stdint.h>\n\n' +
    `const uint32_t svm_image_size = ${code.length};\nuint8_t svm_image[] = {\n${lines(code.length > 0 ? code : Uint8Array.of(0), (byte) => `0x${byte},`, '  ')}};\n`,
  hex: (code: Uint8Array): string => `// ${code.length} bytes\n${lines(code, (byte) => byte, '')}`,
};

export function addExportCommand(cli: Command): void {
  withLanguageOptions(cli.command('export'))
    .description("write an image's code as a C array, or as text for Verilog's $readmemh")
    .argument('<program>', PROGRAM_HELP)
    .addOption(new Option('--format <format>').choices(Object.keys(FORMATS)).default('c'))
    .option('-o, --output <file>', 'where to write it', '-')
    .option(...TARGET_OPTION)
    .addHelpText('after', examples('svm export Calculator.svm --format c -o image.c'))
    .action(async (path: string, options: PipelineOptions & { format: keyof typeof FORMATS; output: string }) => {
      const { refuseToOverwrite, writeOutput } = await import('../host/files.ts');
      const { loadToRun } = await import('../pipeline/program.ts');
      refuseToOverwrite(options.output, [path]);
      writeOutput(options.output, FORMATS[options.format]((await loadToRun(path, options)).code));
    });
}

import { type Command, Option } from 'commander';
import type { PipelineOptions } from '../pipeline/program.ts';
import type { MachineChoice } from '../run/runner.ts';
import { examples, PROGRAM_HELP, withLanguageOptions, withMachineOptions } from './options.ts';

type InspectOptions = MachineChoice & PipelineOptions & { readonly png?: string; readonly why?: string };

export function addInspectCommand(cli: Command): void {
  withLanguageOptions(withMachineOptions(cli.command('inspect')))
    .description("show an image's sections, its largest methods, and what a machine binds")
    .argument('<program>', PROGRAM_HELP)
    .option('--png <file>', 'draw the image, a pixel a byte')
    .addOption(new Option('--why <name>', 'show the chain of calls that brought in a method or class').conflicts('png'))
    .addHelpText(
      'after',
      examples(
        'svm inspect Calculator.svm --provide reg16 --png calculator.png',
        'svm inspect Report.class --why HashMap.resize',
      ),
    )
    .action((path: string, options: InspectOptions) =>
      options.why === undefined ? inspect(path, options) : showWhy(options.why, path, options),
    );
}

async function showWhy(name: string, path: string, options: InspectOptions): Promise<void> {
  const { STDOUT, writeAll } = await import('../host/descriptors.ts');
  const { explainPresence } = await import('../inspect/why.ts');
  writeAll(STDOUT, await explainPresence(name, path, options));
}

async function inspect(path: string, options: InspectOptions): Promise<void> {
  const { resolveProvided } = await import('../../interpreters/provided.ts');
  const { refuseToOverwrite, writeOutput } = await import('../host/files.ts');
  const { STDOUT, tell, writeAll } = await import('../host/descriptors.ts');
  const { describeBindings, describeSizes, sectionsOf } = await import('../inspect/report.ts');
  const { machineAfterBinding } = await import('../observe/bindings.ts');
  const { Locations } = await import('../observe/locations.ts');
  const { loadProgram } = await import('../pipeline/program.ts');
  const { explain } = await import('../run/runner.ts');
  const provided = resolveProvided(options.engine, options.provide, options.without);
  const program = await loadProgram(path, options);
  const locations = new Locations(program.code, program.symbols());
  if (options.png !== undefined) {
    const { drawImage, TINT_NAMES } = await import('../inspect/picture.ts');
    refuseToOverwrite(options.png, [path]);
    writeOutput(options.png, drawImage(program.code, sectionsOf(locations)));
    tell(`svm: in ${options.png}, ${TINT_NAMES}`);
  }
  if (options.png === '-') return;
  writeAll(STDOUT, `${describeSizes(locations)}\n`);
  const { machine, fault } = machineAfterBinding(program.code, provided, options);
  if (fault) throw Object.assign(fault, { message: await explain(fault, machine, program) });
  writeAll(STDOUT, describeBindings(locations, machine));
}

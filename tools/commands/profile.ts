import type { Command } from 'commander';
import type { PipelineOptions } from '../pipeline/program.ts';
import type { RunnerOptions } from '../run/runner.ts';
import {
  examples,
  PROGRAM_HELP,
  parseCount,
  withGrantOptions,
  withLanguageOptions,
  withMachineOptions,
} from './options.ts';

type Options = RunnerOptions & PipelineOptions & { cpuprofile?: string; top: number };

export function addProfileCommand(cli: Command): void {
  withLanguageOptions(withGrantOptions(withMachineOptions(cli.command('profile'))))
    .description('run a program, and count on stderr where its instructions go')
    .argument('<program>', PROGRAM_HELP)
    .argument('[args...]', "the program's own arguments")
    .option('--top <count>', 'rows in each table', parseCount, 15)
    .option('--cpuprofile <file>', "also write a file for Chrome's DevTools or speedscope")
    .addHelpText('after', examples('echo 912T | svm profile Calculator.class --engine dmm32'))
    .action(profile);
}

async function profile(path: string, args: string[], options: Options): Promise<void> {
  const { refuseToOverwrite, writeOutput } = await import('../host/files.ts');
  const { tell } = await import('../host/descriptors.ts');
  const { Locations } = await import('../observe/locations.ts');
  const { Profiler } = await import('../profile/profiler.ts');
  const { cpuProfile, profileTables } = await import('../profile/reports.ts');
  const { loadProgram } = await import('../pipeline/program.ts');
  const { Runner } = await import('../run/runner.ts');
  if (options.cpuprofile !== undefined) refuseToOverwrite(options.cpuprofile, [path]);
  const runner = new Runner(options, args);
  const program = await loadProgram(path, options);
  const locations = new Locations(program.code, program.symbols());
  const profiler = new Profiler(locations);
  try {
    process.exitCode = await runner.run(program, runner.host, profiler);
  } finally {
    tell(profileTables(profiler, locations, options.top).trimEnd());
    if (options.cpuprofile !== undefined) writeOutput(options.cpuprofile, cpuProfile(profiler, locations));
  }
}

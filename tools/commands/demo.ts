import { Argument, type Command } from 'commander';
import { UsageError } from '../../src/errors.ts';
import type { RunnerOptions } from '../run/runner.ts';
import { examples, withRunOptions } from './options.ts';

const DEMOS = {
  calculator: () => import('../demos/calculator.ts'),
  life: () => import('../demos/life.ts'),
  nested: () => import('../demos/nested.ts'),
};

export function addDemoCommand(cli: Command): void {
  withRunOptions(cli.command('demo'))
    .description('run a demo: calculator, life or nested')
    .addArgument(new Argument('<name>', 'the demo').choices(Object.keys(DEMOS)))
    .addArgument(new Argument('[language]', "of nested's interpreter; c needs clang").choices(['java', 'c']))
    .addHelpText(
      'after',
      examples(
        'svm demo calculator --engine reg16',
        '(echo 100; cat glider.cells) | svm demo life',
        'svm demo nested',
        'echo 360T | svm demo nested c',
      ),
    )
    .action(demo);
}

async function demo(name: keyof typeof DEMOS, language: string | undefined, options: RunnerOptions): Promise<void> {
  if (language && name !== 'nested')
    throw new UsageError(`only nested has a choice of language; leave out ${language}`);
  const { Runner } = await import('../run/runner.ts');
  const { runDemo } = await (language === 'c' ? import('../demos/nested-c.ts') : DEMOS[name]());
  process.exitCode = await runDemo(new Runner(options));
}

import { Argument, type Command } from 'commander';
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
    .addHelpText(
      'after',
      examples('svm demo calculator --engine reg16', '(echo 100; cat glider.cells) | svm demo life', 'svm demo nested'),
    )
    .action(demo);
}

async function demo(name: keyof typeof DEMOS, options: RunnerOptions): Promise<void> {
  const { Runner } = await import('../run/runner.ts');
  const { runDemo } = await DEMOS[name]();
  process.exitCode = await runDemo(new Runner(options));
}

// How closely the limits hold, what they cost, and the API against the command.

import { assemble, type RunOptions } from '../../tools/api/index.ts';
import { embedder, type Report, runToFault } from './embedding.ts';
import { count, geometricMean, race, svm, table, times } from './measure.ts';
import { BENCHMARKS, imageOf } from './programs.ts';
import { endless, greedy, NOISY } from './runaways.ts';

const MIB = 2 ** 20;
const TIME_LIMIT = 500;
const MEMORY_LIMIT = 200;
const MACHINES: readonly RunOptions[] = [
  { engine: 'fast' },
  { engine: 'stk32', provide: 'dmm32,stk32,flow,mem,sys' },
  { engine: 'fast', provide: 'dmm32' },
];

/** The largest figure of all the programs on these machines, and whose it is. */
function worst(
  programs: Record<string, string>,
  machines: readonly RunOptions[],
  fault: string,
  figure: (result: Report) => number,
): [figure: number, program: string] {
  const figures = Object.entries(programs).flatMap(([name, source]) =>
    machines.map((options): [number, string] => [
      figure(runToFault(name, assemble(source), options, fault)),
      `${name}, on ${options.engine}`,
    ]),
  );
  return figures.reduce((a, b) => (b[0] > a[0] ? b : a));
}

export function measure(): void {
  const idle = runToFault('an idle program', assemble('uni break'), {}, '').megabytes;
  const timed = MACHINES.map((machine) => ({ ...machine, maxTime: TIME_LIMIT }));
  const capped = MACHINES.slice(0, 2).map((machine) => ({ ...machine, maxMemory: MEMORY_LIMIT * MIB }));
  const late = worst(endless(400 * MIB), timed, 'time limit', ({ milliseconds }) => milliseconds - TIME_LIMIT);
  const held = worst(greedy(MEMORY_LIMIT * MIB), capped, 'memory limit', ({ megabytes }) => megabytes - idle);
  const busy = [{ ...MACHINES[0], maxTime: 3000, maxMemory: MIB }];
  const compiling = worst(endless(MIB), busy, 'time limit', ({ megabytes }) => megabytes - idle);
  const collected = worst(NOISY, MACHINES.slice(0, 1), 'output limit', ({ megabytes }) => megabytes - idle);
  table(`Limits, through the API (a run of nothing takes ${count(idle)} MB)`, [
    ['limit', 'at worst', 'program'],
    [`maxTime of ${TIME_LIMIT} ms`, `${count(late[0])} ms late`, late[1]],
    [`maxMemory of ${MEMORY_LIMIT} MB`, `${count(held[0])} MB more`, held[1]],
    ['maxMemory of 1 MB, for 3 s', `${count(compiling[0])} MB more`, compiling[1]],
    ['maxOutput of 128 MB', `${count(collected[0])} MB more`, collected[1]],
  ]);

  const ways: Record<string, RunOptions> = {
    'no limits': {},
    maxTime: { maxTime: 1e6 },
    maxMemory: { maxMemory: 1024 * MIB },
    maxSteps: { maxSteps: 1e15 },
  };
  const ratios = BENCHMARKS.map((name) => {
    const image = imageOf(name);
    const [command, ...others] = race([svm('run', image), ...Object.values(ways).map((way) => embedder(image, way))]);
    return others.map((seconds) => seconds / command);
  });
  const column = (index: number): number[] => ratios.map((row) => row[index]);
  table('The Java programs through the API, over the time of the command with no limits', [
    ['with', 'geometric mean', 'worst'],
    ...Object.keys(ways).map((name, at) => [name, times(geometricMean(column(at))), times(Math.max(...column(at)))]),
  ]);
}

// How long `runAsync` holds the event loop, and what running in slices costs.

import { assemble } from '../../tools/api/index.ts';
import { embedder, type Report, runToFault } from './embedding.ts';
import { count, geometricMean, race, run, table, times } from './measure.ts';
import { BENCHMARKS, imageOf } from './programs.ts';
import { endless, greedy, NOISY } from './runaways.ts';

const MIB = 2 ** 20;
const LIMITS = { maxTime: 1000, maxMemory: 200 * MIB };

type Stall = readonly [program: string, milliseconds: number];

function stallsOf(programs: Record<string, string>): Stall[] {
  return Object.entries(programs).map(([name, source]) => [
    name,
    runToFault(name, assemble(source), LIMITS, 'limit', 'runAsync').stall,
  ]);
}

function row(kind: string, stalls: readonly Stall[]): string[] {
  const sorted = stalls.toSorted(([, a], [, b]) => b - a);
  return [kind, `${count(sorted[sorted.length >> 1][1])} ms`, `${count(sorted[0][1])} ms`, sorted[0][0]];
}

export function measure(): void {
  const java = BENCHMARKS.map((name): Stall => {
    const report: Report = JSON.parse(run(embedder(imageOf(name), {}, 'runAsync')).errors);
    return [name, report.stall];
  });
  table('The longest that runAsync holds the event loop in each program', [
    ['programs', 'median', 'worst', 'which is'],
    row('Java', java),
    row('endless', stallsOf(endless(LIMITS.maxMemory - MIB))),
    row('greedy', stallsOf(greedy(LIMITS.maxMemory))),
    row('noisy', stallsOf(NOISY)),
  ]);

  const ways = ['runAsync', 'start'] as const;
  const ratios = BENCHMARKS.map((name) => {
    const image = imageOf(name);
    const [whole, ...sliced] = race([
      embedder(image, { maxTime: 1e6 }),
      ...ways.map((way) => embedder(image, {}, way)),
    ]);
    return sliced.map((seconds) => seconds / whole);
  });
  const column = (index: number): number[] => ratios.map((each) => each[index]);
  table('The Java programs in slices of 5 ms, over the time of run with maxTime', [
    ['with', 'geometric mean', 'worst'],
    ...ways.map((way, at) => [way, times(geometricMean(column(at))), times(Math.max(...column(at)))]),
  ]);
}

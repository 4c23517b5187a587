// The fast engine against HotSpot.

import { join } from 'node:path';
import { ROOT } from '../../tools/host/paths.ts';
import { count, geometricMean, milliseconds, peakMemory, race, svm, table, times } from './measure.ts';
import { BENCHMARKS, imageOf, java } from './programs.ts';

export function measure(): void {
  const bare = [process.execPath, '-e', 'console.log("Hello, world")'];
  const nodeMemory = peakMemory(bare);
  const ratios: number[][] = [];
  const rows = BENCHMARKS.map((name) => {
    const ours = svm('run', imageOf(name));
    const [hotSpot, fast] = race([java(name), ours], 5);
    const [interpreted, js] = race([java('-Xint', name), [...ours, '--emit', 'js']], 1);
    ratios.push([fast / hotSpot, interpreted / fast, interpreted / js]);
    const memory = [peakMemory(ours), peakMemory(java(name)) + nodeMemory].map((size) => `${count(size)} MB`);
    return [name, milliseconds(hotSpot), ...(ratios.at(-1) ?? []).map(times), ...memory];
  });
  table('Java programs', [
    ['program', 'java', 'time over java', 'speed over -Xint', 'with --emit js', 'memory', 'java + node'],
    ...rows,
    ['geometric mean', '', ...[0, 1, 2].map((column) => times(geometricMean(ratios.map((row) => row[column]))))],
  ]);
  const [node, small] = race([bare, svm('run', imageOf('Hello'))], 21);
  const embedder = [process.execPath, join(ROOT, 'scripts', 'bench', 'many-runs.mjs'), imageOf('Large')];
  table('Start-up and memory', [
    ['measure', 'result'],
    ['a small image, over bare node', milliseconds(small - node)],
    ['allocating 10 GB with 10 MB live', `${count(peakMemory(svm('run', imageOf('Churn'))))} MB`],
    ['100 runs of 40 MB each in one process', `${count(peakMemory(embedder))} MB`],
  ]);
}

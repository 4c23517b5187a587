// The C interpreter beside `java -Xint`, without superoperators and with them.

import { statSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, count, geometricMean, interpreter, race, run, svm, table, times, WORK } from './measure.ts';
import { BENCHMARKS, imageOf, java } from './programs.ts';

/** Each program takes a number of rounds: how many are profiled, and how many are timed. */
const [PROFILED, TIMED] = ['1', '20'];
const COUNTS = ['10', '20', '50', 'all'];

/** A row of ratios, in the order of the table's columns. */
function compare(name: string, plain: string): number[] {
  const [image, fused, cases] = [imageOf(name), join(WORK, 'fused.svm'), join(WORK, 'fused.h')];
  const without: Command = [plain, image, TIMED];
  const gains = COUNTS.map((most) => {
    const limit = most === 'all' ? [] : ['--count', most];
    run(svm('superops', `${name}.class`, '-o', fused, '--emit-c', cases, ...limit, '--', PROFILED));
    const rivals = most === 'all' ? [java('-Xint', name, TIMED), [plain, fused, TIMED]] : [];
    return race([without, [interpreter(`SUPEROPS=${cases}`), fused, TIMED], ...rivals], rivals.length > 0 ? 3 : 1);
  });
  const [base, all, interpreted, lacking] = gains[gains.length - 1];
  const [usual, fast] = race([svm('run', image), svm('run', fused)]);
  return [
    base / interpreted,
    ...gains.map(([before, after]) => before / after),
    all / interpreted,
    lacking / base,
    fast / usual,
  ];
}

function saving(name: string): string[] {
  run(svm('superops', `${name}.class`, '--for', 'size', '-o', 'small.svm'));
  const [before, after] = [imageOf(name), join(WORK, 'small.svm')].map((path) => statSync(path).size);
  return [name, count(before), count(after), `${(100 - (100 * after) / before).toFixed(1)}%`];
}

export function measure(): void {
  const plain = interpreter();
  const ratios = BENCHMARKS.map((name) => compare(name, plain));
  table('The C interpreter and superoperators', [
    ['program', 'C / -Xint', ...COUNTS.map((most) => `gain, ${most}`), 'fused / -Xint', 'lacking', 'on fast'],
    ...ratios.map((row, index) => [BENCHMARKS[index], ...row.map(times)]),
    ['geometric mean', ...ratios[0].map((_, column) => times(geometricMean(ratios.map((row) => row[column]))))],
  ]);
  table('Superoperators for size', [
    ['program', 'image, bytes', 'with --for size', 'saved'],
    ...['Calculator', 'Everyday', 'Containers'].map(saving),
  ]);
}

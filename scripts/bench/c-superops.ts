// The C interpreter beside gcc, on C programs, without superoperators and with them.

import { join } from 'node:path';
import { BENCHMARKS, imageOf, roundsOf, sourceOf, withGcc } from './c-programs.ts';
import { type Command, interpreter, milliseconds, race, run, summaries, svm, table, times, WORK } from './measure.ts';

/** As fractions of a program's usual work. */
const [PROFILED, TIMED] = [0.01, 0.1];

export function measure(): void {
  const plain = interpreter();
  const [image, cases] = [join(WORK, 'fused.svm'), join(WORK, 'fused.h')];
  const ratios: number[][] = [];
  const rows = BENCHMARKS.map((name) => {
    run(svm('superops', sourceOf(name), '-o', image, '--emit-c', cases, '--', roundsOf(name, PROFILED)));
    const rivals: Command[] = [
      [withGcc(name)],
      [plain, imageOf(sourceOf(name), name)],
      [interpreter(`SUPEROPS=${cases}`), image],
    ];
    const [gcc, without, fused] = race(rivals.map((command) => [...command, roundsOf(name, TIMED)]));
    ratios.push([without / gcc, fused / gcc]);
    return [name, milliseconds(gcc), ...(ratios.at(-1) ?? []).map(times)];
  });
  table('The C interpreter, on C programs', [
    ['program', 'gcc -O2', 'C / gcc', 'fused / gcc'],
    ...rows,
    ...summaries(ratios).map(([title, ...cells]) => [title, '', ...cells]),
  ]);
}

// Short programs as a person runs them: translation, the cache and the run, as one process beside `java`.

import { cpSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../tools/host/paths.ts';
import { compileSources } from '../../translator/java/input/javac.ts';
import { CACHE, geometricMean, milliseconds, type Rival, race, run, svm, table, times, WORK } from './measure.ts';
import { java } from './programs.ts';

const FOLDER = join(ROOT, 'scripts', 'bench', 'short');
const NAMES = readdirSync(FOLDER).flatMap((file) => /^(\w+)\.java$/.exec(file)?.[1] ?? []);
/** A first run finds the cache as building these left it. None of them is timed here. */
const OTHER_PROGRAMS = ['Everyday', 'Streams', 'Containers'];
const USED_CACHE = join(WORK, 'used-cache');
const ROUNDS = 5;

/** A count, and then that many names with marks. */
const INPUT = `30\n${Array.from({ length: 30 }, (_, n) => `name${n % 17} ${(n * 7) % 100}.${n}\n`).join('')}`;

const sourceOf = (name: string): string => join(FOLDER, `${name}.java`);
const emptyCache = (): void => rmSync(CACHE, { recursive: true, force: true });

function restoreCache(): void {
  emptyCache();
  cpSync(USED_CACHE, CACHE, { recursive: true });
}

/** The first rival is `java`, and the others are given as ratios to it. */
function compare(title: string, headings: readonly string[], rivalsOf: (name: string) => Rival[]): void {
  const results = NAMES.map((name) => {
    const [theirs, ...ours] = race(rivalsOf(name), ROUNDS, INPUT);
    return { name, theirs, ratios: ours.map((seconds) => seconds / theirs) };
  });
  const means = headings.map((_, column) => geometricMean(results.map(({ ratios }) => ratios[column])));
  table(title, [
    ['program', 'java', ...headings],
    ...results.map(({ name, theirs, ratios }) => [name, milliseconds(theirs), ...ratios.map(times)]),
    ['geometric mean', '', ...means.map(times)],
  ]);
}

export function measure(): void {
  compileSources(NAMES.map(sourceOf), WORK);
  emptyCache();
  for (const name of OTHER_PROGRAMS) run(svm('build', `${name}.class`));
  cpSync(CACHE, USED_CACHE, { recursive: true });

  compare('svm run NAME.class, over java NAME', ['empty cache', 'first run', 'again', 'its image'], (name) => {
    const command = svm('run', `${name}.class`);
    run(svm('build', `${name}.class`));
    const [veryFirst, first] = [emptyCache, restoreCache].map((prepare) => ({ command, prepare }));
    return [java(name), veryFirst, first, command, svm('run', `${name}.svm`)];
  });
  compare('svm run NAME.java, over java NAME.java', ['first run', 'again'], (name) => {
    const command = svm('run', sourceOf(name));
    return [java(sourceOf(name)), { command, prepare: restoreCache }, command];
  });
  console.log(`\nBefore each first run, the cache holds what building ${OTHER_PROGRAMS.join(', ')} left there.`);
}

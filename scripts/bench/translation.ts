// How large images are, and how long translating a large program takes.

import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT } from '../../tools/host/paths.ts';
import { findJdk, toolOf } from '../../translator/java/input/jdk.ts';
import { generatedProgram, METHODS_IN_A_PART } from './generated.ts';
import { count, milliseconds, peakMemory, race, run, svm, table, times, WORK } from './measure.ts';
import { imageOf, java } from './programs.ts';

const GSON = '/usr/share/java/gson.jar';
const FEWER_PARTS = 100;

const javac = (...args: string[]): unknown => run([toolOf(findJdk('to compile'), 'javac'), ...args]);

export function measure(): void {
  measureSizes();
  measureGson();
  measureGrowth();
}

function measureSizes(): void {
  const names = ['Hello', 'Calculator', 'PrintfInt', 'PrintDouble', 'Everyday', 'Streams', 'Containers'];
  const rows = names.map((name) => [name, count(statSync(imageOf(name)).size)]);
  run(svm('java', 'Calculator.class', '--target', 'dmm32', '-o', 'small.svm'));
  rows.push(['Calculator, --target dmm32', count(statSync(join(WORK, 'small.svm')).size)]);
  table('Sizes', [['program', 'image, bytes'], ...rows]);
}

/** Another --heap each time keeps the image from being found in the cache, which still has what the JDK gave. */
let heapMegabytes = 512;
const freshBuild = (...args: string[]): readonly string[] => svm('build', ...args, '--heap', `${heapMegabytes--}M`);

function secondsToBuild(...args: string[]): number {
  return [1, 2, 3].map(() => run(freshBuild(...args)).seconds).sort((a, b) => a - b)[1];
}

function measureGson(): void {
  if (!existsSync(GSON)) throw new Error(`${GSON} is missing: install Debian's package libgoogle-gson-java`);
  javac('-cp', GSON, '-d', WORK, join(ROOT, 'scripts', 'bench', 'GsonDriver.java'));
  const seconds = secondsToBuild('GsonDriver.class', '-cp', GSON);
  const oracle = java('-cp', [WORK, GSON].join(delimiter), 'GsonDriver');
  const [theirs, ours] = race([oracle, svm('run', 'GsonDriver.class', '-cp', GSON)]);
  table('A driver for Gson', [
    ['svm build', 'image, bytes', 'java', 'svm run, again'],
    [milliseconds(seconds), count(statSync(join(WORK, 'GsonDriver.svm')).size), ...[theirs, ours].map(milliseconds)],
  ]);
}

function measureGrowth(): void {
  const [small, large] = [FEWER_PARTS, 10 * FEWER_PARTS].map((parts) => {
    const folder = join(WORK, `parts-${parts}`);
    const [source, main] = ['java', 'class'].map((extension) => join(folder, `Generated.${extension}`));
    mkdirSync(folder);
    writeFileSync(source, generatedProgram(parts));
    javac('-g', source);
    const [seconds, megabytes] = [secondsToBuild(main), peakMemory(freshBuild(main))];
    race([java('-cp', folder, 'Generated'), svm('run', 'Generated.svm')], 1);
    return [parts * METHODS_IN_A_PART, statSync(join(WORK, 'Generated.svm')).size, seconds * 1000, megabytes];
  });
  table('Ten times the reachable code', [
    ['its own methods', 'image, bytes', 'svm build, ms', 'peak memory, MB'],
    small.map(count),
    large.map(count),
    large.map((value, column) => times(value / small[column])),
  ]);
}

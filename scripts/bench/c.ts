// C on the fast engine, beside gcc and V8; the sizes of its images; and how long translating a large module takes.

import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../tools/host/paths.ts';
import { ObjectFile } from '../../translator/wasm/c/objects.ts';
import { findToolchain } from '../../translator/wasm/c/toolchain.ts';
import { BENCHMARKS, imageOf, moduleOf, onV8, sourceOf, withGcc } from './c-programs.ts';
import { count, milliseconds, peakMemory, race, run, summaries, svm, table, times, WORK } from './measure.ts';

const LARGE_MODULE_BYTES = 2 ** 20;
const PRINTF = '#include <stdio.h>\nint main(void) { printf("Hello, %s %d\\n", "world", 1); }\n';

export function measure(): void {
  measureSpeed();
  measureSizes();
  measureTranslation();
}

function measureSpeed(): void {
  const ratios: number[][] = [];
  const rows = BENCHMARKS.map((name) => {
    const source = sourceOf(name);
    const images = [imageOf(source, name), imageOf(source, `${name}-checked`, '--checked')];
    const ours = images.map((image) => svm('run', image));
    const [gcc, v8, fast, checked] = race([[withGcc(name)], onV8(moduleOf(source, name)), ...ours]);
    ratios.push([fast / v8, fast / gcc, checked / v8]);
    return [name, ...[gcc, v8, fast].map(milliseconds), ...(ratios.at(-1) ?? []).map(times)];
  });
  table('C programs', [
    ['program', 'gcc -O2', 'V8', 'fast', 'fast / V8', 'fast / gcc', '--checked / V8'],
    ...rows,
    ...summaries(ratios).map(([title, ...cells]) => [title, '', '', '', ...cells]),
  ]);
}

function measureSizes(): void {
  writeFileSync(join(WORK, 'printf.c'), PRINTF);
  const sources = { puts: join(ROOT, 'examples', 'c', 'hello.c'), printf: join(WORK, 'printf.c') };
  table('Sizes of C', [
    ['a hello with', 'image, bytes'],
    ...Object.entries(sources).map(([name, source]) => [name, count(statSync(imageOf(source, name)).size)]),
  ]);
}

/** Gives a way to link some of the programs above into one module, which runs each for a round. They may repeat. */
function linker(): (programs: number) => string {
  const { clang, headers } = findToolchain();
  const objects = BENCHMARKS.map((name) => {
    run([clang, '--target=wasm32-wasi', '-isystem', headers, '-O2', '-w', '-Dmain=entry', '-c', sourceOf(name)]);
    return new ObjectFile(readFileSync(join(WORK, `${name}.o`)));
  });
  return (programs) => {
    const entries = Array.from({ length: programs }, (_, index) => `entry${index}`);
    const flags = entries.map((entry, index) => {
      const copy = objects[index % objects.length].renamed(({ name }) => (name === 'entry' ? entry : undefined));
      writeFileSync(join(WORK, `${entry}.o`), copy.bytes);
      return `-Wl,${join(WORK, `${entry}.o`)}`;
    });
    const calls = entries.map((entry) => `int ${entry}(int, char **); ${entry}(2, arguments);\n`).join('');
    writeFileSync(join(WORK, 'all.c'), `char *arguments[] = {"all", "1", 0};\nint main(void) {\n${calls}}\n`);
    return moduleOf(join(WORK, 'all.c'), `all-${programs}`, [...flags, '-Wl,--strip-debug']);
  };
}

function measureTranslation(): void {
  const link = linker();
  const [once, twice] = [1, 2].map((copies) => statSync(link(copies * BENCHMARKS.length)).size);
  const programsFor = (bytes: number): number => Math.round((1 + (bytes - once) / (twice - once)) * BENCHMARKS.length);
  const [small, large] = [LARGE_MODULE_BYTES / 10, LARGE_MODULE_BYTES].map((bytes) => {
    const module = link(programsFor(bytes));
    const build = svm('build', module, '--no-cache', '-o', 'all.svm');
    const [seconds] = race([build]);
    race([onV8(module), svm('run', 'all.svm')], 1);
    return [statSync(module).size, statSync(join(WORK, 'all.svm')).size, seconds * 1000, peakMemory(build)];
  });
  table('Ten times the module', [
    ['module, bytes', 'image, bytes', 'svm build, ms', 'peak memory, MB'],
    small.map(count),
    large.map(count),
    large.map((value, column) => times(value / small[column])),
  ]);
}

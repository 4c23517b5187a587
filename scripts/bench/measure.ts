// Timing whole processes, and printing tables.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../../tools/host/paths.ts';

export const WORK = mkdtempSync(join(tmpdir(), 'svm-bench-'));
process.on('exit', () => rmSync(WORK, { recursive: true, force: true }));
export const CACHE = join(WORK, 'cache');

export type Command = readonly string[];
/** `prepare` is called before each run, and is not timed. */
export type Rival = Command | { readonly command: Command; prepare(): void };
export const svm = (...args: string[]): Command => [process.execPath, join(ROOT, 'bin', 'svm.cjs'), ...args];

// Node reads extra certificates before it runs anything, which can double its start-up.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

export function run(
  [program, ...args]: Command,
  input: string | Uint8Array = '',
): { seconds: number; output: string; errors: string } {
  const start = performance.now();
  const { stdout, stderr, status, error } = spawnSync(program, args, {
    cwd: WORK,
    env: { ...env, SVM_CACHE: CACHE },
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  if (status !== 0) throw new Error(`${[program, ...args].join(' ')} failed: ${error?.message ?? stderr}`);
  return { seconds: (performance.now() - start) / 1000, output: stdout, errors: stderr };
}

export const make = (interpreter: string, ...args: string[]): string =>
  run(['make', '-s', '-C', join(ROOT, 'interpreters', interpreter), ...args]).output;

/** The path of svm-c, as made with these variables. */
export function interpreter(...variables: string[]): string {
  const folder = join(WORK, `c-${variables.length}`);
  make('c', `BUILD=${folder}`, ...variables);
  return join(folder, 'svm-c');
}

/** Runs the commands in turn, several times over, and gives each one's median. Their outputs must agree. */
export function race(rivals: readonly Rival[], rounds = 3, input: string | Uint8Array = ''): number[] {
  const commands = rivals.map((rival) => ('command' in rival ? rival.command : rival));
  const results = Array.from({ length: rounds }, () =>
    rivals.map((rival, index) => {
      if ('prepare' in rival) rival.prepare();
      return run(commands[index], input);
    }),
  );
  const odd = results.flat().find(({ output }) => output !== results[0][0].output);
  if (odd)
    throw new Error(`${commands[0].join(' ')} printed ${results[0][0].output}, but a rival printed ${odd.output}`);
  return commands.map((_, index) => results.map((round) => round[index].seconds).sort((a, b) => a - b)[rounds >> 1]);
}

/** In megabytes, from GNU time. */
export function peakMemory(command: Command): number {
  return (
    Number(
      run(['/usr/bin/time', '-f', '%M', ...command])
        .errors.trim()
        .split('\n')
        .at(-1),
    ) / 1024
  );
}

export const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
export const times = (ratio: number): string =>
  `${ratio.toLocaleString('en-US', { maximumFractionDigits: ratio < 10 ? 2 : ratio < 100 ? 1 : 0 })}×`;
export const count = (value: number): string => Math.round(value).toLocaleString('en-US');
export const milliseconds = (seconds: number): string => `${count(seconds * 1000)} ms`;

/** The last two rows of a table of ratios, of which the highest is the worst. */
export function summaries(ratios: readonly (readonly number[])[]): string[][] {
  const columns = ratios[0].map((_, column) => ratios.map((row) => row[column]));
  return [
    ['geometric mean', ...columns.map((column) => times(geometricMean(column)))],
    ['worst', ...columns.map((column) => times(Math.max(...column)))],
  ];
}

/** In Markdown, as docs/performance.md holds it. */
export function table(title: string, rows: readonly (readonly string[])[]): void {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => (row[column] ?? '').length)));
  const line = (row: readonly string[]): string =>
    `| ${widths.map((width, column) => (row[column] ?? '').padEnd(width)).join(' | ')} |`;
  console.log(
    `\n${title}\n\n${[line(rows[0]), line(widths.map((width) => '-'.repeat(width))), ...rows.slice(1).map(line)].join('\n')}`,
  );
}

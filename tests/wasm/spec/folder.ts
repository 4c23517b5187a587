// Converts .wast files with wabt's wast2json, runs them, and writes the counts as a table in Markdown.

import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { UsageError } from '../../../src/errors.ts';
import type { MachineChoice } from '../driver.ts';
import { runScript, type Tally } from './script.ts';

/** Some features change how wast2json encodes every module, so they are a last resort. */
const FEATURES = [['--enable-exceptions', '--enable-tail-call'], ['--enable-all']];

function scriptsIn(path: string): string[] {
  if (!existsSync(path)) throw new UsageError(`${path} does not exist.`);
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => name.endsWith('.wast'));
  if (names.length === 0) throw new UsageError(`${path} has no .wast files.`);
  return names.sort().map((name) => join(path, name));
}

function convert(script: string, json: string): boolean {
  return FEATURES.some((flags) => {
    const { error, status } = spawnSync('wast2json', [...flags, resolve(script), '-o', json], { stdio: 'ignore' });
    if (error) throw new UsageError('wast2json is needed. On Debian: sudo apt-get install wabt');
    return status === 0;
  });
}

/** It gives nothing for a script that wast2json cannot convert. */
function runFile(script: string, machine: MachineChoice): Tally | undefined {
  const folder = mkdtempSync(join(tmpdir(), 'svm-spec-'));
  try {
    const json = join(folder, 'script.json');
    if (!convert(script, json)) return undefined;
    const { commands } = JSON.parse(readFileSync(json, 'utf8'));
    return runScript(commands, (filename) => readFileSync(join(folder, filename)), machine);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function rowOf(name: string, { passed, failures, skipped }: Tally): string {
  const reasons = [...skipped].map(([reason, count]) => `${count} ${reason}`).join('; ');
  return `| ${name} | ${passed} | ${failures.length} | ${reasons} |`;
}

/** `paths` are scripts, or folders of them. It says whether something passed, and nothing failed. */
export function runSuite(paths: string[], machine: MachineChoice, print: (line: string) => void): boolean {
  const scripts = paths.flatMap(scriptsIn);
  const total: Tally = { passed: 0, failures: [], skipped: new Map() };
  print('| file | passed | failed | not applicable |\n| --- | ---: | ---: | --- |');
  for (const script of scripts) {
    const name = basename(script);
    const tally = runFile(script, machine);
    print(tally ? rowOf(name, tally) : `| ${name} | | | wast2json cannot convert it |`);
    total.passed += tally?.passed ?? 0;
    for (const failure of tally?.failures ?? []) total.failures.push(`${name}:${failure}`);
    for (const [reason, count] of tally?.skipped ?? []) {
      total.skipped.set(reason, (total.skipped.get(reason) ?? 0) + count);
    }
  }
  print([rowOf('all', total), '', ...total.failures].join('\n'));
  return total.passed > 0 && total.failures.length === 0;
}

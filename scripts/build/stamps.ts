// Decides whether a part of the build is up to date, and keeps two builds from making the same part at once.

import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { filesUnder } from '../../tools/host/files.ts';
import { DIST, ROOT } from '../../tools/host/paths.ts';
import type { Part } from './parts.ts';

const STAMPS = join(DIST, '.stamps');
const LONGEST_BUILD_MILLISECONDS = 300_000;

export function hashOfInputs(part: Part): string {
  const hash = createHash('sha256');
  const files = [...part.inputs, 'scripts/build'].flatMap((input) => filesUnder(join(ROOT, input)));
  for (const file of files.filter((name) => part.matching.test(name) || name.includes(join('scripts', 'build')))) {
    hash.update(`\0${relative(ROOT, file)}\0`).update(readFileSync(file));
  }
  return hash.digest('hex');
}

export function isUpToDate(part: Part, hash: string = hashOfInputs(part)): boolean {
  const stamp = join(STAMPS, part.name);
  return existsSync(part.output) && existsSync(stamp) && readFileSync(stamp, 'utf8') === hash;
}

export function recordBuilt(part: Part, hash: string): void {
  writeFileSync(join(STAMPS, part.name), hash);
}

function isAbandoned(lock: string): boolean {
  try {
    if (Date.now() - statSync(lock).mtimeMs > LONGEST_BUILD_MILLISECONDS) return true;
    const owner = Number(readFileSync(lock, 'utf8'));
    // Signal 0 only asks whether the process exists.
    if (owner > 0) process.kill(owner, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

export async function whileLocked(part: Part, work: () => Promise<void>): Promise<void> {
  const lock = join(STAMPS, `${part.name}.lock`);
  mkdirSync(STAMPS, { recursive: true });
  for (;;) {
    try {
      writeFileSync(lock, String(process.pid), { flag: 'wx' });
      break;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
      if (isAbandoned(lock)) rmSync(lock, { force: true });
      else await delay(100);
    }
  }
  try {
    await work();
  } finally {
    rmSync(lock, { force: true });
  }
}

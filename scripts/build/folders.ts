// Temporary folders, and folders that are updated while others may be reading them.

import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { filesUnder, replaceFile } from '../../tools/host/files.ts';

export async function inTemporaryFolder(work: (folder: string) => void | Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'svm-build-'));
  try {
    await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Makes `to` a copy of `from` a whole file at a time, so that it is never missing or empty. */
export function mirror(from: string, to: string): void {
  for (const source of filesUnder(from)) {
    const target = join(to, relative(from, source));
    const content = readFileSync(source);
    if (existsSync(target) && content.equals(readFileSync(target))) continue;
    mkdirSync(dirname(target), { recursive: true });
    replaceFile(target, content);
  }
  for (const target of filesUnder(to)) {
    if (!existsSync(join(from, relative(to, target)))) rmSync(target);
  }
}

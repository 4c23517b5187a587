// Temporary folders, and folders that are updated while others may be reading them.

import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { replaceFile } from '../../tools/host/files.ts';

/** Every file at or below a path, in a fixed order. */
export function filesUnder(path: string): string[] {
  const status = statSync(path, { throwIfNoEntry: false });
  if (!status?.isDirectory()) return status ? [path] : [];
  return readdirSync(path)
    .filter((name) => !name.startsWith('.'))
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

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

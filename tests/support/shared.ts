// Results that every test file and worker of one run shares. They go when the run ends, so none is ever stale.

import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { inject } from 'vitest';

/** A new folder that lasts until the run ends. */
export const lastingFolder = (): string => mkdtempSync(join(inject('sharedFolder'), 'made-'));

/**
 * What `make` gave the first time that this key was asked for; it must be plain data. Two workers that ask at the
 * same moment both make it, which takes no longer than waiting would.
 */
export function once<Result>(key: unknown[], make: () => Result): Result {
  const file = join(inject('sharedFolder'), createHash('sha256').update(JSON.stringify(key)).digest('hex'));
  if (existsSync(file)) return deserialize(readFileSync(file));
  const result = make();
  // Renamed into place, so that no worker reads half of it.
  const draft = join(lastingFolder(), 'draft');
  writeFileSync(draft, serialize(result));
  renameSync(draft, file);
  return result;
}

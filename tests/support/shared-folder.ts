// Run by Vitest before any worker starts: makes the folder in which shared.ts keeps its results.
// It holds the tests' cache too, so that they never touch the user's.

import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';

export default function setUp(project: TestProject): () => void {
  const folder = mkdtempSync(join(tmpdir(), 'svm-shared-'));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  process.env.SVM_CACHE = join(folder, 'cache');
  project.provide('sharedFolder', folder);
  project.onTestsRerun(() => {
    remove();
    mkdirSync(folder);
  });
  return remove;
}

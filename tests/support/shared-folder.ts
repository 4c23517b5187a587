// Run by Vitest before any worker starts: makes the folder in which shared.ts keeps its results.

import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';

export default function setUp(project: TestProject): () => void {
  const folder = mkdtempSync(join(tmpdir(), 'svm-shared-'));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  project.provide('sharedFolder', folder);
  project.onTestsRerun(() => {
    remove();
    mkdirSync(folder);
  });
  return remove;
}

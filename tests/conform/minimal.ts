// The porting guide's interpreter, edited as a porter might get it wrong, and given to the real command.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT } from '../../tools/host/paths.ts';
import { svm } from '../support/commands.ts';

export const MINIMAL = join(ROOT, 'interpreters', 'minimal', 'svm13.mjs');

/** Each edit is some text, and what replaces it. */
export function conformEdited(folder: string, edits: [string, string][], ...flags: string[]) {
  let source = readFileSync(MINIMAL, 'utf8');
  for (const [right, wrong] of edits) {
    expect(source).toContain(right);
    source = source.replaceAll(right, wrong);
  }
  const edited = join(folder, 'edited.mjs');
  writeFileSync(edited, source);
  const { output, status } = svm(['conform', '--timeout', '120', ...flags, '--', process.execPath, edited, '{}']);
  return { output, status, failures: output.match(/(?<=^FAIL ).*/gm) ?? [] };
}

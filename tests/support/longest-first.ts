// The order in which test files start. A long one that started last would leave the other workers idle.

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { ROOT } from '../../tools/host/paths.ts';

/** Vitest knows how long a file takes only once it has run it, which it never has in a fresh clone. */
const LONGEST = [
  'java/emulated.slow',
  'releases/releases.slow',
  'ports/c.slow',
  'java/random.slow',
  'java/audit/calls.slow',
  'engines/fuzz.slow',
  'ports/verilog.slow',
  'java/zip/zip.slow',
  'ports/firmware.slow',
  'project/package.slow',
  'playground/playground.slow',
  'java/every-jdk.slow',
  'embedded/ports.slow',
  'conform/edited.slow',
  'tools/superops.slow',
  'java/files/nio.slow',
  'ports/hosts.slow',
  'conform/mutation.slow',
  'java/library',
  'java/language',
  'conform/command',
  'engines/effort',
  'tools/cli',
  'tools/build',
  'tools/debugger',
  'library/routines',
  'releases/releases',
  'java/demos',
].map((name) => join(ROOT, 'tests', `${name}.test.ts`));

export class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const gone = LONGEST.find((file) => !existsSync(file));
    if (gone) throw new Error(`${gone} is gone: correct its name in tests/support/longest-first.ts`);
    const rank = ({ moduleId }: TestSpecification) =>
      LONGEST.includes(moduleId) ? LONGEST.indexOf(moduleId) : LONGEST.length;
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

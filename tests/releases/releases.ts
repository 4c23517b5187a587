// Every image runs on every released interpreter, so a port of an old release keeps running tomorrow's programs.

import { beforeAll, describe, test } from 'vitest';
import { encodeImage } from '../../src/image.ts';
import { isInHistory, sourcesOf } from './history.ts';
import type { Interpreter, Run } from './interpreters.ts';
import type { Program } from './programs.ts';

/** A row for each release. */
const RELEASES = [{ release: 'the first release', commit: 'c51742b' }];

export function tryOnReleases(interpreters: Interpreter[], programs: Program[]): void {
  describe.each(RELEASES)('$release', ({ commit }) => {
    if (!isInHistory(commit)) {
      const reason = `git has no commit ${commit} here, so its interpreters cannot be tried`;
      test(interpreters.map(({ name }) => name).join('; '), ({ skip }) => {
        if (process.env.REQUIRE_HISTORY) throw new Error(reason);
        console.warn(`Skipped: ${reason}.`);
        skip(reason);
      });
      return;
    }

    describe.each(interpreters)('on $name', ({ build, hasSys }) => {
      let run: Run;
      beforeAll(() => {
        run = build(sourcesOf(commit));
      });

      test.each(programs)('$name', ({ code, input, args, check }) => {
        check(run(encodeImage(code()), input, hasSys ? args : []), hasSys);
      });
    });
  });
}

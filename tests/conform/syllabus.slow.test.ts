// The kit passes over a check that a machine cannot run, so a slip in writing one must not look like that.

import { expect, test } from 'vitest';
import { resolveProvided } from '../../interpreters/provided.ts';
import { Images } from '../../tools/conform/images.ts';
import { LEAST_LIMIT } from '../../tools/conform/rooms.ts';
import { FIRST_STAGE, laterStages } from '../../tools/conform/syllabus.ts';
import { standardLibrary } from '../../tools/pipeline/library.ts';

test('a machine that provides everything is given every check, to its end, in the room that it claims', () => {
  const provided = resolveProvided('fast');
  const images = new Images(standardLibrary(), provided);
  for (const { rounds, room } of [FIRST_STAGE, ...laterStages(provided, true)]) {
    for (const { checks, way, screen } of rounds) {
      for (const check of screen ? [screen] : checks) {
        const name = `${check.subjects} with ${check.cases[0].what}`;
        const image = images.of(check, way);
        expect(image?.trial.code.length, name).toBeLessThan(room?.size ?? 0.75 * LEAST_LIMIT);
        if (check.writes) continue;
        const results = images.resultsOf(check);
        expect(
          results.filter((each) => each.length === 0),
          name,
        ).toEqual([]);
        expect(image.reference.output.length, name).toBe(results.flat().length);
      }
    }
  }
});

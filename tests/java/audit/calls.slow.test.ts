// One seed on the usual JDK. `npm run audit:sweep` tries more seeds, on every JDK.

import { afterAll, expect, test } from 'vitest';
import { DEFAULT_JDK, temporaryFolder } from '../../support/java.ts';
import { AREAS } from './areas/index.ts';
import { text } from './areas/text.ts';
import { compareArea, report } from './compare.ts';
import { Library } from './library.ts';
import { planArea } from './plan.ts';

const SEED = 1;
const library = new Library(DEFAULT_JDK);
const folder = temporaryFolder();
afterAll(() => library.close());

test.each(AREAS)('$name behaves as under java', (area) => {
  const { trialCount, differences } = compareArea(area, planArea(area, library), library, [SEED], folder);
  expect(trialCount).toBeGreaterThan(0);
  expect(report(differences).join('\n')).toBe('');
});

test('a difference is reported unless it is accepted', () => {
  const plan = planArea(text, library);
  const calls = plan.calls.filter(({ label }) => ['Object.notify()', 'Object.getClass()'].includes(label));
  const { differences } = compareArea({ ...text, accepted: [] }, { ...plan, calls }, library, [SEED], folder);
  expect(report(differences)).toEqual([
    expect.stringMatching(/^Object.notify.*\n {2}java: threw .*IllegalMonitorState/),
  ]);
});

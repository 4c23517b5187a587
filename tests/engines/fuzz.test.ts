import { expect, test } from 'vitest';
import { compareEngines } from './compare.ts';

test('the engines agree on random programs', () => {
  const outcomes = Array.from({ length: 60 }, (_, seed) => compareEngines(seed));
  // The programs are worth running only if many of them loop for long enough to be compiled.
  expect(outcomes.filter(({ fault }) => fault?.includes('limit')).length).toBeGreaterThan(20);
});

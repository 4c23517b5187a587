import { test } from 'vitest';
import { compareEngines } from './compare.ts';

const BATCH = 100;
const first = Number(process.env.FUZZ_FROM ?? 100);

test.each([0, 1, 2, 3, 4, 5].map((batch) => first + batch * BATCH))('the engines agree from seed %i on', (from) => {
  for (let seed = from; seed < from + BATCH; seed++) compareEngines(seed);
});

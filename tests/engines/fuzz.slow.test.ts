// Random images on every engine. `npm run fuzz:engines` tries more of them, from the seed in FUZZ_FROM.

import { test } from 'vitest';
import { compareEngines } from './compare.ts';

const BATCH = 100;
const first = Number(process.env.FUZZ_FROM ?? 100);
const batches = process.env.FUZZ === 'long' ? 20 : 6;

test.each(Array.from({ length: batches }, (_, batch) => first + batch * BATCH))(
  'the engines agree from seed %i on',
  (from) => {
    for (let seed = from; seed < from + BATCH; seed++) compareEngines(seed);
  },
);

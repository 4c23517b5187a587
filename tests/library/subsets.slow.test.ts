import { expect, test } from 'vitest';
import { closure, EVERYTHING, implementedAfterBinding } from './subsets.ts';

test('on every subset of DMM32 the binding sequence ends, having bound exactly the closure', () => {
  const wrong = [];
  for (let subset = 0; subset <= EVERYTHING; subset++)
    if (implementedAfterBinding(subset) !== closure(subset)) wrong.push(subset);
  expect(wrong).toEqual([]);
});

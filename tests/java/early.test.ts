// What runs at translation: static initialisers, and the parsers of constant patterns.

import { expect, test } from 'vitest';
import { DEFAULT_JDK } from '../support/java.ts';
import { compareWithJava } from './differential.ts';
import { checkWhatIsLinked, initializersIn } from './early-linking.ts';

compareWithJava('early', DEFAULT_JDK, { 'on fast': {} });
compareWithJava(
  'early',
  DEFAULT_JDK,
  { 'collecting at every allocation': { translation: { gcStress: true } } },
  (name) => name === 'Identity',
);
checkWhatIsLinked(DEFAULT_JDK);

test("for a debugger, the user's initialisers are left for run time", () => {
  const linked = initializersIn('Identity', DEFAULT_JDK, { isForDebugger: true });
  expect(linked).toEqual(['Identity$Early', 'Identity$Holders', 'Identity$Other', 'Identity$Suit']);
});

// What runs at translation: static initialisers, and the parsers of constant patterns.

import { expect, test } from 'vitest';
import { svm } from '../support/commands.ts';
import { corpus } from '../support/corpus.ts';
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

test('--why says what keeps an initialiser from running at translation', () => {
  const cwd = corpus('early')[0].classes();
  const { output } = svm(['inspect', 'Purity.class', '--why', 'ReadsStatic.<clinit>'], { cwd });
  expect(output).toContain('which cannot run at translation: Purity$Shared.counter may have changed\n');
});

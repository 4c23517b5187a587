import { DEFAULT_JDK } from '../support/java.ts';
import { compareWithJava } from './differential.ts';

compareWithJava('language', DEFAULT_JDK, {
  'on fast': {},
  'compiled at once to WebAssembly': { emit: 'wasm', eager: true },
  'compiled at once to JavaScript': { emit: 'js', eager: true },
  'collecting at every allocation': { translation: { gcStress: true } },
});
// Floats takes longer there than all the rest, so it is in emulated.slow.test.ts.
compareWithJava('language', DEFAULT_JDK, { 'on dmm32': { engine: 'dmm32' } }, (name) => name !== 'Floats');

import { DEFAULT_JDK } from '../support/java.ts';
import { compareWithJava } from './differential.ts';

compareWithJava('language', DEFAULT_JDK, {
  'on fast': {},
  'compiled at once to WebAssembly': { emit: 'wasm', eager: true },
  'compiled at once to JavaScript': { emit: 'js', eager: true },
  'on dmm32': { engine: 'dmm32' },
  'collecting at every allocation': { translation: { gcStress: true } },
});

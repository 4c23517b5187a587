import { compareWithJava } from '../java/differential.ts';
import { DEFAULT_JDK } from '../support/java.ts';
import { fused } from '../support/superops.ts';

compareWithJava('language', DEFAULT_JDK, {
  'with superoperators, on dmm32': { transform: fused, provide: 'dmm32,sys' },
});
// Traces shows the limit in docs/superoperators.md: a trace from inside an emulated operator has no top line.
compareWithJava('library', DEFAULT_JDK, { 'with superoperators': { transform: fused } }, (name) => name !== 'Traces');

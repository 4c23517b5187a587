import { DEFAULT_JDK } from '../support/java.ts';
import { compareWithJava } from './differential.ts';

compareWithJava('library', DEFAULT_JDK, { 'on fast': {} });

// The demos' programs, which the build translates and links beforehand so that they need no JDK.
//
// Each other file here, but for nesting.ts, is a demo.
// Its `runDemo` adds what a terminal needs to a program that knows only bytes.

import { join } from 'node:path';
import { DEMO_IMAGES } from '../host/paths.ts';
import { type LoadedProgram, loadProgram } from '../pipeline/program.ts';

export const JAVA_DEMOS = ['Calculator', 'Life', 'Reg16Interpreter'] as const;
/** Each has a self-checking program in java-examples/nested. */
export const NESTED_FAMILIES = ['reg16', 'dmm32', 'stk32'] as const;

export async function loadDemo(
  name: (typeof JAVA_DEMOS)[number] | (typeof NESTED_FAMILIES)[number],
): Promise<LoadedProgram> {
  return loadProgram(join(DEMO_IMAGES, `${name}.svm`));
}

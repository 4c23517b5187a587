// The whole programs that end the kit.

import { loadDemo, NESTED_FAMILIES } from '../demos/images.ts';
import type { Trial } from './trial.ts';

export async function wholePrograms(): Promise<Trial[]> {
  const trials: Trial[] = [];
  for (const family of NESTED_FAMILIES) {
    trials.push({
      name: `all of ${family.toUpperCase()}, emulated where need be`,
      code: (await loadDemo(family)).code,
      input: '',
    });
  }
  return [...trials, { name: 'a Java program', code: (await loadDemo('Calculator')).code, input: '912T 12*34=1/0=Q' }];
}

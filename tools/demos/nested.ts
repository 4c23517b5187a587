// An interpreter inside an interpreter: Reg16Interpreter.java, translated, runs a self-checking program of each family.

import type { Runner } from '../run/runner.ts';
import { loadDemo, NESTED_FAMILIES } from './images.ts';
import { showNesting } from './nesting.ts';

const INNER_LAYERS = { reg16: ['REG16'], dmm32: ['DMM32', 'REG16'], stk32: ['STK32', 'DMM32', 'REG16'] };

export async function runDemo(runner: Runner): Promise<number> {
  const interpreter = await loadDemo('Reg16Interpreter');
  let status = 0;
  for (const family of NESTED_FAMILIES) {
    const output = await showNesting(runner, {
      title: `${family.toUpperCase()} self-check`,
      layers: [...INNER_LAYERS[family], 'Reg16Interpreter.java'],
      interpreter,
      interpreterName: 'REG16',
      twin: { engine: 'reg16' },
      code: (await loadDemo(family)).code,
    });
    if (!output?.includes('passed')) status = 1;
  }
  return status;
}

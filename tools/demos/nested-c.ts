// Our own C interpreter, compiled for the machine by the user's clang, runs the calculator's image.

import { join } from 'node:path';
import { resolveProvided } from '../../interpreters/provided.ts';
import { C_INTERPRETER } from '../host/paths.ts';
import { readWholeInput } from '../host/whole-input.ts';
import { loadToRun } from '../pipeline/program.ts';
import type { Runner } from '../run/runner.ts';
import { loadDemo } from './images.ts';
import { showNesting } from './nesting.ts';

const USUAL_KEYS = '912T';

export async function runDemo(runner: Runner): Promise<number> {
  const interpreter = await loadToRun(join(C_INTERPRETER, 'svm.c'), {
    moreFiles: [join(C_INTERPRETER, 'small-host.c')],
    define: ['SVM_CONFIG=SVM_STK32'],
  });
  const keys = readWholeInput();
  const output = await showNesting(runner, {
    title: `The calculator, given ${keys.length > 0 ? 'your keys' : USUAL_KEYS}`,
    layers: ['Calculator.java', 'STK32', 'svm.c', 'WebAssembly'],
    interpreter,
    interpreterName: 'C',
    twin: { engine: 'stk32', provided: resolveProvided('stk32', 'stk32,flow,mem', 'mem:send,mem:receive') },
    code: (await loadDemo('Calculator')).code,
    input: keys.length > 0 ? keys : Buffer.from(USUAL_KEYS),
  });
  return output === undefined ? 1 : 0;
}

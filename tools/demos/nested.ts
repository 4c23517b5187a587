// An interpreter inside an interpreter: Reg16Interpreter.java, translated, runs a self-checking program of each family.

import { createMachine } from '../../interpreters/engines.ts';
import { BufferHost } from '../../interpreters/host.ts';
import { encodeImage } from '../../src/image.ts';
import { opcodeNamed } from '../../src/instructions.ts';
import { writeText } from '../host/forwarding-host.ts';
import type { Runner } from '../run/runner.ts';
import { loadDemo, NESTED_FAMILIES } from './images.ts';

const INNER_LAYERS = { reg16: ['REG16'], dmm32: ['DMM32', 'REG16'], stk32: ['STK32', 'DMM32', 'REG16'] };

function outerLayers({ provided, options }: Runner): string[] {
  const engine = `the ${options.engine} engine`;
  if (provided.has(opcodeNamed('stk32:const'))) return ['STK32', engine];
  return provided.has(opcodeNamed('dmm32:imm')) ? ['STK32', 'DMM32', engine] : ['STK32', 'DMM32', 'REG16', engine];
}

export async function runDemo(runner: Runner): Promise<number> {
  const interpreter = await loadDemo('Reg16Interpreter');
  const say = (line: string): void => writeText(runner.host, `${line}\n`);
  let status = 0;
  for (const family of NESTED_FAMILIES) {
    const { code } = await loadDemo(family);
    const layers = [...INNER_LAYERS[family], 'Reg16Interpreter.java', ...outerLayers(runner)];
    say(`${family.toUpperCase()} self-check\n  layers:   ${layers.join(' → ')}`);
    runner.host.flush();

    const direct = new BufferHost();
    const machine = createMachine(code, { engine: 'reg16', host: direct });
    const started = performance.now();
    machine.run();
    const between = performance.now();
    const nested = new BufferHost(encodeImage(code));
    await runner.run(interpreter, nested);
    const [alone, inside] = [between - started, performance.now() - between];

    say(`  result:   ${nested.output.trim()}`);
    say(`  work:     ${machine.steps.toLocaleString('en-US')} instructions of the REG16 interpreter`);
    say(
      `  slowdown: ${(inside / alone).toFixed(1)}× (${inside.toFixed(1)} ms with start-up; ${alone.toFixed(1)} ms on the plain reg16 engine)`,
    );
    if (nested.output !== direct.output || !nested.output.includes('passed')) status = 1;
  }
  runner.host.flush();
  return status;
}

// What the two nested demos share: running an image alone and then inside an interpreter, and saying how that went.

import { createMachine, type EngineOptions } from '../../interpreters/engines.ts';
import { BufferHost } from '../../interpreters/host.ts';
import { encodeImage } from '../../src/image.ts';
import { opcodeNamed } from '../../src/instructions.ts';
import { grouped } from '../host/columns.ts';
import { writeText } from '../host/forwarding-host.ts';
import type { LoadedProgram } from '../pipeline/program.ts';
import type { Runner } from '../run/runner.ts';

export interface Nesting {
  readonly title: string;
  /** From the top, down to the interpreter. */
  readonly layers: readonly string[];
  /** Its input is an image, and then that image's input. */
  readonly interpreter: LoadedProgram;
  readonly interpreterName: string;
  /** The plain engine that provides what the interpreter does. */
  readonly twin: Pick<EngineOptions, 'engine' | 'provided'>;
  readonly code: Uint8Array;
  readonly input?: Uint8Array;
}

function outerLayers({ provided, options }: Runner): string[] {
  const engine = `the ${options.engine} engine`;
  if (provided.has(opcodeNamed('stk32:const'))) return ['STK32', engine];
  return provided.has(opcodeNamed('dmm32:imm')) ? ['STK32', 'DMM32', engine] : ['STK32', 'DMM32', 'REG16', engine];
}

/** Gives the image's output, if that was the same both times. */
export async function showNesting(runner: Runner, nesting: Nesting): Promise<string | undefined> {
  const { title, layers, interpreter, interpreterName, twin, code, input = new Uint8Array() } = nesting;
  const say = (line: string): void => writeText(runner.host, `${line}\n`);
  say(`${title}\n  layers:   ${[...layers, ...outerLayers(runner)].join(' → ')}`);
  runner.host.flush();

  const direct = new BufferHost(input);
  const machine = createMachine(code, { ...twin, host: direct });
  const started = performance.now();
  machine.run();
  const between = performance.now();
  const nested = new BufferHost(Buffer.concat([encodeImage(code), input]));
  await runner.run(interpreter, nested);
  const [alone, inside] = [between - started, performance.now() - between];

  say(`  result:   ${nested.output.trim().replaceAll('\n', '\n            ')}`);
  say(`  work:     ${grouped(machine.steps)} instructions of the ${interpreterName} interpreter`);
  const times = `${inside.toFixed(1)} ms with start-up; ${alone.toFixed(1)} ms on the plain ${twin.engine} engine`;
  say(`  slowdown: ${(inside / alone).toFixed(1)}× (${times})`);
  runner.host.flush();
  return nested.output === direct.output ? nested.output : undefined;
}

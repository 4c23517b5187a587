// Assembles and runs programs in this process.

import { createMachine } from '../../interpreters/engines.ts';
import { BufferHost } from '../../interpreters/host.ts';
import { resolveProvided } from '../../interpreters/provided.ts';
import { parse } from '../../src/assembler/index.ts';
import { toImage } from '../../tools/pipeline/library.ts';

export const linked = (source: string) => toImage(parse(source));

export function runCode(code: Uint8Array, options: Record<string, unknown> = {}) {
  const { engine = 'fast', provide, without, input, args } = options;
  const host = new BufferHost(input, args);
  host.grants = options.grants;
  const provided = options.provided ?? resolveProvided(engine, provide, without);
  const machine = createMachine(code, { ...options, engine, host, provided });
  machine.run();
  return { output: host.output, bytes: host.outputBytes, errors: host.errors, status: machine.exitStatus, machine };
}

export const runAssembly = (source: string, options: Record<string, unknown> = {}) =>
  runCode(linked(source).code, options);

// Assembles and runs programs in this process.

import { createMachine } from '../../interpreters/engines.ts';
import { BufferHost } from '../../interpreters/host.ts';
import { resolveProvided } from '../../interpreters/provided.ts';
import { parse } from '../../src/assembler/index.ts';
import { toImage } from '../../tools/pipeline/library.ts';

export const linked = (source: string) => toImage(parse(source));

/** A machine that lacks any of the cold interpreter's instructions does without it, and so compiles early. */
export const WITHOUT_COLD = { without: 'float:div' };

/** Most tests are short, so by default they do not wait as long as a user's run would before compiling. */
export function runCode(code: Uint8Array, options: Record<string, unknown> = {}) {
  const { engine = 'fast', provide, without, input, args } = options;
  const host = Object.assign(new BufferHost(input, args), options.ofHost);
  host.grants = options.grants;
  const provided = options.provided ?? resolveProvided(engine, provide, without);
  const machine = createMachine(code, { impatient: true, ...options, engine, host, provided });
  machine.run();
  return { output: host.output, bytes: host.outputBytes, errors: host.errors, status: machine.exitStatus, machine };
}

export const runAssembly = (source: string, options: Record<string, unknown> = {}) =>
  runCode(linked(source).code, options);

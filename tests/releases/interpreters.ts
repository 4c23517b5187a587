// The interpreters that a release shipped, and how each is built from its sources and given an image.

import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { command, requireTool, succeed } from '../support/commands.ts';
import { lastingFolder, once } from '../support/shared.ts';

export interface Outcome {
  output: string;
  errors: string;
  status: number;
}

/** `image` is the content of a .svm file. */
export type Run = (image: Uint8Array, input: string, args: string[]) => Outcome;

export interface Interpreter {
  name: string;
  /** Without SYS, a program has no arguments, its errors go to its output, and its status is 0. */
  hasSys: boolean;
  build(sources: string): Run;
}

/** These only end a run that has gone astray. */
const MAX_STEPS = 2e10;
const TIMEOUT_MS = 600_000;

const ENGINES = `
  export { createMachine } from './interpreters/engines.ts';
  export { BufferHost } from './interpreters/host.ts';
  export { decodeImage } from './src/image.ts';`;

const engine = (name: string, options: object): Interpreter => ({
  name,
  hasSys: true,
  build(sources) {
    const bundle = once(['engines', sources], () => {
      const outfile = join(lastingFolder(), 'engines.cjs');
      buildSync({ stdin: { contents: ENGINES, resolveDir: sources }, bundle: true, format: 'cjs', outfile });
      return outfile;
    });
    const { createMachine, BufferHost, decodeImage } = createRequire(import.meta.url)(bundle);
    return (image, input, args) => {
      const host = new BufferHost(input, args);
      const machine = createMachine(decodeImage(image, 'the image'), { ...options, host, maxSteps: MAX_STEPS });
      machine.run();
      return { output: host.output, errors: host.errors, status: machine.exitStatus };
    };
  },
});

function asCommand(program: string, ...first: string[]): Run {
  const file = join(lastingFolder(), 'image.svm');
  return (image, input, args) => {
    writeFileSync(file, image);
    return command(program, [...first, file, ...args], { input, timeout: TIMEOUT_MS });
  };
}

function made(folder: string, product: string, ...variables: string[]): Run {
  const built = once(['make', folder, variables], () => {
    const out = lastingFolder();
    succeed(requireTool('make', 'make'), ['-s', '-C', folder, `BUILD=${out}`, ...variables]);
    return out;
  });
  return asCommand(join(built, product));
}

export const FAST = engine('fast', { engine: 'fast' });
export const FAST_WASM = engine('fast, compiling at once to WebAssembly', {
  engine: 'fast',
  emit: 'wasm',
  eager: true,
});
export const FAST_JS = engine('fast, compiling at once to JavaScript', { engine: 'fast', emit: 'js', eager: true });
export const DMM32 = engine('dmm32', { engine: 'dmm32' });
export const STK32 = engine('stk32', { engine: 'stk32' });
export const REG16 = engine('reg16', { engine: 'reg16' });

export const THIRTEEN: Interpreter = {
  name: 'the machine of 13 instructions',
  hasSys: false,
  build: (sources) => asCommand(process.execPath, join(sources, 'interpreters', 'minimal', 'svm13.mjs')),
};

export const cPort = (config: string): Interpreter => ({
  name: `the C port as ${config}`,
  hasSys: config === 'FULL',
  build(sources) {
    requireTool('cc', 'gcc');
    return made(join(sources, 'interpreters', 'c'), 'svm-c', `CONFIG=${config}`);
  },
});

export const VERILOG: Interpreter = {
  name: 'the Verilog core',
  hasSys: false,
  build(sources) {
    for (const tool of ['g++', 'verilator']) requireTool(tool, tool);
    return made(join(sources, 'interpreters', 'verilog'), 'svm-rtl');
  },
};

import { loadInPieces } from './bulk.ts';
import type { Deadline } from './deadline.ts';
import { FastMachine, type TierHint } from './fast/fast-machine.ts';
import type { Host } from './host.ts';
import { Machine, type Observer } from './machine.ts';
import { DEFAULT_MAX_MEMORY, Memory } from './memory.ts';
import { attachExecutors } from './plain/executors.ts';
import { defaultProvided, type EngineName } from './provided.ts';

export type { EngineName } from './provided.ts';

export interface EngineOptions {
  readonly engine: EngineName;
  readonly host: Host;
  /** Opcodes; by default, the engine's own set. */
  readonly provided?: ReadonlySet<number>;
  readonly maxSteps?: number;
  /** In bytes. */
  readonly maxMemory?: number;
  readonly deadline?: Deadline;
  /** An observer sees every instruction, so `fast` compiles nothing while it has one. */
  readonly observer?: Observer;
  /** Makes `fast` keep `steps` exact, as a step limit does. It costs a little speed. */
  readonly countSteps?: boolean;
  /** Makes `fast` keep to the time of a slice, at about the cost of a deadline. */
  readonly suspends?: boolean;
  /** Leaves copying the code to the machine's first slices. It must not change until then. */
  readonly loadsInSlices?: boolean;
  /** What `fast` compiles to. By default it is WebAssembly, where the host has that. */
  readonly emit?: 'js' | 'wasm';
  readonly eager?: boolean;
  readonly impatient?: boolean;
  readonly tierHint?: TierHint;
}

/** Loads an image's code, which is copied and so never changed, into a new machine. */
export function createMachine(code: Uint8Array, options: EngineOptions): Machine {
  const settings = { ...options, provided: options.provided ?? defaultProvided(options.engine) };
  const memory = new Memory(code.length, options.maxMemory ?? DEFAULT_MAX_MEMORY);
  const isFast = options.engine === 'fast' && !options.observer;
  const machine = isFast ? new FastMachine(memory, settings) : new Machine(memory, settings);
  if (!isFast) attachExecutors(machine);
  if (options.loadsInSlices) machine.unfinished = loadInPieces(machine, code);
  else machine.code.set(code);
  return machine;
}

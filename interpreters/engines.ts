import { FastMachine, type FastOptions } from './fast/fast-machine.ts';
import { JsBackend } from './fast/js-backend.ts';
import { type TierHint, WasmBackend } from './fast/wasm-backend.ts';
import type { Host } from './host.ts';
import { Machine, type Observer } from './machine.ts';
import { DEFAULT_MAX_MEMORY, Memory } from './memory.ts';
import { attachUnits } from './plain/units.ts';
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
  /** An observer sees every instruction, so `fast` compiles nothing while it has one. */
  readonly observer?: Observer;
  /** Makes `fast` keep `steps` exact, as a step limit does. It costs a little speed. */
  readonly countSteps?: boolean;
  /** What `fast` compiles to. By default it is WebAssembly, where the host has that. */
  readonly emit?: 'js' | 'wasm';
  readonly eager?: boolean;
  readonly tierHint?: TierHint;
}

const WASM_PAGE = 65536;

/** Loads an image's code, which is copied and so never changed, into a new machine. */
export function createMachine(code: Uint8Array, options: EngineOptions): Machine {
  const settings = { ...options, provided: options.provided ?? defaultProvided(options.engine) };
  const limit = options.maxMemory ?? DEFAULT_MAX_MEMORY;
  if (options.engine === 'fast' && !options.observer) {
    const wasm = options.emit !== 'js' && createWasmMachine(code, limit, settings);
    if (wasm) return wasm;
    const memory = new Memory(code, limit);
    return new FastMachine(memory, settings, (runtime) => new JsBackend(memory, runtime));
  }
  const machine = new Machine(new Memory(code, limit), settings);
  attachUnits(machine);
  return machine;
}

/** Nothing if the host has no WebAssembly, or no address space for its memory, unless it was asked for. */
function createWasmMachine(code: Uint8Array, limit: number, options: EngineOptions & FastOptions): Machine | undefined {
  let shared: WebAssembly.Memory;
  let memory: Memory;
  try {
    memory = new Memory(code, limit, (bytes) => {
      shared = new WebAssembly.Memory({ initial: bytes / WASM_PAGE, maximum: bytes / WASM_PAGE, shared: true });
      return shared.buffer;
    });
  } catch (error) {
    if (options.emit === 'wasm') throw error;
    return undefined;
  }
  return new FastMachine(
    memory,
    options,
    (runtime) => new WasmBackend(shared, memory.flatStart, runtime, options.tierHint),
  );
}

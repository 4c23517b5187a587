// Runs a program in this process, as the options of `svm run` say.

import { createMachine, type EngineName, type EngineOptions } from '../interpreters/engines.ts';
import { MachineFault } from '../interpreters/fault.ts';
import type { Host } from '../interpreters/host.ts';
import type { Machine, Observer } from '../interpreters/machine.ts';
import { resolveProvided } from '../interpreters/provided.ts';
import { opcodeNamed } from '../src/instructions.ts';
import { tell } from './host/descriptors.ts';
import { NodeHost } from './host/node-host.ts';
import { tierHint } from './host/tiering.ts';
import type { TraceLevel } from './observe/traces.ts';
import type { Program } from './program.ts';

export interface MachineChoice {
  readonly engine: EngineName;
  readonly provide?: string;
  readonly without?: string;
  readonly maxSteps?: number;
  readonly maxMemory?: number;
}

export interface RunOptions extends MachineChoice {
  readonly emit?: EngineOptions['emit'];
  readonly countSteps?: boolean;
  readonly trace?: boolean;
  readonly traceLevel?: TraceLevel;
  readonly stats?: boolean;
}

export class Runner {
  readonly host: NodeHost;
  readonly provided: ReadonlySet<number>;

  constructor(
    readonly options: RunOptions,
    args: readonly string[] = [],
  ) {
    this.provided = resolveProvided(options.engine, options.provide, options.without);
    this.host = new NodeHost(args);
    if (args.length > 0 && !this.provided.has(opcodeNamed('sys:arg')))
      tell('svm: warning: this machine lacks SYS:ARG, so the program will see no arguments; provide sys too');
  }

  createMachine(program: Program, host: Host, observer?: Observer): Machine {
    return createMachine(program.code, { ...this.options, provided: this.provided, host, observer, tierHint });
  }

  /** Gives the exit status. */
  async run(program: Program, host: Host = this.host, extra?: Observer): Promise<number> {
    const { trace, traceLevel, stats } = this.options;
    const isWatched = trace || traceLevel || stats;
    const watch = isWatched ? (await import('./observe/watch.ts')).watch(program, this, extra) : undefined;
    const machine = this.createMachine(program, host, watch?.observer ?? extra);
    try {
      machine.run();
      return machine.exitStatus;
    } catch (error) {
      if (error instanceof MachineFault) error.message = await explain(error, machine, program);
      throw error;
    } finally {
      watch?.finish();
      this.host.flush();
    }
  }
}

export async function explain(fault: MachineFault, machine: Machine, program: Program): Promise<string> {
  const { explainFault } = await import('./observe/faults.ts');
  const { Locations } = await import('./observe/locations.ts');
  const { standardLibrary } = await import('./library.ts');
  return explainFault(fault, machine, new Locations(program.code, program.symbols()), standardLibrary);
}

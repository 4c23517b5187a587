// Runs a program in this process, as the options of `svm run` say.
//
// A `Runner` holds a choice of machine and its limits, and the commands and demos that run a program share it. Whatever
// watches a run or explains a fault is loaded only when it is needed, so a plain run pays for neither.

import { Deadline } from '../../interpreters/deadline.ts';
import { createMachine, type EngineName, type EngineOptions } from '../../interpreters/engines.ts';
import { MachineFault, Trap } from '../../interpreters/fault.ts';
import type { Host } from '../../interpreters/host.ts';
import type { Machine, Observer } from '../../interpreters/machine.ts';
import { resolveProvided } from '../../interpreters/provided.ts';
import { opcodeNamed } from '../../src/instructions.ts';
import { limitWaits, tell } from '../host/descriptors.ts';
import { NodeHost } from '../host/node-host.ts';
import { createTierHint } from '../host/tiering.ts';
import type { Limits } from '../observe/bindings.ts';
import type { WatchOptions } from '../observe/watch.ts';
import type { LoadedProgram } from '../pipeline/program.ts';
import { type GrantOptions, grantsOf } from './grants.ts';

export interface MachineChoice extends Limits {
  readonly engine: EngineName;
  readonly provide?: string;
  readonly without?: string;
}

export interface RunnerOptions extends MachineChoice, GrantOptions, WatchOptions {
  readonly emit?: EngineOptions['emit'];
  readonly countSteps?: boolean;
}

export class Runner {
  readonly host: NodeHost;
  readonly provided: ReadonlySet<number>;
  private readonly deadline: Deadline;

  constructor(
    readonly options: RunnerOptions,
    args: readonly string[] = [],
  ) {
    this.provided = resolveProvided(options.engine, options.provide, options.without);
    this.deadline = new Deadline(options.maxTime);
    this.host = new NodeHost(args, this.deadline);
    this.host.grants = grantsOf(options, (line) => this.host.report(line));
    if ((options.dir || options.env) && !this.provided.has(opcodeNamed('sys:ask')))
      tell('svm: warning: this machine lacks SYS:ASK, so --dir and --env will grant nothing; provide sys too');
    if (args.length > 0 && !this.provided.has(opcodeNamed('sys:arg')))
      tell('svm: warning: this machine lacks SYS:ARG, so the program will see no arguments; provide sys too');
  }

  get isWatched(): boolean {
    const { trace, traceLevel, stats } = this.options;
    return Boolean(trace || traceLevel || stats);
  }

  createMachine(program: LoadedProgram, host: Host, observer?: Observer): Machine {
    const { options, provided, deadline } = this;
    return createMachine(program.code, { ...options, provided, deadline, host, observer, tierHint: createTierHint() });
  }

  /** Gives the exit status. */
  async run(program: LoadedProgram, host: Host = this.host, extra?: Observer): Promise<number> {
    const watchers = this.isWatched ? await import('../observe/watch.ts') : undefined;
    const watch = watchers?.watch(program, this.options, (text) => this.host.report(text), extra);
    const machine = this.createMachine(program, host, watch?.observer ?? extra);
    try {
      limitWaits(this.deadline);
      machine.run();
      limitWaits(undefined);
      return machine.exitStatus;
    } catch (error) {
      if (error instanceof MachineFault) error.message = await explain(error, machine, program);
      throw error;
    } finally {
      this.finish(watch);
    }
  }

  private finish(watch: { finish(): void } | undefined): void {
    try {
      watch?.finish();
      this.host.flush();
    } catch (error) {
      // The program has failed already, and its time ran out before anyone read the rest.
      if (!(error instanceof Trap)) throw error;
    }
  }
}

export async function explain(fault: MachineFault, machine: Machine, program: LoadedProgram): Promise<string> {
  const { explainFault } = await import('../observe/faults.ts');
  const { Locations } = await import('../observe/locations.ts');
  const { standardLibrary } = await import('../pipeline/library.ts');
  await program.findSymbols?.();
  return explainFault(fault, machine, new Locations(program.code, program.symbols()), standardLibrary);
}

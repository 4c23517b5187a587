// Gives the modules of a script their imports: those of "spectest", and what earlier modules export.
//
// An image holds one module, so each runs on a machine of its own. Calls and constants can pass between them. A memory,
// a table or a mutable global cannot, so tests that share one do not apply.

import { InstructionReader } from '../../../translator/wasm/module/instructions.ts';
import type { Constant, Global, Module, WasmFunction } from '../../../translator/wasm/module/model.ts';
import { drivenImage, type MachineChoice, type Outcome, Session } from '../driver.ts';
import { bitsOfFloat } from '../random/numbers.ts';

export interface Linked {
  readonly module: Module;
  readonly session: Session;
  /** The functions that can change nothing. */
  readonly pure: ReadonlySet<number>;
}

/** Its message is the reason. */
export class NotApplicable extends Error {}

const HOST = 'spectest';
const HOST_MEMORY = { min: 1, max: 2 };
const HOST_TABLE = { min: 10, max: 20 };
const CHANGES_STATE = /^(store|call_indirect|global\.set|(memory|table)\.(set|grow|fill|copy|init)|\w+\.drop)$/;

const isFromModule = ({ imported }): boolean => imported !== undefined && imported.module !== HOST;

/** It errs on the safe side for functions that call later ones. */
function pureFunctions(module: Module): Set<number> {
  const pure = new Set<number>();
  for (const { index, body, behaviour } of module.functions.filter(({ body }) => body)) {
    const reader = new InstructionReader(module, body);
    let isPure = behaviour.callees.every((callee) => callee === index || pure.has(callee));
    while (isPure && !reader.isDone) isPure = !CHANGES_STATE.test(reader.next().kind);
    if (isPure) pure.add(index);
  }
  return pure;
}

export class Linker {
  static readonly REASON = 'links between modules';
  private readonly registered = new Map<string, Linked | Error>();
  /** A module that we could not run might have changed these. */
  private readonly distrusted = new Set<Linked | Error>();

  constructor(private readonly machine: MachineChoice) {}

  register(name: string, linked: Linked | Error): void {
    this.registered.set(name, linked);
  }

  /** After a module whose imports are not known. */
  distrustAll(): void {
    for (const linked of this.registered.values()) {
      if (linked instanceof Error) continue;
      const { exports } = linked.module;
      if ([...exports.values()].some(({ kind }) => kind === 'memory' || kind === 'table')) this.distrusted.add(linked);
    }
  }

  instantiate(given: Module): Linked {
    const { memory, tables, globals } = given;
    const unshareable = globals.filter(({ isMutable, type }) => isMutable || type === 'funcref');
    const shared = [...(memory ? [memory] : []), ...tables, ...unshareable].filter(isFromModule);
    for (const { imported } of shared) this.distrusted.add(this.registered.get(imported.module));
    if (shared.length > 0) throw new NotApplicable(Linker.REASON);

    const module = {
      ...given,
      memory: memory?.imported ? { ...memory, ...HOST_MEMORY } : memory,
      tables: tables.map((table) => (table.imported ? { ...table, ...HOST_TABLE } : table)),
    };
    const code = drivenImage(module, true, (global) => this.valueFor(global));
    const session = new Session(module, code, this.machine, (fn, args) => this.answer(fn, args));
    return { module, session, pure: pureFunctions(module) };
  }

  call(linked: Linked | Error, name: string, args: () => bigint[]): Outcome {
    if (linked instanceof Error) throw linked;
    if (this.distrusted.has(linked)) throw new NotApplicable(Linker.REASON);
    const { kind, index } = linked.module.exports.get(name);
    return linked.session.call(name, args(), kind === 'global' || linked.pure.has(index));
  }

  private answer({ imported }: WasmFunction | Global, args: bigint[]): bigint[] {
    if (imported.module === HOST) return [];
    const { results } = this.call(this.registered.get(imported.module), imported.name, () => args);
    // Nor can a trap or an exception pass.
    if (!results) throw new NotApplicable(Linker.REASON);
    return results;
  }

  private valueFor(global: Global): Constant {
    const { type } = global;
    const [bits = type[0] === 'f' ? bitsOfFloat(type, 666.6) : 666n] = this.answer(global, []);
    return { kind: 'number', bits: type.endsWith('64') ? BigInt.asIntN(64, bits) : Number(BigInt.asIntN(32, bits)) };
  }
}

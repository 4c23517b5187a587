// What the plain interpreter makes of an image. It is the source of every expected result.

import { createMachine } from '../../interpreters/engines.ts';
import { MachineFault } from '../../interpreters/fault.ts';
import { BufferHost } from '../../interpreters/host.ts';
import type { Observer } from '../../interpreters/machine.ts';
import { describeOpcode } from '../../src/instructions.ts';
import { MIB } from './rooms.ts';
import type { Expectation, Trial } from './trial.ts';

export interface Reference extends Expectation {
  /** By name: how often each instruction was executed natively. */
  readonly executed: ReadonlyMap<string, number>;
  readonly hasEmulated: boolean;
  readonly hasFaulted: boolean;
}

const MAX_MEMORY = 64 * MIB;

export function runReference({ code, input, args }: Omit<Trial, 'name'>, provided: ReadonlySet<number>): Reference {
  const host = new BufferHost(input, args);
  const counts = new Map<number, number>();
  let hasEmulated = false;
  const observer: Observer = {
    native: (_machine, _address, opcode) => counts.set(opcode, (counts.get(opcode) ?? 0) + 1),
    emulated() {
      hasEmulated = true;
    },
  };
  const machine = createMachine(code, { engine: 'stk32', provided, host, observer, maxMemory: MAX_MEMORY });
  let hasFaulted = false;
  try {
    machine.run();
  } catch (error) {
    if (!(error instanceof MachineFault)) throw error;
    hasFaulted = true;
  }
  return {
    output: host.outputBytes,
    errors: new TextEncoder().encode(host.errors),
    status: machine.exitStatus,
    executed: new Map([...counts].map(([opcode, count]) => [describeOpcode(opcode), count])),
    hasEmulated,
    hasFaulted,
  };
}

import { expect } from 'vitest';
import { Deadline } from '../../interpreters/deadline.ts';
import { createMachine } from '../../interpreters/engines.ts';
import { MachineFault } from '../../interpreters/fault.ts';
import { BufferHost } from '../../interpreters/host.ts';
import { resolveProvided } from '../../interpreters/provided.ts';
import { MACHINES_OF_2008, THIRTEEN } from '../../library-gen/machines.ts';
import { findFamily } from '../../src/instructions.ts';
import { linked } from '../support/machine.ts';
import { randomProgram } from './random-programs.ts';
import { runInSlices } from './slices.ts';

function outcome(code: Uint8Array, options: object, run = (machine) => machine.run()) {
  const host = new BufferHost('some input');
  const machine = createMachine(code, { ...options, host, maxMemory: 1 << 26 });
  let fault: string | undefined;
  try {
    run(machine);
  } catch (error) {
    if (!(error instanceof MachineFault)) throw error;
    fault = error.message;
  }
  const { steps, accumulator, epc } = machine;
  return {
    output: Buffer.from(host.outputBytes).toString('hex'),
    fault,
    steps,
    accumulator,
    epc,
    code: Buffer.from(machine.code).toString('hex'),
  };
}

/** Both emitters, and slices, must end exactly as the plain interpreter does: output, fault, steps and patches. */
export function compareEngines(seed: number) {
  const { source, random, kind } = randomProgram(seed);
  const { pick, below } = random;
  const some = (family: string) =>
    findFamily(family)
      .instructions.filter(() => below(4) === 0)
      .map(({ fullName }) => fullName)
      .join();
  const [provide, without] = pick([
    [undefined, ''],
    [undefined, ''],
    [undefined, kind === 'optional' ? ['long', 'double', 'mem'].map(some).join() : some('dmm32')],
    [pick(['dmm32', 'reg16', 'stk32']), ''],
    [pick([THIRTEEN, pick(MACHINES_OF_2008).provide]), ''],
  ]);
  const { code } = linked(source);
  const options = { provided: resolveProvided('fast', provide, without), maxSteps: provide ? 150_000 : 30_000 };
  const plain = outcome(code, { ...options, engine: 'dmm32' });
  // Under a time limit, compiled code polls.
  const deadline = new Deadline(seed % 3 === 0 ? 1e9 : undefined);
  for (const emit of ['js', 'wasm']) {
    const fast = outcome(code, { ...options, engine: 'fast', emit, eager: seed % 4 !== 0, impatient: true, deadline });
    expect(fast, `seed ${seed}, --emit ${emit}`).toEqual(plain);
  }
  const emit = pick(['js', 'wasm']);
  const sliced = outcome(code, { ...options, engine: 'fast', emit, eager: true, suspends: true }, (machine) =>
    runInSlices(machine, random, pick([30, 300, 50_000])),
  );
  expect(sliced, `seed ${seed}, --emit ${emit}, in slices`).toEqual(plain);
  if (provide || without) return plain;
  // These machines have the cold interpreter, which now has an opening, and so is seldom interrupted by compiled code.
  expect(outcome(code, { ...options, engine: 'fast' }), `seed ${seed}, interpreted`).toEqual(plain);
  const stints = outcome(code, { ...options, engine: 'fast', suspends: true }, (machine) =>
    runInSlices(machine, random, 300),
  );
  expect(stints, `seed ${seed}, interpreted in slices`).toEqual(plain);
  return plain;
}

// Runs the real binding sequence on subsets of DMM32, and compares what it binds with the closure.

import { createMachine } from '../../interpreters/engines.ts';
import { BufferHost } from '../../interpreters/host.ts';
import { UNBOUND } from '../../interpreters/machine.ts';
import { resolveProvided } from '../../interpreters/provided.ts';
import { link } from '../../library-gen/link.ts';
import { assemble } from '../../src/assembler/index.ts';
import { FAMILIES } from '../../src/instructions.ts';
import { standardLibrary } from '../../tools/pipeline/library.ts';

export const DMM32 = FAMILIES[1].instructions.map(({ opcode }) => opcode);
export const EVERYTHING = 2 ** DMM32.length - 1;
const maskOf = (opcodes: readonly number[]) => opcodes.reduce((mask, opcode) => mask | (1 << DMM32.indexOf(opcode)), 0);

const singles = standardLibrary().rules.filter(({ name, routines }) => !name && DMM32.includes(routines[0].opcode));
const derivations = singles.map(({ routines: [{ opcode, needs }] }) => [maskOf([opcode]), maskOf(needs)]);

export function closure(subset: number) {
  let reached = subset;
  for (let before = -1; before !== reached; ) {
    before = reached;
    for (const [made, needs] of derivations) if ((reached & needs) === needs) reached |= made;
  }
  return reached;
}

const { code } = assemble(link([], standardLibrary(), { alsoFor: DMM32, demands: false }).statements);
const machine = createMachine(code, {
  engine: 'dmm32',
  provided: resolveProvided('dmm32', ''),
  host: new BufferHost(),
  maxSteps: 20_000,
});

/** What is provided or bound once the sequence has ended. */
export function implementedAfterBinding(subset: number) {
  for (const [bit, opcode] of DMM32.entries()) {
    machine.provided[opcode] = (subset >> bit) & 1;
    machine.bindings[opcode] = UNBOUND;
  }
  machine.pc = 0;
  machine.steps = 0;
  machine.run();
  return maskOf(DMM32.filter((opcode) => machine.isImplemented(opcode)));
}

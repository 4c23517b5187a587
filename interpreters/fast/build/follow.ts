// Fills one block, by following the code from its position. This is the builder's counterpart of `Machine.step`: it
// decodes an instruction, and executes it if it is provided or starts its routine if not. Wherever the interpreter
// would fault, the instruction is left to it, so the compiler never reports an error of its own.

import { INSTRUCTIONS } from '../../../src/instructions.ts';
import { hasValidOperands } from '../../machine.ts';
import { Flag } from '../profile/profile.ts';
import { BYTES_PER_INSTRUCTION, DEEPEST_EMULATION, DEEPEST_STACK_WORDS, LONGEST_BLOCK } from '../tuning.ts';
import type { BlockBuilder } from './block-builder.ts';
import { compileInstruction } from './families/index.ts';
import { Site } from './site.ts';

/** By opcode: how many words it takes from the stack. */
const POPS = new Uint8Array(1 << 16);
for (const { opcode, pops } of INSTRUCTIONS) POPS[opcode] = pops;

export function follow(builder: BlockBuilder): void {
  const { region } = builder;
  const { machine, profile } = builder.environment;
  if (!region.admits(builder.address as number, builder.context)) {
    builder.leave('full');
    return;
  }
  builder.checkFuel();
  // `emulations` counts the routines that have started one another with no provided instruction between. They take no
  // steps, so if a block ended among them, a loop of bindings would become a loop that burns no fuel.
  for (let count = 0, emulations = 0; builder.address !== undefined; count++) {
    const { address, context } = builder;
    const isFull = count > 0 && region.shouldEndBlock(builder.frame, context);
    if ((count > LONGEST_BLOCK || isFull) && emulations === 0) {
      builder.endAt(address);
      return;
    }
    builder.checkpoint(address);
    if (!profile.has(address, Flag.seen)) {
      builder.leave('unseen');
      return;
    }
    const site = Site.read(machine.code, profile, address, context);
    if (!site || builder.stack.length > DEEPEST_STACK_WORDS) {
      builder.leave();
      return;
    }
    builder.begin(site);
    emulations = machine.provided[site.opcode] ? 0 : emulations + 1;
    if (emulations > DEEPEST_EMULATION) builder.leave();
    else if (emulations > 0) emulate(builder, site);
    else execute(builder, site);
  }
}

/** An instruction may need more words than the region was given. The interpreter still has the others. */
function execute(builder: BlockBuilder, { opcode, operandCount }: Site): void {
  if (!hasValidOperands(opcode, operandCount) || POPS[opcode] > builder.stack.length) {
    builder.leave();
    return;
  }
  compileInstruction(builder, opcode >> 8, opcode & 0xff);
  builder.fallThrough();
}

function emulate(builder: BlockBuilder, site: Site): void {
  const prologue = builder.context.depth > DEEPEST_EMULATION ? undefined : builder.environment.prologues.of(site);
  if (!prologue) {
    builder.leave();
    return;
  }
  builder.region.grow(Math.floor((prologue.work + site.operandCount) / BYTES_PER_INSTRUCTION));
  builder.enterRoutine(prologue);
}

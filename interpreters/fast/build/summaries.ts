// Reduces a straight run of instructions to a *summary*, which is all that a survey needs of it: where it may go, and
// which slots it uses. Only the last of a run may jump or call, and the others are merely *skimmed*.
//
// An emulated instruction is summarised by its routine's instructions, its *parts*, if they are a short straight line.
// That is enough for a superoperator, so a fused image keeps its small exits and its inlining.

import { INSTRUCTION_HEADER_BYTES } from '../../../src/image.ts';
import { INSTRUCTIONS, instructionWithOpcode, STOP_OPCODE } from '../../../src/instructions.ts';
import { Opcode } from '../../../src/opcodes.ts';
import { hasValidOperands, type Machine } from '../../machine.ts';
import type { Allowance } from '../profile/effort.ts';
import { Flag, type Profile } from '../profile/profile.ts';
import { Cost, LONGEST_RUN, LONGEST_SURVEYED_ROUTINE, MOST_BYTES_COPIED } from '../tuning.ts';
import { Context } from './context.ts';
import type { Prologues } from './prologues.ts';
import { Site, tableGoto } from './site.ts';

const LOADS = [Opcode.STK32_LOAD, Opcode.LONG_LOAD, Opcode.DOUBLE_LOAD];
const STORES = [Opcode.STK32_STORE, Opcode.LONG_STORE, Opcode.DOUBLE_STORE];
/** Their code address is not a place in the same frame. */
const CALLS = [Opcode.FLOW_CALL, Opcode.FLOW_CHECK, Opcode.MEM_ELEMENT, Opcode.FLOW_ADDRESS];
/** Where they go, or what the code is afterwards, cannot be told from their operands. */
const UNPREDICTABLE = [
  Opcode.FLOW_JUMP,
  Opcode.UNI_BIND,
  Opcode.UNI_JIMPL,
  Opcode.UNI_JNIMPL,
  Opcode.UNI_OPCOPY,
  Opcode.UNI_EPCCOPY,
];

/** What an instruction that always goes on to the next does with slots. */
const Use = { none: 1, load: 2, store: 3 } as const;
/** By opcode: its Use, or zero if it ends a run. */
const USES = new Uint8Array(1 << 16);
for (const { opcode, fallsThrough, operands } of INSTRUCTIONS) {
  const mayJump = opcode === Opcode.FLOW_CALL || operands.some(({ width }) => width === 'x' && !CALLS.includes(opcode));
  if (fallsThrough && !mayJump && !UNPREDICTABLE.includes(opcode))
    USES[opcode] = LOADS.includes(opcode) ? Use.load : STORES.includes(opcode) ? Use.store : Use.none;
}

/** A set of slots is a bit for each of the 256. */
export const EVERY_SLOT = (1n << 256n) - 1n;
export const SLOT_BITS = Array.from({ length: 256 }, (_, slot) => 1n << BigInt(slot));

export interface Summary {
  /** The addresses that may come next in the same frame. */
  readonly successors: readonly number[];
  /** In instructions. */
  size: number;
  /** Present if it ends in a CALL. */
  readonly call: Site | undefined;
  /** The slots that it reads before writing them, reads at all (if it is emulated), and leaves alone. */
  needs: bigint;
  readonly reads: bigint;
  kept: bigint;
  /** The slots that are live just before it, once the survey has worked them out. */
  live: bigint | undefined;
}

const UNKNOWN: Summary = {
  successors: [],
  size: Number.POSITIVE_INFINITY,
  call: undefined,
  needs: EVERY_SLOT,
  reads: EVERY_SLOT,
  kept: 0n,
  live: undefined,
};

export class Summariser {
  constructor(
    private readonly machine: Machine,
    private readonly profile: Profile,
    private readonly prologues: Prologues,
  ) {}

  /** An emulated instruction is a run by itself, and a run stops where other code has been seen to join it. */
  summarise(address: number, allowance: Allowance): Summary {
    const { profile } = this;
    const { code, provided } = this.machine;
    let needs = 0n;
    let written = 0n;
    let at = address;
    let size = 0;
    let isCut = false;
    for (; !isCut; size++) {
      const opcode = (code[at] << 8) | code[at + 1];
      const use = provided[opcode] && USES[opcode];
      const next = at + INSTRUCTION_HEADER_BYTES + code[at + 2];
      const isUsual = use && next <= code.length && hasValidOperands(opcode, code[at + 2]);
      if (!isUsual || !profile.assume(at, next)) break;
      for (let operand = at + INSTRUCTION_HEADER_BYTES; use !== Use.none && operand < next; operand++) {
        const bit = SLOT_BITS[code[operand]];
        if (use === Use.store) written |= bit;
        else if (!(written & bit)) needs |= bit;
      }
      at = next;
      isCut = size === LONGEST_RUN || profile.has(at, Flag.joined | Flag.header);
    }
    allowance.spend(Cost.skimming * size);
    if (size === 0) return this.summariseOne(at, allowance);
    const kept = ~written;
    if (isCut || !provided[this.machine.opcodeAt(at)])
      return { successors: [at], size, call: undefined, needs, reads: 0n, kept, live: undefined };
    const last = this.summariseOne(at, allowance);
    last.size += size;
    last.needs = needs | (last.needs & kept);
    last.kept &= kept;
    return last;
  }

  private summariseOne(address: number, allowance: Allowance): Summary {
    allowance.spend(Cost.decoding);
    const site = Site.read(this.machine.code, this.profile, address);
    const isEmulated = site && !this.machine.provided[site.opcode] && site.opcode !== STOP_OPCODE;
    const parts = site && (isEmulated ? this.partsOf(site, allowance) : this.isPredictable(site) && [site]);
    // It could do anything: it is patched or malformed, or its jump is computed, or its routine is intricate.
    if (!parts) return { ...UNKNOWN };
    let needs = 0n;
    let reads = 0n;
    let kept = -1n;
    /** What is written after the first jump is not written on every way out. */
    let keptAtJump: bigint | undefined;
    const successors: number[] = [];
    const last = parts[parts.length - 1];
    for (const part of parts) {
      const use = USES[part.opcode];
      const targets = use || part === last ? [] : successorsOf(part).slice(1);
      if (targets.length > 0) keptAtJump ??= kept;
      successors.push(...targets);
      if (use !== Use.load && use !== Use.store) continue;
      const slots = part.operands.reduce((bits, slot) => bits | SLOT_BITS[slot], 0n);
      if (use === Use.store) kept &= ~slots;
      else [needs, reads] = [needs | (slots & kept), reads | slots];
    }
    // After a routine's last part comes its return, and so the instruction after the emulated one.
    for (const next of successorsOf(last)) successors.push(next === last.next ? site.next : next);
    const call = site.opcode === Opcode.FLOW_CALL ? site : undefined;
    return { successors, size: parts.length, call, needs, reads, kept: keptAtJump ?? kept, live: undefined };
  }

  private isPredictable({ opcode, operandCount }: Site): boolean {
    return (
      opcode === STOP_OPCODE ||
      (this.machine.provided[opcode] === 1 && hasValidOperands(opcode, operandCount) && !UNPREDICTABLE.includes(opcode))
    );
  }

  /** The body of a routine that is a straight line of provided instructions, which may jump out of it. */
  private partsOf(site: Site, allowance: Allowance): Site[] | undefined {
    const prologue = this.prologues.of(site);
    allowance.spend(Cost.visit * (prologue?.work ?? MOST_BYTES_COPIED));
    if (!prologue) return undefined;
    // No code is made, so the context needs no save area.
    const context = Context.none().enter(prologue.routine, site, prologue.patches, () => 0);
    const parts: Site[] = [];
    for (let at = prologue.end; parts.length < LONGEST_SURVEYED_ROUTINE; at = parts[parts.length - 1].next) {
      allowance.spend(Cost.decoding);
      const part = Site.read(this.machine.code, this.profile, at, context);
      if (part && alwaysJumpsTo(part, site.next)) return parts.length > 0 ? parts : undefined;
      if (!part || !this.isPredictable(part) || part.opcode === Opcode.FLOW_TABLE) return undefined;
      parts.push(part);
      if (!instructionWithOpcode(part.opcode)?.fallsThrough) return parts;
    }
    return undefined;
  }
}

/** A routine returns by a JIMPL that asks about JIMPL, which is the one jump that every machine has. */
const alwaysJumpsTo = (site: Site, target: number): boolean =>
  site.opcode === Opcode.UNI_JIMPL && site.opcodeOperand === Opcode.UNI_JIMPL && site.operand(2) === target;

/** A handler counts as following its CATCH. */
function successorsOf(site: Site): number[] {
  const instruction = instructionWithOpcode(site.opcode);
  if (site.opcode === Opcode.FLOW_TABLE)
    return [...Array.from({ length: site.operand(0, 2) }, (_, index) => tableGoto(site, index)), site.operand(2)];
  const successors = instruction?.fallsThrough ? [site.next] : [];
  if (instruction?.operands[0]?.width === 'x' && !CALLS.includes(site.opcode)) successors.push(site.operand(0));
  return successors;
}

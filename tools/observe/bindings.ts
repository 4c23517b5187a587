// What an image binds on a machine, found by running its binding sequence.

import { Deadline } from '../../interpreters/deadline.ts';
import { createMachine } from '../../interpreters/engines.ts';
import { MachineFault } from '../../interpreters/fault.ts';
import { BufferHost } from '../../interpreters/host.ts';
import { type Machine, UNBOUND } from '../../interpreters/machine.ts';
import { decodeInstruction } from '../../src/decode.ts';
import { LIBRARY_FAMILY, MANDATORY_OPCODES, STOP_OPCODE } from '../../src/instructions.ts';
import { rangeAt } from '../../src/symbols.ts';
import { type Locations, programStart } from './locations.ts';

export interface Bound {
  readonly opcode: number;
  readonly address: number;
  /** What its routine executes, apart from the mandatory instructions. */
  readonly uses: readonly number[];
  /** How many routines deep it goes: 1 if it uses only what is provided. */
  readonly layers: number;
}

export interface Limits {
  readonly maxSteps?: number;
  readonly maxMemory?: number;
  /** In milliseconds. */
  readonly maxTime?: number;
}

const MOST_BINDING_STEPS = 10_000_000;
const MOST_BINDING_BYTES = 1 << 24;

/** A machine that has run up to the start of the program, or up to a fault. */
export function machineAfterBinding(
  code: Uint8Array,
  provided: ReadonlySet<number>,
  { maxSteps = MOST_BINDING_STEPS, maxMemory = MOST_BINDING_BYTES, maxTime }: Limits = {},
): { machine: Machine; fault?: MachineFault } {
  const deadline = new Deadline(maxTime);
  const host = new BufferHost();
  const machine = createMachine(code, { engine: 'dmm32', provided, host, maxSteps, maxMemory, deadline });
  deadline.start();
  try {
    for (const start = programStart(code); machine.pc !== start && !machine.halted; ) machine.stepOnce();
    return { machine };
  } catch (fault) {
    if (fault instanceof MachineFault) return { machine, fault };
    throw fault;
  }
}

export function bindingsOf(machine: Machine, { code, symbols }: Locations): Bound[] {
  const entries: [number, number][] = [];
  machine.bindings.forEach((address, opcode) => {
    if (address !== UNBOUND && !machine.provided[opcode]) entries.push([opcode, address]);
  });
  const uses = new Map(
    entries.map(([opcode, address]) => [
      opcode,
      usesOf(code, address, symbols && rangeAt(symbols.routines, address)?.end),
    ]),
  );
  const layers = new Map<number, number>();
  const layersOf = (opcode: number): number => {
    const used = uses.get(opcode);
    if (!used || layers.has(opcode)) return layers.get(opcode) ?? 0;
    layers.set(opcode, 1);
    // The library's own subroutines are parts of a routine, not layers.
    layers.set(opcode, (opcode >> 8 === LIBRARY_FAMILY ? 0 : 1) + Math.max(0, ...used.map(layersOf)));
    return layers.get(opcode) as number;
  };
  return entries.map(([opcode, address]) => ({
    opcode,
    address,
    uses: uses.get(opcode) ?? [],
    layers: Math.max(1, layersOf(opcode)),
  }));
}

/** Without symbols, a routine is taken to end at a jump that nothing before it jumps past. */
function usesOf(code: Uint8Array, start: number, end: number | undefined): number[] {
  const used = new Set<number>();
  let reach = start;
  for (
    let each = decodeInstruction(code, start);
    each && each.address < (end ?? code.length);
    each = decodeInstruction(code, each.end)
  ) {
    if (!MANDATORY_OPCODES.includes(each.opcode) && each.opcode !== STOP_OPCODE) used.add(each.opcode);
    const target = each.operands.at(-1);
    if (target?.isAddress && target.value < each.end + 1000) reach = Math.max(reach, target.value);
    const isUniversalJump = each.instruction?.name === 'JIMPL';
    if (end === undefined && reach < each.end && (isUniversalJump || !each.instruction?.fallsThrough)) break;
  }
  return [...used];
}

// What a machine binds for an image, and what each emulated instruction costs in a short run.

import { EmulationStack } from '../interpreters/emulation-stack.ts';
import { createMachine } from '../interpreters/engines.ts';
import { MachineFault } from '../interpreters/fault.ts';
import { BufferHost } from '../interpreters/host.ts';
import type { Machine, Observer } from '../interpreters/machine.ts';
import { isInTable, type Library } from '../library-gen/library.ts';
import { suggestInstructions } from '../library-gen/plan.ts';
import { LIBRARY_FAMILY } from '../src/instructions.ts';
import { bindingsOf, machineAfterBinding } from '../tools/observe/bindings.ts';
import { instructionsOfProgram } from '../tools/observe/faults.ts';
import type { Locations } from '../tools/observe/locations.ts';
import type { Analysis } from './messages.ts';

export const MAX_MEMORY = 256 * 2 ** 20;
const SAMPLE_STEPS = 1_500_000;

class Costs implements Observer {
  readonly byOpcode = new Map<number, { steps: number; executions: number }>();
  steps = 0;
  programInstructions = 0;
  private readonly emulation: EmulationStack;

  constructor(private readonly locations: Locations) {
    this.emulation = new EmulationStack(locations.isProgramCode);
  }

  native(_: Machine, address: number, opcode: number): void {
    this.arrive(address, opcode);
    if (this.programInstructions > 0) this.steps++;
    for (const site of this.emulation.sites) this.tally(site.opcode).steps++;
  }

  emulated(machine: Machine, address: number, opcode: number): void {
    this.arrive(address, opcode);
    this.emulation.enter(machine, address, opcode);
    this.tally(opcode).executions++;
  }

  private arrive(address: number, opcode: number): void {
    this.emulation.arrive(address, opcode);
    if (this.locations.isProgramCode(address)) this.programInstructions++;
  }

  private tally(opcode: number): { steps: number; executions: number } {
    const found = this.byOpcode.get(opcode) ?? { steps: 0, executions: 0 };
    this.byOpcode.set(opcode, found);
    return found;
  }
}

export function analyse(
  locations: Locations,
  provided: ReadonlySet<number>,
  input: Uint8Array,
  library: Library,
): Analysis {
  const { code } = locations;
  const { machine, fault } = machineAfterBinding(code, provided);
  if (fault?.missing !== undefined) {
    const lacking = suggestInstructions(library.rules, provided, [fault.missing, ...instructionsOfProgram(code)]) ?? [];
    return { kind: 'analysis', bytes: code.length, rows: [], cost: 0, lacking };
  }
  const observer = new Costs(locations);
  try {
    createMachine(code, {
      engine: 'dmm32',
      provided,
      host: new BufferHost(input),
      observer,
      maxSteps: SAMPLE_STEPS,
      maxMemory: MAX_MEMORY,
    }).run();
  } catch (error) {
    if (!(error instanceof MachineFault)) throw error;
  }
  const bound = bindingsOf(machine, locations);
  // The library's own subroutines are shown as what they use.
  const expand = (opcode: number, seen: Set<number>): number[] =>
    isInTable(opcode)
      ? [opcode]
      : seen.has(opcode)
        ? []
        : (bound.find((each) => each.opcode === opcode)?.uses ?? []).flatMap((use) => expand(use, seen.add(opcode)));
  const rows = bound
    .filter(({ opcode }) => opcode >> 8 !== LIBRARY_FAMILY)
    .map(({ opcode, uses, layers }) => {
      const tally = observer.byOpcode.get(opcode);
      const used = [...new Set(uses.flatMap((use) => expand(use, new Set())))].sort((a, b) => a - b);
      return {
        opcode,
        name: locations.nameOf(opcode),
        uses: used.map(locations.nameOf),
        layers,
        cost: tally && tally.steps / tally.executions,
      };
    });
  return {
    kind: 'analysis',
    bytes: code.length,
    rows: rows.sort((a, b) => (b.cost ?? 0) - (a.cost ?? 0)),
    cost: observer.steps / (observer.programInstructions || 1),
  };
}

// A machine fault, explained: where in the source it happened, through which routines, and what would mend it.

import type { MachineFault } from '../../interpreters/fault.ts';
import type { Machine } from '../../interpreters/machine.ts';
import { isInTable, type Library } from '../../library-gen/library.ts';
import { suggestInstructions } from '../../library-gen/plan.ts';
import { decodeInstruction } from '../../src/decode.ts';
import { describeOpcode, INSTRUCTIONS } from '../../src/instructions.ts';
import { rangeAt } from '../../src/symbols.ts';
import { isTranslatorsOwn, type Locations, programStart } from './locations.ts';
import { State } from './state.ts';

const MOST_CALLERS = 20;

export function explainFault(
  fault: MachineFault,
  machine: Machine,
  locations: Locations,
  library: () => Library,
): string {
  const lines = [fault.message];
  const { symbols, code } = locations;
  if (fault.missing !== undefined && isInTable(fault.missing)) {
    const provided = new Set(INSTRUCTIONS.map(({ opcode }) => opcode).filter((opcode) => machine.provided[opcode]));
    const more = suggestInstructions(library().rules, provided, [fault.missing, ...instructionsOfProgram(code)]);
    const list = more?.map((opcode) => describeOpcode(opcode).toLowerCase()).join(',');
    if (list) lines.push(`  this machine has too few instructions; it would be enough to add ${list}`);
    else lines.push('  the image has no routine for it here; was it built with --no-library or for another --target?');
    if (!locations.isProgramCode(fault.address)) return lines.join('\n');
  }
  for (const address of symbols ? locations.chainFrom(fault.address, machine) : []) {
    const routine = symbols && rangeAt(symbols.routines, address);
    lines.push(
      routine
        ? `  in the routine for ${routine.name} (${locations.position(address)})`
        : `  at ${locations.describe(address)}`,
    );
  }
  return [...lines, ...(locations.data ? callersOf(fault.address, new State(machine, library()), locations) : [])].join(
    '\n',
  );
}

/** A program in C has no exceptions to tell it where a wild pointer came from. */
function callersOf(address: number, state: State, locations: Locations): string[] {
  const sites = state.callSites(MOST_CALLERS);
  const main = [locations.chainFrom(address, state.machine).at(-1) as number, ...sites].findLastIndex(
    locations.isInMain,
  );
  return sites
    .slice(0, main < 0 ? undefined : main)
    .filter((site) => !isTranslatorsOwn(locations.functionAt(site) ?? '<>'))
    .map((site) => `  at ${locations.describe(site)}`);
}

export function instructionsOfProgram(code: Uint8Array): number[] {
  const used = new Set<number>();
  for (let each = decodeInstruction(code, programStart(code)); each; each = decodeInstruction(code, each.end)) {
    if (each.instruction) used.add(each.opcode);
  }
  return [...used];
}

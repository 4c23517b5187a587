// `svm inspect`: what an image is made of, and what it binds. Sizes come from its symbols, or else from its code.
// Bindings come from running its binding sequence, so they are what a machine really does. picture.ts draws it.

import type { Machine } from '../../interpreters/machine.ts';
import { decodeInstruction } from '../../src/decode.ts';
import { opcodeNamed } from '../../src/instructions.ts';
import type { NamedRange } from '../../src/symbols.ts';
import { formatTable, grouped, percent } from '../host/columns.ts';
import { bindingsOf } from '../observe/bindings.ts';
import { isTranslatorsOwn, type Locations, programStart } from '../observe/locations.ts';

const LARGEST_SHOWN = 10;
const BIND = opcodeNamed('uni:bind');
const sizeOf = ({ start, end }: NamedRange): number => end - start;

/** Without symbols, the routines start at the lowest address that is bound. */
export function sectionsOf({ code, symbols }: Locations): readonly NamedRange[] {
  if (symbols) return symbols.sections;
  const program = programStart(code);
  let routines = program;
  for (
    let each = decodeInstruction(code, 0);
    each && each.address < routines;
    each = decodeInstruction(code, each.end)
  ) {
    if (each.opcode === BIND && each.instruction) routines = Math.min(routines, each.operands[2].value);
  }
  const bounds = [0, routines, program, code.length];
  return ['binding', 'routines', 'program'].map((name, index) => ({
    name,
    start: bounds[index],
    end: bounds[index + 1],
  }));
}

export function describeSizes(locations: Locations): string {
  const { length } = locations.code;
  const row = (range: NamedRange): string[] => [range.name, grouped(sizeOf(range)), percent(sizeOf(range), length)];
  const whole = row({ name: 'total', start: 0, end: length });
  const methods = (locations.symbols?.functions ?? [])
    .filter(({ name }) => !isTranslatorsOwn(name))
    .sort((a, b) => sizeOf(b) - sizeOf(a));
  return [
    formatTable([['section', 'bytes', 'share'], ...sectionsOf(locations).map(row), whole]),
    ...(methods.length > 0
      ? [
          formatTable([
            [`largest ${locations.wordForFunction}s`, 'bytes', 'share'],
            ...methods.slice(0, LARGEST_SHOWN).map(row),
          ]),
        ]
      : []),
  ].join('\n');
}

export function describeBindings(locations: Locations, machine: Machine): string {
  const rows = bindingsOf(machine, locations).map(({ opcode, address, uses, layers }) => [
    locations.nameOf(opcode),
    String(layers),
    locations.position(address),
    uses.map(locations.nameOf).join(' ').toLowerCase() || 'uni alone',
  ]);
  return rows.length === 0
    ? 'Nothing is emulated on this machine.\n'
    : formatTable([['emulated', 'layers', 'routine', 'uses'], ...rows]);
}

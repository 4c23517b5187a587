// The instruction table, as TypeScript's enums: src/opcodes.ts.

import { FAMILIES, INSTRUCTIONS } from '../../src/instructions.ts';
import { macroName } from '../../tools/c/cases.ts';

const NOTE = `// Names for the numbers in src/instruction-table.ts. Made from it by \`npm run generate\`.
//
// An instruction starts with two bytes: its family's number, then its number within the family. Its opcode is both in
// one integer, (family << 8) | number. So STK32:ADD has three names: FamilyNumber.STK32, STK32.ADD and Opcode.STK32_ADD.
//
// An engine switches on a family's enum, gives every instruction a case, and ends with \`default: noCaseFor(number)\`
// (interpreters/fault.ts). The type checker then refuses a switch that lacks a case.
//
// These are const enums because V8 makes a jump table only of literal labels, and the bundler puts the literal in
// place of each name. So always write a name in full, as STK32.ADD. For a look-up by text, see src/instructions.ts.

// biome-ignore-all lint/suspicious/noConstEnum: an ordinary enum could be used as an object, and so reach the bundle
`;

function constEnum(name: string, members: readonly string[]): string {
  return `export const enum ${name} {\n${members.map((member) => `  ${member},\n`).join('')}}\n`;
}

export function typeScriptOpcodes(): string {
  const hex = (opcode: number): string => `0x${opcode.toString(16).padStart(3, '0')}`;
  return [
    NOTE,
    constEnum(
      'FamilyNumber',
      FAMILIES.map(({ name, number }) => `${name.toUpperCase()} = ${number}`),
    ),
    ...FAMILIES.map((family) =>
      constEnum(
        family.name.toUpperCase(),
        family.instructions.map(({ name, number }) => `${name} = ${number}`),
      ),
    ),
    constEnum(
      'Opcode',
      INSTRUCTIONS.map((each) => `${macroName(each)} = ${hex(each.opcode)}`),
    ),
  ].join('\n');
}

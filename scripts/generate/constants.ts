// The instruction table, for C and for Verilog.

import { FAMILIES, INSTRUCTIONS, LAST_FAMILY, LAST_NUMBER, STOP_OPCODE } from '../../src/instructions.ts';
import { caseFor, labelListOf, macroName } from '../../tools/c/cases.ts';

const NOTICE = 'Made from src/instruction-table.ts by `npm run generate`.';
const maskOf = (family: string): string => `SVM_MASK_${family.toUpperCase()}`;

export function cOpcodes(): string {
  const masks = FAMILIES.map(
    ({ name, instructions }) =>
      `${maskOf(name)} & UINT64_C(0x${((1n << BigInt(instructions.length)) - 1n).toString(16)})`,
  );
  return [
    `/* ${NOTICE} */`,
    '#ifndef SVM_OPCODES_H\n#define SVM_OPCODES_H\n',
    `#define FAMILY_LIMIT ${LAST_FAMILY + 1}\n#define NUMBER_LIMIT ${LAST_NUMBER + 1}`,
    '#define OPCODE(family, number) ((family) << 6 | (number))',
    `#define OP_STOP OPCODE(${STOP_OPCODE >> 8}, ${STOP_OPCODE & 0xff})\n`,
    ...INSTRUCTIONS.map((each) => `#define OP_${macroName(each)} OPCODE(${each.family}, ${each.number})`),
    `\n#define SVM_EACH_OPCODE(X) ${labelListOf(INSTRUCTIONS)}`,
    `\n/* By family: what is chosen of what exists. */\n#define SVM_PROVIDED_MASKS \\\n  ${masks.join(', \\\n  ')}\n\n#endif\n`,
  ].join('\n');
}

export function cCases(): string {
  return `/* ${NOTICE} */\n${INSTRUCTIONS.map((each) => caseFor(each, maskOf(each.familyName), [each])).join('\n')}\n`;
}

export function verilogOpcodes(): string {
  const lines = FAMILIES.filter(({ name }) => name === 'uni' || name === 'reg16').flatMap(
    ({ name, number, instructions }) => [
      `\nlocalparam [3:0] ${name.toUpperCase()} = ${number};`,
      `localparam [5:0] ${name.toUpperCase()}_COUNT = ${instructions.length};`,
      ...instructions.map((each) => `localparam [5:0] ${macroName(each)} = ${each.number};`),
    ],
  );
  return `// ${NOTICE}\n${lines.join('\n')}\n`;
}

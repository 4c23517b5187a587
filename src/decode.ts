// Reads one instruction out of code, for people: traces, debuggers and the disassembler. Any bytes will do.

import { INSTRUCTION_HEADER_BYTES } from './image.ts';
import {
  describeOpcode,
  type Instruction,
  instructionWithOpcode,
  LAST_FAMILY,
  LAST_NUMBER,
  opcodeOf,
} from './instructions.ts';

export interface DecodedOperand {
  /** Of its first byte. */
  readonly address: number;
  readonly width: number;
  readonly isAddress: boolean;
  /** Unsigned. */
  readonly value: number;
}

export interface Decoded {
  readonly address: number;
  readonly end: number;
  readonly opcode: number;
  /** Absent if the opcode is unknown, or its operand bytes are not the ones it takes. */
  readonly instruction: Instruction | undefined;
  readonly operands: readonly DecodedOperand[];
}

/** Gives an operand a name, or nothing to leave it a number. */
export type OperandNamer = (operand: DecodedOperand) => string | undefined;

/** Nothing if the instruction runs past the end of the code. */
export function decodeInstruction(code: Uint8Array, address: number): Decoded | undefined {
  const first = address + INSTRUCTION_HEADER_BYTES;
  if (address < 0 || first > code.length) return undefined;
  const end = first + code[first - 1];
  if (end > code.length) return undefined;
  const opcode = opcodeOf(code[address], code[address + 1]);
  const instruction = instructionWithOpcode(opcode);
  const operands = instruction && decodeOperands(instruction, code, first, end);
  return { address, end, opcode, instruction: operands && instruction, operands: operands ?? [] };
}

function decodeOperands(
  instruction: Instruction,
  code: Uint8Array,
  first: number,
  end: number,
): DecodedOperand[] | undefined {
  const operands: DecodedOperand[] = [];
  let address = first;
  for (const operand of instruction.operands) {
    const width = operand.width === 'x' ? end - address : operand.width;
    if (width < 1 || width > 4 || address + width > end) return undefined;
    const value = code.subarray(address, address + width).reduceRight((high, byte) => high * 256 + byte, 0);
    operands.push({ address, width, isAddress: operand.width === 'x', value });
    address += width;
  }
  return address === end ? operands : undefined;
}

/** The instruction at an address, as assembly where it can be: `uni jimpl UNI:JIMPL 120`. */
export function formatInstruction(code: Uint8Array, address: number, nameOf?: OperandNamer): string {
  const decoded = decodeInstruction(code, address);
  if (!decoded) return '(past the end of the code)';
  const { instruction, operands } = decoded;
  const head = describeOpcode(decoded.opcode).replace(':', ' ').toLowerCase();
  if (!instruction) return [head, ...code.subarray(address + INSTRUCTION_HEADER_BYTES, decoded.end)].join(' ');

  const names = operands.map((operand) => nameOf?.(operand));
  const words = operands.map((operand, index) => names[index] ?? formatNumber(operand.value, instruction));
  if (instruction.operands[0]?.name === 'family' && !names[0] && !names[1]) {
    const [{ value: family }, { value: number }] = operands;
    if (family <= LAST_FAMILY && number <= LAST_NUMBER) words.splice(0, 2, describeOpcode(opcodeOf(family, number)));
  }
  return [head, ...words].join(' ');
}

/** Small numbers read best in decimal, bit patterns and the library's cells in hex. */
function formatNumber(value: number, { familyName }: Instruction): string {
  if (value < 2 ** 24) return String(value);
  if (familyName !== 'dmm32' && value >= 2 ** 32 - 2 ** 24) return String(value | 0);
  return `0x${value.toString(16).toUpperCase()}`;
}

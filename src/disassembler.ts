// Code to assembly that assembles back to the same bytes, without a library. Whatever is not a well-formed
// instruction of the table, at the image's address width, is written as `Bytes`.

import { type Decoded, decodeInstruction, formatInstruction } from './decode.ts';
import { describeOpcode } from './instructions.ts';
import { FamilyNumber } from './opcodes.ts';
import type { Symbols } from './symbols.ts';

const BYTES_PER_LINE = 24;

export function disassemble(code: Uint8Array, symbols?: Symbols): string {
  const pieces: Decoded[] = [];
  for (let piece = decodeInstruction(code, 0); piece; piece = decodeInstruction(code, piece.end)) pieces.push(piece);
  const width = addressWidthOf(pieces, code.length);
  const isPlain = ({ instruction, operands }: Decoded): boolean =>
    instruction !== undefined && operands.every((operand) => !operand.isAddress || operand.width === width);

  const places = new Set([0, ...pieces.map(({ end }) => end)]);
  for (const piece of pieces.filter(isPlain)) for (const { address } of piece.operands) places.add(address);
  const labels = new Set<number>();
  for (const { operands } of pieces.filter(isPlain)) {
    for (const { isAddress, value } of operands) if (isAddress && places.has(value)) labels.add(value);
  }
  const notes = notesOf(symbols);
  // Only a library may mix REG16 with other families.
  const mixed =
    pieces.some(({ opcode }) => opcode >> 8 === FamilyNumber.REG16) &&
    pieces.some(({ opcode }) => ![FamilyNumber.UNI, FamilyNumber.REG16].includes(opcode >> 8));
  const lines = [`AddressWidth ${width}`, ...(mixed ? ['StartLibrary'] : [])];
  const startAt = (address: number): void => {
    for (const note of notes.get(address) ?? []) lines.push(`' ${note.replace(/\p{Cc}/gu, ' ')}`);
    if (labels.has(address)) lines.push(`L${address}:`);
  };
  for (const piece of pieces) {
    startAt(piece.address);
    if (!isPlain(piece)) {
      lines.push(`  Bytes ${code.subarray(piece.address, piece.end).join(' ')}  ' ${describeOpcode(piece.opcode)}`);
      continue;
    }
    const text = formatInstruction(code, piece.address, ({ address, isAddress, value }) => {
      if (labels.has(address)) return `L${address}:${value || ''}`;
      if (!isAddress) return undefined;
      return labels.has(value) ? `L${value}` : String(value);
    });
    lines.push(`  ${text}`);
  }
  const end = pieces.at(-1)?.end ?? 0;
  startAt(end);
  for (let at = end; at < code.length; at += BYTES_PER_LINE) {
    lines.push(`  Bytes ${code.subarray(at, at + BYTES_PER_LINE).join(' ')}`);
  }
  if (mixed) lines.push('EndLibrary');
  return `${lines.join('\n')}\n`;
}

function addressWidthOf(pieces: readonly Decoded[], size: number): number {
  const least = size < 2 ** 16 ? 2 : size < 2 ** 24 ? 3 : 4;
  const first = pieces.find(({ operands }) => operands.at(-1)?.isAddress)?.operands.at(-1);
  return Math.max(least, first?.width ?? least);
}

function notesOf(symbols: Symbols | undefined): Map<number, string[]> {
  const notes = new Map<number, string[]>();
  const { sections = [], routines = [], functions = [] } = symbols ?? {};
  for (const { name, start } of [...sections, ...routines, ...functions]) {
    notes.set(start, [...(notes.get(start) ?? []), name]);
  }
  return notes;
}

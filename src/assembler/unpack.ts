// Turns packed code into a statement for each instruction, for whoever wants to print it or to rearrange it.

import { INSTRUCTION_HEADER_BYTES } from '../image.ts';
import { opcodeOf } from '../instructions.ts';
import { Label, type Note, type PackedCode } from './packed.ts';
import type { OperandValue, Statement } from './statements.ts';

export function unpack(statements: readonly Statement[]): Statement[] {
  const unpacked: Statement[] = [];
  for (const statement of statements) {
    if (statement.kind === 'packed') unpackInto(unpacked, statement);
    else unpacked.push('body' in statement ? { ...statement, body: unpack(statement.body) } : statement);
  }
  return unpacked;
}

function unpackInto(statements: Statement[], code: PackedCode): void {
  const { file, line, offset, bytes, targets, holes, notes, noteOffsets } = code;
  const view = new DataView(bytes.buffer);
  const instructions = new Map(code.instructions.map((instruction) => [instruction.opcode, instruction]));
  let at = 0;
  let hole = 0;
  let note = 0;

  const readOperand = ({ width }: { width: number | 'x' }): OperandValue => {
    const start = at;
    if (width !== 'x') at += width;
    if (holes[hole] === start) {
      const target = targets[hole++];
      return typeof target === 'string' ? target : target.name;
    }
    return width === 4 ? view.getInt32(start, true) : width === 2 ? view.getUint16(start, true) : bytes[start];
  };

  for (;;) {
    while (noteOffsets[note] === at) statements.push(statementOf(notes[note++], code));
    if (at === code.fixed) return;
    const start = at;
    const instruction = instructions.get(opcodeOf(bytes[start], bytes[start + 1]));
    at += INSTRUCTION_HEADER_BYTES;
    const operands = instruction?.operands.map(readOperand) ?? [];
    if (instruction) statements.push({ kind: 'instruction', file, line, offset, instruction, operands });
    else statements.push({ kind: 'bytes', file, line, offset, bytes: [...bytes.subarray(start, at)] });
  }
}

function statementOf(note: Note, { file, line, offset }: PackedCode): Statement {
  if (typeof note === 'function') return { kind: 'comment', file, line, offset, text: note() };
  if (!(note instanceof Label)) return note;
  if (note.code) return { kind: 'label', file, line, offset, name: note.name };
  return { kind: 'alias', file, line, offset, name: note.name, value: note.fixed };
}

// The routines that depend on the program: the compare tree of computed jumps (routines/flow/jumps.sasm), and the
// ladders that save and restore slots (routines/flow/slots.sasm).
//
// Those for an empty program use every instruction that any others do, so the linker can plan with them.

import { LabelGroup, PackedCode, type Target } from '../src/assembler/packed.ts';
import { forEachStatement, type OperandValue, type Statement } from '../src/assembler/statements.ts';
import type { Position } from '../src/diagnostics.ts';
import {
  FIRST_LIBRARY_SLOT,
  findInstruction,
  type Instruction,
  opcodeNamed,
  STOP_OPCODE,
} from '../src/instructions.ts';

const ENTER = opcodeNamed('flow:enter');
const GOTO = findInstruction('stk32:goto') as Instruction;
const JIMPL = findInstruction('uni:jimpl') as Instruction;
const EPCCOPY = findInstruction('uni:epccopy') as Instruction;
/** `Record.saved` of routines/flow/state.sasm. */
const RECORD_HEADER_WORDS = 4;

export const GENERATED_FILE = '<generated routines>';

/** Each routine counts as one line. */
const lineOf = (line: number): Position => ({ file: { name: GENERATED_FILE, text: '' }, line, offset: 0 });

/** `destinations` are by rising address, and `slots` is the size of the widest frame. */
export function generateRoutines(
  declared: readonly Instruction[],
  destinations: readonly Target[],
  slots: number,
): Statement[] {
  const lib = (name: string): Instruction => declared.find(({ fullName }) => fullName === `LIB:${name}`) as Instruction;
  const routine = (name: string, at: Position, body: Statement[]): Statement => ({
    kind: 'routine',
    ...at,
    instruction: lib(name),
    body,
  });
  const [alias, save, restore, dispatch] = [1, 2, 3, 4].map(lineOf);
  return [
    { kind: 'alias', ...alias, name: 'RecordLength', value: RECORD_HEADER_WORDS + slots },
    routine('SAVESLOTS', save, ladder(lib('SAVE'), slots, save)),
    routine('RESTORESLOTS', restore, ladder(lib('RESTORE'), slots, restore)),
    routine('DISPATCH', dispatch, [compareTree(lib('PIVOT'), destinations, dispatch)]),
  ];
}

/** At least 1, and as wide as a frame can be if some ENTER does not give a number. A blank gives its largest value. */
export function widestFrame(code: readonly Statement[]): number {
  let widest = 1;
  forEachStatement(code, (statement) => {
    if (statement.kind === 'packed') widest = Math.max(widest, statement.widestFrame);
    if (statement.kind !== 'instruction' || statement.instruction.opcode !== ENTER) return;
    const [slots] = statement.operands;
    const count = typeof slots === 'object' && slots.kind === 'blank' ? slots.initial : slots;
    widest = Math.max(widest, typeof count === 'number' ? count : FIRST_LIBRARY_SLOT);
  });
  return Math.min(widest, FIRST_LIBRARY_SLOT);
}

function ladder(rung: Instruction, slots: number, { file, line, offset }: Position): Statement[] {
  const step = (instruction: Instruction, ...operands: OperandValue[]): Statement => ({
    kind: 'instruction',
    file,
    line,
    offset,
    instruction,
    operands,
  });
  return [
    step(EPCCOPY, 'AddressWidth', 'back'),
    ...Array.from({ length: slots }, (_, slot) => step(rung, slot, RECORD_HEADER_WORDS + slot, 'done')),
    { kind: 'label', file, line, offset, name: 'done' },
    step(JIMPL, { kind: 'opcode', instruction: JIMPL }, { kind: 'blank', name: 'back' }),
  ];
}

/** A balanced search. A node is its own destination's leaf, so the tree costs about five bytes a destination. */
function compareTree(pivot: Instruction, destinations: readonly Target[], at: Position): PackedCode {
  const code = new PackedCode(at);
  const labels = new LabelGroup();

  function search(start: number, end: number): void {
    if (end - start === 1) code.add(GOTO).address(destinations[start]);
    if (end - start <= 1) return;
    const middle = (start + end - 1) >> 1;
    const above = end - middle > 2 ? labels.add('above') : undefined;
    code.add(pivot).address(destinations[middle]);
    code.address(above ?? destinations[middle + 1]);
    search(start, middle);
    if (!above) return;
    code.place(above);
    search(middle + 1, end);
  }

  search(0, destinations.length);
  if (destinations.length > 0) return code;
  // With no destination to find, a search ends at UNI 63.
  const lost = labels.add('lost');
  code.add(pivot).address(lost).address(lost);
  code.add(GOTO).address(lost).place(lost);
  return code.addOpcode(STOP_OPCODE);
}

// The routines that depend on the program: the compare tree of computed jumps (routines/flow/jumps.sasm), and the
// ladders that save and restore slots (routines/flow/slots.sasm).
//
// Those for an empty program use every instruction that any others do, so the linker can plan with them.

import { forEachStatement, type Statement } from '../src/assembler/statements.ts';
import { FIRST_LIBRARY_SLOT, opcodeNamed } from '../src/instructions.ts';
import { labelDestinations } from './destinations.ts';

const ENTER = opcodeNamed('flow:enter');
/** `Record.saved` of routines/flow/state.sasm. */
const RECORD_HEADER_WORDS = 4;

export interface GeneratedRoutines {
  /** One more routine file. */
  readonly text: string;
  /** The code that was given, with the labels that the text refers to. */
  readonly program: Statement[];
}

/** Takes all the code of an image, linked routines and fragments too, in the order of its addresses. */
export function generateRoutines(code: readonly Statement[]): GeneratedRoutines {
  const destinations = labelDestinations(code);
  const slots = widestFrame(code);
  const lines = [
    `alias RecordLength ${RECORD_HEADER_WORDS + slots}`,
    ...routine('SAVESLOTS', ladder('save', slots)),
    ...routine('RESTORESLOTS', ladder('restore', slots)),
    ...routine('DISPATCH', destinations.labels.length > 0 ? compareTree(destinations.labels) : EMPTY_TREE),
  ];
  return { text: `${lines.join('\n')}\n`, program: destinations.code };
}

function routine(name: string, body: readonly string[]): string[] {
  return ['', `Emulate lib ${name}`, ...body, 'EndEmulate'];
}

/** At least 1, and as wide as a frame can be if some ENTER does not give a number. A blank gives its largest value. */
function widestFrame(code: readonly Statement[]): number {
  let widest = 1;
  forEachStatement(code, (statement) => {
    if (statement.kind !== 'instruction' || statement.instruction.opcode !== ENTER) return;
    const [slots] = statement.operands;
    const count = typeof slots === 'object' && slots.kind === 'blank' ? slots.initial : slots;
    widest = Math.max(widest, typeof count === 'number' ? count : FIRST_LIBRARY_SLOT);
  });
  return Math.min(widest, FIRST_LIBRARY_SLOT);
}

function ladder(rung: 'save' | 'restore', slots: number): string[] {
  return [
    '  uni epccopy AddressWidth back',
    ...Array.from({ length: slots }, (_, slot) => `  lib ${rung} ${slot} ${RECORD_HEADER_WORDS + slot} done`),
    'done:',
    '  uni jimpl UNI:JIMPL back:',
  ];
}

/** With no destination to find, a search ends at UNI 63. */
const EMPTY_TREE = ['  lib pivot lost lost', '  stk32 goto lost', 'lost:', '  Bytes 0 63 0'];

/** A balanced search. A node is its own destination's leaf, so the tree costs about five bytes a destination. */
function compareTree(labels: readonly string[]): string[] {
  const lines: string[] = [];

  function search(start: number, end: number): void {
    if (end - start === 1) lines.push(`  stk32 goto ${labels[start]}`);
    if (end - start <= 1) return;
    const pivot = (start + end - 1) >> 1;
    const isOneAbove = end - pivot === 2;
    lines.push(`  lib pivot ${labels[pivot]} ${isOneAbove ? labels[pivot + 1] : `above${pivot}`}`);
    search(start, pivot);
    if (isOneAbove) return;
    lines.push(`above${pivot}:`);
    search(pivot + 1, end);
  }

  search(0, labels.length);
  return lines;
}

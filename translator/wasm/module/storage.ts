// Checks the immediates of the instructions for memory, tables and segments.

import type { Draft } from './draft.ts';
import type { InstructionReader } from './instructions.ts';
import type { ReferenceType, Signature } from './model.ts';
import { itemAt, NO_VALUES } from './types.ts';

const SIZE: Signature = { params: [], results: ['i32'] };
/** Where to, where from or what, and how many. */
const BULK: Signature = { params: ['i32', 'i32', 'i32'], results: [] };

function needMemory(module: Draft, reader: InstructionReader): void {
  if (!module.memory) reader.fail(`${reader.opcode.name} needs a memory, but there is none`);
}

/** A `load` or a `store`. */
export function checkAccess(module: Draft, reader: InstructionReader): void {
  needMemory(module, reader);
  const { opcode, second } = reader;
  if (second > 3 || 1 << second > opcode.bytes) reader.fail(`${opcode.name} cannot be aligned to 2^${second} bytes`);
}

/** One of the others. It gives what the instruction takes from the stack, and what it leaves. */
export function checkStorage(module: Draft, reader: InstructionReader): Signature {
  const { opcode, index, second } = reader;
  const { kind } = opcode;
  if (kind.startsWith('memory.')) needMemory(module, reader);
  if (kind === 'memory.init' || kind === 'data.drop') {
    if (module.dataCount === undefined) reader.fail(`${kind} needs a data count section`);
    if (index >= module.dataCount) reader.fail(`there is no data segment ${index}`);
  }
  if (kind === 'table.init' || kind === 'elem.drop') itemAt(module.elements, index, 'element segment', reader);

  const accessTable = (at: number): ReferenceType => {
    const table = itemAt(module.tables, at, 'table', reader);
    table.isAccessed = true;
    return table.type;
  };
  const copy = (to: ReferenceType, from: ReferenceType): Signature =>
    to === from ? BULK : reader.fail(`${kind} puts ${from} in a table of ${to}`);

  switch (kind) {
    case 'memory.size':
      return SIZE;
    case 'memory.grow':
      return { params: ['i32'], results: ['i32'] };
    case 'data.drop':
    case 'elem.drop':
      return NO_VALUES;
    case 'table.get':
      return { params: ['i32'], results: [accessTable(index)] };
    case 'table.set':
      return { params: ['i32', accessTable(index)], results: [] };
    case 'table.size':
      accessTable(index);
      return SIZE;
    case 'table.grow':
      return { params: [accessTable(index), 'i32'], results: ['i32'] };
    case 'table.fill':
      return { params: ['i32', accessTable(index), 'i32'], results: [] };
    case 'table.copy':
      return copy(accessTable(index), accessTable(second));
    case 'table.init':
      return copy(accessTable(second), module.elements[index].type);
    default:
      return BULK;
  }
}

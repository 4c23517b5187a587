// A method's Code attribute: its instructions, and the tables that refer to them by byte offset.

import { Bytecode } from './bytecode.ts';
import type { ConstantPool } from './constant-pool.ts';
import { type Cursor, u16At } from './cursor.ts';
import { parseMethodDescriptor, slotCount } from './descriptors.ts';
import { malformed } from './malformed.ts';
import { Access, type Handler, type LocalVariable, type Member, type RawCode } from './model.ts';

const ENDS_FLOW = new Set(['goto', 'switch', 'return', 'throw', 'unsupported']);
/** The sizes of the tables' rows. */
const HANDLER_SIZE = 8;
const LINE_SIZE = 4;
const VARIABLE_SIZE = 10;
const NONE: readonly never[] = [];

/** Only a debugger wants the names of locals, and only those of the user's own classes. */
export function readCode(method: Member, attribute: Cursor, pool: ConstantPool): RawCode {
  const maxStack = attribute.u16();
  const maxLocals = attribute.u16();
  const start = attribute.skip(attribute.u32());
  const end = attribute.offset;
  const handlers = attribute.skipRows(HANDLER_SIZE);
  const tables = attribute.skipAttributes();
  attribute.finish();
  const bytecode = new Bytecode(pool, start, end);
  if (!pool.isTrusted) checkBounds(method, bytecode, maxLocals);
  return {
    maxStack,
    maxLocals,
    instructions: bytecode.instructions,
    handlers: handlers === tables ? NONE : readHandlers(handlers, tables, bytecode, pool),
    lines: readLines(tables, bytecode, pool),
    localVariables: pool.isTrusted ? NONE : readLocalVariables(tables, bytecode, pool, maxLocals),
  };
}

function checkBounds({ access, descriptor }: Member, { instructions }: Bytecode, maxLocals: number): void {
  if (!ENDS_FLOW.has(instructions.at(-1)?.op ?? '')) malformed('execution runs off the end of the code');
  const receiverSlots = access & Access.static ? 0 : 1;
  let used = parseMethodDescriptor(descriptor).parameters.reduce((sum, type) => sum + slotCount(type), receiverSlots);
  for (const each of instructions) {
    const { op } = each;
    if (op === 'load' || op === 'store') used = Math.max(used, each.slot + slotCount(each.kind));
    else if (op === 'increment') used = Math.max(used, each.slot + 1);
  }
  if (used > maxLocals) malformed('a local variable is out of range');
}

function readHandlers(from: number, to: number, bytecode: Bytecode, pool: ConstantPool): Handler[] {
  const { bytes } = pool;
  const handlers: Handler[] = [];
  for (let row = from; row < to; row += HANDLER_SIZE) {
    const start = bytecode.indexAt(u16At(bytes, row));
    const end = bytecode.indexAt(u16At(bytes, row + 2));
    const target = bytecode.indexAt(u16At(bytes, row + 4));
    const valid = start >= 0 && end > start && target >= 0 && target < bytecode.instructions.length;
    if (!valid) malformed('an exception handler is out of range');
    const type = u16At(bytes, row + 6);
    handlers.push(type ? { start, end, target, catchType: pool.className(type) } : { start, end, target });
  }
  return handlers;
}

// Tools that rewrite class files leave stray rows in the two debugging tables, so these are passed over.

function readLines(tables: number, bytecode: Bytecode, pool: ConstantPool): number[] {
  const { bytes } = pool;
  const { length } = bytecode.instructions;
  const lines: number[] = new Array(length);
  const found = pool.attributes(tables, 'LineNumberTable');
  for (let i = 0; i < found.length; i++) {
    const table = found[i];
    for (let row = table.skipRows(LINE_SIZE); row < table.offset; row += LINE_SIZE) {
      const index = bytecode.indexAt(u16At(bytes, row));
      if (index >= 0 && index < length) lines[index] = u16At(bytes, row + 2);
    }
    table.finish();
  }
  for (let i = 0, line = 0; i < length; i++) {
    line = lines[i] || line;
    lines[i] = line;
  }
  return lines;
}

function readLocalVariables(tables: number, bytecode: Bytecode, pool: ConstantPool, slots: number): LocalVariable[] {
  const { bytes } = pool;
  const variables: LocalVariable[] = [];
  for (const table of pool.attributes(tables, 'LocalVariableTable')) {
    const first = table.skipRows(VARIABLE_SIZE);
    table.finish();
    for (let row = first; row < table.end; row += VARIABLE_SIZE) {
      const start = bytecode.indexAt(u16At(bytes, row));
      const end = bytecode.indexAt(u16At(bytes, row) + u16At(bytes, row + 2));
      const name = pool.text(u16At(bytes, row + 4));
      const descriptor = pool.descriptor(u16At(bytes, row + 6), 'field');
      const slot = u16At(bytes, row + 8);
      if (slot < slots && start >= 0 && end >= start) variables.push({ slot, name, descriptor, start, end });
    }
  }
  return variables;
}

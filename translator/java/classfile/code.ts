// A method's Code attribute: its instructions, and the tables that refer to them by byte offset.

import { type Bytecode, decodeBytecode } from './bytecode.ts';
import type { ConstantPool } from './constant-pool.ts';
import { slotCount } from './descriptors.ts';
import { malformed } from './malformed.ts';
import type { Handler, LocalVariable, RawCode } from './model.ts';
import type { Attributes } from './structure.ts';

type CodeAttribute = Attributes['Code'];

const ENDS_FLOW = new Set(['goto', 'switch', 'return', 'throw', 'unsupported']);

export function readCode(
  attribute: CodeAttribute,
  pool: ConstantPool,
  parameterSlots: number,
  namesLocals: boolean,
): RawCode {
  const bytecode = decodeBytecode(attribute.code, pool);
  const { instructions } = bytecode;
  if (!ENDS_FLOW.has(instructions.at(-1)?.op ?? '')) malformed('execution runs off the end of the code');
  if (Math.max(parameterSlots, slotsUsed(bytecode)) > attribute.max_locals)
    malformed('a local variable is out of range');
  return {
    maxStack: attribute.max_stack,
    maxLocals: attribute.max_locals,
    instructions,
    handlers: readHandlers(attribute, bytecode, pool),
    lines: readLines(attribute, bytecode, pool),
    localVariables: namesLocals ? readLocalVariables(attribute, bytecode, pool) : [],
  };
}

function slotsUsed({ instructions }: Bytecode): number {
  let used = 0;
  for (const each of instructions) {
    if (each.op === 'load' || each.op === 'store') used = Math.max(used, each.slot + slotCount(each.kind));
    else if (each.op === 'increment') used = Math.max(used, each.slot + 1);
  }
  return used;
}

function readHandlers(attribute: CodeAttribute, { indexAt, instructions }: Bytecode, pool: ConstantPool): Handler[] {
  return attribute.exception_table.map((row) => {
    const [start, end, target] = [indexAt[row.start_pc], indexAt[row.end_pc], indexAt[row.handler_pc]];
    const valid = start >= 0 && end > start && target >= 0 && target < instructions.length;
    if (!valid) malformed('an exception handler is out of range');
    return row.catch_type ? { start, end, target, catchType: pool.className(row.catch_type) } : { start, end, target };
  });
}

// Tools that rewrite class files leave stray rows in the two debugging tables, so these are passed over.

function readLines(attribute: CodeAttribute, { indexAt, instructions }: Bytecode, pool: ConstantPool): number[] {
  const lines: number[] = new Array(instructions.length).fill(0);
  for (const table of pool.attributes(attribute.attributes, 'LineNumberTable')) {
    for (const { start_pc, line_number } of table.line_number_table) {
      const index = indexAt[start_pc];
      if (index >= 0 && index < lines.length) lines[index] = line_number;
    }
  }
  for (let i = 1; i < lines.length; i++) lines[i] ||= lines[i - 1];
  return lines;
}

function readLocalVariables(attribute: CodeAttribute, { indexAt }: Bytecode, pool: ConstantPool): LocalVariable[] {
  return pool
    .attributes(attribute.attributes, 'LocalVariableTable')
    .flatMap((table) => table.local_variable_table)
    .map((row) => ({
      slot: row.index,
      name: pool.text(row.name_index),
      descriptor: pool.descriptor(row.descriptor_index, 'field'),
      start: indexAt[row.start_pc],
      end: indexAt[row.start_pc + row.length],
    }))
    .filter(({ slot, start, end }) => slot < attribute.max_locals && start >= 0 && end >= start);
}

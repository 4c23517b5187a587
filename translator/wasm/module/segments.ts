// Reads constant expressions, and the segments that fill tables and memory.

import type { Cursor } from './cursor.ts';
import type { Draft } from './draft.ts';
import { InstructionReader } from './instructions.ts';
import type { Constant, DataSegment, ElementSegment, ReferenceType, ValueType } from './model.ts';
import { readList, refuse } from './refusals.ts';
import { itemAt, readReferenceType } from './types.ts';

const EXTENDED_CONSTANT = /^i(32|64)\.(add|sub|mul)$/;

export function readConstant(cursor: Cursor, module: Draft, expected: ValueType): Constant {
  const start = cursor.at;
  const reader = new InstructionReader(module, { code: start, end: cursor.end });
  const values: [ValueType | undefined, Constant][] = [];
  while (reader.next().kind !== 'end') values.push(valueOfInstruction(reader, module));
  cursor.at = reader.nextOffset;
  if (values.length !== 1) cursor.fail(`a constant expression gives ${values.length} values`, start);
  const [[type, constant]] = values;
  return type === expected ? constant : cursor.fail(`a constant expression gives ${type}, not ${expected}`, start);
}

function valueOfInstruction(reader: InstructionReader, module: Draft): [ValueType | undefined, Constant] {
  const { opcode, index } = reader;
  switch (opcode.kind) {
    case 'const':
      return [opcode.result, { kind: 'number', bits: reader.bits }];
    case 'ref.null':
      return [reader.type, { kind: 'null' }];
    case 'ref.func':
      return ['funcref', declareFunction(index, module, reader)];
    case 'global.get': {
      const { type, isMutable, imported } = itemAt(module.globals, index, 'global', reader);
      if (isMutable) reader.fail(`a constant expression reads global ${index}, which is mutable`);
      if (!imported) refuse('extended constant expressions', reader.offset);
      return [type, { kind: 'global', index }];
    }
    default:
      if (EXTENDED_CONSTANT.test(opcode.name)) refuse('extended constant expressions', reader.offset);
      return reader.fail(`a constant expression cannot have ${opcode.name}`);
  }
}

function declareFunction(index: number, module: Draft, place: Pick<Cursor, 'fail'>): Constant {
  module.declared.add(itemAt(module.functions, index, 'function', place).index);
  return { kind: 'function', index };
}

/** The flags of a segment. In one that is not active, `namesTarget` means that it is declarative. */
enum Flag {
  isNotActive = 1,
  namesTarget = 2,
  hasExpressions = 4,
}

export function readElementSegment(cursor: Cursor, module: Draft): ElementSegment {
  const start = cursor.at;
  const flags = cursor.unsigned();
  if (flags >= 2 * Flag.hasExpressions) cursor.fail(`${flags} is not a kind of element segment`, start);
  const mode = flags & Flag.isNotActive ? (flags & Flag.namesTarget ? 'declarative' : 'passive') : 'active';
  const table = mode === 'active' && flags & Flag.namesTarget ? cursor.unsigned() : 0;
  const at = mode === 'active' ? readConstant(cursor, module, 'i32') : undefined;

  let type: ReferenceType = 'funcref';
  if (flags & (Flag.isNotActive | Flag.namesTarget)) {
    if (flags & Flag.hasExpressions) type = readReferenceType(cursor);
    else if (cursor.byte() !== 0) cursor.fail('an element segment has indexes that are not of functions', start);
  }
  if (mode === 'active' && itemAt(module.tables, table, 'table', cursor).type !== type) {
    cursor.fail(`table ${table} cannot hold a segment of ${type}`, start);
  }
  const items = readList(cursor, 'entries in a table', () =>
    flags & Flag.hasExpressions
      ? readConstant(cursor, module, type)
      : declareFunction(cursor.unsigned(), module, cursor),
  );
  return { mode, type, table, at, items };
}

export function readDataSegment(cursor: Cursor, module: Draft): DataSegment {
  const start = cursor.at;
  const flags = cursor.unsigned();
  if (flags > Flag.namesTarget) cursor.fail(`${flags} is not a kind of data segment`, start);
  const isActive = flags !== Flag.isNotActive;
  const memory = flags === Flag.namesTarget ? cursor.unsigned() : 0;
  if (isActive && (memory > 0 || !module.memory)) cursor.fail(`there is no memory ${memory}`, start);
  const at = isActive ? readConstant(cursor, module, 'i32') : undefined;
  return { at, bytes: cursor.take(cursor.unsigned()) };
}

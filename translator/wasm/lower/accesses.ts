// Loads and stores. An alignment is only a hint, so an access may be at any address, unless that is a constant.

import { compute, i32, LARGEST_OFFSET, load, store, wordOf } from '../../backend/ir/expressions.ts';
import type { Expression, MemoryAccess } from '../../backend/ir/nodes.ts';
import type { NumberType, Opcode } from '../module/model.ts';
import { LARGEST_MEMORY, type LinearMemory } from './memory.ts';
import { wrapped } from './numeric.ts';
import { commute, type Operands } from './operands.ts';

export function lowerLoad(opcode: Opcode, offset: number, operands: Operands, memory: LinearMemory): Expression {
  if (memory.isChecked) checkAddress(offset + opcode.bytes, 1, operands, memory);
  const type = opcode.result as NumberType;
  const value = load(...locate(type, opcode, offset, operands.pop(), memory));
  return value.type === type ? value : compute(opcode.isSigned ? 'i64.from_i32_s' : 'i64.from_i32_u', value);
}

export function lowerStore(opcode: Opcode, offset: number, operands: Operands, memory: LinearMemory): void {
  if (memory.isChecked) checkAddress(offset + opcode.bytes, 2, operands, memory);
  const value = operands.pop();
  const given = operands.pop();
  // The machine evaluates the value first.
  const [access, address] = locate(
    opcode.params[1],
    opcode,
    offset,
    commute(given, value) ? given : operands.keep(given),
    memory,
  );
  operands.perform(store(access, value.type === access.type ? value : wrapped(value), address));
}

/** The address is the lowest of `count` operands, and the access ends `reach` bytes after it. */
function checkAddress(reach: number, count: number, operands: Operands, memory: LinearMemory): void {
  const above = operands.popMany(count - 1);
  const [address] = operands.popSimple(1);
  operands.pushAll([address, ...above]);
  const known = wordOf(address);
  if (known !== undefined && (known >>> 0) + reach <= memory.initialBytes) return;
  const needed = i32(Math.min(reach, LARGEST_MEMORY + 1));
  // A memory never shrinks.
  if (reach > memory.initialBytes) operands.failUnless(compute('i32.le_u', needed, memory.size()), memory.outside);
  operands.failUnless(compute('i32.le_u', address, compute('i32.sub', memory.size(), needed)), memory.outside);
}

function locate(
  type: NumberType,
  { bytes, isSigned }: Opcode,
  offset: number,
  address: Expression,
  { base, zone }: LinearMemory,
): [MemoryAccess, Expression] {
  const narrow = bytes === 1 ? (isSigned ? 's8' : 'u8') : bytes === 2 ? (isSigned ? 's16' : 'u16') : undefined;
  const inMemory = type === 'i64' && bytes < 8 ? 'i32' : type;
  const known = wordOf(address);
  const isUnaligned = bytes > 1 && (known === undefined || (known + offset) % Math.min(bytes, 4) !== 0);
  // The base stays in the instruction if it can, since that sum does not wrap.
  const inInstruction = base + offset <= LARGEST_OFFSET ? base + offset : base <= LARGEST_OFFSET ? base : 0;
  const rest = base + offset - inInstruction;
  return [
    { type: inMemory, offset: inInstruction, narrow, isUnaligned, zone },
    rest === 0 ? address : compute('i32.add', address, i32(rest)),
  ];
}

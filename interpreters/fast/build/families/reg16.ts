// REG16. Its registers are deferred places, so a move between them leaves no code of its own. A cell's address is
// usually a constant that LDB has just loaded, and so the cell has a fixed place. Every address is valid, so nothing is
// checked.

import { REG16 } from '../../../../src/opcodes.ts';
import { noCaseFor } from '../../../fault.ts';
import { Layout } from '../../../memory.ts';
import type { BlockBuilder } from '../block-builder.ts';
import { constant, intOf, load, type Value } from '../ir.ts';
import type { OperationName } from '../operations.ts';
import { accumulator, setAccumulator } from './uni.ts';

const [A, B, C] = [0, 4, 8].map((offset) => Layout.registers + offset);

function readCell({ values, memory }: BlockBuilder, address: Value): Value {
  const known = intOf(address);
  if (known !== undefined) return memory.readCell('Uint16', Layout.reg16Cells + 2 * known);
  return values.define(load('Uint16', values.op('shl', address, 1), Layout.reg16Cells));
}

function writeCell({ values, memory }: BlockBuilder, address: Value, value: Value): void {
  const known = intOf(address);
  if (known !== undefined) memory.writeCell('Uint16', Layout.reg16Cells + 2 * known, value);
  else memory.writeComputedCell('Uint16', values.op('shl', address, 1), Layout.reg16Cells, value);
}

// biome-ignore format: a line per instruction
export function reg16(builder: BlockBuilder, number: REG16): void {
  const { site, values, memory } = builder;
  const get = (register: number): Value => memory.readDeferred('Int32', register);
  const set = (register: number, value: Value): void => memory.writeDeferred('Int32', register, value);
  const wrapped = (name: OperationName, b: Value | number): Value => values.op('and', values.op(name, get(A), b), 0xffff);
  switch (number) {
    case REG16.LDA: set(A, constant(site.operand(0))); break;
    case REG16.LDB: set(B, constant(site.operand(0))); break;
    case REG16.LDC: set(C, constant(site.operand(0))); break;
    case REG16.LDI: set(A, readCell(builder, get(B))); break;
    case REG16.STI: writeCell(builder, get(B), get(A)); break;
    case REG16.TAB: set(B, get(A)); break;
    case REG16.TAC: set(C, get(A)); break;
    case REG16.TBA: set(A, get(B)); break;
    case REG16.TBC: set(C, get(B)); break;
    case REG16.TCA: set(A, get(C)); break;
    case REG16.TCB: set(B, get(C)); break;
    case REG16.BZE: builder.branch(values.op('isZero', get(A)), site.operand(0)); break;
    case REG16.ADD: set(A, wrapped('add', get(C))); break;
    case REG16.SUB: set(A, wrapped('sub', get(C))); break;
    case REG16.AND: set(A, values.op('and', get(A), get(C))); break;
    case REG16.OR: set(A, values.op('or', get(A), get(C))); break;
    case REG16.XOR: set(A, values.op('xor', get(A), get(C))); break;
    case REG16.SHL: set(A, wrapped('shl', 1)); break;
    case REG16.SHR: set(A, values.op('ushr', get(A), 1)); break;
    case REG16.ACCSET: setAccumulator(builder, get(A)); break;
    case REG16.ACCGET: set(A, accumulator(builder)); break;
    default: noCaseFor(number);
  }
}

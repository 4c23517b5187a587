// DMM32. Its cells are in *pages*, which are made when they are first written, and found through a table of their
// offsets. An absent page has the offset 0, where the buffer holds zeros, so a read needs no check.

import { DMM32 } from '../../../../src/opcodes.ts';
import { noCaseFor } from '../../../fault.ts';
import { CELL_PAGE_BITS, Layout, PAGE_CELLS } from '../../../memory.ts';
import type { BlockBuilder } from '../block-builder.ts';
import { constant, intOf, load, type Value } from '../ir.ts';
import type { OperationName } from '../operations.ts';
import { accumulator, setAccumulator } from './uni.ts';

/** The lower of each pair of fields, for fields of 1, 2, 4, 8 and 16 bits. */
const ALTERNATING_BITS = [0x55555555, 0x33333333, 0x0f0f0f0f, 0x00ff00ff, 0x0000ffff];

/** A page never moves, so a cell with a constant address in a page that exists has a constant place. */
function fixedPlace({ environment }: BlockBuilder, address: Value): number | undefined {
  const { cells } = environment.executors.dmm32;
  const known = intOf(address);
  return known !== undefined && cells.exists(known) ? cells.offsetOf(known) : undefined;
}

function pageOf({ values }: BlockBuilder, address: Value): Value {
  return values.define(
    load('Int32', values.op('shl', values.op('ushr', address, CELL_PAGE_BITS), 2), Layout.pageTable),
  );
}

function placeIn({ values }: BlockBuilder, page: Value, address: Value): Value {
  return values.op('add', page, values.op('shl', values.op('and', address, PAGE_CELLS - 1), 2));
}

function readCell(builder: BlockBuilder, address: Value): Value {
  const place = fixedPlace(builder, address);
  if (place !== undefined) return builder.memory.readCell('Int32', place);
  return builder.values.define(load('Int32', placeIn(builder, pageOf(builder, address), address), 0));
}

/** Only the interpreter makes pages. This checks at once, and gives a way to write later. */
function writerFor(builder: BlockBuilder, address: Value): (value: Value) => void {
  const place = fixedPlace(builder, address);
  if (place !== undefined) return (value) => builder.memory.writeCell('Int32', place, value);
  const page = pageOf(builder, address);
  builder.leaveIf(builder.values.op('isZero', page));
  return (value) => builder.memory.writeComputedCell('Int32', placeIn(builder, page, address), 0, value);
}

/** By swapping ever larger fields, as in Warren's Hacker's Delight. */
function reverse({ values }: BlockBuilder, value: Value): Value {
  return ALTERNATING_BITS.reduce((bits, mask, step) => {
    const down = values.op('and', values.op('ushr', bits, 1 << step), mask);
    return values.op('or', down, values.op('shl', values.op('and', bits, mask), 1 << step));
  }, value);
}

// biome-ignore format: a line per instruction
export function dmm32(builder: BlockBuilder, number: DMM32): void {
  const { site, values } = builder;
  // Each operand is a cell's address, of four bytes. `get` and `set` take the operand's position.
  const operand = (index: number): Value => constant(site.operand(4 * index, 4));
  const get = (index: number): Value => readCell(builder, operand(index));
  const set = (index: number, value: Value): void => writerFor(builder, operand(index))(value);
  const binary = (name: OperationName): void => set(2, values.op(name, get(0), get(1)));
  switch (number) {
    case DMM32.ADD: binary('add'); break;
    case DMM32.SUB: binary('sub'); break;
    case DMM32.MUL: binary('mul'); break;
    case DMM32.DIV: divide(builder, get(0), get(1), [operand(2), operand(3)]); break;
    case DMM32.JMPEQ: builder.branch(values.op('eq', get(0), get(1)), site.operand(8)); break;
    case DMM32.JMPGR: builder.branch(values.op('above', get(0), get(1)), site.operand(8)); break;
    case DMM32.SHL: binary('shl'); break;
    case DMM32.SHR: binary('ushr'); break;
    case DMM32.REV: set(1, reverse(builder, get(0))); break;
    case DMM32.OR: binary('or'); break;
    case DMM32.AND: binary('and'); break;
    case DMM32.XOR: binary('xor'); break;
    case DMM32.NOT: set(1, values.op('xor', get(0), -1)); break;
    case DMM32.COPY: set(1, get(0)); break;
    case DMM32.LOAD: set(1, readCell(builder, get(0))); break;
    case DMM32.STORE: writerFor(builder, get(1))(get(0)); break;
    case DMM32.IMM: set(1, operand(0)); break;
    case DMM32.ACCSET: setAccumulator(builder, get(0)); break;
    case DMM32.ACCGET: set(0, accumulator(builder)); break;
    default: noCaseFor(number);
  }
}

/** Both pages are checked before either result is written, since an exit between them would repeat the first. */
function divide(builder: BlockBuilder, a: Value, b: Value, results: readonly Value[]): void {
  builder.leaveIf(builder.values.op('isZero', b));
  const [quotient, remainder] = results.map((address) => writerFor(builder, address));
  quotient(builder.values.op('divUnsigned', a, b));
  remainder(builder.values.op('remUnsigned', a, b));
}

// The cases that move words between the stack and the code, the slots, the accumulator or flat memory.

import { Opcode } from '../../../src/opcodes.ts';
import { Layout } from '../../memory.ts';
import type { AccessName } from '../build/operations.ts';
import { ACCESSES } from '../build/operations.ts';
import type { Code } from '../emit/wasm-expressions.ts';
import { Prefixed, Wasm } from '../emit/wasm-opcodes.ts';
import { WASM_ACCESSES } from '../emit/wasm-operations.ts';
import { LONGEST_COLD_RANGE_BYTES } from '../tuning.ts';
import type { Body, Case, Cases } from './case.ts';
import { State } from './state.ts';
import {
  a,
  above,
  add,
  b,
  c,
  Local,
  load,
  loadByte,
  notBelow,
  type Operand,
  op,
  set,
  shl,
  state,
  store,
  storeByte,
} from './words.ts';

/** Each operand is a slot. The library's, which are outside the frame, are not usual. */
function onSlots(move: (it: Case, word: number, place: Code) => Code): Body {
  return (it) => {
    const slots = it.instruction.operands.map(({ name }) => it.operand(name));
    return [
      ...slots.map((slot) => it.leaveIf(notBelow(slot, state(State.size)))),
      // If both are the same slot, it keeps the low word.
      ...slots.map((slot, word) => move(it, word, shl(add(state(State.base), slot), 2))).reverse(),
    ];
  };
}

const loadSlots = onSlots((it, word, place) => it.output(word, load(place, Layout.slots)));
const storeSlots = onSlots((it, word, place) => store(place, Layout.slots, it.input(word)));
const wideConstant: Body = (it) => [it.output(0, it.operand('low', Wasm.i64Load), Wasm.i64Store)];

/** Where flat memory ends, for reading and for writing. */
const READABLE = state(State.flatSize);
const WRITABLE = load(0, Layout.flatPaid);

/** Leaves unless `reach` bytes from an address are all before the end. After the first check, no sum wraps. */
function check(it: Case, address: Code, reach: Operand, end: Code): Code {
  return [...it.leaveIf(above(address, end)), ...it.leaveIf(above(add(address, reach), end))];
}

const inBuffer = (address: Code): Code => add(address, state(State.flatStart));

function read(access: AccessName): Body {
  const { bytes } = ACCESSES[access];
  return (it) => [
    set(Local.a, it.input(0)),
    set(Local.b, it.operand('offset')),
    check(it, a, add(b, bytes), READABLE),
    it.output(0, load(inBuffer(add(a, b)), 0, WASM_ACCESSES[access].load), bytes > 4 ? Wasm.i64Store : Wasm.i32Store),
  ];
}

function write(access: AccessName): Body {
  const { bytes } = ACCESSES[access];
  return (it) => [
    set(Local.a, it.input(it.instruction.pops - 1)),
    set(Local.b, it.operand('offset')),
    check(it, a, add(b, bytes), WRITABLE),
    store(inBuffer(add(a, b)), 0, it.input(0, bytes > 4 ? Wasm.i64Load : Wasm.i32Load), WASM_ACCESSES[access].store),
  ];
}

const element: Body = (it) => [
  set(Local.a, it.input(0)),
  set(Local.b, it.input(1)),
  check(it, a, 8, READABLE),
  it.leaveIf(notBelow(b, load(inBuffer(a), 4))),
  it.output(0, add(a, shl(b, it.operand('shift')))),
];

const data: Body = (it) => [
  set(Local.a, it.input(0)),
  check(it, a, 16, WRITABLE),
  store(inBuffer(a), 0, it.operand('a', Wasm.i64Load), Wasm.i64Store),
  store(inBuffer(a), 8, it.operand('c', Wasm.i64Load), Wasm.i64Store),
  it.output(0, add(a, 16)),
];

/** Puts the target in `a` and the count in `c`. A long range is not usual, since it must account for its time. */
const checkRange: Body = (it) => [
  set(Local.a, it.input(0)),
  set(Local.c, it.input(it.instruction.pops - 1)),
  it.leaveIf(above(c, LONGEST_COLD_RANGE_BYTES)),
  check(it, a, c, WRITABLE),
];

const copy: Body = (it) => [
  ...checkRange(it),
  set(Local.b, it.input(1)),
  check(it, b, c, READABLE),
  op(Prefixed.memoryCopy, inBuffer(a), inBuffer(b), c),
];

export const MOVES: Cases = {
  [Opcode.STK32_CONST]: (it) => [it.output(0, it.operand('k'))],
  [Opcode.STK32_LOAD]: loadSlots,
  [Opcode.STK32_STORE]: storeSlots,
  [Opcode.STK32_ACCSET]: (it) => [storeByte(0, Layout.accumulator, it.input(0))],
  [Opcode.STK32_ACCGET]: (it) => [it.output(0, loadByte(0, Layout.accumulator))],

  [Opcode.MEM_READ8S]: read('Int8'),
  [Opcode.MEM_READ8U]: read('Uint8'),
  [Opcode.MEM_READ16S]: read('Int16'),
  [Opcode.MEM_READ16U]: read('Uint16'),
  [Opcode.MEM_READ32]: read('Int32'),
  [Opcode.MEM_WRITE8]: write('Int8'),
  [Opcode.MEM_WRITE16]: write('Int16'),
  [Opcode.MEM_WRITE32]: write('Int32'),
  [Opcode.MEM_ELEMENT]: element,
  [Opcode.MEM_DATA]: data,
  [Opcode.MEM_COPY]: copy,
  [Opcode.MEM_ZERO]: (it) => [...checkRange(it), op(Prefixed.memoryFill, inBuffer(a), 0, c)],
  [Opcode.MEM_READANY16S]: read('Int16'),
  [Opcode.MEM_READANY16U]: read('Uint16'),
  [Opcode.MEM_READANY32]: read('Int32'),
  [Opcode.MEM_WRITEANY16]: write('Int16'),
  [Opcode.MEM_WRITEANY32]: write('Int32'),
  [Opcode.MEM_FILL]: (it) => [...checkRange(it), op(Prefixed.memoryFill, inBuffer(a), it.input(1), c)],

  [Opcode.LONG_CONST]: wideConstant,
  [Opcode.LONG_LOAD]: loadSlots,
  [Opcode.LONG_STORE]: storeSlots,
  [Opcode.LONG_READ]: read('BigInt64'),
  [Opcode.LONG_WRITE]: write('BigInt64'),
  [Opcode.LONG_READANY]: read('BigInt64'),
  [Opcode.LONG_WRITEANY]: write('BigInt64'),
  [Opcode.DOUBLE_CONST]: wideConstant,
  [Opcode.DOUBLE_LOAD]: loadSlots,
  [Opcode.DOUBLE_STORE]: storeSlots,
  [Opcode.DOUBLE_READ]: read('BigInt64'),
  [Opcode.DOUBLE_WRITE]: write('BigInt64'),
  [Opcode.DOUBLE_READANY]: read('BigInt64'),
  [Opcode.DOUBLE_WRITEANY]: write('BigInt64'),
};

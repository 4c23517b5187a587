// The cases that jump, that work on frames (see plain/frames.ts), or that write the output.

import { FIRST_LIBRARY_SLOT } from '../../../src/instructions.ts';
import { Opcode } from '../../../src/opcodes.ts';
import { FRAME_RECORD_WORDS, Layout, MAX_FRAMES } from '../../memory.ts';
import { FIXED_SLOTS, NO_HANDLER } from '../../plain/frames.ts';
import type { OperationName } from '../build/operations.ts';
import { type Code, when } from '../emit/wasm-expressions.ts';
import { NO_RESULT, Wasm } from '../emit/wasm-opcodes.ts';
import { WASM_OPERATIONS } from '../emit/wasm-operations.ts';
import { NO_GROWTH, Place } from '../profile/profile.ts';
import { type Body, type Cases, Label, operandBytes } from './case.ts';
import { Ending, State } from './state.ts';
import {
  a,
  above,
  add,
  b,
  branchIf,
  c,
  fuel,
  Local,
  load,
  loadByte,
  not,
  notBelow,
  op,
  pc,
  set,
  setState,
  shl,
  state,
  store,
  storeByte,
  sub,
  top,
} from './words.ts';

/** The index of the module's only imported function. */
export const WRITE = 0;

/** The words of a frame's record, but for the last, which says whether it may be returned to. */
const RECORD = [State.base, State.size, State.roots, State.handler];
const RESUMABLE = Layout.frameRecords + 4 * RECORD.length;
const CALL_HEIGHTS = Layout.calls + 4 * MAX_FRAMES;

const recordAt = (level: Code): Code => op(Wasm.i32Mul, level, 4 * FRAME_RECORD_WORDS);
const height = op(Wasm.i32ShrU, sub(top, state(State.stackBottom)), 2);

function jumpIf(name: OperationName): Body {
  return (it) => it.jump(it.operand('target'), op(WASM_OPERATIONS[name], it.input(0), it.input(1)));
}

/** Only an instruction that is provided is usual, since the bindings are not in the machine's buffer. */
const checkProvided: Body = (it) => [
  it.leaveIf(not(loadByte(add(shl(it.operand('family'), 8), it.operand('number')), Layout.provided))),
];

const call: Body = (it) => [
  set(Local.a, state(State.level)),
  it.leaveIf(notBelow(a, state(State.recordsPaid))),
  setState(State.level, add(a, 1)),
  set(Local.b, recordAt(a)),
  ...RECORD.map((word, index) => store(b, Layout.frameRecords + 4 * index, state(word))),
  store(b, RESUMABLE, 1),
  set(Local.b, add(state(State.base), state(State.size))),
  setState(State.base, op(Wasm.select, b, FIXED_SLOTS, above(b, FIXED_SLOTS))),
  setState(State.size, 0),
  setState(State.roots, 0),
  setState(State.handler, NO_HANDLER),
  set(Local.a, shl(a, 2)),
  store(a, Layout.returnAddresses, it.next),
  set(Local.pc, it.operand('target')),
  store(a, Layout.calls, pc),
  store(a, CALL_HEIGHTS, height),
  set(Local.b, state(State.callWarmth)),
  set(Local.c, Ending.hotFunction),
  it.goTo(Label.arrived),
];

const enter: Body = (it) => [
  set(Local.a, it.operand('slots')),
  set(Local.b, add(state(State.base), a)),
  it.leaveIf(above(a, FIRST_LIBRARY_SLOT)),
  it.leaveIf(above(it.operand('roots'), a)),
  it.leaveIf(above(b, state(State.slotsPaid))),
  setState(State.size, a),
  setState(State.roots, it.operand('roots')),
  when(a, [Wasm.loop, NO_RESULT], store(shl(sub(b, a), 2), Layout.slots, 0), set(Local.a, sub(a, 1)), branchIf(0, a), [
    Wasm.end,
  ]),
];

const returnFromCall: Body = (it) => [
  it.leaveIf(not(state(State.level))),
  set(Local.a, sub(state(State.level), 1)),
  set(Local.b, recordAt(a)),
  it.leaveIf(not(load(b, RESUMABLE))),
  setState(State.level, a),
  ...RECORD.map((word, index) => setState(word, load(b, Layout.frameRecords + 4 * index))),
  set(Local.a, shl(a, 2)),
  set(Local.pc, load(a, Layout.returnAddresses)),
  set(Local.b, load(a, Layout.calls)),
  when(b, storeByte(b, Place.growth, add(sub(height, load(a, CALL_HEIGHTS)), NO_GROWTH))),
  set(Local.b, 0),
  set(Local.c, Ending.hotPlace),
  it.goTo(Label.arrived),
];

/** A GOTO has one byte more than the TABLE's operands: its head, and an address of the same width. */
const table: Body = (it) => {
  const entry = add(it.next, op(Wasm.i32Mul, it.input(0), add(operandBytes, 1)));
  return [
    set(Local.c, op(Wasm.select, it.operand('target'), entry, notBelow(it.input(0), it.operand('count')))),
    it.leaveIf(above(c, state(State.codeSize))),
    ...it.jump(c),
  ];
};

/** Puts an input in `a`, and leaves unless it is below a word of the State. */
function below(limit: number, word: number, body: Body): Body {
  return (it) => [set(Local.a, it.input(word)), it.leaveIf(notBelow(a, state(limit))), ...body(it)];
}

/** In an excursion, some suspended frames are not in the machine's memory. */
function onFrames(body: Body): Body {
  return (it) => [it.leaveIf(state(State.isInExcursion)), ...body(it)];
}

const roots: Body = (it) =>
  [State.base, State.roots].map((word, index) =>
    it.output(index, load(recordAt(a), Layout.frameRecords + 4 * RECORD.indexOf(word))),
  );

/** The host may throw, so it is told how far the stint has come. It gives the fuel that is left after that. */
const out: Body = () => [set(Local.fuel, op([Wasm.call, WRITE], pc, fuel))];

// biome-ignore format: a line per instruction
export const CONTROL: Cases = {
  [Opcode.UNI_OUT]: out,
  [Opcode.UNI_JIMPL]: (it) => [...checkProvided(it), ...it.jump(it.operand('target'))],
  [Opcode.UNI_JNIMPL]: checkProvided,
  [Opcode.UNI_BREAK]: () => [],

  [Opcode.STK32_IFEQ]: jumpIf('eq'),
  [Opcode.STK32_IFNE]: jumpIf('ne'),
  [Opcode.STK32_IFLT]: jumpIf('lt'),
  [Opcode.STK32_IFLE]: jumpIf('le'),
  [Opcode.STK32_IFGT]: jumpIf('gt'),
  [Opcode.STK32_IFGE]: jumpIf('ge'),
  [Opcode.STK32_GOTO]: (it) => it.jump(it.operand('target')),

  [Opcode.FLOW_CALL]: call,
  [Opcode.FLOW_ENTER]: enter,
  [Opcode.FLOW_RETURN]: returnFromCall,
  [Opcode.FLOW_TABLE]: table,
  [Opcode.FLOW_ADDRESS]: (it) => [it.output(0, it.operand('target'))],
  [Opcode.FLOW_JUMP]: (it) => [it.leaveIf(above(it.input(0), state(State.codeSize))), ...it.jump(it.input(0))],
  [Opcode.FLOW_CATCH]: (it) => [setState(State.handler, it.operand('target'))],
  [Opcode.FLOW_UNCATCH]: () => [setState(State.handler, NO_HANDLER)],
  [Opcode.FLOW_CHECK]: (it) => [it.leaveIf(not(it.input(0)))],
  [Opcode.FLOW_DEPTH]: (it) => [it.output(0, state(State.level))],
  [Opcode.FLOW_CALLER]: below(State.level, 0, (it) => [it.output(0, load(shl(a, 2), Layout.returnAddresses))]),
  [Opcode.FLOW_ROOTS]: onFrames(below(State.level, 0, roots)),
  [Opcode.FLOW_PEEK]: onFrames(below(State.base, 0, (it) => [it.output(0, load(shl(a, 2), Layout.slots))])),
  [Opcode.FLOW_POKE]: onFrames(below(State.base, 1, (it) => [store(shl(a, 2), Layout.slots, it.input(0))])),
  [Opcode.FLOW_IFLTU]: jumpIf('below'),
  [Opcode.FLOW_IFLEU]: jumpIf('notAbove'),
  [Opcode.FLOW_IFGTU]: jumpIf('above'),
  [Opcode.FLOW_IFGEU]: jumpIf('notBelow'),
};

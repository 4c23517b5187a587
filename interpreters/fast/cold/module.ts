// Writes the cold interpreter as a WebAssembly module. It is the same for every machine, so the build runs this file
// and bundles only the bytes.
//
//   leave: {
//     step: loop {
//       arrived: {
//         jumped: {
//           burn fuel, count the visit, and go to the case that this address has: at first, the one that decodes
//         }
//         mark the target as a header or a join
//       }
//       add heat, and return if the place is hot
//     }
//   }

import { INSTRUCTIONS, type Instruction, LAST_NUMBER } from '../../../src/instructions.ts';
import { FamilyNumber, FLOW } from '../../../src/opcodes.ts';
import { Layout } from '../../memory.ts';
import {
  encodeModule,
  exported,
  functionType,
  imported,
  Kind,
  pushUnsigned,
  Section,
  TYPE_CODES,
} from '../emit/wasm-bytes.ts';
import { type Code, get, int, when } from '../emit/wasm-expressions.ts';
import { NO_RESULT, ONLY, Wasm } from '../emit/wasm-opcodes.ts';
import { SHARED_MEMORY } from '../emit/wasm-shared.ts';
import { Flag, MOST_VISITS, Place } from '../profile/profile.ts';
import { COLD_STEPS_PER_STEP, CROSSING_STEPS } from '../tuning.ts';
import { ARITHMETIC } from './arithmetic.ts';
import { Case, type Cases, fixedBytesOf, HEAD_BYTES, hasTarget, Label, operandBytes, targetAt } from './case.ts';
import { CONTROL, WRITE } from './control.ts';
import { MOVES } from './moves.ts';
import { Ending, State } from './state.ts';
import {
  a,
  above,
  add,
  b,
  branch,
  branchIf,
  c,
  fuel,
  Local,
  load,
  loadByte,
  not,
  notBelow,
  type Operand,
  op,
  pc,
  set,
  setState,
  state,
  store,
  storeByte,
  sub,
} from './words.ts';

export const CASES: Cases = { ...MOVES, ...CONTROL, ...ARITHMETIC };

/** By family and number, the *decoding table* has a row of these bytes. Case 0 is the one that decodes. */
const Row = { case: 0, fixedBytes: 1, hasTarget: 2, length: 4 } as const;
const NUMBERS = LAST_NUMBER + 1;
const FAMILIES = Math.max(...INSTRUCTIONS.map(({ family }) => family)) + 1;

const BLOCK = [Wasm.block, NO_RESULT];
const END = [Wasm.end];
const SAVED = ['pc', 'top', 'fuel'] as const;

const flagsAt = (address: Code): Code => loadByte(address, Place.flags);
const mark = (address: Code, flag: Operand): Code =>
  storeByte(address, Place.flags, op(Wasm.i32Or, flagsAt(address), flag));
const visits = loadByte(pc, Place.visits);
const end = (ending: Operand): Code => [
  ...SAVED.flatMap((name) => setState(State[name], get(Local[name]))),
  ...op(Wasm.return, ending),
];

/**
 * Checks all that depends only on the instruction's bytes, and gives its address a case. An instruction with a volatile
 * byte never gets one, so what is checked here stays true.
 */
function decode(depth: number): Code[] {
  const leaveIf = (condition: Code, inner = 0): Code => branchIf(depth + Label.leave + inner, condition);
  const [family, number] = [loadByte(pc, Layout.code), loadByte(pc, Layout.code + 1)];
  const row = (column: number): Code => loadByte(a, Layout.decoding + column);
  const addressBytes = sub(operandBytes, row(Row.fixedBytes));
  const isBadAddress = op(
    Wasm.i32Or,
    above(sub(addressBytes, 1), 3),
    above(targetAt(row(Row.fixedBytes)), state(State.codeSize)),
  );
  return [
    set(Local.b, add(add(pc, HEAD_BYTES), operandBytes)),
    leaveIf(above(b, state(State.codeSize))),
    leaveIf(op(Wasm.i32Or, notBelow(family, FAMILIES), notBelow(number, NUMBERS))),
    set(Local.a, op(Wasm.i32Mul, add(op(Wasm.i32Mul, family, NUMBERS), number), Row.length)),
    leaveIf(not(row(Row.case))),
    leaveIf(op(Wasm.select, isBadAddress, addressBytes, row(Row.hasTarget))),
    [Wasm.loop, NO_RESULT],
    set(Local.b, sub(b, 1)),
    leaveIf(op(Wasm.i32And, flagsAt(b), Flag.volatile), 1),
    branchIf(0, above(b, pc)),
    END,
    storeByte(pc, Place.cases, row(Row.case)),
    mark(pc, Flag.seen),
    set(Local.fuel, add(fuel, 1)),
    branch(depth + Label.step),
  ];
}

/** The pc is after the jump, and `a` is its target. This is the Recorder's `afterJump`, for unpatched code. */
function jumped(): Code[] {
  const startsFunction = op(Wasm.i32Eq, load(a, Layout.code, Wasm.i32Load16U), FamilyNumber.FLOW | (FLOW.ENTER << 8));
  const rest = set(Local.restsUntil, sub(fuel, CROSSING_STEPS * COLD_STEPS_PER_STEP));
  return [
    branchIf(Label.step - Label.arrived, op(Wasm.i32Eq, a, pc)),
    set(Local.b, op(Wasm.i32And, above(pc, a), not(startsFunction))),
    set(Local.pc, a),
    mark(pc, op(Wasm.select, Flag.header, Flag.joined, b)),
    when(op(Wasm.i32And, flagsAt(pc), Flag.leftOut), when(above(MOST_VISITS, visits), rest)),
    set(Local.b, op(Wasm.i32Mul, b, state(State.loopWarmth))),
    set(Local.c, Ending.hotPlace),
  ];
}

/** `b` is the warmth, and `c` the Ending if the place is hot. */
function arrived(): Code[] {
  const [heat, hot] = [load(a, Place.heat, Wasm.i32Load16U), state(State.hot)];
  return [
    set(Local.a, op(Wasm.i32And, pc, ~1)),
    when(above(hot, heat), store(a, Place.heat, add(heat, b), Wasm.i32Store16)),
    when(op(Wasm.i32And, notBelow(heat, hot), op(Wasm.i32LeS, fuel, get(Local.restsUntil))), end(c)),
    branch(0),
  ];
}

/** Instructions whose cases would be the same share one, which makes less for the host to compile. */
function distinctCases(): Instruction[][] {
  const byCode = new Map<string, Instruction[]>();
  for (const instruction of INSTRUCTIONS.filter(({ opcode }) => CASES[opcode])) {
    const key = caseOf(instruction, 0).join();
    byCode.set(key, [...(byCode.get(key) ?? []), instruction]);
  }
  return [...byCode.values()];
}

function caseOf(instruction: Instruction, depth: number): Code {
  const it = new Case(instruction, depth);
  return it.around(CASES[instruction.opcode](it));
}

function body(cases: readonly Instruction[][]): Code {
  const dispatch = pushUnsigned([Wasm.brTable], cases.length);
  for (let index = 0; index <= cases.length; index++) pushUnsigned(dispatch, index);
  return [
    // One run of locals.
    [1, Object.keys(Local).length, TYPE_CODES.i32],
    ...([...SAVED, 'countsVisits'] as const).map((name) => set(Local[name], state(State[name]))),
    set(Local.restsUntil, fuel),
    [...BLOCK, Wasm.loop, NO_RESULT],
    set(Local.fuel, sub(fuel, 1)),
    branchIf(Label.leave - Label.step, op(Wasm.i32LtS, fuel, 0)),
    when(get(Local.countsVisits), storeByte(pc, Place.visits, add(visits, above(MOST_VISITS, visits)))),
    [...BLOCK, ...BLOCK, ...BLOCK],
    ...cases.map(() => BLOCK),
    op(dispatch, loadByte(pc, Place.cases)),
    END,
    ...decode(cases.length),
    ...cases.flatMap(([instruction], index) => [END, caseOf(instruction, cases.length - 1 - index)]),
    END,
    ...jumped(),
    END,
    ...arrived(),
    [...END, ...END],
    // The instruction that it stopped at was not executed.
    set(Local.fuel, add(fuel, 1)),
    end(Ending.left),
    END,
  ].flat();
}

function decodingTable(cases: readonly Instruction[][]): Code {
  const table = new Array<number>(FAMILIES * NUMBERS * Row.length).fill(0);
  for (const [index, instructions] of cases.entries()) {
    for (const instruction of instructions) {
      const row = (instruction.family * NUMBERS + instruction.number) * Row.length;
      table[row + Row.case] = index + 1;
      table[row + Row.fixedBytes] = fixedBytesOf(instruction);
      table[row + Row.hasTarget] = Number(hasTarget(instruction));
    }
  }
  return [ONLY, ...int(Layout.decoding), ...END, ...pushUnsigned([], table.length), ...table];
}

/** It imports `write` and `memory`, and exports `run`, which takes its State from memory and gives an Ending. */
export function coldModule(): Uint8Array<ArrayBuffer> {
  const cases = distinctCases();
  return encodeModule([
    [Section.type, [functionType(0), functionType(2)]],
    [Section.import, [imported('write', Kind.function, 1), SHARED_MEMORY]],
    [Section.function, [[0]]],
    [Section.export, [exported('run', WRITE + 1)]],
    [Section.code, [body(cases)]],
    [Section.data, [decodingTable(cases)]],
  ]);
}

// The cases that only compute, from the stack to the stack. The operations are the compiler's.

import { Opcode } from '../../../src/opcodes.ts';
import { OPERATIONS, type OperationName, type Type } from '../build/operations.ts';
import type { Code } from '../emit/wasm-expressions.ts';
import { Wasm } from '../emit/wasm-opcodes.ts';
import { WASM_OPERATIONS } from '../emit/wasm-operations.ts';
import type { Body, Cases } from './case.ts';
import { a, b, c, Local, not, op, set, sub } from './words.ts';

const MOVES: Readonly<Record<Type, { readonly load: number; readonly store: number; readonly words: number }>> = {
  i32: { load: Wasm.i32Load, store: Wasm.i32Store, words: 1 },
  f32: { load: Wasm.f32Load, store: Wasm.f32Store, words: 1 },
  i64: { load: Wasm.i64Load, store: Wasm.i64Store, words: 2 },
  f64: { load: Wasm.f64Load, store: Wasm.f64Store, words: 2 },
};

const LONG_ZERO = [Wasm.i64Const, 0];

/** An operation on all of the inputs, which are of one type. */
function compute(name: OperationName, type: Type = OPERATIONS[name].type): Body {
  const { load, words } = MOVES[type];
  return (it) => {
    const inputs = Array.from({ length: it.instruction.pops / words }, (_, index) => it.input(index * words, load));
    return [it.output(0, op(WASM_OPERATIONS[name], ...inputs), MOVES[OPERATIONS[name].type].store)];
  };
}

/** The outputs are the inputs at these positions. */
function shuffle(...order: number[]): Body {
  return (it) => [
    ...[Local.a, Local.b, Local.c].slice(0, it.instruction.pops).map((local, word) => set(local, it.input(word))),
    ...order.map((from, word) => (from === word ? [] : it.output(word, [a, b, c][from]))),
  ];
}

/** Only a positive divisor is usual, since the host traps on 0, and on MIN / -1. */
function divide(name: OperationName): Body {
  return (it) => {
    const isPositive =
      OPERATIONS[name].type === 'i32'
        ? op(Wasm.i32GtS, it.input(1), 0)
        : op(Wasm.i64GtS, it.input(2, Wasm.i64Load), LONG_ZERO);
    return [it.leaveIf(not(isPositive)), ...compute(name)(it)];
  };
}

const remainder: Body = (it) => [
  it.leaveIf(op(Wasm.i32LeS, it.input(1), 0)),
  set(Local.a, it.input(0)),
  it.output(0, op(Wasm.i32RemU, op(Wasm.select, sub(0, a), a, op(Wasm.i32LtS, a, 0)), it.input(1))),
];

function select(type: Type): Body {
  const { load, store, words } = MOVES[type];
  return (it) => [it.output(0, op(Wasm.select, it.input(0, load), it.input(words, load), it.input(2 * words)), store)];
}

const negateLong: Body = (it) => [it.output(0, op(Wasm.i64Sub, LONG_ZERO, it.input(0, Wasm.i64Load)), Wasm.i64Store)];

function shiftLong(name: OperationName): Body {
  return (it) => {
    const distance = op(WASM_OPERATIONS.longFromInt, it.input(2));
    return [it.output(0, op(WASM_OPERATIONS[name], it.input(0, Wasm.i64Load), distance), Wasm.i64Store)];
  };
}

/** `sign` makes -1, 0 or 1 from tests of the two inputs. */
function compare(type: Type, sign: (holds: (name: OperationName) => Code) => Code): Body {
  const { load } = MOVES[type];
  return (it) => [
    it.output(
      0,
      sign((name) => op(WASM_OPERATIONS[name], it.input(0, load), it.input(2, load))),
    ),
  ];
}

// biome-ignore format: a line per instruction
export const ARITHMETIC: Cases = {
  [Opcode.STK32_POP]: () => [],
  [Opcode.STK32_DUP]: shuffle(0, 0),
  [Opcode.STK32_DUPX1]: shuffle(1, 0, 1),
  [Opcode.STK32_DUPX2]: shuffle(2, 0, 1, 2),
  [Opcode.STK32_SWAP]: shuffle(1, 0),
  [Opcode.STK32_ADD]: compute('add'),
  [Opcode.STK32_SUB]: compute('sub'),
  [Opcode.STK32_MUL]: compute('mul'),
  [Opcode.STK32_DIV]: divide('div'),
  [Opcode.STK32_REM]: remainder,
  [Opcode.STK32_NEG]: (it) => [it.output(0, sub(0, it.input(0)))],
  [Opcode.STK32_SHL]: compute('shl'),
  [Opcode.STK32_SHR]: compute('shr'),
  [Opcode.STK32_USHR]: compute('ushr'),
  [Opcode.STK32_AND]: compute('and'),
  [Opcode.STK32_OR]: compute('or'),
  [Opcode.STK32_XOR]: compute('xor'),

  [Opcode.FLOW_ISEQ]: compute('eq'),
  [Opcode.FLOW_ISNE]: compute('ne'),
  [Opcode.FLOW_ISLT]: compute('lt'),
  [Opcode.FLOW_ISLTU]: compute('below'),
  [Opcode.FLOW_SELECT]: select('i32'),
  [Opcode.FLOW_DIVU]: divide('divUnsigned'),
  [Opcode.FLOW_REMU]: divide('remUnsigned'),

  [Opcode.LONG_ADD]: compute('longAdd'),
  [Opcode.LONG_SUB]: compute('longSub'),
  [Opcode.LONG_MUL]: compute('longMul'),
  [Opcode.LONG_DIV]: divide('longDiv'),
  [Opcode.LONG_REM]: divide('longRem'),
  [Opcode.LONG_NEG]: negateLong,
  [Opcode.LONG_SHL]: shiftLong('longShl'),
  [Opcode.LONG_SHR]: shiftLong('longShr'),
  [Opcode.LONG_USHR]: shiftLong('longUshr'),
  [Opcode.LONG_AND]: compute('longAnd'),
  [Opcode.LONG_OR]: compute('longOr'),
  [Opcode.LONG_XOR]: compute('longXor'),
  [Opcode.LONG_CMP]: compare('i64', (holds) => sub(holds('longGt'), holds('longLt'))),
  [Opcode.LONG_FROMINT]: compute('longFromInt', 'i32'),
  [Opcode.LONG_DIVU]: divide('longDivUnsigned'),
  [Opcode.LONG_REMU]: divide('longRemUnsigned'),
  [Opcode.LONG_CLZ]: compute('leadingZeros', 'i64'),
  [Opcode.LONG_CTZ]: compute('trailingZeros', 'i64'),
  [Opcode.LONG_POPCNT]: compute('countOnes', 'i64'),
  [Opcode.LONG_SELECT]: select('i64'),

  [Opcode.FLOAT_ADD]: compute('floatAdd'),
  [Opcode.FLOAT_SUB]: compute('floatSub'),
  [Opcode.FLOAT_MUL]: compute('floatMul'),
  [Opcode.FLOAT_DIV]: compute('floatDiv'),
  [Opcode.FLOAT_FROMLONG]: compute('floatFromLong', 'i64'),
  [Opcode.FLOAT_FROMDOUBLE]: compute('floatFromDouble', 'f64'),
  [Opcode.FLOAT_TODOUBLE]: compute('doubleFromFloat', 'f32'),

  [Opcode.DOUBLE_ADD]: compute('doubleAdd'),
  [Opcode.DOUBLE_SUB]: compute('doubleSub'),
  [Opcode.DOUBLE_MUL]: compute('doubleMul'),
  [Opcode.DOUBLE_DIV]: compute('doubleDiv'),
  [Opcode.DOUBLE_NEG]: compute('doubleNeg'),
  [Opcode.DOUBLE_SQRT]: compute('doubleSqrt'),
  [Opcode.DOUBLE_CMPL]: compare('f64', (holds) => sub(holds('doubleGt'), not(holds('doubleGe')))),
  [Opcode.DOUBLE_CMPG]: compare('f64', (holds) => sub(not(holds('doubleLe')), holds('doubleLt'))),
  [Opcode.DOUBLE_FROMINT]: compute('doubleFromInt', 'i32'),
  [Opcode.DOUBLE_FROMLONG]: compute('doubleFromLong', 'i64'),
  [Opcode.DOUBLE_TOINT]: compute('doubleToInt', 'f64'),
  [Opcode.DOUBLE_TOLONG]: compute('doubleToLong', 'f64'),
  [Opcode.DOUBLE_FLOOR]: compute('doubleFloor'),
  [Opcode.DOUBLE_SELECT]: select('i64'),
};

// Makes expressions, and nothing else does. Each learns its effects and its size here, and constants are folded at
// once.

import { findInstruction, type Instruction } from '../../../src/instructions.ts';
import {
  ANY_EFFECT,
  Contents,
  Effect,
  type Expression,
  type MemoryAccess,
  type NamedValue,
  type Procedure,
  type ResultType,
  type Variable,
} from './nodes.ts';
import { FOLDS, isComparison, OPERATORS, OPPOSITES, type Operator, SIGNED_FORMS, type Type } from './operators.ts';

type Args = readonly Expression[];

const NONE: Args = [];

/** Bytes of code, with addresses of three bytes. */
export const Size = {
  variable: 4,
  constant: 7,
  compute: 3,
  access: 5,
  check: 7,
  element: 8,
  call: 6,
  enter: 5,
} as const;

/** A larger tree should be split, since passes recurse over it, and a check can drop only 255 words from beneath it. */
export const LARGEST_TREE = 800;

/** What one load or store can add to an address. */
export const LARGEST_OFFSET = 0xffff;

export const joinContents = (a: number, b: number): number =>
  a & b & Contents.operations ? a | b | Contents.twins : a | b;

/** The first 13 of `Contents.operations` are for places in memory, and the other 14 for the rest. */
const accessBit = (offset: number): number => 8 << (offset % 13);
const operationBit = (index: number): number => 0x10000 << (index % 14);

type Writable<Shape> = { -readonly [Key in keyof Shape]: Shape[Key] };
type Totals = Writable<Pick<Expression, 'args' | 'effects' | 'contents' | 'size'>>;

/** Adds what its arguments do and hold to an expression that so far speaks only for itself. */
function total(node: Totals): Expression {
  const { args } = node;
  for (let index = 0; index < args.length; index++) {
    const arg = args[index];
    node.effects |= arg.effects;
    node.contents = joinContents(node.contents, arg.contents);
    node.size += arg.size;
  }
  return node as Expression;
}

// V8 reads a property quickly only where it meets at most four shapes. So every expression is made by one of
// the next four functions, and has the properties of its relatives too.

function leaf(op: string, type: Type, size: number, variable?: Variable, bits?: unknown, named?: unknown): Expression {
  return { op, type, args: NONE, effects: 0, contents: 0, size, variable, bits, named } as Expression;
}

function onValues(
  op: string,
  type: ResultType,
  args: Args,
  own: Own,
  operator?: Operator,
  access?: MemoryAccess,
): Expression {
  const node = { op, type, args, effects: own.effects, contents: own.contents, size: own.size, operator, access };
  return total(node);
}

function calling(
  op: string,
  type: ResultType,
  args: Args,
  own: Own,
  callee: Procedure,
  line: number,
  shift = 0,
): Expression {
  const { effects, contents, size } = own;
  const node = { op, type, args, effects, contents, size, callee, failure: callee, line, shift };
  return total(node);
}

function other(op: string, type: ResultType, args: Args, own: Own, meaning?: unknown, operands?: unknown): Expression {
  const { effects, contents, size } = own;
  const node = {
    op,
    type,
    args,
    effects,
    contents,
    size,
    meaning,
    ownEffects: effects,
    instruction: meaning,
    operands,
  };
  return total(node);
}

/** An expression's share in the totals of its tree. */
type Own = Pick<Expression, 'effects' | 'contents' | 'size'>;

const own = (effects: number, contents: number, size: number): Own => ({ effects, contents, size });

type Computing = Own & { readonly result: Type };

const COMPUTES = new Map<string, Computing>();
for (const operator in OPERATORS) {
  const { result, instruction } = OPERATORS[operator as Operator];
  // A comparison is never reused.
  const bit = isComparison(operator as Operator) ? 0 : operationBit(COMPUTES.size);
  const contents = bit | (instruction === undefined || operator in SIGNED_FORMS ? Contents.illegal : 0);
  COMPUTES.set(operator, { effects: 0, contents, size: Size.compute, result });
}
const ELEMENT_BIT = operationBit(COMPUTES.size);
const RETYPE_BIT = operationBit(COMPUTES.size + 1);
const CHECK = own(Effect.fails, Contents.check, Size.check);
const ELEMENT = own(Effect.fails | Effect.reads, ELEMENT_BIT | Contents.check, Size.element);
const INSTRUCTION = own(Effect.reads | Effect.writes, 0, Size.compute);

function ownOfAccess({ offset }: MemoryAccess, effects: number): Own {
  return own(effects, accessBit(offset) | (offset > LARGEST_OFFSET ? Contents.illegal : 0), Size.access);
}

export function constant(type: Type, bits: number | bigint): Expression {
  return leaf('constant', type, Size.constant, undefined, bits);
}

const scratch = new DataView(new ArrayBuffer(8));

export const i32 = (value: number): Expression => constant('i32', value | 0);
export const i64 = (value: bigint): Expression => constant('i64', BigInt.asIntN(64, value));

export function f32(value: number): Expression {
  scratch.setFloat32(0, value);
  return constant('f32', scratch.getInt32(0));
}

export function f64(value: number): Expression {
  scratch.setFloat64(0, value);
  return constant('f64', scratch.getBigInt64(0));
}

/** The bits of a constant of one word. */
export function wordOf(value: Expression): number | undefined {
  return value.op === 'constant' && typeof value.bits === 'number' ? value.bits : undefined;
}

/** Whether it is `x == 0` or `x != 0`, whose first argument is then what a branch really asks about. */
export function isTestOfZero(test: Expression): test is Extract<Expression, { op: 'compute' }> {
  const isEquality = test.op === 'compute' && (test.operator === 'i32.eq' || test.operator === 'i32.ne');
  return isEquality && wordOf(test.args[1]) === 0;
}

/** The low word first, as the machine keeps them. */
export function wordsOfBits(bits: number | bigint): number[] {
  return typeof bits === 'number' ? [bits] : [Number(BigInt.asIntN(32, bits)), Number(bits >> 32n)];
}

export function named(value: NamedValue): Expression {
  return leaf('named', 'i32', Size.constant, undefined, undefined, value);
}

export function use(variable: Variable): Expression {
  return leaf('variable', variable.type, Size.variable, variable);
}

/** A constant or a variable: it can be evaluated twice, or not at all. */
export const isSimple = ({ args, effects }: Expression): boolean => args.length === 0 && effects === 0;

/** Whether it has to be evaluated even if its value is not wanted. */
export const matters = ({ effects }: Expression): boolean => (effects & (Effect.writes | Effect.fails)) !== 0;

/** Whether two trees may be evaluated in either order. Even one with no effects may rely on the other's check. */
export const commute = (a: Expression, b: Expression): boolean =>
  isSimple(a) || isSimple(b) || !(matters(a) || matters(b));

export function compute(operator: Operator, ...args: Expression[]): Expression {
  return computeOn(operator, args);
}

function computeOn(operator: Operator, args: Args): Expression {
  const last = args.length === 2 ? wordOf(args[1]) : undefined;
  const simpler = last === undefined ? undefined : withConstant(operator, args[0], last);
  if (simpler) return simpler;
  const computing = COMPUTES.get(operator) as Computing;
  return onValues('compute', computing.result, args, computing, operator);
}

/** A simpler form of `a operator b`, if there is one. */
function withConstant(operator: Operator, a: Expression, b: number): Expression | undefined {
  const word = wordOf(a);
  const fold = word !== undefined && FOLDS[operator];
  if (fold) return i32(Number(fold(word, b)));
  if (a.op !== 'compute') return undefined;
  if (b === 0 && isComparison(a.operator)) {
    if (operator === 'i32.ne') return a;
    if (operator === 'i32.eq') return computeOn(OPPOSITES[a.operator], a.args);
  }
  const inner = a.args.length === 2 ? wordOf(a.args[1]) : undefined;
  if (inner === undefined || !SIGNS[operator] || !SIGNS[a.operator]) return undefined;
  return compute('i32.add', a.args[0], i32((SIGNS[a.operator] ?? 0) * inner + SIGNS[operator] * b));
}

const SIGNS: Readonly<Partial<Record<Operator, number>>> = { 'i32.add': 1, 'i32.sub': -1 };

/** To or from `ref`, it counts as reading, because a collector changes what an address means. */
export function retype(value: Expression, type: Type): Expression {
  if (value.type === type) return value;
  return onValues(
    'retype',
    type,
    [value],
    own(type === 'ref' || value.type === 'ref' ? Effect.reads : 0, RETYPE_BIT, 0),
  );
}

/** An aligned `i32` at the address itself, which may be in any zone. */
export const WORD: MemoryAccess = { type: 'i32', offset: 0 };

export function load(access: MemoryAccess, address: Expression): Expression {
  const effects = access.zone?.isFixed ? 0 : Effect.reads;
  return onValues('load', access.type, [address], ownOfAccess(access, effects), undefined, access);
}

export function store(access: MemoryAccess, value: Expression, address: Expression): Expression {
  return onValues('store', 'void', [value, address], ownOfAccess(access, Effect.writes), undefined, access);
}

export function check(value: Expression, failure: Procedure, line = 0): Expression {
  return wordOf(value) ? value : calling('check', value.type, [value], CHECK, failure, line);
}

/** It reads, since the address is good only until a collector moves the base. */
export function element(base: Expression, index: Expression, shift: number, failure: Procedure, line = 0): Expression {
  return calling('element', 'i32', [base, index], ELEMENT, failure, line, shift);
}

export function call(callee: Procedure, args: Args = NONE, line = 0): Expression {
  const effects = callee.isQuiet && !callee.comesFirst ? ANY_EFFECT & ~Effect.unwinds : ANY_EFFECT;
  return calling(
    'call',
    callee.result,
    args,
    own(effects, callee.isOnce ? Contents.check : 0, Size.call),
    callee,
    line,
  );
}

export function caught(type: 'i32' | 'ref'): Expression {
  return other('caught', type, NONE, own(ANY_EFFECT, 0, 0));
}

const instructions = new Map<string, Instruction>();

/** By a name such as `stk32 add`. */
export function instructionNamed(name: string): Instruction {
  let found = instructions.get(name);
  if (!found) {
    found = findInstruction(name.replace(' ', ':'));
    if (!found) throw new Error(`there is no instruction ${name}`);
    instructions.set(name, found);
  }
  return found;
}

/** Arguments of type `void` put instructions in a row, as when one sets the accumulator for the next. */
export function instruction(name: string, type: ResultType, args: Args, ...operands: number[]): Expression {
  return other('instruction', type, args, INSTRUCTION, instructionNamed(name), operands);
}

export function pending(meaning: unknown, type: ResultType, args: Args = NONE, ownEffects = 0): Expression {
  return other('pending', type, args, own(ownEffects, Contents.illegal, Size.constant), meaning);
}

/** The same operation on other arguments. */
export function withArgs(value: Expression, args: Expression[]): Expression {
  switch (value.op) {
    case 'compute':
      return computeOn(value.operator, args);
    case 'retype':
      return retype(args[0], value.type as Type);
    case 'load':
      return load(value.access, args[0]);
    case 'store':
      return store(value.access, args[0], args[1]);
    case 'check':
      return check(args[0], value.failure, value.line);
    case 'element':
      return element(args[0], args[1], value.shift, value.failure, value.line);
    case 'call':
      return call(value.callee, args, value.line);
    case 'instruction':
      return other('instruction', value.type, args, INSTRUCTION, value.instruction, value.operands);
    case 'pending':
      return pending(value.meaning, value.type, args, value.ownEffects);
    default:
      return value;
  }
}

// Makes expressions, and nothing else does. Each learns its effects and its size here, and constants are folded at
// once.

import { findInstruction, type Instruction } from '../../../src/instructions.ts';
import {
  ANY_EFFECT,
  Effect,
  type Expression,
  type MemoryAccess,
  type NamedValue,
  type Procedure,
  type ResultType,
  type Variable,
} from './nodes.ts';
import { FOLDS, isComparison, OPERATORS, OPPOSITES, type Operator, type Type } from './operators.ts';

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

function effectsOf(args: Args): number {
  let effects = 0;
  for (let index = 0; index < args.length; index++) effects |= args[index].effects;
  return effects;
}

function sizeOf(args: Args): number {
  let size = 0;
  for (let index = 0; index < args.length; index++) size += args[index].size;
  return size;
}

export function constant(type: Type, bits: number | bigint): Expression {
  return { op: 'constant', type, args: NONE, effects: 0, size: Size.constant, bits };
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

/** The low word first, as the machine keeps them. */
export function wordsOfBits(bits: number | bigint): number[] {
  return typeof bits === 'number' ? [bits] : [Number(BigInt.asIntN(32, bits)), Number(bits >> 32n)];
}

export function named(value: NamedValue): Expression {
  return { op: 'named', type: 'i32', args: NONE, effects: 0, size: Size.constant, named: value };
}

export function use(variable: Variable): Expression {
  return { op: 'variable', type: variable.type, args: NONE, effects: 0, size: Size.variable, variable };
}

/** A constant or a variable: it can be evaluated twice, or not at all. */
export const isSimple = ({ args, effects }: Expression): boolean => args.length === 0 && effects === 0;

/** Whether it has to be evaluated even if its value is not wanted. */
export const matters = ({ effects }: Expression): boolean => (effects & (Effect.writes | Effect.fails)) !== 0;

export function compute(operator: Operator, ...args: Expression[]): Expression {
  const last = args.length === 2 ? wordOf(args[1]) : undefined;
  const simpler = last === undefined ? undefined : withConstant(operator, args[0], last);
  if (simpler) return simpler;
  const type = OPERATORS[operator].result;
  return { op: 'compute', type, args, effects: effectsOf(args), size: sizeOf(args) + Size.compute, operator };
}

/** A simpler form of `a operator b`, if there is one. */
function withConstant(operator: Operator, a: Expression, b: number): Expression | undefined {
  const word = wordOf(a);
  const fold = FOLDS[operator];
  if (word !== undefined && fold) return i32(Number(fold(word, b)));
  if (a.op !== 'compute') return undefined;
  if (b === 0 && isComparison(a.operator)) {
    if (operator === 'i32.ne') return a;
    if (operator === 'i32.eq') return compute(OPPOSITES[a.operator], ...a.args);
  }
  const inner = a.args.length === 2 ? wordOf(a.args[1]) : undefined;
  if (inner === undefined || !SIGNS[operator] || !SIGNS[a.operator]) return undefined;
  return compute('i32.add', a.args[0], i32((SIGNS[a.operator] ?? 0) * inner + SIGNS[operator] * b));
}

const SIGNS: Readonly<Partial<Record<Operator, number>>> = { 'i32.add': 1, 'i32.sub': -1 };

/** To or from `ref`, it counts as reading, because a collector changes what an address means. */
export function retype(value: Expression, type: Type): Expression {
  if (value.type === type) return value;
  const own = type === 'ref' || value.type === 'ref' ? Effect.reads : 0;
  return { op: 'retype', type, args: [value], effects: value.effects | own, size: value.size };
}

/** An aligned `i32` at the address itself, which may be in any zone. */
export const WORD: MemoryAccess = { type: 'i32', offset: 0 };

export function load(access: MemoryAccess, address: Expression): Expression {
  const effects = address.effects | (access.zone?.isFixed ? 0 : Effect.reads);
  return { op: 'load', type: access.type, args: [address], effects, size: address.size + Size.access, access };
}

export function store(access: MemoryAccess, value: Expression, address: Expression): Expression {
  const args = [value, address];
  const effects = effectsOf(args) | Effect.writes;
  return { op: 'store', type: 'void', args, effects, size: sizeOf(args) + Size.access, access };
}

export function check(value: Expression, failure: Procedure, line = 0): Expression {
  if (wordOf(value)) return value;
  const effects = value.effects | Effect.fails;
  return { op: 'check', type: value.type, args: [value], effects, size: value.size + Size.check, failure, line };
}

/** It reads, since the address is good only until a collector moves the base. */
export function element(base: Expression, index: Expression, shift: number, failure: Procedure, line = 0): Expression {
  const args = [base, index];
  const effects = effectsOf(args) | Effect.fails | Effect.reads;
  return { op: 'element', type: 'i32', args, effects, size: sizeOf(args) + Size.element, shift, failure, line };
}

export function call(callee: Procedure, args: Args = NONE, line = 0): Expression {
  const effects = effectsOf(args) | (callee.isQuiet ? ANY_EFFECT & ~Effect.unwinds : ANY_EFFECT);
  return { op: 'call', type: callee.result, args, effects, size: sizeOf(args) + Size.call, callee, line };
}

export function caught(type: 'i32' | 'ref'): Expression {
  return { op: 'caught', type, args: NONE, effects: ANY_EFFECT, size: 0 };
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
  const effects = effectsOf(args) | Effect.reads | Effect.writes;
  const size = sizeOf(args) + Size.compute;
  return { op: 'instruction', type, args, effects, size, instruction: instructionNamed(name), operands };
}

export function pending(meaning: unknown, type: ResultType, args: Args = NONE, ownEffects = 0): Expression {
  const effects = effectsOf(args) | ownEffects;
  return { op: 'pending', type, args, effects, size: sizeOf(args) + Size.constant, meaning, ownEffects };
}

/** The same operation on other arguments. */
export function withArgs(value: Expression, args: Expression[]): Expression {
  switch (value.op) {
    case 'compute':
      return compute(value.operator, ...args);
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
      return instruction(value.instruction.fullName, value.type, args, ...value.operands);
    case 'pending':
      return pending(value.meaning, value.type, args, value.ownEffects);
    default:
      return value;
  }
}

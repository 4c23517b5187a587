// The opcodes (JVMS chapter 7). Each that has no operands has one shared Instruction. They come in regular runs,
// so each run is a line here.

import type { ArithmeticOp, Condition, Constant, Instruction, NumberKind, StackOp, ValueKind } from './model.ts';

/** Those with operands; of a run, only the ends. The bundler puts an enum's numbers in place of its names. */
export enum Opcode {
  BIPUSH = 0x10,
  SIPUSH = 0x11,
  LDC = 0x12,
  LDC_W = 0x13,
  LDC2_W = 0x14,
  ILOAD = 0x15,
  ALOAD = 0x19,
  ISTORE = 0x36,
  ASTORE = 0x3a,
  IINC = 0x84,
  IFEQ = 0x99,
  IFLE = 0x9e,
  IF_ACMPEQ = 0xa5,
  IF_ACMPNE = 0xa6,
  GOTO = 0xa7,
  JSR = 0xa8,
  RET = 0xa9,
  TABLESWITCH = 0xaa,
  LOOKUPSWITCH = 0xab,
  GETSTATIC = 0xb2,
  PUTFIELD = 0xb5,
  INVOKEVIRTUAL = 0xb6,
  INVOKEINTERFACE = 0xb9,
  INVOKEDYNAMIC = 0xba,
  NEW = 0xbb,
  NEWARRAY = 0xbc,
  ANEWARRAY = 0xbd,
  CHECKCAST = 0xc0,
  INSTANCEOF = 0xc1,
  WIDE = 0xc4,
  MULTIANEWARRAY = 0xc5,
  IFNULL = 0xc6,
  IFNONNULL = 0xc7,
  GOTO_W = 0xc8,
  JSR_W = 0xc9,
}

export const VALUE_KINDS: readonly ValueKind[] = ['I', 'J', 'F', 'D', 'A'];
export const CONDITIONS: readonly Condition[] = ['eq', 'ne', 'lt', 'ge', 'gt', 'le'];

const NUMBER_KINDS: readonly NumberKind[] = ['I', 'J', 'F', 'D'];
const ELEMENT_KINDS = [...VALUE_KINDS, 'B', 'C', 'S'] as const;
const STACK_OPS: readonly StackOp[] = ['pop', 'pop2', 'dup', 'dup_x1', 'dup_x2', 'dup2', 'dup2_x1', 'dup2_x2', 'swap'];

const push = (constant: Constant): Instruction => ({ op: 'const', constant });

const shortForms = (op: 'load' | 'store'): Instruction[] =>
  VALUE_KINDS.flatMap((kind) => [0, 1, 2, 3].map((slot) => ({ op, kind, slot })));

const arithmetic = (operators: readonly ArithmeticOp[], kinds: readonly NumberKind[]): Instruction[] =>
  operators.flatMap((operator) => kinds.map((kind) => ({ op: 'arithmetic', kind, operator })));

const conversions = (from: NumberKind): Instruction[] =>
  NUMBER_KINDS.filter((to) => to !== from).map((to) => ({ op: 'convert', from, to }));

const comparisons = (kind: 'F' | 'D'): Instruction[] => [
  { op: 'compare', kind, unordered: -1 },
  { op: 'compare', kind, unordered: 1 },
];

const RUNS: readonly (readonly [first: number, run: readonly Instruction[]])[] = [
  [0x00, [{ op: 'nop' }, push({ type: 'null' })]],
  [0x02, [-1, 0, 1, 2, 3, 4, 5].map((value) => push({ type: 'int', value }))],
  [0x09, [0n, 1n].map((value) => push({ type: 'long', value }))],
  [0x0b, [0, 1, 2].map((value) => push({ type: 'float', value }))],
  [0x0e, [0, 1].map((value) => push({ type: 'double', value }))],
  [0x1a, shortForms('load')],
  [0x2e, ELEMENT_KINDS.map((kind) => ({ op: 'arrayLoad', kind }))],
  [0x3b, shortForms('store')],
  [0x4f, ELEMENT_KINDS.map((kind) => ({ op: 'arrayStore', kind }))],
  [0x57, STACK_OPS.map((action) => ({ op: 'stack', action }))],
  [0x60, arithmetic(['add', 'sub', 'mul', 'div', 'rem'], NUMBER_KINDS)],
  [0x74, NUMBER_KINDS.map((kind) => ({ op: 'negate', kind }))],
  [0x78, arithmetic(['shl', 'shr', 'ushr', 'and', 'or', 'xor'], ['I', 'J'])],
  [0x85, NUMBER_KINDS.flatMap(conversions)],
  [0x91, (['B', 'C', 'S'] as const).map((to) => ({ op: 'convert', from: 'I', to }))],
  [0x94, [{ op: 'compare', kind: 'J', unordered: 1 }, ...comparisons('F'), ...comparisons('D')]],
  [0xac, [...VALUE_KINDS, 'V' as const].map((kind) => ({ op: 'return', kind }))],
  [0xbe, [{ op: 'arrayLength' }, { op: 'throw' }]],
  [0xc2, [{ op: 'monitorenter' }, { op: 'monitorexit' }]],
];

export const WITHOUT_OPERANDS: (Instruction | undefined)[] = new Array(256).fill(undefined);
for (const [first, run] of RUNS) WITHOUT_OPERANDS.splice(first, run.length, ...run);

// The native methods of the runtime: java.svm.Vm, which is the machine's instructions, and java.svm.Image and
// java.svm.Facts, which are what the translator knows.

import {
  call,
  constant,
  type Expression,
  int,
  intValueOf,
  machine,
  type ResultKind,
  retype,
} from '../../backend/ir/nodes.ts';
import type { JavaMethod, MemberRef } from '../classfile/model.ts';
import { ARRAY_ELEMENTS } from '../link/classes.ts';
import { FACTS_CLASS } from '../link/facts.ts';
import { type Context, Unlinkable } from './context.ts';
import { literal } from './objects.ts';

type Intrinsic = (args: Expression[], context: Context) => Expression;

const plain =
  (name: string, kind: ResultKind, ...operands: number[]): Intrinsic =>
  (args) =>
    machine(name, kind, args, ...operands);

/** Sets the accumulator and executes an instruction. */
const sending = (name: string, [value]: Expression[], ...operands: number[]): Expression =>
  machine(name, 'V', [machine('stk32 accset', 'V', [value])], ...operands);

const receiving = (effect: Expression): Expression => machine('stk32 accget', 'I', [effect]);

/** These can wait on the stack like any other expression. */
const PURE: Readonly<Record<string, Intrinsic>> = {
  read8: plain('mem read8u', 'I', 0),
  read16: plain('mem read16u', 'I', 0),
  read32: plain('mem read32', 'I', 0),
  read64: plain('long read', 'J', 0),
  addressOf: ([value]) => retype(value, 'I'),
  objectAt: ([value]) => retype(value, 'A'),
  uncheckedCast: ([value]) => value,
  floatToBits: ([value]) => retype(value, 'I'),
  bitsToFloat: ([value]) => retype(value, 'F'),
  doubleToBits: ([value]) => retype(value, 'J'),
  bitsToDouble: ([value]) => retype(value, 'D'),
  sqrt: plain('double sqrt', 'D'),
  depth: plain('flow depth', 'I'),
  primitiveClass: ([letter], context) =>
    literal(context, { type: 'class', value: `<${String.fromCharCode(intValueOf(letter) as number)}` }),
  fieldOffset,
};

const EFFECTS: Readonly<Record<string, Intrinsic>> = {
  write8: plain('mem write8', 'V', 0),
  write16: plain('mem write16', 'V', 0),
  write32: plain('mem write32', 'V', 0),
  write64: plain('long write', 'V', 0),
  copy: plain('mem copy', 'V'),
  zero: plain('mem zero', 'V'),
  reserve: plain('mem reserve', 'I'),
  spare: plain('mem spare', 'I'),
  writeOutput: (args) => sending('uni out', args),
  writeError: (args) => sending('sys err', args),
  exit: (args) => sending('sys exit', args),
  sleep: (args) => sending('sys sleep', args),
  in: (args) => receiving(sending('uni in', args)),
  endOfInput: (args) => receiving(sending('sys eof', args)),
  argument: (args) => receiving(sending('sys arg', args)),
  clockByte: ([index]) => receiving(sending('sys clock', [int(0)], intValueOf(index) as number)),
  caller: plain('flow caller', 'I'),
  firstRoot: (args) => machine('stk32 pop', 'I', [machine('flow roots', 'J', args)]),
  rootCount: (args) => machine('stk32 pop', 'I', [machine('stk32 swap', 'J', [machine('flow roots', 'J', args)])]),
  peek: plain('flow peek', 'I'),
  poke: plain('flow poke', 'V'),
};

function fieldOffset([type, name]: Expression[], { world }: Context): Expression {
  if (type.op === 'constant' && type.value.type === 'class' && name.op === 'constant' && name.value.type === 'string') {
    const wanted = name.value.value;
    for (const [field, offset] of world.classes.get(type.value.value).fieldOffsets) {
      if (field.name === wanted) return int(offset);
    }
  }
  throw new Unlinkable('finding a field by a computed name is not supported (reflection)');
}

/** Unsafe's offsets of array elements are ints in some JDKs and longs in others, so no one class could declare them. */
export function unsafeConstant({ owner, name, descriptor }: MemberRef): Expression | undefined {
  if (owner !== 'jdk/internal/misc/Unsafe' || !/^(ARRAY_\w+_BASE_OFFSET|arrayBaseOffset)$/.test(name)) return undefined;
  return descriptor.endsWith('J') ? constant({ type: 'long', value: BigInt(ARRAY_ELEMENTS) }) : int(ARRAY_ELEMENTS);
}

export const isIntrinsic = ({ owner }: JavaMethod): boolean =>
  ['java/svm/Vm', 'java/svm/Image', FACTS_CLASS].includes(owner);

export function applyIntrinsic(context: Context, { owner, name }: JavaMethod, args: Expression[]): void {
  const { frame, world } = context;
  if (owner === 'java/svm/Image') {
    world.tablesUsed.add(name);
    if (name === 'classObjects') world.instantiate(world.classes.get('java/lang/Class'));
    if (name === 'enumConstants') frame.perform(call({ type: 'enumConstants' }, 'A', args));
    else frame.push(constant({ type: 'image', name }));
  } else if (owner === FACTS_CLASS) {
    frame.push(int(Number(world.ask(name))));
  } else if (name in PURE) {
    frame.push(withOffset(PURE[name](args, context)));
  } else {
    frame.perform(withOffset(EFFECTS[name](args, context)));
  }
}

/** Moves a constant that is added to an address into the instruction's offset. */
function withOffset(access: Expression): Expression {
  if (access.op !== 'machine' || access.instruction?.operands[0]?.name !== 'offset') return access;
  const address = access.args[access.args.length - 1];
  const offset = address.op === 'machine' && address.instruction?.name === 'ADD' && intValueOf(address.args[1]);
  if (!offset || offset < 0 || offset > 0xffff) return access;
  return { ...access, operands: [offset], args: [...access.args.slice(0, -1), address.args[0]] };
}

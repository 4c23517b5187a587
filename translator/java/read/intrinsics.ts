// The native methods of the runtime: java.svm.Vm, which is the machine's instructions, and java.svm.Image and
// java.svm.Facts, which are what the translator knows. Those of java.svm.Embedded call the layer of embedded files.

import {
  call,
  compute,
  i32,
  i64,
  instruction,
  load,
  pending,
  retype,
  store,
  wordOf,
} from '../../backend/ir/expressions.ts';
import type { Expression, MemoryAccess, ResultType } from '../../backend/ir/nodes.ts';
import type { Type } from '../../backend/ir/operators.ts';
import type { JavaMethod, MemberRef } from '../classfile/model.ts';
import { ARRAY_ELEMENTS } from '../link/classes.ts';
import { FACTS_CLASS } from '../link/facts.ts';
import { type Context, Unlinkable } from './context.ts';
import { literal } from './objects.ts';
import { assumed, linkTimeNumber, literalOf, type Meaning, stringOf } from './pending.ts';

const EMBEDDED_CLASS = 'java/svm/Embedded';

type Intrinsic = (args: Expression[], context: Context) => Expression;

const plain =
  (name: string, result: ResultType): Intrinsic =>
  (args) =>
    instruction(name, result, args);

/** A constant that is added to the address goes into the access. The runtime's addresses do not wrap. */
function accessAt(address: Expression, kind: Omit<MemoryAccess, 'offset'>): [MemoryAccess, Expression] {
  const offset = (address.op === 'compute' && address.operator === 'i32.add' && wordOf(address.args[1])) || 0;
  return offset > 0 ? [{ ...kind, offset }, address.args[0]] : [{ ...kind, offset: 0 }, address];
}

const reading =
  (type: Type, narrow?: MemoryAccess['narrow'], isUnaligned?: boolean): Intrinsic =>
  ([address]) =>
    load(...accessAt(address, { type, narrow, isUnaligned }));

const writing =
  (type: Type, narrow?: MemoryAccess['narrow'], isUnaligned?: boolean): Intrinsic =>
  ([value, address]) => {
    const [access, base] = accessAt(address, { type, narrow, isUnaligned });
    return store(access, value, base);
  };

/** Sets the accumulator and executes an instruction. */
const sending = (name: string, args: Expression[], ...operands: number[]): Expression =>
  instruction(name, 'void', [instruction('stk32 accset', 'void', args)], ...operands);

const receiving = (effect: Expression): Expression => instruction('stk32 accget', 'i32', [effect]);
const roots = (args: Expression[]): Expression => instruction('flow roots', 'i64', args);

/** These can wait on the stack like any other expression. */
const PURE: Readonly<Record<string, Intrinsic>> = {
  read8: reading('i32', 'u8'),
  read16: reading('i32', 'u16'),
  read32: reading('i32'),
  read64: reading('i64'),
  readUnaligned32: reading('i32', undefined, true),
  readUnaligned64: reading('i64', undefined, true),
  addressOf: ([value]) => retype(value, 'i32'),
  objectAt: ([value]) => retype(value, 'ref'),
  uncheckedCast: ([value]) => value,
  floatToBits: ([value]) => retype(value, 'i32'),
  bitsToFloat: ([value]) => retype(value, 'f32'),
  doubleToBits: ([value]) => retype(value, 'i64'),
  bitsToDouble: ([value]) => retype(value, 'f64'),
  sqrt: ([value]) => compute('f64.sqrt', value),
  primitiveClass: ([letter], context) =>
    literal(context, { type: 'class', value: `<${String.fromCharCode(wordOf(letter) as number)}` }),
  fieldOffset,
};

const EFFECTS: Readonly<Record<string, Intrinsic>> = {
  write8: writing('i32', 'u8'),
  write16: writing('i32', 'u16'),
  write32: writing('i32'),
  writeReference: writing('ref'),
  write64: writing('i64'),
  writeUnaligned32: writing('i32', undefined, true),
  writeUnaligned64: writing('i64', undefined, true),
  copy: plain('mem copy', 'void'),
  zero: plain('mem zero', 'void'),
  reserve: plain('mem reserve', 'i32'),
  spare: plain('mem spare', 'i32'),
  writeOutput: (args) => sending('uni out', args),
  writeError: (args) => sending('sys err', args),
  exit: (args) => sending('sys exit', args),
  sleep: (args) => sending('sys sleep', args),
  in: (args) => receiving(sending('uni in', args)),
  endOfInput: (args) => receiving(sending('sys eof', args)),
  argument: (args) => receiving(sending('sys arg', args)),
  ask: (args) => receiving(sending('sys ask', args)),
  send: plain('mem send', 'void'),
  receive: plain('mem receive', 'void'),
  clockByte: ([index]) => receiving(sending('sys clock', [i32(0)], wordOf(index) as number)),
  depth: plain('flow depth', 'i32'),
  caller: plain('flow caller', 'i32'),
  firstRoot: (args) => compute('i32.from_i64', roots(args)),
  rootCount: (args) => compute('i32.from_i64', instruction('stk32 swap', 'i64', [roots(args)])),
  peek: plain('flow peek', 'i32'),
  poke: plain('flow poke', 'void'),
};

function fieldOffset([type, name]: Expression[], { world }: Context): Expression {
  const owner = literalOf(type);
  const fields = owner?.type === 'class' ? world.classes.get(owner.value).instanceFields : [];
  const field = fields.find((each) => each.name === stringOf(name));
  if (!field) throw new Unlinkable('finding a field by a computed name is not supported (reflection)');
  world.memory.expose(world.memory.useOf(field));
  return linkTimeNumber({ type: 'fieldOffset', field });
}

/** Unsafe's offsets of array elements are ints in some JDKs and longs in others, so no one class could declare them. */
export function unsafeConstant({ owner, name, descriptor }: MemberRef): Expression | undefined {
  if (owner !== 'jdk/internal/misc/Unsafe' || !/^(ARRAY_\w+_BASE_OFFSET|arrayBaseOffset)$/.test(name)) return undefined;
  return descriptor.endsWith('J') ? i64(BigInt(ARRAY_ELEMENTS)) : i32(ARRAY_ELEMENTS);
}

export const isIntrinsic = ({ owner }: JavaMethod): boolean =>
  ['java/svm/Vm', 'java/svm/Image', FACTS_CLASS, EMBEDDED_CLASS].includes(owner);

export function applyIntrinsic(context: Context, { owner, name }: JavaMethod, args: Expression[]): void {
  const { frame, world } = context;
  if (owner === 'java/svm/Image') {
    world.tablesUsed.add(name);
    if (name === 'classObjects') world.instantiate(world.classes.get('java/lang/Class'));
    if (name === 'enumConstants') context.callStub({ type: 'enumConstants' }, 'ref', args);
    frame.push(
      name === 'enumConstants' ? assumed(frame.pop(), '[Ljava/lang/Enum;') : linkTimeNumber({ type: 'image', name }),
    );
  } else if (owner === FACTS_CLASS) {
    const answer = world.answers.to(name, args[0] && stringOf(args[0]));
    frame.push(pending({ type: 'fact', answer } satisfies Meaning, 'i32'));
  } else if (owner === EMBEDDED_CLASS) {
    const { layer } = world.settings;
    if (layer && name !== 'hasFiles') frame.perform(call(name === 'askLayer' ? layer.ask : layer.receive, args));
    else frame.push(i32(Number(layer !== undefined)));
  } else if (name in PURE) {
    frame.push(PURE[name](args, context));
  } else {
    frame.perform(EFFECTS[name](args, context));
  }
}

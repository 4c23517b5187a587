// Reads one JVM instruction that does not end a block.

import { compute, i32, use, wordOf } from '../../backend/ir/expressions.ts';
import type { Instruction } from '../classfile/model.ts';
import { NOTHING } from '../flow/flow.ts';
import { TYPES } from '../link/body.ts';
import { OBJECT_CLASS } from '../link/classes.ts';
import { invoke } from './calls.ts';
import { type Context, Unlinkable } from './context.ts';
import { unsafeConstant } from './intrinsics.ts';
import { arithmetic, compare, convert, negate } from './numbers.ts';
import { accessField, arrayLength, literal, loadElement, newArray, newObject, storeElement } from './objects.ts';
import { assumed, instanceOf, pendingCall } from './pending.ts';

// biome-ignore format: a line per instruction
export function step(context: Context, each: Instruction): void {
  const { frame } = context;
  const known = each.op === 'invoke' ? unsafeConstant(each.method) : each.op === 'getstatic' && unsafeConstant(each.field);
  if (known) {
    frame.popMany(each.op === 'invoke' ? 2 : 0);
    frame.push(known);
    return;
  }
  switch (each.op) {
    case 'const': frame.push(literal(context, each.constant)); break;
    case 'load': frame.push(use(frame.variable(each.slot, TYPES[each.kind]))); break;
    case 'store': frame.assign(frame.variable(each.slot, TYPES[each.kind]), frame.pop()); break;
    case 'increment': increment(context, each.slot, each.by); break;
    case 'stack': frame.shuffle(each.action); break;
    case 'arithmetic': arithmetic(context, each.kind, each.operator); break;
    case 'negate': frame.push(negate(frame.pop(), each.kind)); break;
    case 'convert': frame.push(convert(frame.pop(), each.from, each.to)); break;
    case 'compare': frame.push(compare(frame.popMany(2), each)); break;
    case 'getfield': case 'putfield': case 'getstatic': case 'putstatic': accessField(context, each.op, each.field); break;
    case 'invoke': invoke(context, each.kind, each.method, step); break;
    case 'new': newObject(context, each.className); break;
    case 'newArray': newArray(context, each.className, each.dimensions); break;
    case 'arrayLength': arrayLength(context); break;
    case 'arrayLoad': loadElement(context, each.kind); break;
    case 'arrayStore': storeElement(context, each.kind); break;
    case 'checkcast': cast(context, each.className); break;
    case 'instanceof': frame.push(instanceOf(frame.pop(), each.className)); break;
    case 'monitorenter': frame.discard(context.nonNull(frame.pop())); break;
    case 'monitorexit': frame.discard(frame.pop()); break;
    case 'unsupported': throw new Unlinkable(`${each.feature} is not supported`);
  }
}

function increment({ frame }: Context, slot: number, by: number): void {
  const variable = frame.variable(slot, 'i32');
  frame.assign(variable, compute('i32.add', use(variable), i32(by)));
}

/** The runtime's own casts follow from `Vm.uncheckedCast`, whose point is that they cost nothing. */
function cast({ frame, world, owner }: Context, className: string): void {
  const value = frame.pop();
  if (className === OBJECT_CLASS || wordOf(value) === 0) {
    frame.push(value);
  } else if (owner.name.startsWith('java/svm/')) {
    // java.svm.Reinterpret takes an array for one of a class that nothing else may make.
    if (className.length === 2) world.instantiate(world.classes.get(className));
    frame.push(assumed(value, className));
  } else {
    frame.perform(pendingCall({ type: 'cast', operand: NOTHING, line: frame.line, className }, 'ref', [value]));
  }
}

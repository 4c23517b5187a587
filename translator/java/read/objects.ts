// Fields, arrays and allocation.

import { element, i32, load, pending, store, wordOf } from '../../backend/ir/expressions.ts';
import { Effect, type Expression } from '../../backend/ir/nodes.ts';
import { displayMember } from '../classfile/descriptors.ts';
import { Access, type ElementKind, type FieldOp, type MemberRef } from '../classfile/model.ts';
import { typeOf } from '../link/body.ts';
import { elementShift, has, type LinkedClass } from '../link/classes.ts';
import type { StaticValue } from '../link/values.ts';
import { elementAccess, LENGTH_ACCESS } from './accesses.ts';
import { type Context, Unlinkable } from './context.ts';
import { assumed, constantOf, linkTimeNumber, type Meaning, pendingCall } from './pending.ts';

export function literal(context: Context, value: StaticValue): Expression {
  if (value.type === 'class' && !context.world.classes.find(value.value)) context.linkClass(value.value);
  return constantOf(value);
}

/** A program may declare a field of this name itself. A patch may have dropped the compiler's. */
function isAssertionFlag({ world }: Context, reference: MemberRef): boolean {
  if (reference.name !== '$assertionsDisabled') return false;
  const field = world.classes.find(reference.owner)?.field(reference);
  return !field || has(field, Access.synthetic);
}

export function accessField(context: Context, op: FieldOp, reference: MemberRef): void {
  const { frame, world } = context;
  // Assertions are off, as they are by default under `java`.
  if (op === 'getstatic' && isAssertionFlag(context, reference)) {
    frame.push(i32(1));
    return;
  }
  const field = context.linkClass(reference.owner, reference).field(reference);
  if (!field || has(field, Access.static) !== op.endsWith('static')) {
    throw new Unlinkable(`the field ${displayMember(reference)} is not available`);
  }
  if (op.endsWith('static')) context.initialize(world.classes.get(field.owner));
  const fixed = op === 'getstatic' && has(field, Access.final) && world.initialValue(field);
  if (fixed) {
    frame.push(literal(context, fixed));
    return;
  }
  const use = world.memory.useOf(field);
  if (op === 'getfield' || op === 'getstatic') {
    const args = op === 'getfield' ? [context.nonNull(frame.pop())] : [];
    frame.push(pending({ type: 'getField', use } satisfies Meaning, typeOf(field.descriptor), args, Effect.reads));
    return;
  }
  const args = op === 'putfield' ? frame.popRotated(2, 1) : [frame.pop()];
  if (op === 'putfield') args[1] = context.nonNull(args[1]);
  frame.perform(pending({ type: 'putField', use } satisfies Meaning, 'void', args, Effect.writes));
}

function addressOf(context: Context, kind: ElementKind, [array, index]: Expression[]): Expression {
  return element(array, index, elementShift(kind), context.helper('Fail.index'), context.frame.line);
}

export function loadElement(context: Context, kind: ElementKind): void {
  context.frame.push(load(elementAccess(kind), addressOf(context, kind, context.frame.popMany(2))));
}

export function storeElement(context: Context, kind: ElementKind): void {
  const { frame } = context;
  const stored = frame.stack.at(-1);
  const isNull = stored && wordOf(stored) === 0;
  if (kind === 'A' && !isNull && mayStoreWrongType(context)) {
    context.callHelper('Types.store', frame.popMany(3));
    return;
  }
  const [value, ...place] = frame.popRotated(3, 2);
  frame.perform(store(elementAccess(kind), value, addressOf(context, kind, place)));
}

/** The class library makes the arrays it stores into, except in these places, which are given the user's. */
function mayStoreWrongType({ owner, method }: Context): boolean {
  return (
    owner.file.origin === 'user' ||
    /^java\/util\/(Arrays|stream\/Nodes)(\$|$)/.test(owner.name) ||
    /toArray/i.test(method.name)
  );
}

export function arrayLength(context: Context): void {
  context.frame.push(load(LENGTH_ACCESS, context.nonNull(context.frame.pop())));
}

function allocate(context: Context, owner: LinkedClass, helper: string, args: Expression[]): void {
  const { frame } = context;
  frame.perform(pendingCall({ type: 'new', owner, allocator: context.helper(helper), line: frame.line }, 'ref', args));
}

export function newObject(context: Context, className: string): void {
  const type = context.linkClass(className);
  context.initialize(type);
  allocate(context, type, 'Heap.allocate', []);
}

export function newArray(context: Context, className: string, dimensions: number): void {
  const { frame, world } = context;
  const owner = world.classes.find(className) ?? context.linkClass(className);
  if (dimensions === 1) {
    allocate(context, owner, 'Heap.allocateArray', [frame.pop()]);
    return;
  }
  world.instantiate(owner);
  for (let level = 1; level < dimensions; level++)
    world.memory.pool.add(world.instantiate(world.classes.get(className.slice(level))));
  // The lengths go to the runtime in an array of their own.
  frame.simplify(dimensions);
  frame.push(i32(dimensions));
  newArray(context, '[I', 1);
  const lengths = frame.pop();
  for (const [level, length] of frame.popMany(dimensions).entries()) {
    frame.perform(store(elementAccess('I', level), length, lengths));
  }
  context.callHelper('Heap.allocateArrays', [linkTimeNumber({ type: 'classId', owner }), lengths, i32(0)]);
  frame.push(assumed(frame.pop(), className));
}

// Fields, arrays and allocation.

import { element, i32, load, store, wordOf } from '../../backend/ir/expressions.ts';
import type { Expression } from '../../backend/ir/nodes.ts';
import { displayMember } from '../classfile/descriptors.ts';
import { Access, type Constant, type ElementKind, type FieldOp, type MemberRef } from '../classfile/model.ts';
import { elementShift, has, type LinkedClass } from '../link/classes.ts';
import type { StaticValue } from '../link/values.ts';
import { elementAccess, fieldAccess, LENGTH_ACCESS } from './accesses.ts';
import { type Context, Unlinkable } from './context.ts';
import { constantOf, linkTimeNumber, optionalPart } from './pending.ts';

export function literal(context: Context, value: Constant | StaticValue): Expression {
  const { world } = context;
  if (value.type === 'class' && !world.classes.find(value.value)) context.linkClass(value.value);
  world.useValue(value);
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
  const owner = world.classes.get(field.owner);
  const access = fieldAccess(field, owner.fieldOffsets.get(field) ?? 0);
  const isPart = owner.file.origin === 'runtime' && field.descriptor[0] === 'L';
  const read = (address: Expression): Expression =>
    isPart ? optionalPart(load(access, address), field.descriptor.slice(1, -1)) : load(access, address);
  if (op === 'getfield') {
    frame.push(read(context.nonNull(frame.pop())));
    return;
  }
  if (op === 'putfield') {
    const [value, object] = frame.popRotated(2, 1);
    frame.perform(store(access, value, context.nonNull(object)));
    return;
  }
  context.initialize(owner);
  const fixed = op === 'getstatic' && has(field, Access.final) && world.initialValue(field);
  if (fixed) {
    frame.push(literal(context, fixed));
    return;
  }
  world.useStatic(field);
  const address = linkTimeNumber({ type: 'staticField', field });
  if (op === 'getstatic') frame.push(read(address));
  else frame.perform(store(access, frame.pop(), address));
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

const idOf = (owner: LinkedClass): Expression => linkTimeNumber({ type: 'classId', owner });

export function newObject(context: Context, className: string): void {
  const type = context.linkClass(className);
  context.initialize(type);
  context.world.instantiate(type);
  context.callHelper('Heap.allocate', [idOf(type), i32(type.size)]);
}

export function newArray(context: Context, className: string, dimensions: number): void {
  const { frame, world } = context;
  const type = world.classes.find(className) ?? context.linkClass(className);
  for (let level = 0; level < dimensions; level++) world.instantiate(world.classes.get(className.slice(level)));
  if (dimensions === 1) {
    context.callHelper('Heap.allocateArray', [frame.pop(), idOf(type), i32(elementShift(className[1]))]);
    return;
  }
  // The lengths go to the runtime in an array of their own.
  frame.simplify(dimensions);
  frame.push(i32(dimensions));
  newArray(context, '[I', 1);
  const lengths = frame.pop();
  for (const [level, length] of frame.popMany(dimensions).entries()) {
    frame.perform(store(elementAccess('I', level), length, lengths));
  }
  context.callHelper('Heap.allocateArrays', [idOf(type), lengths, i32(0)]);
}

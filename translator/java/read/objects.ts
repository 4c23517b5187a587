// Fields, arrays and allocation.

import { constant, type Expression, int, machine } from '../../backend/ir/nodes.ts';
import { displayMember, kindOf } from '../classfile/descriptors.ts';
import { Access, type Constant, type ElementKind, type FieldOp, type MemberRef } from '../classfile/model.ts';
import { ARRAY_ELEMENTS, ARRAY_LENGTH, elementShift, has, type LinkedClass } from '../link/classes.ts';
import type { StaticValue } from '../link/constant-initializer.ts';
import { type Context, Unlinkable } from './context.ts';

const READS = { B: 'mem read8s', C: 'mem read16u', S: 'mem read16s', J: 'long read', D: 'double read' } as const;
const WRITES = { B: 'mem write8', C: 'mem write16', S: 'mem write16', J: 'long write', D: 'double write' } as const;

export function read(kind: ElementKind, address: Expression, offset: number): Expression {
  return machine(READS[kind as 'B'] ?? 'mem read32', kind === 'A' ? kind : kindOf(kind), [address], offset);
}

export function write(kind: ElementKind, value: Expression, address: Expression, offset: number): Expression {
  return machine(WRITES[kind as 'B'] ?? 'mem write32', 'V', [value, address], offset);
}

export function literal(context: Context, value: Constant | StaticValue): Expression {
  const { world } = context;
  if (value.type === 'class') {
    world.literals.add(world.classes.find(value.value) ?? context.linkClass(value.value));
    world.instantiate(world.classes.get('java/lang/Class'));
  }
  world.useValue(value);
  return constant(value);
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
    frame.push(int(1));
    return;
  }
  const field = context.linkClass(reference.owner, displayMember(reference)).field(reference);
  if (!field || has(field, Access.static) !== op.endsWith('static')) {
    throw new Unlinkable(`the field ${displayMember(reference)} is not available`);
  }
  const owner = world.classes.get(field.owner);
  const kind = kindOf(field.descriptor);
  const offset = owner.fieldOffsets.get(field) ?? 0;
  const isPart = owner.file.origin === 'runtime' && field.descriptor[0] === 'L';
  const part = isPart ? { fieldClass: field.descriptor.slice(1, -1) } : {};
  if (op === 'getfield') {
    frame.push({ ...read(kind, context.nonNull(frame.pop()), offset), ...part });
    return;
  }
  if (op === 'putfield') {
    const [value, object] = frame.popRotated(2, 1);
    frame.perform(write(kind, value, context.nonNull(object), offset));
    return;
  }
  context.initialize(owner);
  const fixed = op === 'getstatic' && has(field, Access.final) && world.initialValue(field);
  if (fixed) {
    frame.push(literal(context, fixed));
    return;
  }
  world.useStatic(field);
  const address = constant({ type: 'staticField', field });
  if (op === 'getstatic') frame.push({ ...read(kind, address, 0), ...part });
  else frame.perform(write(kind, frame.pop(), address, 0));
}

function element(context: Context, kind: ElementKind, args: Expression[]): Expression {
  const failure = context.world.helper('Fail.index');
  const { line } = context.frame;
  return { op: 'element', kind: 'I', args, fails: true, reads: true, shift: elementShift(kind), failure, line };
}

export function loadElement(context: Context, kind: ElementKind): void {
  context.frame.push(read(kind, element(context, kind, context.frame.popMany(2)), ARRAY_ELEMENTS));
}

export function storeElement(context: Context, kind: ElementKind): void {
  const { frame } = context;
  const stored = frame.stack.at(-1);
  const isNull = stored?.op === 'constant' && stored.value.type === 'null';
  if (kind === 'A' && !isNull && mayStoreWrongType(context)) {
    context.callHelper('Types.store', frame.popMany(3));
    return;
  }
  const [value, ...place] = frame.popRotated(3, 2);
  frame.perform(write(kind, value, element(context, kind, place), ARRAY_ELEMENTS));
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
  context.frame.push(read('I', context.nonNull(context.frame.pop()), ARRAY_LENGTH));
}

const idOf = (owner: LinkedClass): Expression => constant({ type: 'classId', owner });

export function newObject(context: Context, className: string): void {
  const type = context.linkClass(className);
  context.initialize(type);
  context.world.instantiate(type);
  context.callHelper('Heap.allocate', [idOf(type), int(type.size)], true);
}

export function newArray(context: Context, className: string, dimensions: number): void {
  const { frame, world } = context;
  const type = world.classes.find(className) ?? context.linkClass(className);
  for (let level = 0; level < dimensions; level++) world.instantiate(world.classes.get(className.slice(level)));
  if (dimensions === 1) {
    context.callHelper('Heap.allocateArray', [frame.pop(), idOf(type), int(elementShift(className[1]))], true);
    return;
  }
  // The lengths go to the runtime in an array of their own.
  frame.simplify(dimensions);
  frame.push(int(dimensions));
  newArray(context, '[I', 1);
  const lengths = frame.pop();
  for (const [level, length] of frame.popMany(dimensions).entries()) {
    frame.perform(write('I', length, lengths, ARRAY_ELEMENTS + 4 * level));
  }
  context.callHelper('Heap.allocateArrays', [idOf(type), lengths, int(0)], true);
}

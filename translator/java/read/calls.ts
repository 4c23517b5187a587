// Calls: finds the method, and calls it directly, through a dispatcher, or by taking in its body.

import { call } from '../../backend/ir/expressions.ts';
import type { Expression } from '../../backend/ir/nodes.ts';
import { displayMember, kindOf, parseMethodDescriptor, slotCount } from '../classfile/descriptors.ts';
import { Access, type Instruction, type InvokeKind, type JavaMethod, type MemberRef } from '../classfile/model.ts';
import { NOTHING } from '../flow/flow.ts';
import { resultOf } from '../link/body.ts';
import { has, type LinkedClass, OBJECT_CLASS } from '../link/classes.ts';
import { leftOutFeature } from '../link/unsupported.ts';
import { withoutCharsetName } from './charset-names.ts';
import { type Context, Unlinkable } from './context.ts';
import { applyIntrinsic, isIntrinsic } from './intrinsics.ts';
import { pendingCall } from './pending.ts';
import { withoutPlatformProperties } from './property-names.ts';
import { noteResourceName } from './resource-names.ts';

/** Reads an instruction that neither jumps nor touches a local. */
type Step = (context: Context, instruction: Instruction) => void;

/** A body this short is hardly longer than a call. Larger ones are left to the engine, which knows what is hot. */
const MAX_INLINED = 6;
const MAX_INLINE_DEPTH = 4;
let inlineDepth = 0;

export function invoke(context: Context, kind: InvokeKind, written: MemberRef, step: Step): void {
  const { frame, world } = context;
  const simpler = withoutCharsetName(context, written);
  const reference = withoutPlatformProperties(simpler, frame.stack);
  const { name, descriptor } = reference;
  const count = parseMethodDescriptor(descriptor).parameters.length;
  if (reference.owner[0] === '[' && name === 'clone') {
    context.callHelper('Heap.duplicate', [context.nonNull(frame.pop())]);
    return;
  }
  const named = context.linkClass(reference.owner, reference);
  noteResourceName(context, named, reference);
  const start = startOfSearch(context, kind, named, name);
  // A constructor that a replacement lacks must not be taken from its superclass.
  const resolved = name === '<init>' ? start.declared(name, descriptor) : start.resolve(name, descriptor);
  if (!resolved || has(resolved, Access.static) !== (kind === 'static')) {
    throw new Unlinkable(`${displayMember(reference)} is not available${hintFor(named)}`);
  }
  if (has(resolved, Access.native) && isIntrinsic(resolved)) {
    applyIntrinsic(context, resolved, frame.popMany(count));
    return;
  }

  if (name === '<init>') world.memory.construct(resolved);
  const isStatic = kind === 'static';
  const isDirect =
    isStatic || kind === 'special' || has(resolved, Access.private | Access.final) || has(named.file, Access.final);
  if (isStatic) context.initialize(world.classes.get(resolved.owner));
  if (isDirect && inlineDepth < MAX_INLINE_DEPTH && isTrivial(resolved, context)) {
    inline(context, resolved, step);
    return;
  }
  const args = isStatic ? frame.popMany(count) : frame.popRotated(count + 1, 1);
  if (!isStatic) args[count] = context.nonNull(args[count]);
  if (isDirect) {
    frame.perform(call(world.procedureOf(resolved), args, frame.line));
  } else {
    const selector = world.selector(named, resolved);
    frame.perform(
      pendingCall({ type: 'virtual', operand: NOTHING, line: frame.line, selector }, resultOf(descriptor), args),
    );
  }
}

function hintFor({ name }: LinkedClass): string {
  const feature = name === 'java/lang/Class' ? 'reflection' : leftOutFeature(name);
  return feature ? ` (${feature})` : '';
}

/** `super.m()` starts at the direct superclass, whichever superclass it names. */
function startOfSearch({ owner }: Context, kind: InvokeKind, named: LinkedClass, name: string): LinkedClass {
  const isSuperCall = kind === 'special' && name !== '<init>' && !named.isInterface && named !== owner;
  return isSuperCall && inlineDepth === 0 && owner.superclass?.supertypes.has(named.name) ? owner.superclass : named;
}

/** A short straight line. One of the user's must also be unable to throw, so that stack traces miss nothing. */
function isTrivial(method: JavaMethod, { world }: Context): boolean {
  const code = method.code();
  if (!code || code.instructions.length > MAX_INLINED || code.handlers.length > 0) return false;
  const isUsers = world.classes.get(method.owner).file.origin === 'user';
  const isOnThis =
    !has(method, Access.static) &&
    !code.instructions.some(
      (each, index) =>
        each.op === 'load' && each.kind === 'A' && each.slot > 0 && code.instructions[index + 1].op !== 'putfield',
    );
  return code.instructions.every((each, index) => {
    if (each.op === 'return') return index === code.instructions.length - 1;
    if (each.op === 'load' || each.op === 'negate' || each.op === 'convert') return true;
    if (each.op === 'getstatic') return method.name === '<create>';
    if (each.op === 'const') return each.constant.type !== 'class';
    if (each.op === 'arithmetic') return each.operator !== 'div' && each.operator !== 'rem';
    if (each.op === 'getfield' || each.op === 'putfield') {
      return !isUsers || (isOnThis && code.instructions[index - 1]?.op !== 'getfield');
    }
    if (each.op === 'invoke') {
      const isSuperCall = each.kind === 'special' && each.method.name !== '<init>';
      return isUsers ? each.kind === 'special' && each.method.owner === OBJECT_CLASS && !isSuperCall : !isSuperCall;
    }
    return each.op === 'arrayLength' && !isUsers;
  });
}

function inline(context: Context, method: JavaMethod, step: Step): void {
  const { frame } = context;
  const isStatic = has(method, Access.static);
  const types = [...(isStatic ? [] : ['Ljava/lang/Object;']), ...parseMethodDescriptor(method.descriptor).parameters];
  frame.simplify(types.length);
  const args = frame.popMany(types.length);
  if (!isStatic) frame.discard(context.nonNull(args[0]));
  const locals: Expression[] = [];
  let slot = 0;
  for (const [index, type] of types.entries()) {
    locals[slot] = args[index];
    slot += slotCount(kindOf(type));
  }
  inlineDepth++;
  try {
    for (const each of context.world.constantCalls.codeOf(method)?.instructions ?? []) {
      if (each.op === 'load') frame.push(locals[each.slot]);
      else if (each.op !== 'return') step(context, each);
    }
  } finally {
    inlineDepth--;
  }
}

// Notes what a program asks of its class path's resources, for link/resources.ts.

import { displayMember } from '../classfile/descriptors.ts';
import type { MemberRef } from '../classfile/model.ts';
import { type LinkedClass, packageOf } from '../link/classes.ts';
import { leftOutFeature } from '../link/unsupported.ts';
import { type Context, Unlinkable } from './context.ts';
import { literalOf, stringOf } from './pending.ts';

const CLASS = 'java/lang/Class';
const LOADER = 'java/lang/ClassLoader';
const TAKES_NAME = /^get(System)?Resource(AsStream)?$/;
const GIVES_LOADER = /^java\/lang\/(Class\.get|Thread\.getContext)ClassLoader$/;

/** For each call, while its arguments are still on the stack. */
export function noteResourceName(context: Context, ownerClass: LinkedClass, reference: MemberRef): void {
  const { owner: caller, frame, world } = context;
  const { owner, name } = reference;
  if (!name.startsWith('get') || caller.file.origin === 'runtime') return;
  const isOfLoader = ownerClass.supertypes.has(LOADER);
  const takesName = (owner === CLASS || isOfLoader) && TAKES_NAME.test(name);
  // The JDK would want its own resources, or classes by name, and take null to mean that there are none.
  if (caller.file.origin === 'jdk' && (takesName || owner === LOADER || GIVES_LOADER.test(`${owner}.${name}`)))
    throw new Unlinkable(`${displayMember(reference)} is not supported (${leftOutFeature(LOADER)})`);
  if (!takesName || frame.stack.length === 0) return;

  const asked = world.resourcesAsked;
  const [text, receiver] = [stringOf(frame.stack[frame.stack.length - 1]), frame.stack.at(-2)];
  const named = receiver && literalOf(receiver);
  if (text === undefined) asked.isComputed = true;
  else if (isOfLoader) asked.names.add(text);
  else if (text[0] === '/') asked.names.add(text.slice(1));
  else if (named?.type === 'class') asked.names.add(packageOf(named.value.replace(/^\[+L/, '')) + text);
  else asked.relativeNames.add(text);
}

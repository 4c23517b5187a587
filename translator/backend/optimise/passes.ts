// Takes a method from bytecode to the form that is emitted.

import { InputError } from '../../../src/errors.ts';
import { FIRST_LIBRARY_SLOT } from '../../../src/instructions.ts';
import { displayMember, kindOf } from '../../java/classfile/descriptors.ts';
import { printable } from '../../java/classfile/malformed.ts';
import type { JavaMethod } from '../../java/classfile/model.ts';
import type { World } from '../../java/link/world.ts';
import { readMethod } from '../../java/read/read-method.ts';
import type { Body } from '../ir/nodes.ts';
import { assignSlots, type Slots } from '../slots/assign.ts';
import { keepOverflowInArrays } from '../slots/overflow.ts';
import { forwardTemporaries } from './forward.ts';
import { dropRedundantChecks } from './redundant-checks.ts';

export interface Prepared extends Body {
  readonly slots: Slots;
}

export function prepare(method: JavaMethod, world: World): Prepared {
  const body = readMethod(method, world);
  dropRedundantChecks(body);
  forwardTemporaries(body);

  const isUsers = world.classes.get(method.owner).file.origin === 'user';
  const named = isUsers ? (method.code()?.localVariables ?? []) : [];
  const pinned = named.flatMap(({ slot, descriptor }) => body.locals.get(slot + kindOf(descriptor)) ?? []);
  for (const attempt of pinned.length > 0 ? [pinned, []] : [[]]) {
    const slots = assignSlots(body, attempt);
    if (slots.count <= FIRST_LIBRARY_SLOT) return { ...body, slots };
  }
  const spilled = keepOverflowInArrays(body, world);
  if (!spilled) throw new InputError(`${printable(displayMember(method))} has too many parameters or variables.`);
  return { ...spilled, slots: assignSlots(spilled, []) };
}

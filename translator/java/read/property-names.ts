// A call such as System.getProperty("line.separator") need not link the properties that describe the platform, nor
// the requests that some of those make.

import type { Expression } from '../../backend/ir/nodes.ts';
import type { MemberRef } from '../classfile/model.ts';
import { stringOf } from './pending.ts';

/** Every key of the runtime's PlatformProperties, and none of the settings that the JDK's packages look for. */
const PLATFORM_KEY = /^(java\.(?!(lang|math|net|nio|text|time|util)\.)|os\.|user\.|(native|std\w+)\.encoding$)/;

/** The method to call, given the stack that holds its arguments. */
export function withoutPlatformProperties(reference: MemberRef, stack: readonly Expression[]): MemberRef {
  if (reference.owner !== 'java/lang/System' || reference.name !== 'getProperty') return reference;
  const hasFallback = reference.descriptor.startsWith('(Ljava/lang/String;L');
  const operand = stack.at(hasFallback ? -2 : -1);
  const key = operand && stringOf(operand);
  return key && !PLATFORM_KEY.test(key) ? { ...reference, name: 'getBasicProperty' } : reference;
}

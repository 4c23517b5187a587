// A call such as getBytes("UTF-8") need not link the search for a charset by name, and with it every standard one.
// The runtime's methods that take a name have twins that take a java.svm.Encoding.

import type { MemberRef } from '../classfile/model.ts';
import type { Context } from './context.ts';
import { stringOf } from './pending.ts';

const NAME_LAST = 'Ljava/lang/String;)';
const ENCODING_LAST = 'Ljava/svm/Encoding;)';

/** By a charset's name in upper case, the method of Encoding that gives it. */
const FACTORIES = new Map([
  ['UTF-8', 'utf8'],
  ['UTF8', 'utf8'],
  ['ISO-8859-1', 'latin1'],
  ['US-ASCII', 'ascii'],
  ['ASCII', 'ascii'],
]);

/** The method to call. If that is a twin, the name on the stack has been replaced by its Encoding. */
export function withoutCharsetName(context: Context, reference: MemberRef): MemberRef {
  const { frame, world } = context;
  const { owner, name, descriptor } = reference;
  if (!owner.startsWith('java/') || !descriptor.includes(NAME_LAST)) return reference;
  const twin = { owner, name, descriptor: descriptor.replace(NAME_LAST, ENCODING_LAST) };
  if (!world.classes.find(owner)?.declared(name, twin.descriptor)) return reference;
  const argument = frame.pop();
  const text = stringOf(argument) ?? '';
  const factory = /^[ -~]+$/.test(text) ? FACTORIES.get(text.toUpperCase()) : undefined;
  if (factory) context.callHelper(`Encoding.${factory}`, []);
  else frame.push(argument);
  return factory ? twin : reference;
}

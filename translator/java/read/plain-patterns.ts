// `text.replaceAll("-", "_")` needs no regular expression. The JDK's Locale makes such calls, and so do many programs.

import type { Expression } from '../../backend/ir/nodes.ts';
import type { MemberRef } from '../classfile/model.ts';
import { stringOf } from './pending.ts';

const PLAIN_PATTERN = /^[\w !"#%&',/:;<=>@`~-]+$/;
const PLAIN_REPLACEMENT = /^[^$\\]*$/;
const REPLACE = '(Ljava/lang/CharSequence;Ljava/lang/CharSequence;)Ljava/lang/String;';

const isLiteral = (operand: Expression | undefined, form: RegExp): boolean => {
  const text = operand && stringOf(operand);
  return text !== undefined && form.test(text);
};

/** The method to call instead, given the operand stack. */
export function withoutRegex(method: MemberRef, stack: readonly Expression[]): MemberRef {
  if (method.name !== 'replaceAll' || method.owner !== 'java/lang/String') return method;
  const isPlain = isLiteral(stack.at(-2), PLAIN_PATTERN) && isLiteral(stack.at(-1), PLAIN_REPLACEMENT);
  return isPlain ? { ...method, name: 'replace', descriptor: REPLACE } : method;
}

// A static native method of the user's calls the host's function of the same name. Its body is written here, from the
// methods of java.svm.HostCall.

import { displayClass, displayMember, displayType, parseMethodDescriptor } from '../classfile/descriptors.ts';
import { Access, type JavaMethod } from '../classfile/model.ts';
import { STRING, syntheticMethod } from '../desugar/code-builder.ts';
import { has } from './classes.ts';
import type { LinkedSoFar } from './linked-so-far.ts';

const HOST_CALL = 'java/svm/HostCall';
const BYTES = '[B';

/** By descriptor: its letter in a signature. */
const LETTERS: Readonly<Record<string, string>> = {
  Z: 'z',
  B: 'i',
  C: 'i',
  S: 'i',
  I: 'i',
  J: 'l',
  F: 'f',
  D: 'd',
  V: 'v',
  [STRING]: 's',
  [BYTES]: 'b',
};
/** A result's method is named after its type, except for these. */
const RESULT_WORDS: Readonly<Record<string, string>> = { [STRING]: 'text', [BYTES]: 'bytes' };

/** For a native method that is none. */
export const HOST_FUNCTION_RULE = 'a host function is static, with only primitives, Strings and byte arrays';

export function isHostFunction(method: JavaMethod, { classes }: LinkedSoFar): boolean {
  if (!has(method, Access.native) || !has(method, Access.static)) return false;
  const { parameters, result } = parseMethodDescriptor(method.descriptor);
  return classes.get(method.owner).file.origin === 'user' && [...parameters, result].every((type) => type in LETTERS);
}

/** `number` is small, and differs for each such method of the program. */
export function writeHostCall(method: JavaMethod, number: number): JavaMethod {
  const { parameters, result } = parseMethodDescriptor(method.descriptor);
  const name = `${displayClass(method.owner)}.${method.name}`;
  const signature = `${parameters.map((type) => LETTERS[type]).join('')}:${LETTERS[result]}`;
  const missing = `'${displayType(result)} ${displayMember(method)}'`;
  return syntheticMethod({ ...method, access: method.access & ~Access.native }, (code) => {
    const invoke = (step: string, descriptor: string): unknown => code.invoke('static', HOST_CALL, step, descriptor);
    code.int(number).string(`${signature}\0${name}`).string(missing);
    invoke('begin', `(I${STRING}${STRING})V`);
    for (const [index, type] of parameters.entries()) {
      code.load(index);
      invoke('put', `(${'ZBCS'.includes(type) ? 'I' : type})V`);
    }
    invoke('call', '()V');
    for (const [index, type] of parameters.entries()) {
      if (type !== BYTES) continue;
      code.load(index);
      invoke('update', `(${BYTES})V`);
    }
    if (result !== 'V') invoke(`${RESULT_WORDS[result] ?? displayType(result)}Result`, `()${result}`);
    code.return(result);
  });
}

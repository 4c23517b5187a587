// String concatenation becomes a method that appends each piece to a StringBuilder.

import { isReference, parseMethodDescriptor } from '../classfile/descriptors.ts';
import type { JavaClass } from '../classfile/model.ts';
import { argument, type CallSite, helperClass, unusualSite } from './call-site.ts';
import { type CodeBuilder, OBJECT, STRING } from './code-builder.ts';

const BUILDER = 'java/lang/StringBuilder';
/** In a recipe, these stand for the next argument and the next constant. */
const ARGUMENT = '\u0001';
const CONSTANT = '\u0002';
const PIECE = new RegExp(`[${ARGUMENT}${CONSTANT}]|[^${ARGUMENT}${CONSTANT}]+`, 'g');
const CONSTANT_TYPES = { int: 'I', long: 'J', float: 'F', double: 'D', string: STRING } as const;

/** A piece of text, or a way to push a value of some type. */
export type Piece = string | { readonly type: string; push(): void };

export function desugarConcat(site: CallSite): JavaClass {
  const { parameters, result } = parseMethodDescriptor(site.descriptor);
  const hasRecipe = site.bootstrap.method.member.name === 'makeConcatWithConstants';
  const recipe = hasRecipe ? argument(site, 0, 'string').value : ARGUMENT.repeat(parameters.length);
  if (!isReference(result) || recipe.split(ARGUMENT).length - 1 !== parameters.length) unusualSite(site);

  return helperClass(site, 'concat', (code) => {
    let nextParameter = 0;
    let nextConstant = 1;
    const pieces = (recipe.match(PIECE) ?? []).map((text): Piece => {
      if (text === CONSTANT) return constantPiece(code, site, nextConstant++);
      if (text !== ARGUMENT) return text;
      const parameter = nextParameter++;
      return { type: parameters[parameter], push: () => code.load(parameter) };
    });
    returnJoined(code, pieces);
  });
}

function constantPiece(code: CodeBuilder, site: CallSite, index: number): Piece {
  const type = site.bootstrap.args[index]?.type;
  if (!(type in CONSTANT_TYPES)) unusualSite(site);
  const constant = argument(site, index, type as keyof typeof CONSTANT_TYPES);
  return { type: CONSTANT_TYPES[constant.type], push: () => code.emit({ op: 'const', constant }) };
}

export function returnJoined(code: CodeBuilder, pieces: readonly Piece[]): void {
  code.construct(BUILDER);
  for (const piece of pieces) {
    if (typeof piece === 'string') code.string(piece);
    else piece.push();
    const type = typeof piece === 'string' ? STRING : appendedAs(piece.type);
    code.invoke('virtual', BUILDER, 'append', `(${type})L${BUILDER};`);
  }
  code.invoke('virtual', BUILDER, 'toNewString', `()${STRING}`).return(STRING);
}

/** Picks the overload of `append`. A char[] is an Object here, not its characters. */
function appendedAs(type: string): string {
  if (isReference(type)) return type === STRING ? STRING : OBJECT;
  return type === 'B' || type === 'S' ? 'I' : type;
}

// Calls whose declaration does not match the definition, as of `time` without <time.h>.
//
// WebAssembly allows none. On Linux many work, since integers of every width pass in the same registers, and a caller
// may ignore a result. Each of those goes through an *adapter*, a function that we write in C. The others are refused.

import { InputError } from '../../../src/errors.ts';
import type { NumberType } from '../module/model.ts';
import type { FunctionType } from './objects.ts';

const C_TYPES: Record<NumberType, string> = { i32: 'int', i64: 'long long', f32: 'float', f64: 'double' };
/** The function's name, and two lines that each give a type and a file. */
const MISMATCH = /signature mismatch: (.+?)\r?\n((?:>>> defined as .*\n?)+)/g;
const VARIANT = /defined as \((.*)\) -> (\w+) in (.+?)\r?$/gm;

/** For each function of which the linker warns: the types that it was given, each with its object's path. */
export function mismatchesIn(report: string): [name: string, variants: { type: FunctionType; file: string }[]][] {
  const listOf = (text: string): NumberType[] => (text.match(/[if]\d\d/g) ?? []) as NumberType[];
  return [...report.matchAll(MISMATCH)].map(([, name, lines]) => [
    name,
    [...lines.matchAll(VARIANT)].map(([, params, results, file]) => ({
      type: { params: listOf(params), results: listOf(results) },
      file,
    })),
  ]);
}

/** As `int name(double, int)`. A pointer shows as an int. */
export function prototypeOf(name: string, { params, results: [result] }: FunctionType, prefix?: string): string {
  const list = params.map((type, index) => C_TYPES[type] + (prefix ? ` ${prefix}${index}` : ''));
  return `${result ? C_TYPES[result] : 'void'} ${name}(${list.join(', ') || 'void'})`;
}

const passesAs = (a: NumberType, b: NumberType | undefined): boolean => a === b || (a[0] === 'i' && b?.[0] === 'i');

export function canAdapt(called: FunctionType, defined: FunctionType): boolean {
  const [[wanted], [given]] = [called.results, defined.results];
  const takesAll = defined.params.every((type, index) => passesAs(type, called.params[index]));
  return takesAll && (!wanted || !given || passesAs(wanted, given));
}

/** A symbol's name may hold anything, so each byte is written as a number. */
const label = (name: string): string =>
  `__asm__("${[...Buffer.from(name)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('')}")`;

/** The C that defines `adapter`, which calls `target`. `number` tells it from the others in its file. */
export function writeAdapter(
  number: number,
  adapter: string,
  called: FunctionType,
  target: string,
  defined: FunctionType,
): string {
  const call = `target${number}(${defined.params.map((_, index) => `a${index}`).join(', ')})`;
  const body = called.results.length === 0 ? call : `return ${call}${defined.results.length > 0 ? '' : ', 0'}`;
  const head = prototypeOf(`adapter${number}`, called, 'a');
  const declared = `${prototypeOf(`target${number}`, defined)} ${label(target)};`;
  return `${declared}\n${head} ${label(adapter)};\n${head} { ${body}; }\n`;
}

export function refuseCall(file: string, name: string, called: FunctionType, defined: FunctionType): never {
  throw new InputError(
    `${file} calls ${prototypeOf(name, called)}, but it is defined as ${prototypeOf(name, defined)}; ` +
      'declare it as it is defined, or include its header',
  );
}

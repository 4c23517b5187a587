// The values of a program in Java or in assembly: reads an expression, and shows a value by its Java type.

import { readNumber } from '../../src/assembler/scanner.ts';
import { UsageError } from '../../src/errors.ts';
import { didYouMean } from '../../src/suggest.ts';
import { type Field, type Local, rangeAt, type Symbols } from '../../src/symbols.ts';
import type { State, Storage } from '../observe/state.ts';
import { COMPARISONS } from './c/operators.ts';
import { constantWord, registerNamed, wordIn } from './machine-parts.ts';
import { type Frame, ifMeaningful, type Values, type VariableGroup } from './values.ts';

/** A value's words, the low one first, and its type as a JVM descriptor. */
interface Typed {
  readonly type: string;
  readonly words: readonly Storage[];
}

const LENGTH = 4;
const ELEMENTS = 8;
const MOST_SHOWN = 20;
const LONGEST_TEXT = 200;
const SIZES: Readonly<Record<string, number>> = { Z: 1, B: 1, C: 2, S: 2, J: 8, D: 8 };
const LITERALS: ReadonlyMap<string, number> = new Map(Object.entries({ true: 1, false: 0, null: 0 }));
const scratch = new DataView(new ArrayBuffer(8));

const int = (place: Storage): Typed => ({ type: 'I', words: [place] });
const fixed = (value: number): Typed => int(constantWord(value));

export class JavaValues implements Values {
  private readonly address: number;

  constructor(
    private readonly symbols: Symbols | undefined,
    private readonly state: State,
    private readonly frame: Frame,
  ) {
    this.address = frame.address;
  }

  show(expression: string, format?: string): string {
    if (format !== undefined) throw new UsageError('a format is only for the values of C');
    return this.showTyped(this.evaluate(expression));
  }

  assign(target: string, expression: string): void {
    this.store(this.evaluate(target), expression);
  }

  /** It is one value, or a comparison of two. */
  holds(condition: string): boolean {
    const [, left = condition, operator = '!=', right = '0'] = /^(.+?)([<>=!]=|[<>])(.+)$/.exec(condition) ?? [];
    return COMPARISONS[operator](this.numberOf(left.trim()), this.numberOf(right.trim()));
  }

  isLocal(expression: string): boolean {
    return (
      this.locals().some(({ name }) => name === /^[^.[\s]+/.exec(expression)?.[0]) || /^\$?slot\[/.test(expression)
    );
  }

  list(group: VariableGroup): string[] {
    if (group !== 'locals') throw new UsageError(`only a program in C has its ${group} listed; try "info locals"`);
    return this.locals().flatMap(({ name }) => ifMeaningful(() => `${name} = ${this.show(name)}`) ?? []);
  }

  showArguments(): undefined {}

  showResult(): undefined {}

  /** The Java variables that have been declared by this point of the method. */
  private locals(): Local[] {
    const declared =
      rangeAt(this.symbols?.functions ?? [], this.address)?.locals.filter(({ start }) => start <= this.address) ?? [];
    return declared.filter(
      (local, index) => !declared.slice(index + 1).some(({ slot, name }) => slot === local.slot || name === local.name),
    );
  }

  private numberOf(text: string): number {
    const literal = literalOf(text) ?? (/^-?\.?\d/.test(text) ? Number(text) : Number.NaN);
    if (!Number.isNaN(literal)) return literal;
    const typed = this.evaluate(text);
    return /^[JDF]$/.test(typed.type) ? Number(this.showTyped(typed)) : typed.words[0].get();
  }

  private evaluate(expression: string): Typed {
    const text = expression.trim();
    const number = readNumber(text);
    if (number !== undefined) return fixed(number);
    const named = this.named(text);
    if (named) return named;
    const open = matchingBracket(text);
    if (open >= 0)
      return this.indexed(text.slice(0, open).trim(), this.evaluate(text.slice(open + 1, -1)).words[0].get());
    const dot = text.lastIndexOf('.');
    if (dot > 0) return this.member(this.evaluate(text.slice(0, dot)), text.slice(dot + 1));
    throw new UsageError(
      `nothing here is named "${text}"${didYouMean(
        text,
        this.locals().map(({ name }) => name),
      )}`,
    );
  }

  private store({ type, words }: Typed, text: string): void {
    const literal = literalOf(text);
    if (type === 'J' && /^-?\d+$/.test(text)) scratch.setBigInt64(0, BigInt(text), true);
    else if (type === 'D' && !Number.isNaN(Number(text))) scratch.setFloat64(0, Number(text), true);
    else if (type === 'F' && !Number.isNaN(Number(text))) scratch.setFloat32(0, Number(text), true);
    else if (literal !== undefined) scratch.setInt32(0, literal, true);
    else {
      const source = this.evaluate(text).words;
      if (source.length !== words.length) throw new UsageError(`"${text}" has another type`);
      for (const [index, word] of source.entries()) scratch.setInt32(4 * index, word.get(), true);
    }
    for (const [index, word] of words.entries()) word.set(scratch.getInt32(4 * index, true));
  }

  private showTyped({ type, words }: Typed, depth = 0): string {
    const value = words[0].get();
    for (const [index, word] of words.entries()) scratch.setInt32(4 * index, word.get(), true);
    if (type === 'J') return String(scratch.getBigInt64(0, true));
    if (type === 'D' || type === 'F')
      return String(type === 'D' ? scratch.getFloat64(0, true) : Number(scratch.getFloat32(0, true).toPrecision(7)));
    if (type === 'Z') return String(value !== 0);
    if (type === 'C') return `'${JSON.stringify(String.fromCharCode(value)).slice(1, -1)}'`;
    if (type.length === 1) return String(value);
    if (value === 0) return 'null';
    const elements = (array: number, element: string, most: number): Typed[] =>
      Array.from({ length: Math.min(this.state.flatWord(array + LENGTH).get(), most) }, (_, index) =>
        this.elementAt(array, element, index),
      );
    if (type === 'Ljava/lang/String;') {
      const chars = elements(this.state.flatWord(value + 4).get(), 'C', LONGEST_TEXT);
      return JSON.stringify(String.fromCharCode(...chars.map((each) => each.words[0].get())));
    }
    const parts =
      type[0] === '['
        ? elements(value, type.slice(1), MOST_SHOWN + 1).map((each, index) =>
            index < MOST_SHOWN ? () => this.showTyped(each, depth + 1) : () => '…',
          )
        : this.fieldsOf(type).map(
            (field) => () =>
              `${simpleName(field)} = ${this.showTyped(this.at(value + field.offset, field.type), depth + 1)}`,
          );
    const isOpaque = depth > 1 || (type[0] !== '[' && parts.length === 0);
    return isOpaque
      ? `${type.replace(/^L(.*\/)?|;$/g, '')}@${value.toString(16)}`
      : `{${parts.map((part) => part()).join(', ')}}`;
  }

  private named(name: string): Typed | undefined {
    const { state, symbols, address } = this;
    const local = this.locals().find((each) => each.name === name);
    if (local)
      return {
        type: local.type,
        words: [0, 1]
          .slice(0, SIZES[local.type] === 8 ? 2 : 1)
          .map((half) => state.slotAt(this.frame.level, local.slot + half)),
      };
    const self = name === 'this' ? undefined : this.named('this');
    if (self && this.fieldsOf(self.type).some((field) => simpleName(field) === name)) return this.member(self, name);
    const owner = rangeAt(symbols?.functions ?? [], address)?.name.replace(/\.[^.]*$/, '');
    const statics = symbols?.fields.filter((each) => each.isStatic && `.${each.name}`.endsWith(`.${name}`)) ?? [];
    const field = statics.find((each) => each.name === `${owner}.${name}`) ?? statics[0];
    if (field) return this.at(field.offset, field.type);
    const alias = symbols?.aliases.findLast(
      (each) => each.name === name && each.start <= address && address <= each.end,
    );
    if (alias) return alias.cell ? int(state.cell(alias.value)) : fixed(alias.value);
    const register = registerNamed(name, state);
    return register && int(register);
  }

  /** A Java array hides a memory of the same name, as in `stack[0]`. With a $, as in `$stack[0]`, it does not. */
  private indexed(base: string, index: number): Typed {
    const isArray = this.named(base)?.type[0] === '[';
    const word = isArray ? undefined : wordIn(base, index, this.state, this.frame.level);
    if (word) return int(word);
    const array = this.evaluate(base);
    const length = this.member(array, 'length').words[0].get();
    if (array.type[0] !== '[' || index < 0 || index >= length)
      throw new UsageError(`index ${index} is outside an array of ${length}`);
    return this.elementAt(array.words[0].get(), array.type.slice(1), index);
  }

  private member({ type, words }: Typed, name: string): Typed {
    const object = words[0].get();
    const field = this.fieldsOf(type).find((each) => simpleName(each) === name);
    if (!field && !(type[0] === '[' && name === 'length')) throw new UsageError(`that has no field "${name}"`);
    if (object === 0) throw new UsageError('that is null');
    return field ? this.at(object + field.offset, field.type) : fixed(this.state.flatWord(object + LENGTH).get());
  }

  private fieldsOf(type: string): Field[] {
    const owner = type.slice(1, -1).replaceAll('/', '.');
    return (
      this.symbols?.fields.filter((field) => !field.isStatic && field.name === `${owner}.${simpleName(field)}`) ?? []
    );
  }

  private at(address: number, type: string): Typed {
    return { type, words: (SIZES[type] === 8 ? [0, 4] : [0]).map((offset) => this.state.flatWord(address + offset)) };
  }

  /** Unlike a field, a small element shares its word. */
  private elementAt(array: number, type: string, index: number): Typed {
    const size = SIZES[type] ?? 4;
    const address = array + ELEMENTS + index * size;
    if (size >= 4) return this.at(address, type);
    const word = this.state.flatWord(address);
    const [shift, spare] = [8 * (address & 3), 32 - 8 * size];
    const mask = (-1 >>> spare) << shift;
    const get = (): number =>
      type === 'C' ? (word.get() & mask) >>> shift : ((word.get() >> shift) << spare) >> spare;
    return { type, words: [{ get, set: (value) => word.set((word.get() & ~mask) | ((value << shift) & mask)) }] };
  }
}

const literalOf = (text: string): number | undefined =>
  LITERALS.get(text) ?? (/^'.'$/.test(text) ? text.charCodeAt(1) : undefined);

const simpleName = ({ name }: Field): string => name.slice(name.lastIndexOf('.') + 1);

/** Where the bracket opens that the text's last character closes, or -1. */
function matchingBracket(text: string): number {
  for (let index = text.length - 1, depth = 0; text.endsWith(']') && index >= 0; index--) {
    depth += text[index] === ']' ? 1 : text[index] === '[' ? -1 : 0;
    if (depth === 0) return index;
  }
  return -1;
}

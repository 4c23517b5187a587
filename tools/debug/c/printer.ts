// Shows a datum as gdb does. No pointer is followed but to text, and all else has a limit, so the output is short.

import { UsageError } from '../../../src/errors.ts';
import type { DataType } from '../../../src/symbol-data.ts';
import { type Data, type Datum, OptimisedOut } from './data.ts';
import { ESCAPE_LETTERS } from './expressions.ts';
import { floatOf, hex, showFloat } from './numbers.ts';
import type { TypeOf } from './types.ts';

// The first three are gdb's.
const MOST_ELEMENTS = 200;
const MOST_REPEATS = 10;
const DEEPEST = 20;
const MOST_VALUES = 2000;
/** In the search for repeats. */
const MOST_COMPARED_BYTES = 1 << 20;
const COMPARED_AT_ONCE = 64;

export const FORMATS: Readonly<Record<string, (bits: bigint, count: number) => string>> = {
  x: (bits) => hex(bits),
  o: (bits) => (bits === 0n ? '0' : `0${bits.toString(8)}`),
  t: (bits) => bits.toString(2),
  d: (bits, count) => String(BigInt.asIntN(count, bits)),
  u: (bits) => String(bits),
  c: (bits) => `${BigInt.asIntN(8, bits)} ${quoted([Number(bits & 255n)], "'")}`,
};

/** In place of a value that cannot be read, where others stand beside it. */
export function orFailure(show: () => string): string {
  try {
    return show();
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return error instanceof OptimisedOut ? '<optimised out>' : `<error: ${error.message}>`;
  }
}

/** Each serves for one datum. */
export class Printer {
  private valuesLeft = MOST_VALUES;
  private comparedLeft = MOST_COMPARED_BYTES;

  constructor(
    private readonly data: Data,
    /** As `table+8`, for an address within a global. */
    private readonly symbolAt: (address: number) => string | undefined,
    private readonly format?: string,
  ) {}

  /** A pointer comes with its type, unless that is plain from its text. */
  alone(datum: Datum): string {
    const { types } = this.data;
    const type = types.plain(datum.type);
    const isText =
      datum.type.kind === 'pointer' && types.nameOf(types.at(datum.type.of)).replace('const ', '') === 'char';
    const isTyped = type.kind === 'pointer' && !isText && !this.format;
    return (isTyped ? `(${types.nameOf(datum.type)}) ` : '') + this.show(datum);
  }

  show(datum: Datum, depth = 0): string {
    const { data, format } = this;
    const type = data.types.plain(datum.type);
    this.valuesLeft--;
    if (type.kind === 'array' || type.kind === 'record') {
      if (depth >= DEEPEST) return '{...}';
      return type.kind === 'array' ? this.array(datum, type, depth) : this.record(datum, type, depth);
    }
    if (type.kind === 'opaque') return `<${type.name}>`;
    if (type.kind === 'function') return `{${data.types.nameOf(type)}} ${this.address(datum.address ?? 0, type)}`;
    const bits = data.bitsOf(datum);
    if (type.kind === 'number' && type.encoding === 'complex') {
      const parts = [bits.get(), bits.get() >> BigInt(4 * type.size)].map((each) =>
        BigInt.asUintN(4 * type.size, each),
      );
      return `${parts.map((part) => showFloat(floatOf(part, type.size / 2), type.size / 2)).join(' + ')}i`;
    }
    const value = data.scalarOf(datum);
    if (typeof value === 'number') return showFloat(value, bits.count / 8);
    if (format) return FORMATS[format](bits.get(), bits.count);
    if (type.kind === 'pointer') return this.address(Number(value), data.types.plain(data.types.at(type.of)));
    if (type.kind === 'reference')
      return `@${hex(value)}: ${orFailure(() => this.show(data.follow(datum), depth + 1))}`;
    if (type.kind === 'enumeration') return enumerated(type, value);
    if (isCharacter(type)) return `${value} ${quoted([Number(value & 255n)], "'")}`;
    return type.kind === 'number' && type.encoding === 'boolean' && value <= 1n ? String(value === 1n) : String(value);
  }

  private address(address: number, target: DataType): string {
    if (address === 0) return hex(0);
    const name = target.kind === 'function' ? this.data.description.pointees[address] : this.symbolAt(address);
    const text = isCharacter(target) ? ` ${orFailure(() => this.terminatedText(address))}` : '';
    return `${hex(address)}${name ? ` <${name}>` : ''}${text}`;
  }

  private record(datum: Datum, { members }: TypeOf<'record'>, depth: number): string {
    const parts: string[] = [];
    for (const member of members) {
      if (this.valuesLeft <= 0) return `{${parts.join(', ')}...}`;
      parts.push((member.name && `${member.name} = `) + this.show(this.data.memberAt(datum, member), depth + 1));
    }
    return `{${parts.join(', ')}}`;
  }

  private array(datum: Datum, type: TypeOf<'array'>, depth: number): string {
    const { data } = this;
    const count = data.countOf(type);
    const { type: element, address } = data.targetOf(datum);
    if (!count) return this.address(address, data.types.plain(element));
    if (isCharacter(data.types.plain(element)) && !this.format)
      return this.text(address, data.byteAt(address + count - 1) === 0 ? count - 1 : count);
    const size = data.sizeOf(element);
    const parts: string[] = [];
    let index = 0;
    for (let shown = 0; index < count && shown < MOST_ELEMENTS && this.valuesLeft > 0; ) {
      const at = address + index * size;
      const text = this.show({ type: element, address: at }, depth + 1);
      const repeats = this.repeatsAt(at, size, count - index);
      parts.push(repeats > MOST_REPEATS ? `${text} <repeats ${repeats} times>` : text);
      index += repeats > MOST_REPEATS ? repeats : 1;
      shown += repeats > MOST_REPEATS ? MOST_REPEATS : 1;
    }
    return `{${parts.join(', ')}${index < count ? '...' : ''}}`;
  }

  private terminatedText(address: number): string {
    let length = 0;
    while (length < MOST_ELEMENTS && this.data.byteAt(address + length) !== 0) length++;
    return this.text(address, length) + (this.data.byteAt(address + length) === 0 ? '' : '...');
  }

  private text(address: number, length: number): string {
    const parts: (string | number[])[] = [];
    let index = 0;
    for (let shown = 0; index < length && shown < MOST_ELEMENTS; ) {
      const byte = this.data.byteAt(address + index);
      const repeats = this.repeatsAt(address + index, 1, length - index);
      const last = parts.at(-1);
      if (repeats > MOST_REPEATS) parts.push(`${quoted([byte], "'")} <repeats ${repeats} times>`);
      else if (Array.isArray(last)) last.push(byte);
      else parts.push([byte]);
      index += repeats > MOST_REPEATS ? repeats : 1;
      shown += repeats > MOST_REPEATS ? MOST_REPEATS : 1;
    }
    this.valuesLeft -= Math.min(index, MOST_ELEMENTS) / MOST_REPEATS;
    const shown = parts.map((part) => (Array.isArray(part) ? quoted(part, '"') : part)).join(', ');
    return (shown || '""') + (index < length ? '...' : '');
  }

  /** How many of the elements from an address on are known to equal the first. */
  private repeatsAt(address: number, size: number, count: number): number {
    const end = size * (count - 1);
    let equal = 0;
    while (equal < end && this.comparedLeft > 0) {
      const bytes = Math.min(COMPARED_AT_ONCE, end - equal);
      const [these, next] = [0, size].map((offset) => this.data.memory(address + equal + offset, 0, 8 * bytes).get());
      let differing = these ^ next;
      if (differing !== 0n) {
        for (; (differing & 255n) === 0n; differing >>= 8n) equal++;
        break;
      }
      equal += bytes;
      this.comparedLeft -= bytes;
    }
    return size === 0 ? count : 1 + Math.floor(equal / size);
  }
}

const isCharacter = (type: DataType): boolean =>
  type.kind === 'number' && type.encoding === 'character' && type.size === 1;

/** Where each name is one bit, any other value is shown as a union of them. */
function enumerated({ values, size }: TypeOf<'enumeration'>, value: bigint): string {
  const named = values.map(([name, each]) => ({ name, bits: BigInt.asUintN(8 * size, BigInt(each)) }));
  const exact = named.find(({ bits }) => bits === BigInt.asUintN(8 * size, value));
  if (exact) return exact.name;
  if (value <= 0n || named.some(({ bits }) => (bits & (bits - 1n)) !== 0n)) return String(value);
  const present = named.filter(({ bits }) => bits & value);
  const unknown = present.reduce((rest, { bits }) => rest & ~bits, value);
  return `(${[...present.map(({ name }) => name), ...(unknown ? [`unknown: ${hex(unknown)}`] : [])].join(' | ')})`;
}

/** What is not printable, or not UTF-8, is escaped. */
function quoted(bytes: readonly number[], quote: string): string {
  const octal = (text: string): string =>
    [...text].map((each) => `\\${each.charCodeAt(0).toString(8).padStart(3, '0')}`).join('');
  const text = String.fromCharCode(...bytes).replace(/[\xc2-\xf4][\x80-\xbf]+|[^ -~]|["'\\]/g, (found) => {
    if (found.length > 1) {
      const decoded = Buffer.from(found, 'latin1').toString();
      return /[\p{C}\uFFFD]/u.test(decoded) ? octal(found) : decoded;
    }
    if (found === '"' || found === "'" || found === '\\')
      return found === quote || found === '\\' ? `\\${found}` : found;
    const letter = ESCAPE_LETTERS[found.charCodeAt(0) - 7];
    return letter ? `\\${letter}` : octal(found);
  });
  return quote + text + quote;
}

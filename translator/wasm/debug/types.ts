// DWARF's types, as the symbols have them. Only those that a variable can lead to are read.

import { WIDEST_NUMBER } from '../../../src/symbol-checks.ts';
import type { DataType, Encoding, Member } from '../../../src/symbol-data.ts';
import type { ValueType } from '../module/model.ts';
import type { Attempt } from './dwarf.ts';
import { Attribute, BaseEncoding, C_LANGUAGES, Tag } from './numbers.ts';
import { fixedLocation, placeOf } from './places.ts';
import type { Entry } from './units.ts';

const VOID = 0;
const LONGEST_ALIASES = 32;

const ENCODINGS: ReadonlyMap<number | undefined, Encoding> = new Map([
  [BaseEncoding.boolean, 'boolean'],
  [BaseEncoding.complex, 'complex'],
  [BaseEncoding.float, 'float'],
  [BaseEncoding.signedChar, 'character'],
  [BaseEncoding.unsignedChar, 'character'],
]);
const KEYWORDS: ReadonlyMap<number, string> = new Map([
  [Tag.structure, 'struct'],
  [Tag.class, 'class'],
  [Tag.union, 'union'],
  [Tag.enumeration, 'enum'],
  [Tag.const, 'const'],
  [Tag.volatile, 'volatile'],
  [Tag.restrict, 'restrict'],
  [Tag.atomic, '_Atomic'],
]);

export class Types {
  private readonly types: DataType[] = [{ kind: 'opaque', name: 'void' }];
  private readonly indexes = new Map<Entry | ValueType, number>();
  /** Types lead to each other without end, so each gets its index first, and is read later. */
  private readonly unread: [number, Entry][] = [];

  constructor(private readonly attempt: Attempt) {}

  /** The type of a variable or a member, or the one that another type is made from. */
  of(owner: Entry): number {
    const entry = owner.having(Attribute.type)?.target(Attribute.type);
    if (!entry) return VOID;
    if (!this.indexes.has(entry)) {
      this.unread.push([this.types.length, entry]);
      this.indexes.set(entry, this.add({ kind: 'opaque', name: 'a damaged type' }));
    }
    return this.indexes.get(entry) as number;
  }

  /** For what only the name section describes. */
  ofValue(name: ValueType): number {
    const encoding = name === 'f32' || name === 'f64' ? 'float' : 'integer';
    if (!this.indexes.has(name))
      this.indexes.set(
        name,
        this.add({ kind: 'number', name, size: name.endsWith('64') ? 8 : 4, encoding, isSigned: true }),
      );
    return this.indexes.get(name) as number;
  }

  finish(): DataType[] {
    for (const [index, entry] of this.unread)
      this.types[index] = this.attempt(() => this.read(entry)) ?? this.types[index];
    return this.types;
  }

  private add(type: DataType): number {
    return this.types.push(type) - 1;
  }

  private read(entry: Entry): DataType {
    const { tag, children } = entry;
    const name = nameOf(entry);
    const size = entry.number(Attribute.byteSize);
    const opaque: DataType = { kind: 'opaque', name, size };
    const isScalar = size !== undefined && size > 0 && size <= WIDEST_NUMBER;
    switch (tag) {
      case Tag.base: {
        const encoding = ENCODINGS.get(entry.number(Attribute.encoding)) ?? 'integer';
        return isScalar ? { kind: 'number', name, size, encoding, isSigned: isSigned(entry) } : opaque;
      }
      case Tag.enumeration:
        return isScalar
          ? { kind: 'enumeration', name, size, isSigned: isSigned(entry), values: valuesOf(entry) }
          : opaque;
      case Tag.structure:
      case Tag.class:
      case Tag.union:
        if (size === undefined || children.some((child) => child.tag === Tag.variantPart)) return opaque;
        return { kind: 'record', name, size, members: children.flatMap((child) => this.memberOf(child) ?? []) };
      case Tag.typedef:
        return { kind: 'alias', name, of: this.of(entry) };
      case Tag.pointer:
        return { kind: 'pointer', of: this.of(entry) };
      case Tag.reference:
      case Tag.rvalueReference:
        return { kind: 'reference', of: this.of(entry) };
      case Tag.array:
        return this.arrayOf(entry);
      case Tag.subroutineType: {
        const parameters = children.filter((child) => child.tag === Tag.parameter).map((child) => this.of(child));
        const isVariadic = children.some((child) => child.tag === Tag.moreParameters);
        return { kind: 'function', of: this.of(entry), parameters, isVariadic };
      }
      default:
        return KEYWORDS.has(tag)
          ? { kind: 'qualifier', name: KEYWORDS.get(tag) as string, of: this.of(entry) }
          : opaque;
    }
  }

  /** A base class counts as a member without a name. A static member has no place in the record. */
  private memberOf(entry: Entry): Member | undefined {
    if ((entry.tag !== Tag.member && entry.tag !== Tag.inheritance) || entry.get(Attribute.declaration))
      return undefined;
    // The place of a virtual base is an expression.
    const bytes = entry.get(Attribute.memberLocation) ? entry.number(Attribute.memberLocation) : 0;
    if (bytes === undefined) return undefined;
    const bits = entry.number(Attribute.bitSize) || undefined;
    let offset = entry.number(Attribute.dataBitOffset) ?? 8 * bytes;
    // The older way counts from the highest bit of a unit of storage, and in a packed record may be negative.
    const fromTop = entry.get(Attribute.bitOffset)?.raw;
    if (bits && fromTop !== undefined && !(fromTop instanceof Uint8Array))
      offset += 8 * (entry.number(Attribute.byteSize) ?? 0) - bits - Number(BigInt.asIntN(32, BigInt(fromTop)));
    const isSound = Number.isSafeInteger(offset) && offset >= 0 && (bits ?? 0) <= 8 * WIDEST_NUMBER;
    return isSound ? { name: entry.name ?? '', type: this.of(entry), offset, bits } : undefined;
  }

  /** Several dimensions become arrays of arrays. */
  private arrayOf(entry: Entry): DataType {
    let array: DataType | undefined;
    for (const range of entry.children.filter(({ tag }) => tag === Tag.subrange).reverse()) {
      const holder = range.target(Attribute.count);
      const location = holder && fixedLocation(holder);
      const last = range.target(Attribute.upperBound) ? undefined : range.number(Attribute.upperBound);
      const fixed = range.number(Attribute.count) ?? (last === undefined ? undefined : last + 1);
      const count = holder ? location && placeOf(location) : fixed;
      array = { kind: 'array', of: array ? this.add(array) : this.of(entry), count };
    }
    return array ?? { kind: 'array', of: this.of(entry) };
  }
}

/** Only C needs the keyword in `struct point`. */
function nameOf(entry: Entry): string {
  const { name, unit } = entry;
  const keyword = KEYWORDS.get(entry.tag);
  const isC = C_LANGUAGES.includes(unit.root.number(Attribute.language) ?? 0);
  return keyword && (isC || !name) ? `${keyword} ${name ?? '{...}'}` : (name ?? '?');
}

function isSigned(type: Entry): boolean {
  let base: Entry | undefined = type;
  for (let count = 0; base && base.tag !== Tag.base && count < LONGEST_ALIASES; count++)
    base = base.target(Attribute.type);
  const encoding = base?.number(Attribute.encoding) ?? BaseEncoding.signed;
  return encoding === BaseEncoding.signed || encoding === BaseEncoding.signedChar;
}

function valuesOf({ children }: Entry): string[][] {
  return children.flatMap((child) => {
    const raw = child.tag === Tag.enumerator ? child.get(Attribute.constant)?.raw : undefined;
    return raw === undefined || raw instanceof Uint8Array ? [] : [[child.name ?? '?', String(raw)]];
  });
}

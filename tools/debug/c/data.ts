// A program's data, as one frame sees it. A *datum* is a value with its type, and with where it is, if anywhere.
// Nothing is read until its bits are asked for.

import { UsageError } from '../../../src/errors.ts';
import { didYouMean } from '../../../src/suggest.ts';
import type { DataDescription, DataType, Member, Place } from '../../../src/symbol-data.ts';
import type { State, Storage } from '../../observe/state.ts';
import { bitsOfFloat, floatOf, hex, type Scalar } from './numbers.ts';
import { DEEPEST_TYPE, POINTER_BYTES, type TypeOf, type Types } from './types.ts';

/** They are unsigned. */
export interface Bits {
  readonly count: number;
  get(): bigint;
  set(bits: bigint): void;
}

/** It has bits of its own if it has no address. */
export type Datum = { readonly type: DataType } & (
  | { readonly address: number; readonly bits?: undefined }
  | { readonly address?: undefined; readonly bits: Bits }
);

export class OptimisedOut extends UsageError {
  constructor() {
    super('that is optimised out; build with -O0 -g to see it');
  }
}

/** `count` bits of some words, the lowest first, from bit `skipped` on. */
export function bitsIn(words: readonly Storage[], skipped = 0, count = 32 * words.length): Bits {
  const whole = (): bigint => words.reduceRight((high, word) => (high << 32n) | BigInt(word.get() >>> 0), 0n);
  const shift = BigInt(skipped);
  const get = (): bigint => BigInt.asUintN(count, whole() >> shift);
  return {
    count,
    get,
    set(bits) {
      const changed = whole() ^ ((get() ^ BigInt.asUintN(count, bits)) << shift);
      for (const [index, word] of words.entries()) word.set(Number(BigInt.asIntN(32, changed >> BigInt(32 * index))));
    },
  };
}

export class Data {
  constructor(
    readonly description: DataDescription,
    readonly types: Types,
    private readonly state: State,
    /** The words of one of the function's `Local`s. */
    private readonly localNamed: (name: string) => Storage[] | undefined,
  ) {}

  at(place: Place | undefined, type: DataType): Datum {
    const words = place?.local === undefined ? [] : this.localNamed(place.local);
    if (!place || !words) throw new OptimisedOut();
    if (place.offsets.length === 0) return { type, bits: bitsIn(words) };
    let address = words[0]?.get() ?? 0;
    // The local is zero until the variable has been given its room.
    if (words.length > 0 && address === 0) throw new OptimisedOut();
    for (const [index, offset] of place.offsets.entries())
      address = (index === 0 ? address : Number(this.memory(address, 0, 32).get())) + offset;
    return { type, address };
  }

  /** Beneath the base lie words of the translator's, which only the symbols lead to. */
  memory(address: number, skipped: number, count: number): Bits {
    const { base, sizeAt } = this.description;
    if (address < -base || address + (skipped + count) / 8 > this.state.flatWord(sizeAt).get() >>> 0)
      throw new UsageError(`cannot access memory at address ${hex(address >>> 0)}`);
    const first = 8 * (base + address) + skipped;
    const words: Storage[] = [];
    for (let bit = first - (first % 32); bit < first + count; bit += 32) words.push(this.state.flatWord(bit / 8));
    return bitsIn(words, first % 32, count);
  }

  byteAt(address: number): number {
    return Number(this.memory(address, 0, 8).get());
  }

  /** Nothing for an array whose length is not known. */
  countOf({ count }: TypeOf<'array'>): number | undefined {
    if (typeof count !== 'object') return count;
    return Number(this.bitsOf(this.at(count, { kind: 'pointer', of: 0 })).get());
  }

  sizeOf(type: DataType): number {
    let plain = this.types.plain(type);
    let count = 1;
    for (let depth = 0; plain.kind === 'array' && depth < DEEPEST_TYPE; depth++) {
      count *= this.countOf(plain) ?? Number.NaN;
      plain = this.types.plain(this.types.at(plain.of));
    }
    const isPointer = plain.kind === 'pointer' || plain.kind === 'reference';
    const size = count * (isPointer ? POINTER_BYTES : (('size' in plain ? plain.size : undefined) ?? Number.NaN));
    if (!Number.isSafeInteger(size)) throw new UsageError(`the size of ${this.types.nameOf(type)} is not known`);
    return size;
  }

  bitsOf(datum: Datum): Bits {
    return datum.bits ?? this.memory(datum.address, 0, 8 * this.sizeOf(datum.type));
  }

  /** An array gives its address. */
  scalarOf(datum: Datum): Scalar {
    const type = this.types.plain(datum.type);
    if ((type.kind === 'array' || type.kind === 'function') && !datum.bits) return BigInt(datum.address);
    this.requireScalar(type);
    const bits = this.bitsOf(datum);
    if (type.kind === 'number' && type.encoding === 'float') return floatOf(bits.get(), type.size);
    return 'isSigned' in type && type.isSigned ? BigInt.asIntN(bits.count, bits.get()) : bits.get();
  }

  /** It is converted as by a cast. */
  constant(type: DataType, value: Scalar): Datum {
    const plain = this.types.plain(type);
    this.requireScalar(plain);
    const size = this.sizeOf(plain);
    const encoding = plain.kind === 'number' ? plain.encoding : 'integer';
    let bits: bigint;
    if (encoding === 'float') bits = bitsOfFloat(Number(value), size);
    else if (encoding === 'boolean') bits = Number(value) === 0 ? 0n : 1n;
    else if (typeof value === 'bigint') bits = value;
    else if (Number.isFinite(value)) bits = BigInt(Math.trunc(value));
    else throw new UsageError('that is no whole number');
    const set = (): never => {
      throw new UsageError('that cannot be set');
    };
    return { type, bits: { count: 8 * size, get: () => BigInt.asUintN(8 * size, bits), set } };
  }

  /** What a pointer leads to, or the start of an array. */
  targetOf(datum: Datum): Datum & { readonly address: number } {
    const type = this.types.plain(datum.type);
    if (type.kind !== 'pointer' && type.kind !== 'reference' && type.kind !== 'array')
      throw new UsageError(`${this.types.nameOf(datum.type)} is neither a pointer nor an array`);
    return { type: this.types.at(type.of), address: Number(this.scalarOf(datum)) };
  }

  /** A module can read its address 0, but nothing is there. */
  follow(datum: Datum): Datum {
    const target = this.targetOf(datum);
    if (target.address === 0) throw new UsageError('cannot access memory at address 0x0');
    return target;
  }

  /** In an expression, a reference is what it refers to. */
  pastReference(datum: Datum): Datum {
    return this.types.plain(datum.type).kind === 'reference' ? this.follow(datum) : datum;
  }

  /** As in gdb, `.` and `->` are alike. */
  member(datum: Datum, name: string): Datum {
    const record = this.types.plain(datum.type).kind === 'record' ? datum : this.follow(datum);
    const members = this.membersOf(record.type);
    const member = members.find((each) => each.name === name);
    if (member) return this.memberAt(record, member);
    const names = members.map((each) => each.name);
    throw new UsageError(`${this.types.nameOf(record.type)} has no member "${name}"${didYouMean(name, names)}`);
  }

  /** Its own first, and then those of its members that have no name. */
  membersOf(type: DataType): Member[] {
    const members: Member[] = [];
    const records = new Map([[this.types.plain(type), 0]]);
    for (const [record, start] of records) {
      for (const member of record.kind === 'record' ? record.members : []) {
        const offset = start + member.offset;
        if (member.name) members.push({ ...member, offset });
        else records.set(this.types.plain(this.types.at(member.type)), offset);
      }
    }
    return members;
  }

  memberAt({ address }: Datum, { type: index, offset, bits }: Member): Datum {
    if (address === undefined) throw new OptimisedOut();
    const type = this.types.at(index);
    return bits
      ? { type, bits: this.memory(address, offset, bits) }
      : { type, address: address + Math.floor(offset / 8) };
  }

  private requireScalar(type: DataType): void {
    const isNumber = (type.kind === 'number' && type.encoding !== 'complex') || type.kind === 'enumeration';
    if (!isNumber && type.kind !== 'pointer' && type.kind !== 'reference')
      throw new UsageError(`${this.types.nameOf(type)} is neither a number nor a pointer`);
  }
}

// How values pass between functions. The first words of the arguments, and the first result, go on the stack. The
// others, and an exception's values, go through the *transfer area* in static memory, and are read back at once.

import { i32, load, store } from '../../backend/ir/expressions.ts';
import type { Expression, ResultType, Zone } from '../../backend/ir/nodes.ts';
import type { Type } from '../../backend/ir/operators.ts';
import type { StaticMemory } from '../../backend/ir/static-memory.ts';
import type { Module, Signature, ValueType } from '../module/model.ts';
import { bytesOf, typeOf } from './values.ts';

/** Few functions have more, and engines and boards are made for shallow stacks. */
const MOST_BYTES_ON_STACK = 64;

export interface Convention {
  readonly onStack: readonly Type[];
  readonly otherParams: readonly ValueType[];
  readonly result: ResultType;
  readonly otherResults: readonly ValueType[];
}

const totalBytes = (types: readonly ValueType[]): number => types.reduce((sum, type) => sum + bytesOf(type), 0);

function conventionFor({ params, results }: Signature): Convention {
  let count = 0;
  for (let bytes = 0; count < params.length; count++) {
    bytes += bytesOf(params[count]);
    if (bytes > MOST_BYTES_ON_STACK) break;
  }
  return {
    onStack: params.slice(0, count).map(typeOf),
    otherParams: params.slice(count),
    result: results.length > 0 ? typeOf(results[0]) : 'void',
    otherResults: results.slice(1),
  };
}

export class Transfer {
  /** As words, all that any exception can carry. */
  readonly payload: readonly ValueType[];
  private readonly conventions = new Map<Signature, Convention>();
  private readonly address: number;
  private readonly zone: Zone = { isFixed: false };

  constructor({ signatures, tags }: Module, statics: StaticMemory) {
    let bytes = 0;
    for (const signature of new Set(tags.map(({ signature }) => signature)))
      bytes = Math.max(bytes, totalBytes(signature.params));
    this.payload = new Array(bytes / 4).fill('i32');
    for (const signature of new Set(signatures)) {
      const convention = conventionFor(signature);
      this.conventions.set(signature, convention);
      bytes = Math.max(bytes, totalBytes(convention.otherParams), totalBytes(convention.otherResults));
    }
    this.address = statics.allocate(bytes);
  }

  conventionOf(signature: Signature): Convention {
    return this.conventions.get(signature) as Convention;
  }

  /** The values must be simple, since a call in one could use the area too. */
  stores(values: readonly Expression[]): Expression[] {
    const types = values.map(({ type }) => type as ValueType);
    return this.each(types, (type, at, index) => store({ type, offset: 0, zone: this.zone }, values[index], at));
  }

  loads(types: readonly ValueType[]): Expression[] {
    return this.each(types, (type, at) => load({ type, offset: 0, zone: this.zone }, at));
  }

  private each(
    types: readonly ValueType[],
    make: (type: Type, address: Expression, index: number) => Expression,
  ): Expression[] {
    let next = this.address;
    return types.map((type, index) => {
      const address = next;
      next += bytesOf(type);
      return make(typeOf(type), i32(address), index);
    });
  }
}

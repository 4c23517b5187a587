// The back end's own procedures, for operations that take more than a tree. An image holds those that it uses.

import { call, compute, f64, i32, i64, load, store, WORD } from '../ir/expressions.ts';
import type { Expression, MemoryAccess, Procedure, ResultType } from '../ir/nodes.ts';
import type { Type } from '../ir/operators.ts';
import { Builder, newProcedure } from '../ir/procedures.ts';

interface Helper {
  readonly parameters: readonly Type[];
  readonly result: ResultType;
  readonly write: (builder: Builder, args: Expression[], helpers: Helpers) => void;
}

export type HelperName =
  | `i64.${'div_u' | 'rem_u' | 'from_f64_u'}`
  | `${'f32' | 'f64'}.from_i64_u`
  | 'i32.from_f64_u'
  | `load.${'s16' | 'u16' | 'i32' | 'i64'}`
  | `store.${'u16' | 'i32' | 'i64'}`;

const TWO_TO_63 = 2 ** 63;

const byteAt = (offset: number, narrow: 's8' | 'u8' = 'u8'): MemoryAccess => ({ type: 'i32', offset, narrow });
const isNegative = (value: Expression): Expression => compute('i32.lt_s', compute('i64.cmp_s', value, i64(0n)), i32(0));
const isAligned = (address: Expression): Expression => compute('i32.eq', compute('i32.and', address, i32(3)), i32(0));
const secondWord = (address: Expression): Expression => compute('i32.add', address, i32(4));

/** 1 or 0, as an `i64`. */
const isAtLeast = (a: Expression, b: Expression): Expression =>
  compute('i64.from_i32_u', compute('i32.ge_s', compute('i64.cmp_u', a, b), i32(0)));

function joinBytes(address: Expression, count: number, highest: 's8' | 'u8'): Expression {
  let value = load(byteAt(count - 1, highest), address);
  for (let offset = count - 2; offset >= 0; offset--)
    value = compute('i32.or', compute('i32.shl', value, i32(8)), load(byteAt(offset), address));
  return value;
}

function storeBytes(builder: Builder, [value, address]: Expression[], count: number): void {
  for (let offset = 0; offset < count; offset++)
    builder.perform(
      store(byteAt(offset), offset === 0 ? value : compute('i32.shr_u', value, i32(8 * offset)), address),
    );
  builder.return();
}

/** A number too large to be signed is halved, with its lowest bit kept so that it still rounds as it should. */
function fromUnsigned(type: 'f32' | 'f64'): Helper {
  const write: Helper['write'] = (builder, [a]) => {
    builder.returnIf(compute('i32.eq', isNegative(a), i32(0)), compute(`${type}.from_i64_s`, a));
    const halved = compute('i64.or', compute('i64.shr_u', a, i32(1)), compute('i64.and', a, i64(1n)));
    const half = builder.keep(compute(`${type}.from_i64_s`, halved));
    builder.return(compute(`${type}.add`, half, half));
  };
  return { parameters: ['i64'], result: type, write };
}

const HELPERS: Readonly<Record<HelperName, Helper>> = {
  // As in Warren's Hacker's Delight: twice the signed quotient of half the dividend is at most one too small.
  'i64.div_u': {
    parameters: ['i64', 'i64'],
    result: 'i64',
    write(builder, [a, b]) {
      builder.returnIf(isNegative(b), isAtLeast(a, b));
      const quotient = builder.keep(
        compute('i64.shl', compute('i64.div_s', compute('i64.shr_u', a, i32(1)), b), i32(1)),
      );
      const rest = compute('i64.sub', a, compute('i64.mul', quotient, b));
      builder.return(compute('i64.add', quotient, isAtLeast(rest, b)));
    },
  },
  'i64.rem_u': {
    parameters: ['i64', 'i64'],
    result: 'i64',
    write: (builder, [a, b]) =>
      builder.return(compute('i64.sub', a, compute('i64.mul', compute('i64.div_u', a, b), b))),
  },
  'f32.from_i64_u': fromUnsigned('f32'),
  'f64.from_i64_u': fromUnsigned('f64'),
  'i32.from_f64_u': {
    parameters: ['f64'],
    result: 'i32',
    write(builder, [a]) {
      const whole = builder.keep(compute('i64.from_f64_s', a));
      builder.returnIf(isNegative(whole), i32(0));
      builder.returnIf(compute('i32.from_i64', compute('i64.shr_u', whole, i32(32))), i32(-1));
      builder.return(compute('i32.from_i64', whole));
    },
  },
  'i64.from_f64_u': {
    parameters: ['f64'],
    result: 'i64',
    write(builder, [a]) {
      const isBelow = (limit: number): Expression => compute('i32.lt_s', compute('f64.cmp_l', a, f64(limit)), i32(0));
      builder.returnIf(isBelow(0), i64(0n));
      builder.returnIf(isBelow(TWO_TO_63), compute('i64.from_f64_s', a));
      const excess = compute('i64.from_f64_s', compute('f64.sub', a, f64(TWO_TO_63)));
      builder.return(compute('i64.xor', excess, i64(BigInt(TWO_TO_63))));
    },
  },

  // Accesses at any address. The routines round a word's address down, so only bytes are safe on every machine.
  'load.s16': { parameters: ['i32'], result: 'i32', write: (builder, [at]) => builder.return(joinBytes(at, 2, 's8')) },
  'load.u16': { parameters: ['i32'], result: 'i32', write: (builder, [at]) => builder.return(joinBytes(at, 2, 'u8')) },
  'load.i32': {
    parameters: ['i32'],
    result: 'i32',
    write(builder, [at]) {
      builder.returnIf(isAligned(at), load(WORD, at));
      builder.return(joinBytes(at, 4, 'u8'));
    },
  },
  'load.i64': {
    parameters: ['i32'],
    result: 'i64',
    write(builder, [at], helpers) {
      const words = [at, secondWord(at)].map((address) => call(helpers.get('load.i32'), [address]));
      builder.return(compute('i64.from_low_and_high', ...words));
    },
  },
  'store.u16': { parameters: ['i32', 'i32'], result: 'void', write: (builder, args) => storeBytes(builder, args, 2) },
  'store.i32': {
    parameters: ['i32', 'i32'],
    result: 'void',
    write(builder, [value, at]) {
      builder.returnIf(isAligned(at), store(WORD, value, at));
      storeBytes(builder, [value, at], 4);
    },
  },
  'store.i64': {
    parameters: ['i64', 'i32'],
    result: 'void',
    write(builder, [value, at], helpers) {
      const high = compute('i64.shr_u', value, i32(32));
      builder.perform(call(helpers.get('store.i32'), [compute('i32.from_i64', value), at]));
      builder.return(call(helpers.get('store.i32'), [compute('i32.from_i64', high), secondWord(at)]));
    },
  },
};

/** Makes each helper once for a program. */
export class Helpers {
  private readonly made = new Map<HelperName, Procedure>();

  get(name: HelperName): Procedure {
    let procedure = this.made.get(name);
    if (!procedure) {
      const { parameters, result, write } = HELPERS[name];
      procedure = { ...newProcedure(`<${name}>`, parameters, result), isQuiet: true, rank: Number.MAX_VALUE };
      const builder = new Builder(procedure);
      write(builder, builder.args, this);
      this.made.set(name, procedure);
    }
    return procedure;
  }
}

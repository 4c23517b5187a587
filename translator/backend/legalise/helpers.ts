// The back end's own procedures, for operations that take more than a tree. An image holds those that it uses.

import { compute, f64, i32, i64, retype } from '../ir/expressions.ts';
import type { Expression, Procedure, ResultType } from '../ir/nodes.ts';
import type { Type } from '../ir/operators.ts';
import { Builder, newProcedure } from '../ir/procedures.ts';

interface Helper {
  readonly parameters: readonly Type[];
  readonly result: ResultType;
  readonly write: (builder: Builder, args: Expression[]) => void;
}

export type HelperName =
  `${'f32' | 'f64'}.from_i64_u` | `${'i32' | 'i64'}.from_f64_u` | `f64.${'trunc' | 'nearest' | 'min' | 'max'}`;

const TWO_TO_63 = 2 ** 63;
/** From here on, every double is whole. */
const TWO_TO_52 = 2 ** 52;

const isNegative = (value: Expression): Expression => compute('i32.lt_s', compute('i64.cmp_s', value, i64(0n)), i32(0));
/** Neither is NaN, and the first is less. */
const isLess = (a: Expression, b: Expression): Expression => compute('i32.lt_s', compute('f64.cmp_g', a, b), i32(0));

/** Equal numbers differ at most in the sign of zero, which `join` settles. A sum with NaN is a quiet NaN. */
function extreme(join: 'i64.or' | 'i64.and'): Helper {
  const write: Helper['write'] = (builder, [a, b]) => {
    builder.returnIf(isLess(a, b), join === 'i64.or' ? a : b);
    builder.returnIf(isLess(b, a), join === 'i64.or' ? b : a);
    builder.returnIf(compute('f64.cmp_g', a, b), compute('f64.add', a, b));
    builder.return(retype(compute(join, retype(a, 'i64'), retype(b, 'i64')), 'f64'));
  };
  return { parameters: ['f64', 'f64'], result: 'f64', write };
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
  'f64.min': extreme('i64.or'),
  'f64.max': extreme('i64.and'),
  'f64.trunc': {
    parameters: ['f64'],
    result: 'f64',
    write(builder, [a]) {
      builder.returnIf(isLess(a, f64(0)), compute('f64.ceil', a));
      builder.return(compute('f64.floor', a));
    },
  },
  'f64.nearest': {
    parameters: ['f64'],
    result: 'f64',
    write(builder, [a]) {
      // The sum has no room for a fraction, so the addition rounds it.
      const rounded = (size: Expression): Expression =>
        compute('f64.sub', compute('f64.add', size, f64(TWO_TO_52)), f64(TWO_TO_52));
      builder.returnIf(isLess(f64(TWO_TO_52), a), a);
      builder.returnIf(isLess(a, f64(-TWO_TO_52)), a);
      builder.returnIf(isLess(a, f64(0)), compute('f64.neg', rounded(compute('f64.neg', a))));
      builder.returnIf(compute('f64.cmp_g', a, f64(0)), rounded(a));
      builder.return(a);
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
      write(builder, builder.args);
      this.made.set(name, procedure);
    }
    return procedure;
  }
}

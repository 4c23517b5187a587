// Seeded trees of every integer operator, in the shapes that algebra.ts and the expansions look for, and near misses.

import { compute, i32, i64, load } from '../../translator/backend/ir/expressions.ts';
import { isComparison, OPERATORS } from '../../translator/backend/ir/operators.ts';

const WORDS = [0, 0, 1, 1, -1, 2, 7, 10, 16, 24, 255, 256, 0xffff, 2 ** 31, 2 ** 31 - 1];
const LONGS = [...WORDS.map(BigInt), 2n ** 32n - 1n, 2n ** 32n, -(2n ** 31n), 2n ** 63n];
const ON_INTEGERS = Object.keys(OPERATORS).filter((name) => !/f32|f64/.test(name));
const COMPARISONS = ON_INTEGERS.filter(isComparison);

/** `leaf` gives an `i32` or an `i64` that is not known, and `address` one with 12 bytes after it. */
export function treeMaker({ below, pick }, leaf, address) {
  const constant = (type) => (type === 'i32' ? i32(pick(WORDS)) : i64(pick(LONGS)));
  const loaded = (type) => {
    const narrow = type === 'i32' ? pick([undefined, 's8', 'u8', 's16', 'u16']) : undefined;
    return load({ type, narrow, offset: below(4), isUnaligned: true }, address());
  };

  return function tree(type, depth) {
    const inner = (innerType) => tree(innerType, depth - 1);
    const extended = () => (below(3) ? compute(`i64.from_i32_${pick('su')}`, inner('i32')) : inner('i64'));
    const compared = () => compute(pick(COMPARISONS), inner('i32'), inner('i32'));
    const anyOperator = () => {
      const operator = pick(ON_INTEGERS.filter((name) => OPERATORS[name].result === type));
      const args = OPERATORS[operator].operands.map(inner);
      if (/div|rem/.test(operator)) {
        const divisor = below(2) ? args[1] : constant(type);
        args[1] = divisor.bits ? divisor : compute(`${type}.or`, divisor, type === 'i32' ? i32(2) : i64(2n));
      }
      return compute(operator, ...args);
    };
    const shapes = {
      i32: [
        () => compute(pick(COMPARISONS), compute(`i64.cmp_${pick('su')}`, extended(), extended()), i32(below(8) >> 2)),
        () => compute('i32.shr_s', compute('i32.shl', loaded(type), i32(pick([16, 24]))), i32(pick([16, 24]))),
        () => compute('i32.and', compute('i32.xor', below(2) ? compared() : inner(type), i32(pick([-1, 1]))), i32(1)),
        () => compute('i32.and', below(2) ? loaded(type) : inner(type), constant(type)),
        () => compute('i32.from_i64', compute(`i64.${pick(['add', 'sub', 'mul', 'xor'])}`, extended(), extended())),
      ],
      i64: [extended],
    }[type];
    if (depth === 0 || below(6) === 0) return pick([constant, leaf, leaf, loaded])(type);
    if (below(8) === 0)
      return compute(`${type}.select`, inner(type), inner(type), compute(pick(COMPARISONS), inner('i32'), i32(0)));
    return below(2) ? anyOperator() : pick(shapes)();
  };
}

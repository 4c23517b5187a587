// Edge and seeded random bit patterns, and the host's reading of them.

import fc from 'fast-check';

/** A word, a 64-bit integer, a float or a double. Each is held as its bits, in a signed bigint. */
export type Kind = 'i' | 'l' | 'f' | 'd';

const view = new DataView(new ArrayBuffer(8));

export function toDouble(bits: bigint): number {
  view.setBigInt64(0, bits);
  return view.getFloat64(0);
}

export function fromDouble(value: number): bigint {
  view.setFloat64(0, value);
  return view.getBigInt64(0);
}

export function toFloat(bits: bigint): number {
  view.setInt32(0, Number(bits));
  return view.getFloat32(0);
}

export function fromFloat(value: number): bigint {
  view.setFloat32(0, value);
  return BigInt(view.getInt32(0));
}

export const isWide = (kind: Kind): boolean => kind === 'l' || kind === 'd';

export function wordsOf(kind: Kind, bits: bigint): number[] {
  return (isWide(kind) ? [bits, bits >> 32n] : [bits]).map((word) => Number(BigInt.asIntN(32, word)));
}

const aroundPowers = (powers: bigint[]) => powers.flatMap((power) => [(1n << power) - 1n, 1n << power, -(1n << power)]);
const bothSigns = (values: number[]) => [Number.NaN, ...values.flatMap((value) => [value, -value])];

const EDGES: Record<Kind, bigint[]> = {
  i: [...aroundPowers([0n, 5n, 6n, 31n]), 33n],
  l: [...aroundPowers([0n, 15n, 31n, 32n, 63n]), 10n, 2n ** 53n + 1n, 2n ** 60n + 2n ** 36n + 1n],
  f: bothSigns([0, 2 ** -149, 2 ** -126, 1, 0.1, 2 ** 24, 3.4028234e38, Infinity]).map(fromFloat),
  d: bothSigns([0, 5e-324, 2 ** -1022, 2 ** -150, 1, 0.1, 2 ** 31, 2 ** 63, Number.MAX_VALUE, Infinity]).map(
    fromDouble,
  ),
};

const wrap = (kind: Kind, bits: bigint) => BigInt.asIntN(isWide(kind) ? 64 : 32, bits);

function randomBits(kind: Kind): fc.Arbitrary<bigint> {
  const uniform = fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n);
  const scale = fc.integer({ min: 0, max: 63 });
  // Uniform bits are all huge, or too far apart to interact.
  const moderate = fc.tuple(uniform, scale).map(([bits, shift]) => {
    if (kind === 'd') return fromDouble(Number(bits) / 2 ** shift);
    return kind === 'f' ? fromFloat(Number(bits) / 2 ** shift) : bits >> BigInt(shift);
  });
  return fc.oneof(uniform, moderate, moderate).map((bits) => wrap(kind, bits));
}

/** Operand lists: `count` random ones, and `count` combinations of edges, or all of those if there are no more. */
export function operandLists(kinds: Kind[], count: number): bigint[][] {
  const sampling = { numRuns: count, seed: 2008, unbiased: true };
  const edges = kinds.reduce<bigint[][]>(
    (lists, kind) => lists.flatMap((list) => EDGES[kind].map((edge) => [...list, wrap(kind, edge)])),
    [[]],
  );
  return [
    ...(edges.length <= count ? edges : fc.sample(fc.constantFrom(...edges), sampling)),
    ...fc.sample(fc.tuple(...kinds.map(randomBits)), sampling),
  ];
}

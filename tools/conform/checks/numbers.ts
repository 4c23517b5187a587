// The numbers that the checks compute with.

export type Pair<Value = number> = readonly [Value, Value];

export const SMALL_PAIRS: readonly Pair[] = [
  [7, 3],
  [3, 7],
  [5, 5],
  [4, 3],
  [3, 4],
  [200, 1],
  [0, 2],
];

// biome-ignore format: a line for each kind
export const WORD_PAIRS: readonly Pair[] = [
  // Signs.
  [-1, 1], [1, -1], [-7, 2], [7, -2], [-7, -2], [0, -77], [-2, -3],
  // The ends of the range.
  [0x7fffffff, 0x80000000], [0x80000000, -1], [0x80000000, 1], [0x80000000, 0x80000000], [0x7fffffff, 0x7fffffff],
  // Carries, and products that a double cannot hold.
  [0xff, 0x81], [0xffff, 0x8001], [0x10000, 0x20000], [1234567854, 234567],
  // No two bytes alike.
  [0x89abcdef, 0x12345678], [0x12345678, 0xfedcba98], [0xf0e1d2c3, 0x89abcdef], [0x7edcba98, 0x41a3c5e7],
  // Counts for shifts.
  [0xdeadbeef, 0], [0xdeadbeef, 8], [0xdeadbeef, 16], [0x5a5a0ff1, 31], [0xdeadbeef, 32], [-1234567, 33],
];

/** Equal, or different in one bit, so that a comparison that drops a bit or misplaces a byte goes wrong. */
export const CLOSE_PAIRS: readonly Pair[] = [
  [0x89abcdef, 0x89abcdef],
  [0x100, 0xff],
  [0xff, 0x100],
  ...[7, 8, 15, 16, 23, 24, 30, 31].flatMap((bit): Pair[] => [
    [2 ** bit + 1, 1],
    [1, 2 ** bit + 1],
  ]),
];

const [LEAST, MOST] = [-(2n ** 63n), 2n ** 63n - 1n];

// biome-ignore format: a line for each kind
export const LONG_PAIRS: readonly Pair<bigint>[] = [
  [7n, 3n], [3n, 7n], [5n, 5n], [-1n, 1n], [1n, -1n], [-7n, 2n], [7n, -2n], [-7n, -2n], [0n, -77n],
  [MOST, LEAST], [LEAST, -1n], [LEAST, 1n], [LEAST, LEAST], [MOST, MOST - 1n],
  // Carries between the words, and a low word that looks negative.
  [0xffffffffn, 1n], [0x100000000n, 1n], [0x80000000n, 0x7fffffffn], [0x100000005n, 0x200000005n], [0x100n, 0xffn],
  [0x89abcdef01234567n, 0x12345678fedcba98n], [0x7edcba9889abcdefn, 0x1a3c5e7f9n], [0xf0e1d2c3b4a59687n, 0x8899aabbccddeeffn],
  [0x7edcba9889abcdefn, 0x7edcba9889abcdefn], [0x7edcba9889abcdefn, 0x41a3c5e7f9b8d6a4n], [0x7edcba9889abcdefn, 3n],
  // Counts for shifts.
  ...[0n, 1n, 31n, 32n, 33n, 63n, 64n, 65n].map((count): Pair<bigint> => [0xdeadbeef8badf00dn, count]),
];

/** A condition is true if any bit is set. */
export const CONDITIONS: readonly number[] = [0, 1, 2, 0x100, 0x10000, 0x1000000, 0x80000000, -1];

/** One bit at each end of each byte, and all the bits up to those. */
export const LONGS_TO_COUNT: readonly bigint[] = [0n, 8n, 16n, 24n, 32n, 40n, 48n, 56n]
  .flatMap((bit) => [1n << bit, 0x80n << bit])
  .flatMap((power) => [power, 2n * power - 1n]);

/** Ties, and a number that goes wrong if it is rounded to a double on its way to a float. */
export const LONGS_TO_ROUND: readonly bigint[] = [
  2n ** 24n + 1n,
  2n ** 24n + 3n,
  2n ** 53n + 1n,
  2n ** 53n + 3n,
  2n ** 60n + 2n ** 36n + 1n,
];

// biome-ignore format: a line for each kind
export const REAL_PAIRS: readonly Pair[] = [
  [1.5, 2.5], [-0.1, 0.3], [0.3, -0.1], [Math.PI, Math.E], [-Math.E, -Math.PI], [Math.PI, Math.PI], [1 + 2 ** -52, 1],
  [0, -0], [-0, 0], [-0, -0], [7, 0], [-7, 0], [Infinity, 2], [-Infinity, Infinity], [Infinity, Infinity],
  // Overflow, underflow and ties, first for floats and then for doubles.
  [3e38, 3e38], [1e-45, 0.5], [2e-38, 1.5e-38], [2 ** 24, 1], [2 ** 24 + 2, 1], [2 ** 24 + 1, 3], [2 ** 24 + 3, 3],
  [1e308, 1e308], [5e-324, 0.5], [3e-308, 2.5e-308], [2 ** 53, 1], [2 ** 53 + 2, 1],
  [NaN, 1], [1, NaN], [NaN, NaN],
];

// biome-ignore format: a line for each kind
export const REALS_TO_TRUNCATE: readonly number[] = [
  -1.9, 0.9, -5e-324, 0.5 - 2 ** 52, 1234567890.9, -1234567890.9, 2 ** 31 - 0.5, 2 ** 31, -(2 ** 31) - 1, 3e9,
  2 ** 52 + 1, 0x7edcba9889abcc00, 2 ** 63, -(2 ** 63), -1e19,
];

// The conversions, comparisons and counts that JavaScript has no operator for.

const LONG_MAX = 2n ** 63n - 1n;

export function compareDoubles(a: number, b: number, unordered: number): number {
  if (a === b) return 0;
  return a < b ? -1 : a > b ? 1 : unordered;
}

/** `Math.floor` alone may give back a signalling NaN. */
export function floor(value: number): number {
  return Number.isNaN(value) ? Number.NaN : Math.floor(value);
}

export function doubleToInt(value: number): number {
  return Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, value)) | 0;
}

export function doubleToLong(value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  return value >= 2 ** 63 ? LONG_MAX : BigInt(Math.trunc(Math.max(-(2 ** 63), value)));
}

export function longToFloat(value: bigint): number {
  const magnitude = value < 0n ? -value : value;
  // Folding the low bits into one keeps the step through double from rounding a second time.
  const inexact = magnitude >= 2n ** 53n && (magnitude & 0x7ffn) !== 0n;
  const rounded = Math.fround(Number(inexact ? (magnitude & ~0x7ffn) | 0x800n : magnitude));
  return value < 0n ? -rounded : rounded;
}

// These three take a long as its two words.

export function leadingZeros(low: number, high: number): number {
  return high !== 0 ? Math.clz32(high) : 32 + Math.clz32(low);
}

export function trailingZeros(low: number, high: number): number {
  const inWord = (word: number): number => 32 - Math.clz32(~word & (word - 1));
  return low !== 0 ? inWord(low) : 32 + inWord(high);
}

export function countOnes(low: number, high: number): number {
  let count = 0;
  for (let word = low; word !== 0; word &= word - 1) count++;
  for (let word = high; word !== 0; word &= word - 1) count++;
  return count;
}

// The conversions and comparisons that JavaScript has no operator for.

const LONG_MAX = 2n ** 63n - 1n;

export function compareDoubles(a: number, b: number, unordered: number): number {
  if (a === b) return 0;
  return a < b ? -1 : a > b ? 1 : unordered;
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

// Numbers for random modules, most of them near an edge of some operator.

import type { generator } from '../../engines/random-programs.ts';

export type Random = ReturnType<typeof generator>;

const POWERS = [0, 1, 3, 5, 6, 7, 8, 15, 16, 23, 24, 31, 31, 32, 32, 52, 53, 63, 63, 64];
const FLOATS = [0, 0.5, 1, 1.5, 2.5, 0.49999999999999994, 0.1, 1e-45, 5e-324, 3.4028235e38, 1e308, Infinity, NaN];

function randomInteger({ below, pick }: Random): bigint {
  const noise = (BigInt(below(2 ** 32)) << 32n) | BigInt(below(2 ** 32));
  const power = 1n << BigInt(pick(POWERS));
  // The last is about halfway between two floats, where rounding twice goes wrong.
  const tie = power + (power >> pick([24n, 53n])) + BigInt(below(3) - 1);
  const size = pick([BigInt(below(4)), BigInt(below(70)), power, power - 1n, power + 1n, noise, noise % power, tie]);
  return below(3) ? size : -size;
}

/** Its bits, unsigned. */
export function randomBits(random: Random, type: string): bigint {
  const { below, pick } = random;
  const bits = Number(type.slice(1));
  if (type[0] === 'i') return BigInt.asUintN(bits, randomInteger(random));
  const size = pick([pick(FLOATS), 2 ** pick(POWERS), Number(randomInteger(random)) / pick([1, 2, 3, 1024])]);
  const exact = bitsOfFloat(type, below(3) ? size : -size);
  const isOrdinary = Number.isFinite(Math.fround(size)) && Math.fround(size) !== 0;
  return isOrdinary ? exact + pick([0n, 0n, 1n, -1n]) : exact;
}

export function bitsOfFloat(type: string, value: number): bigint {
  const bits = new BigUint64Array(1);
  new (type === 'f32' ? Float32Array : Float64Array)(bits.buffer)[0] = value;
  return bits[0];
}

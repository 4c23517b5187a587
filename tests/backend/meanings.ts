// What each operator means, by V8's arithmetic. Values are bits, as the IR's constants hold them.

import { CONDITIONS } from '../library/meanings.ts';

const view = new DataView(new ArrayBuffer(8));
const through = (write, read) => (value) => {
  view[write](0, value);
  return view[read](0);
};
export const toFloat = { f32: through('setInt32', 'getFloat32'), f64: through('setBigInt64', 'getFloat64') };
export const toBits = {
  f32: through('setFloat32', 'getInt32'),
  f64: through('setFloat64', 'getBigInt64'),
  i32: (value) => Number(BigInt.asIntN(32, BigInt(value))),
  i64: (value) => BigInt.asIntN(64, BigInt(value)),
};

const binary = (a, bits) => BigInt.asUintN(bits, a).toString(2).padStart(bits, '0');
const order = (a, b, unordered) => (a < b ? -1 : a > b ? 1 : a === b ? 0 : unordered);

/** On whole numbers as bigints, signed or not as the name says, and on floats as numbers. */
const MEANINGS = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  rem: (a, b) => a % b,
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  shl: (a, b, bits) => a << BigInt.asUintN(Math.log2(bits), b),
  shr: (a, b, bits) => a >> BigInt.asUintN(Math.log2(bits), b),
  neg: (a) => -a,
  rotl(a, b, bits) {
    const text = binary(a, bits);
    const count = Number(BigInt.asUintN(Math.log2(bits), b));
    return BigInt(`0b${text.slice(count)}${text.slice(0, count)}`);
  },
  clz: (a, _, bits) => /^0*/.exec(binary(a, bits))[0].length,
  ctz: (a, _, bits) => /0*$/.exec(binary(a, bits))[0].length,
  popcnt: (a, _, bits) => binary(a, bits).replaceAll('0', '').length,
  sqrt: Math.sqrt,
  floor: Math.floor,
  ceil: Math.ceil,
  trunc: Math.trunc,
  nearest: (a) => (Math.abs(a % 1) === 0.5 ? 2 * Math.round(a / 2) : Math.round(a)),
  min: (a, b) => Math.min(a, b),
  max: (a, b) => Math.max(a, b),
  ...CONDITIONS,
  cmp: order,
  cmp_l: (a, b) => order(a, b, -1),
  cmp_g: (a, b) => order(a, b, 1),
  from_low_and_high: (a, b) => BigInt.asUintN(32, a) | (b << 32n),
};

function convert(value, to, isUnsigned) {
  const bits = Number(to.slice(1));
  if (to === 'f32' && typeof value === 'bigint' && (value > 2n ** 53n || value < -(2n ** 53n))) {
    // A double would round once already, so the bits that it has no room for become one that says whether any was set.
    return Number((value >> 12n) | (value & 0xfffn ? 1n : 0n)) * 4096;
  }
  if (to[0] === 'f') return Number(value);
  if (typeof value === 'bigint') return value;
  const [least, beyond] = isUnsigned ? [0, 2 ** bits] : [-(2 ** (bits - 1)), 2 ** (bits - 1)];
  return value >= beyond ? BigInt(beyond) - 1n : BigInt(Math.max(least, Math.trunc(value) || 0));
}

export function apply(operator, { operands, result }, args) {
  const [, name, sign] = /\.(\w+?)(?:_([su]))?$/.exec(operator);
  if (name === 'select') return args[args[2] ? 0 : 1];
  const [a, b] = args.map((bits, index) => {
    const type = operands[index];
    if (type[0] === 'f') return toFloat[type](bits);
    return sign === 'u' ? BigInt.asUintN(Number(type.slice(1)), BigInt(bits)) : BigInt(bits);
  });
  const value = MEANINGS[name]?.(a, b, Number(operands[0].slice(1))) ?? convert(a, result, sign === 'u');
  return toBits[result](value);
}

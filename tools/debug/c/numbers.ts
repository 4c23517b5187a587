// Numbers and their bits. An integer is a bigint, and a float is a number.

export type Scalar = bigint | number;

const scratch = new DataView(new ArrayBuffer(8));

/** The layouts of binary64 and binary128, which is `long double`. */
const DOUBLE = { fraction: 52n, bias: 1023 };
const QUAD = { fraction: 112n, bias: 16383, highestExponent: 0x7fff };

/** A `long double` becomes the double next to it. */
export function floatOf(bits: bigint, size: number): number {
  if (size === 16) {
    const exponent = Number(BigInt.asUintN(15, bits >> QUAD.fraction));
    const fraction = BigInt.asUintN(Number(QUAD.fraction), bits);
    const sign = bits >> 127n ? -1 : 1;
    if (exponent === QUAD.highestExponent) return fraction ? Number.NaN : sign * Number.POSITIVE_INFINITY;
    return sign * (1 + Number(fraction) / 2 ** Number(QUAD.fraction)) * 2 ** (exponent - QUAD.bias);
  }
  scratch.setBigUint64(0, bits, true);
  return size === 4 ? scratch.getFloat32(0, true) : scratch.getFloat64(0, true);
}

export function bitsOfFloat(value: number, size: number): bigint {
  if (size === 4) {
    scratch.setFloat32(0, value);
    return BigInt(scratch.getUint32(0));
  }
  scratch.setFloat64(0, value);
  const bits = scratch.getBigUint64(0);
  if (size !== 16) return bits;
  const sign = (bits >> 63n) << 127n;
  const exponent = Number(BigInt.asUintN(11, bits >> DOUBLE.fraction));
  if (exponent === 0) return sign;
  const wider = Number.isFinite(value) ? exponent - DOUBLE.bias + QUAD.bias : QUAD.highestExponent;
  const fraction = BigInt.asUintN(Number(DOUBLE.fraction), bits) << (QUAD.fraction - DOUBLE.fraction);
  return sign | (BigInt(wider) << QUAD.fraction) | fraction;
}

/** As C's `%g`, with enough digits to tell any two of that size apart. */
export function showFloat(value: number, size: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : value < 0 ? '-inf' : 'inf';
  if (Object.is(value, -0)) return '-0';
  const digits = size === 4 ? 9 : 17;
  const [mantissa, power] = value.toExponential(digits - 1).split('e');
  const exponent = Number(power);
  const trimmed = (text: string): string => (text.includes('.') ? text.replace(/\.?0*$/, '') : text);
  if (exponent >= -4 && exponent < digits) return trimmed(value.toFixed(digits - 1 - exponent));
  return `${trimmed(mantissa)}e${power[0]}${power.slice(1).padStart(2, '0')}`;
}

export const hex = (value: Scalar): string => `0x${value.toString(16)}`;

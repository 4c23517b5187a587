import { malformed } from './malformed.ts';

const BEYOND_ASCII = /[\x80-\xff]/;

/** Each UTF-16 unit is encoded on its own, so lone surrogates survive (JVMS 4.4.7). */
export function decodeModifiedUtf8(bytes: Buffer, start: number, end: number): string {
  const latin1 = bytes.toString('latin1', start, end);
  if (!BEYOND_ASCII.test(latin1)) return latin1;
  const units = Buffer.allocUnsafe(2 * (end - start));
  let size = 0;
  for (let at = start; at < end; ) {
    let unit = bytes[at++];
    if (unit >= 0x80) {
      const last = at + (unit >= 0xe0 ? 1 : 0);
      if (unit < 0xc0 || unit >= 0xf0 || last >= end) invalid();
      for (unit &= 0x1f; at <= last; at++) {
        if ((bytes[at] & 0xc0) !== 0x80) invalid();
        unit = (unit << 6) | (bytes[at] & 0x3f);
      }
    }
    units[size++] = unit;
    units[size++] = unit >> 8;
  }
  return units.toString('utf16le', 0, size);
}

const invalid = (): never => malformed('a string is not valid UTF-8');

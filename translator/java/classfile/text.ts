import { malformed } from './malformed.ts';

const BEYOND_ASCII = /[\x80-\xff]/;

/** Each UTF-16 unit is encoded on its own, so lone surrogates survive (JVMS 4.4.7). */
export function decodeModifiedUtf8(bytes: Buffer, start: number, end: number): string {
  const latin1 = bytes.toString('latin1', start, end);
  if (!BEYOND_ASCII.test(latin1)) return latin1;
  return latin1.replace(/[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\x80-\xff]/g, (sequence) => {
    if (sequence.length === 1) malformed('a string is not valid UTF-8');
    let unit = sequence.charCodeAt(0) & (sequence.length === 2 ? 0x1f : 0x0f);
    for (let i = 1; i < sequence.length; i++) unit = (unit << 6) | (sequence.charCodeAt(i) & 0x3f);
    return String.fromCharCode(unit);
  });
}

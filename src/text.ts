// The one place where a text file's bytes become text, however an editor saved them.

// Bytes 0x80-0x9F, where Windows-1252 differs from Latin-1, as the WHATWG's Encoding Standard maps them. Some Node
// versions decode it as Latin-1.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Text with no byte-order mark and `\n` line ends, from UTF-8, UTF-16 or Windows-1252. */
export function decodeText(source: Uint8Array | string): string {
  const text = typeof source === 'string' ? source : decodeBytes(source);
  const unmarked = text.startsWith('\ufeff') ? text.slice(1) : text;
  return unmarked.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked;
}

function decodeBytes(bytes: Uint8Array): string {
  const wide = utf16Encoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    if (marked) return new TextDecoder('utf-8').decode(bytes);
    return new TextDecoder('latin1').decode(bytes).replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252[c.charCodeAt(0) - 0x80]);
  }
}

/** Without a mark, UTF-16 shows as zeros in most high bytes, because our formats are mostly ASCII. */
function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, 512);
  const zeros = [0, 0];
  for (const [index, byte] of sample.entries()) if (byte === 0) zeros[index % 2]++;
  const [even, odd] = zeros;
  if (odd > sample.length / 4 && even <= odd / 16) return 'utf-16le';
  if (even > sample.length / 4 && odd <= even / 16) return 'utf-16be';
  return undefined;
}

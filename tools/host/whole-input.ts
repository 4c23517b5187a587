import { isTerminal, readSome, STDIN } from './descriptors.ts';

/** All of standard input, for a command that runs a program more than once. A terminal gives none. */
export function readWholeInput(): Uint8Array {
  const chunks: Uint8Array[] = [];
  for (let count = isTerminal(STDIN) ? 0 : 1; count > 0; ) {
    const chunk = new Uint8Array(1 << 16);
    count = readSome(STDIN, chunk);
    chunks.push(chunk.subarray(0, count));
  }
  return Buffer.concat(chunks);
}

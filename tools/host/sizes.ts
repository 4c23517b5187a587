// Sizes as people type them.

import { UsageError } from '../../src/errors.ts';

const UNITS = ['', 'k', 'm', 'g'];

/** Gives bytes. */
export function readSize(text: string): number {
  const match = /^(\d+(?:\.\d+)?) ?(?:([kmg])(?:i?b)?|b)?$/i.exec(text);
  const size = match ? Math.floor(Number(match[1]) * 1024 ** UNITS.indexOf(match[2]?.toLowerCase() ?? '')) : 0;
  if (size === 0) throw new UsageError('Give a size, such as 65536, 512K, 64M or 1G.');
  return size;
}

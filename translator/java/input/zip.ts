// The zip format (PKWARE's APPNOTE), as far as jars use it. Damage gives an error of any kind, for the caller to name.

import { createRequire } from 'node:module';

export interface ZipEntry {
  readonly name: string;
  readonly method: number;
  readonly packedSize: number;
  readonly size: number;
  /** The offset of its packed bytes. */
  readonly start: number;
}

const Signature = { entry: 0x02014b50, end: 0x06054b50, wideEnd: 0x06064b50, wideLocator: 0x07064b50 } as const;
/** The fixed part of each record. */
const Size = { header: 30, entry: 46, end: 22, wideLocator: 20 } as const;
const MAX_COMMENT = 0xffff;
/** In place of a number that is in the entry's extra field for Zip64. */
const WIDE = 0xffffffff;
const WIDE_FIELD = 1;
const STORED = 0;
const DEFLATED = 8;

let loadedZlib: typeof import('node:zlib') | undefined;

/** It takes some milliseconds to load, and most programs have nothing to unpack. */
export function zlib(): typeof import('node:zlib') {
  loadedZlib ??= createRequire(import.meta.url)('node:zlib') as typeof import('node:zlib');
  return loadedZlib;
}

/** Together the entries take no more than the file, so they cannot all be the same bytes. */
export function listZip(zip: Buffer): ZipEntry[] {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => u32(at) + u32(at + 4) * 2 ** 32;

  let end = zip.length - Size.end;
  for (; u32(end) !== Signature.end; end--) check(zip.length - end < Size.end + MAX_COMMENT);
  const locator = end - Size.wideLocator;
  const wideEnd = locator >= 0 && u32(locator) === Signature.wideLocator ? u64(locator + 8) : undefined;
  const isWide = wideEnd !== undefined && u32(wideEnd) === Signature.wideEnd;
  const count = isWide ? u64(wideEnd + 32) : u16(end + 8);
  let at = isWide ? u64(wideEnd + 48) : u32(end + 16);

  /** The extra field holds, in this order, those of the numbers that are too large for their places. */
  const widen = (numbers: number[], from: number, to: number): void => {
    let field = from;
    while (field < to && u16(field) !== WIDE_FIELD) field += 4 + u16(field + 2);
    for (let i = 0, next = field + 4; i < numbers.length && next < to; i++) {
      if (numbers[i] !== WIDE) continue;
      numbers[i] = u64(next);
      next += 8;
    }
  };

  const entries: ZipEntry[] = [];
  for (let taken = 0; entries.length < count; ) {
    const extraAt = at + Size.entry + u16(at + 28);
    const commentAt = extraAt + u16(at + 30);
    const numbers = [u32(at + 24), u32(at + 20), u32(at + 42)];
    if (numbers.includes(WIDE)) widen(numbers, extraAt, commentAt);
    const [size, packedSize, header] = numbers;
    const start = header + Size.header + u16(header + 26) + u16(header + 28);
    taken += Size.entry + packedSize;
    check(u32(at) === Signature.entry && Math.max(taken, commentAt, start + packedSize) <= zip.length);
    const name = zip.toString('utf8', at + Size.entry, extraAt);
    entries.push({ name, method: u16(at + 10), packedSize, size, start });
    at = commentAt + u16(at + 32);
  }
  return entries;
}

/** It makes no more than the size that the entry claims. */
export function unzip(zip: Buffer, { method, packedSize, size, start }: ZipEntry): Buffer {
  const packed = zip.subarray(start, start + packedSize);
  if (method === STORED) return packed;
  check(method === DEFLATED);
  // A piece that has room to spare is the only one that zlib allocates.
  const chunkSize = Math.min(size + zlib().constants.Z_MIN_CHUNK, 2 ** 20);
  return zlib().inflateRawSync(packed, { chunkSize, maxOutputLength: Math.max(size, 1) });
}

function check(isSound: boolean): void {
  if (!isSound) throw new RangeError('The zip file is damaged.');
}

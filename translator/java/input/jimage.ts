// The JDK's lib/modules, a "jimage": a header, an index, and then the resources. The index is a perfect
// hash table from names such as /java.base/java/util/List.class to locations. We read the index and
// single classes, and never the rest of the file's hundred-odd megabytes.

import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { InputError } from '../../../src/errors.ts';
import type { ClassFile, ClassSource } from './class-source.ts';
import { BASE_MODULE } from './program.ts';
import { zlib } from './zip.ts';

const MAGIC = 0xcafedada;
const MAJOR_VERSION = 1;
const HEADER_SIZE = 28;
/** The format hashes with the prime of Fowler, Noll and Vo. */
const HASH_MULTIPLIER = 0x01000193;
/** A compressed resource starts with a header, which holds the offset of the compressor's name. */
const COMPRESSED_HEADER_SIZE = 29;
const COMPRESSOR_AT = 20;

/** The attributes of a location, by number. The first four are offsets of strings. */
const Attribute = { module: 1, parent: 2, base: 3, extension: 4, offset: 5, compressedSize: 6, size: 7 } as const;

export class JImage implements ClassSource {
  private readonly file: number;
  private readonly fileSize: number;
  private readonly littleEndian: boolean;
  private readonly buckets: number;
  /** The index: redirects, offsets of locations, locations, strings. */
  private readonly index: Buffer;
  private readonly locationsAt: number;
  private readonly stringsAt: number;
  /** By offset. Most parts of a name are those of many others. */
  private readonly strings = new Map<number, string>();

  constructor(private readonly path: string) {
    try {
      this.file = openSync(path, 'r');
    } catch (error) {
      throw this.unusable(`it cannot be read (${(error as NodeJS.ErrnoException).code})`);
    }
    try {
      this.fileSize = fstatSync(this.file).size;
      const header = this.read(0, HEADER_SIZE);
      this.littleEndian = header.readUInt32LE(0) === MAGIC;
      const [magic, version, , , buckets, locationsSize, stringsSize] = [0, 1, 2, 3, 4, 5, 6].map(
        (word) => this.int(header, 4 * word) >>> 0,
      );
      if (magic !== MAGIC || version >>> 16 !== MAJOR_VERSION || buckets === 0)
        throw this.unusable('its format is unknown');
      this.buckets = buckets;
      this.locationsAt = 8 * buckets;
      this.stringsAt = this.locationsAt + locationsSize;
      this.index = this.read(HEADER_SIZE, this.stringsAt + stringsSize);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  find(className: string): ClassFile | undefined {
    const inModule = (module: string | undefined): ClassFile | undefined => {
      const bytes = module === undefined ? undefined : this.resource(`/${module}/${className}.class`);
      return bytes && { bytes, module, source: `${className}.class in ${this.path}` };
    };
    return this.searching(() => inModule(BASE_MODULE) ?? inModule(this.moduleOf(className)));
  }

  /** Whether a module has the package of this class, though it may not have the class. */
  hasPackageOf(className: string): boolean {
    return this.searching(() => this.moduleOf(className)) !== undefined;
  }

  close(): void {
    closeSync(this.file);
  }

  private searching<T>(search: () => T): T {
    try {
      return search();
    } catch (error) {
      throw error instanceof InputError ? error : this.unusable('it is corrupt');
    }
  }

  /** The resource /packages/NAME holds pairs: whether the package is empty in a module, and that module. */
  private moduleOf(className: string): string | undefined {
    const pairs = this.resource(`/packages/${className.split('/').slice(0, -1).join('.')}`);
    for (let at = 0; pairs && at < pairs.length; at += 8) {
      if (this.int(pairs, at) === 0) return this.string(this.int(pairs, at + 4));
    }
    return undefined;
  }

  private resource(name: string): Buffer | undefined {
    const location = this.locate(name);
    if (!location) return undefined;
    const compressedSize = location[Attribute.compressedSize];
    const start = HEADER_SIZE + this.index.length + location[Attribute.offset];
    const bytes = this.read(start, compressedSize || location[Attribute.size]);
    if (!compressedSize) return bytes;
    const compressor = this.string(this.int(bytes, COMPRESSOR_AT));
    if (compressor !== 'zip') throw this.unusable(`its compression, ${compressor}, is not supported`);
    return zlib().inflateSync(bytes.subarray(COMPRESSED_HEADER_SIZE));
  }

  private locate(name: string): number[] | undefined {
    const key = Buffer.from(name);
    const redirect = this.int(this.index, 4 * (hash(key, HASH_MULTIPLIER) % this.buckets));
    if (redirect === 0) return undefined;
    const bucket = redirect < 0 ? -1 - redirect : hash(key, redirect) % this.buckets;
    const location = this.location(this.int(this.index, 4 * (this.buckets + bucket)));
    // A perfect hash sends an absent name to some other name's location.
    return this.nameOf(location) === name ? location : undefined;
  }

  /** Each attribute is a byte (number × 8 + length − 1) and a big-endian value. Number 0 ends the list. */
  private location(offset: number): number[] {
    const location = [0, 0, 0, 0, 0, 0, 0, 0];
    for (let at = this.locationsAt + offset; this.index[at] >> 3; ) {
      const length = (this.index[at] & 7) + 1;
      location[this.index[at] >> 3] = this.index.readUIntBE(at + 1, length);
      at += 1 + length;
    }
    return location;
  }

  private nameOf(location: readonly number[]): string {
    const part = (before: string, attribute: number, after: string): string => {
      const text = this.string(location[attribute]);
      return text && before + text + after;
    };
    const folder = part('/', Attribute.module, '/') + part('', Attribute.parent, '/');
    return folder + part('', Attribute.base, '') + part('.', Attribute.extension, '');
  }

  private string(offset: number): string {
    let text = this.strings.get(offset);
    if (text === undefined) {
      const start = this.stringsAt + offset;
      text = this.index.toString('utf8', start, this.index.indexOf(0, start));
      this.strings.set(offset, text);
    }
    return text;
  }

  private int(bytes: Buffer, at: number): number {
    return this.littleEndian ? bytes.readInt32LE(at) : bytes.readInt32BE(at);
  }

  private read(position: number, length: number): Buffer {
    if (position + length > this.fileSize) throw this.unusable('it is truncated');
    const bytes = Buffer.allocUnsafe(length);
    if (readSync(this.file, bytes, 0, length, position) !== length) throw this.unusable('it is truncated');
    return bytes;
  }

  private unusable(reason: string): InputError {
    return new InputError(`The JDK's ${this.path} is unusable: ${reason}. Set JAVA_HOME to another JDK, 17 to 25.`);
  }
}

function hash(key: Uint8Array, seed: number): number {
  const { imul } = Math;
  let value = seed;
  for (let i = 0, { length } = key; i < length; i++) value = imul(value, HASH_MULTIPLIER) ^ key[i];
  return value & 0x7fffffff;
}

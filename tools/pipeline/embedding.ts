// Reads what `--embed` names, for whichever front end is to put it in the image.

import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join, posix, resolve, sep } from 'node:path';
import { parse, type Statement } from '../../src/assembler/index.ts';
import { InputError } from '../../src/errors.ts';
import { Limit } from '../../src/requests.ts';
import type { Witness } from '../../src/witness.ts';
import { readInput } from '../host/files.ts';
import { EMBEDDED_LAYER } from '../host/paths.ts';
import { explainSystemError } from '../host/system-errors.ts';
import type { Embedding } from './front-ends.ts';

type Contents = Embedding['mounts'][number]['contents'];

/** Data takes a fifth more as instructions, and an image holds 64 MB. */
const MAX_BYTES = 32 * 2 ** 20;
/** A name is found by a search through its folder. */
const MAX_ENTRIES = 20_000;
const MAX_DEPTH = 64;

export function readEmbedding(paths: readonly string[] = [], witness?: Witness): Embedding | undefined {
  if (paths.length === 0) return undefined;
  const reader = new TreeReader(witness);
  const mounts = [...new Set(paths)].map((path) => {
    const names = posix.normalize(path.replaceAll(sep, '/')).replace(/^\.\/?$|(?<=.)\/$/, '');
    return { path: names, contents: reader.read(path, names.split('/').length, []) };
  });
  return { mounts, files: reader.files, layer: readLayer() };
}

export const readLayer = (): Statement[] => parse(readInput(EMBEDDED_LAYER), { file: '<embedded files>' });

/** A link counts as what it leads to. */
class TreeReader {
  readonly files = new Set<string>();
  private bytes = 0;
  private entries = 0;

  constructor(private readonly witness?: Witness) {}

  /** `above` has the real paths of the folders that are being read. */
  read(path: string, depth: number, above: readonly string[]): Contents {
    const refuse = (reason: string): never => {
      throw new InputError(`cannot embed ${path || "''"}: ${reason}`);
    };
    const attempt = <Result>(action: (path: string) => Result): Result => {
      try {
        return action(path);
      } catch (error) {
        return refuse(explainSystemError(error));
      }
    };
    const checkSize = (bytes: number): void => {
      if (this.bytes + bytes > MAX_BYTES)
        refuse(`an image holds at most ${MAX_BYTES / 2 ** 20} MB of files; grant it with --dir when the program runs`);
    };
    if (++this.entries > MAX_ENTRIES) refuse(`an image holds at most ${MAX_ENTRIES} files and folders`);
    if (depth > MAX_DEPTH) refuse(`a path may have at most ${MAX_DEPTH} names`);
    if (path.split(sep).some((name) => Buffer.byteLength(name) > Limit.nameBytes)) refuse('the name is too long');
    const status = attempt((each) => statSync(each));
    if (!status.isFile() && !status.isDirectory()) refuse('it is a device, pipe or socket');
    const real = attempt((each) => realpathSync.native(each));
    this.witness?.sawRealPath(path, real);
    if (status.isFile()) {
      checkSize(status.size);
      const bytes = attempt((each) => readFileSync(each));
      // It may have grown, or be one of those whose size the system gives as zero.
      checkSize(bytes.length);
      this.witness?.sawContent(path, bytes);
      this.bytes += bytes.length;
      this.files.add(real).add(resolve(path));
      return bytes;
    }
    if (above.includes(real)) refuse('it is a link to a folder that holds it');
    // `join` would take the `..` out of a path that passes through a link.
    const folder = path.includes('..') ? real : path;
    const entries = attempt((each) => readdirSync(each, { withFileTypes: true }));
    this.witness?.sawEntries(path, entries, /^/);
    const names = entries.map(({ name }) => name).sort();
    return new Map(names.map((name) => [name, this.read(join(folder, name), depth + 1, [...above, real])]));
  }
}

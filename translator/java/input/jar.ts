// A jar. Its directory is read once, and an entry is unpacked when it is wanted.

import { InputError } from '../../../src/errors.ts';
import type { Witness } from '../../../src/witness.ts';
import { type ClassFile, type ClassSource, readInput } from './class-source.ts';
import { FOLDER, type ResourceSource } from './resource-source.ts';
import { listZip, unzip, type ZipEntry } from './zip.ts';

export interface Jar extends ClassSource, ResourceSource {
  /** The manifest's main attributes, by lower-case name. */
  readonly manifest: ReadonlyMap<string, string>;
  classNames(): string[];
}

/** For the file, and for its classes once unpacked. */
const MAX_JAR_SIZE = 512 * 2 ** 20;
const MANIFEST = 'META-INF/MANIFEST.MF';
const VERSIONED = /^META-INF\/versions\/(\d+)\/(.+)$/;

/** `javaRelease` is asked only of a multi-release jar. */
export function openJar(path: string, javaRelease: () => number, witness?: Witness): Jar {
  return readJar(readInput(path, MAX_JAR_SIZE, witness), path, javaRelease);
}

export function readJar(bytes: Uint8Array, path: string, javaRelease: () => number): Jar {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const checked = <T>(step: () => T): T => {
    try {
      return step();
    } catch {
      throw notAJar(bytes, path);
    }
  };
  const read = (entry: ZipEntry): Buffer => checked(() => unzip(zip, entry));
  const listed = checked(() => listZip(zip));
  checkSize(listed, path);
  const manifestEntry = listed.findLast(isManifest);
  const manifest = parseManifest(manifestEntry && read(manifestEntry));
  const multiRelease = manifest.get('multi-release')?.toLowerCase() === 'true';
  const entries = entriesByName(listed, multiRelease ? javaRelease() : 0);

  return {
    manifest,
    path,
    isJar: true,
    sizeOf(name) {
      const entry = entries.get(name);
      return entries.has(`${name}/`) ? FOLDER : entry && Math.max(entry.size, entry.packedSize);
    },
    read: (wanted) => wanted.map((name) => read(entries.get(name) as ZipEntry)),
    survey: () => ({
      files: [...entries.keys()].filter((name) => !name.endsWith('/')).sort(),
      folders: [...entries.keys()].filter((name) => name.endsWith('/')),
      unseen: [],
    }),
    classNames: () =>
      [...entries.keys()]
        .filter((name) => name.endsWith('.class') && name !== 'module-info.class' && !VERSIONED.test(name))
        .map((name) => name.slice(0, -'.class'.length))
        .sort(),
    find(className: string): ClassFile | undefined {
      const entry = className === 'module-info' ? undefined : entries.get(`${className}.class`);
      return entry && { bytes: read(entry), source: `${entry.name} in ${path}` };
    },
  };
}

const isManifest = ({ name }: ZipEntry): boolean => name.length === MANIFEST.length && name.toUpperCase() === MANIFEST;

/** The sizes of the classes and the manifest are checked before any is unpacked. */
function checkSize(listed: readonly ZipEntry[], path: string): void {
  const total = listed.reduce(
    (sum, each) => sum + (each.name.endsWith('.class') || isManifest(each) ? each.size : 0),
    0,
  );
  if (total > MAX_JAR_SIZE) {
    throw new InputError(`${path} unpacks to more than the limit of ${MAX_JAR_SIZE / 2 ** 20} MB.`);
  }
}

function notAJar(bytes: Uint8Array, path: string): InputError {
  if (bytes.length === 0) return new InputError(`${path} is empty.`);
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b;
  return new InputError(`${path} is ${isZip ? 'a corrupt or truncated jar' : 'not a jar: it is not a zip file'}.`);
}

/** For each name, the entry with the highest version that `release` can use. */
function entriesByName(listed: readonly ZipEntry[], release: number): Map<string, ZipEntry> {
  const entries = new Map<string, ZipEntry>();
  const versions: { entry: ZipEntry; version: number; name: string }[] = [];
  for (const entry of listed) {
    entries.set(entry.name, entry);
    const match = VERSIONED.exec(entry.name);
    if (match && Number(match[1]) <= release) versions.push({ entry, version: Number(match[1]), name: match[2] });
  }
  for (const { name, entry } of versions.sort((a, b) => a.version - b.version)) entries.set(name, entry);
  return entries;
}

function parseManifest(bytes: Uint8Array = new Uint8Array()): Map<string, string> {
  // A long line is folded at a byte count, perhaps inside a character, so unfold before decoding.
  const unfolded = Buffer.from(bytes).toString('latin1').replace(/\r\n?/g, '\n').replaceAll('\n ', '');
  const [mainSection] = new TextDecoder().decode(Buffer.from(unfolded, 'latin1')).split('\n\n', 1);
  const lines = [...mainSection.matchAll(/^([\w-]+):(.*)$/gm)];
  return new Map(lines.map(([, name, value]) => [name.toLowerCase(), value.trim()]));
}

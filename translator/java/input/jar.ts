// A jar. Its directory is read once, and each package is unpacked when a class in it is first wanted.

import { posix } from 'node:path';
import { type UnzipFileInfo, type Unzipped, unzipSync } from 'fflate';
import { InputError } from '../../../src/errors.ts';
import type { Witness } from '../../../src/witness.ts';
import { type ClassFile, type ClassSource, readInput } from './class-source.ts';
import { FOLDER, type ResourceSource } from './resource-source.ts';

export interface Jar extends ClassSource, ResourceSource {
  /** The manifest's main attributes, by lower-case name. */
  readonly manifest: ReadonlyMap<string, string>;
  classNames(): string[];
}

/** For the file, and for its classes once unpacked. */
const MAX_JAR_SIZE = 512 * 2 ** 20;
const MANIFEST = 'META-INF/MANIFEST.MF';
const VERSIONED = /^META-INF\/versions\/(\d+)\/(.+)$/;
/** The least that an entry takes in a zip's directory. */
const DIRECTORY_ENTRY_SIZE = 46;

/** `javaRelease` is asked only of a multi-release jar. */
export function openJar(path: string, javaRelease: () => number, witness?: Witness): Jar {
  return readJar(readInput(path, MAX_JAR_SIZE, witness), path, javaRelease);
}

export function readJar(bytes: Uint8Array, path: string, javaRelease: () => number): Jar {
  const unzip = (filter: (entry: UnzipFileInfo) => boolean): Unzipped => {
    try {
      return unzipSync(bytes, { filter });
    } catch (error) {
      throw error instanceof InputError ? error : notAJar(bytes, path);
    }
  };
  const sizes = listEntries(unzip, bytes, path);
  const names = [...sizes.keys()];
  const manifestName = names.find((name) => name.toUpperCase() === MANIFEST);
  const manifest = parseManifest(manifestName ? unzip(({ name }) => name === manifestName)[manifestName] : undefined);
  const multiRelease = manifest.get('multi-release')?.toLowerCase() === 'true';
  const entries = entriesByName(names, multiRelease ? javaRelease() : 0);
  const packages = new Map<string, Unzipped>();

  return {
    manifest,
    path,
    isJar: true,
    sizeOf: (name) => (entries.has(`${name}/`) ? FOLDER : sizes.get(entries.get(name) ?? name)),
    read(wanted) {
      const chosen = new Set(wanted.map((name) => entries.get(name) ?? name));
      const files = chosen.size > 0 ? unzip(({ name }) => chosen.has(name)) : {};
      return wanted.map((name) => files[entries.get(name) ?? name]);
    },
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
      if (!entry) return undefined;
      const folder = posix.dirname(entry);
      const files =
        packages.get(folder) ?? unzip(({ name }) => name.endsWith('.class') && posix.dirname(name) === folder);
      packages.set(folder, files);
      return { bytes: files[entry], source: `${entry} in ${path}` };
    },
  };
}

/** Each entry's size once unpacked. Those of the classes and the manifest are checked here, before any is. */
function listEntries(
  unzip: (filter: (entry: UnzipFileInfo) => boolean) => void,
  bytes: Uint8Array,
  path: string,
): Map<string, number> {
  const sizes = new Map<string, number>();
  let accounted = 0;
  let unpacked = 0;
  unzip(({ name, size, originalSize }) => {
    accounted += DIRECTORY_ENTRY_SIZE + size;
    if (accounted > bytes.length) throw notAJar(bytes, path);
    // Entries that share a name are all unpacked.
    sizes.set(name, (sizes.get(name) ?? 0) + Math.max(size, originalSize));
    if (name.endsWith('.class') || name.toUpperCase() === MANIFEST) unpacked += originalSize;
    if (unpacked > MAX_JAR_SIZE) {
      throw new InputError(`${path} unpacks to more than the limit of ${MAX_JAR_SIZE / 2 ** 20} MB.`);
    }
    return false;
  });
  return sizes;
}

function notAJar(bytes: Uint8Array, path: string): InputError {
  if (bytes.length === 0) return new InputError(`${path} is empty.`);
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b;
  return new InputError(`${path} is ${isZip ? 'a corrupt or truncated jar' : 'not a jar: it is not a zip file'}.`);
}

/** For each name, the entry with the highest version that `release` can use. */
function entriesByName(names: readonly string[], release: number): Map<string, string> {
  const versions = names
    .map((entry) => {
      const [, version, name] = VERSIONED.exec(entry) ?? [];
      return { entry, version: Number(version), name };
    })
    .filter(({ version }) => version <= release)
    .sort((a, b) => a.version - b.version);
  return new Map(
    [...names.map((name) => ({ name, entry: name })), ...versions].map(({ name, entry }) => [name, entry]),
  );
}

function parseManifest(bytes: Uint8Array = new Uint8Array()): Map<string, string> {
  // A long line is folded at a byte count, perhaps inside a character, so unfold before decoding.
  const unfolded = Buffer.from(bytes).toString('latin1').replace(/\r\n?/g, '\n').replaceAll('\n ', '');
  const [mainSection] = new TextDecoder().decode(Buffer.from(unfolded, 'latin1')).split('\n\n', 1);
  const lines = [...mainSection.matchAll(/^([\w-]+):(.*)$/gm)];
  return new Map(lines.map(([, name, value]) => [name.toLowerCase(), value.trim()]));
}

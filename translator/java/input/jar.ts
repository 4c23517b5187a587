// A jar. Its directory is read once, and each package is unpacked when a class in it is first wanted.

import { posix } from 'node:path';
import { type UnzipFileInfo, type Unzipped, unzipSync } from 'fflate';
import { InputError } from '../../../src/errors.ts';
import { type ClassFile, type ClassSource, readInput } from './class-source.ts';

export interface Jar extends ClassSource {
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
export function openJar(path: string, javaRelease: () => number): Jar {
  return readJar(readInput(path, MAX_JAR_SIZE), path, javaRelease);
}

export function readJar(bytes: Uint8Array, path: string, javaRelease: () => number): Jar {
  const unzip = (filter: (entry: UnzipFileInfo) => boolean): Unzipped => {
    try {
      return unzipSync(bytes, { filter });
    } catch (error) {
      throw error instanceof InputError ? error : notAJar(bytes, path);
    }
  };
  const names = listEntries(unzip, bytes, path);
  const manifestName = names.find((name) => name.toUpperCase() === MANIFEST);
  const manifest = parseManifest(manifestName ? unzip(({ name }) => name === manifestName)[manifestName] : undefined);
  const multiRelease = manifest.get('multi-release')?.toLowerCase() === 'true';
  const entries = entriesByClass(names, multiRelease ? javaRelease() : 0);
  const packages = new Map<string, Unzipped>();

  return {
    manifest,
    classNames: () => [...entries.keys()].sort(),
    find(className: string): ClassFile | undefined {
      const entry = entries.get(className);
      if (!entry) return undefined;
      const folder = posix.dirname(entry);
      const files =
        packages.get(folder) ?? unzip(({ name }) => name.endsWith('.class') && posix.dirname(name) === folder);
      packages.set(folder, files);
      return { bytes: files[entry], source: `${entry} in ${path}` };
    },
  };
}

/** The classes and the manifest. Their sizes are checked here, before anything is unpacked. */
function listEntries(
  unzip: (filter: (entry: UnzipFileInfo) => boolean) => void,
  bytes: Uint8Array,
  path: string,
): string[] {
  const names: string[] = [];
  let accounted = 0;
  let unpacked = 0;
  unzip(({ name, size, originalSize }) => {
    accounted += DIRECTORY_ENTRY_SIZE + size;
    if (accounted > bytes.length) throw notAJar(bytes, path);
    if (name.endsWith('.class') || name.toUpperCase() === MANIFEST) {
      names.push(name);
      unpacked += originalSize;
    }
    if (unpacked > MAX_JAR_SIZE) {
      throw new InputError(`${path} unpacks to more than the limit of ${MAX_JAR_SIZE / 2 ** 20} MB.`);
    }
    return false;
  });
  return names;
}

function notAJar(bytes: Uint8Array, path: string): InputError {
  if (bytes.length === 0) return new InputError(`${path} is empty.`);
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b;
  return new InputError(`${path} is ${isZip ? 'a corrupt or truncated jar' : 'not a jar: it is not a zip file'}.`);
}

/** For each class, the entry with the highest version that `release` can use. */
function entriesByClass(names: readonly string[], release: number): Map<string, string> {
  const candidates = names
    .filter((entry) => entry.endsWith('.class'))
    .map((entry) => {
      const [, version = '0', file = entry] = VERSIONED.exec(entry) ?? [];
      return { entry, version: Number(version), className: file.slice(0, -'.class'.length) };
    })
    .filter(({ version, className }) => version <= release && className !== 'module-info')
    .sort((a, b) => a.version - b.version);
  return new Map(candidates.map(({ className, entry }) => [className, entry]));
}

function parseManifest(bytes: Uint8Array = new Uint8Array()): Map<string, string> {
  // A long line is folded at a byte count, perhaps inside a character, so unfold before decoding.
  const unfolded = Buffer.from(bytes).toString('latin1').replace(/\r\n?/g, '\n').replaceAll('\n ', '');
  const [mainSection] = new TextDecoder().decode(Buffer.from(unfolded, 'latin1')).split('\n\n', 1);
  const lines = [...mainSection.matchAll(/^([\w-]+):(.*)$/gm)];
  return new Map(lines.map(([, name, value]) => [name.toLowerCase(), value.trim()]));
}

// Works out what a run of javac depended on, so that the cache can tell when there is no need to run it again.
//
// javac says which files it loaded. A new file could change its mind only in a package that it used: that of a loaded
// file, one imported on demand, or one above those. So the sources and classes in those are listed, all along the path.
//
// All this is read after javac has read it, and so counts only if it has not been touched since javac started.

import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import type { Witness } from '../../../src/witness.ts';
import { entriesOf, statusOf } from './class-source.ts';
import type { Compilation } from './javac.ts';
import type { ResourceSource } from './resource-source.ts';

const SOURCE_OR_CLASS = /\.(java|class)$/;
const IN_JAR = /^(.*)\(\/?(.*)\.class\)$/;
/** A file's time may lag the clock by a tick, or by two seconds where times have no fraction. */
const LAG_MILLISECONDS = { fine: 20, coarse: 2000 };

/** `classPath` has the folders of the sources too. Its jars have been reported already. */
export function reportCompilation(
  { files, loaded, startedAt }: Compilation,
  classPath: readonly Pick<ResourceSource, 'path' | 'isJar'>[],
  witness: Witness,
): void {
  const checkUntouched = (path: string): void => {
    const time = statusOf(path)?.ctimeMs ?? 0;
    if (time > startedAt - LAG_MILLISECONDS[time % 1000 === 0 ? 'coarse' : 'fine']) witness.lostTrack();
  };
  const folders = classPath.filter(({ isJar }) => !isJar).map(({ path }) => path);
  const jars = new Set(classPath.filter(({ isJar }) => isJar).map(({ path }) => resolve(path)));
  const packages = new Set(['']);
  const addPackage = (names: readonly string[]): void => {
    for (let count = 1; count <= names.length; count++) packages.add(names.slice(0, count).join('/'));
  };

  // Every program uses some class, so this javac must report in another way.
  if (loaded.length === 0) witness.lostTrack();
  for (const path of [...files, ...loaded.filter((each) => !isInJdk(each))]) {
    const [, jar, className] = IN_JAR.exec(path) ?? [];
    const bytes = jar ? undefined : readIfPossible(path);
    if (jar && jars.has(resolve(jar))) {
      addPackage(className.split('/').slice(0, -1));
    } else if (bytes) {
      witness.sawContent(path, bytes);
      checkUntouched(path);
      (path.endsWith('.class') ? packagesHolding(path, folders) : packagesNamedIn(bytes.toString())).forEach(
        addPackage,
      );
    } else {
      witness.lostTrack();
    }
  }
  jars.forEach(checkUntouched);
  for (const root of folders) {
    for (const name of packages) {
      const folder = `${root}/${name}`;
      const entries = entriesOf(folder, SOURCE_OR_CLASS, witness);
      for (const entry of entries ?? []) checkUntouched(`${folder}/${entry.name}`);
      // A package may have been moved here whole. The top is spared, as it may be as busy as /tmp.
      if (entries && name !== '') checkUntouched(folder);
    }
  }
}

/** javac names the JDK's classes as if they were in such a folder, which a user might really have. */
const isInJdk = (path: string): boolean => path.startsWith('/modules/') && !statusOf(path);

function readIfPossible(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

function packagesHolding(path: string, folders: readonly string[]): string[][] {
  const ways = folders.map((folder) => relative(folder, dirname(path)));
  return ways.filter((way) => !way.startsWith('..') && !isAbsolute(way)).map((way) => way.split(sep));
}

/** Its own, and those that it imports on demand. */
function packagesNamedIn(source: string): string[][] {
  const imported = [...withoutComments(source).matchAll(/\bimport\s([^;*]{1,1000})\*/g)];
  const namesIn = ([, text]: string[]): string[] => text.replace(/\s/g, '').split('.').slice(0, -1);
  return [declaredPackage(source), ...imported.map(namesIn)];
}

export function declaredPackage(source: string): string[] {
  return /^\s*package\s([^;]+);/.exec(withoutComments(source))?.[1].replace(/\s/g, '').split('.') ?? [];
}

const withoutComments = (source: string): string => source.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, ' ');

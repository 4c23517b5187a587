// The user's class path: folders, jars, `folder/*`, and the jars that their manifests name in turn.

import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { InputError } from '../../../src/errors.ts';
import type { Witness } from '../../../src/witness.ts';
import { type ClassFile, type ClassSource, entriesOf, openFolder, statusOf } from './class-source.ts';
import { type Jar, openJar } from './jar.ts';
import { openResourceFolder, type ResourceSource } from './resource-source.ts';

export class ClassPath implements ClassSource {
  readonly resources: ResourceSource[] = [];
  private readonly sources: ClassSource[] = [];
  private readonly seen = new Set<string>();

  constructor(
    private readonly javaRelease: () => number,
    private readonly witness?: Witness,
  ) {}

  find(className: string): ClassFile | undefined {
    for (const source of this.sources) {
      const file = source.find(className);
      if (file) return file;
    }
    return undefined;
  }

  addSource(source: ClassSource): void {
    this.sources.push(source);
  }

  add(path: string): void {
    if (this.seen.has(resolve(path))) return;
    if (statusOf(path, this.witness)?.isDirectory()) {
      this.addFolder(path, this.witness);
    } else {
      this.addJar(path);
    }
  }

  /** One that we have made needs no witness. */
  addFolder(path: string, witness?: Witness): void {
    // Its real path decides which of the embedded files are resources too.
    witness?.sawRealPath(path, realpathSync.native(path));
    this.addSource(openFolder(path, witness));
    this.resources.push(openResourceFolder(path, witness));
  }

  addJar(path: string): Jar {
    this.seen.add(resolve(path));
    const jar = openJar(path, this.javaRelease, this.witness);
    this.witness?.sawRealPath(path, realpathSync.native(path));
    this.addSource(jar);
    this.resources.push(jar);
    for (const url of jar.manifest.get('class-path')?.match(/\S+/g) ?? []) {
      // As under `java`, an entry that is not there is no error: manifests list optional jars.
      const entry = localPath(url, path);
      if (entry && statusOf(entry, this.witness)) this.add(entry);
    }
    return jar;
  }
}

/** Replaces each `folder/*` with the jars in the folder, and checks that every entry exists. */
export function expandClassPath(entries: readonly string[], witness?: Witness): string[] {
  return entries.flatMap((entry) => {
    const wildcard = basename(entry) === '*';
    const path = wildcard ? dirname(entry) : entry || '.';
    const status = statusOf(path, witness);
    if (!status || (wildcard && !status.isDirectory())) {
      throw new InputError(`The class path names ${entry}, which does not exist.`);
    }
    if (!wildcard) return [path];
    const jars = entriesOf(path, /\.[jJ][aA][rR]\/?$/, witness);
    if (!jars) throw new InputError(`The class path names ${entry}, which cannot be listed.`);
    return jars.map(({ name }) => join(path, name));
  });
}

function localPath(url: string, jarPath: string): string | undefined {
  try {
    return fileURLToPath(new URL(url, pathToFileURL(jarPath)));
  } catch {
    return undefined;
  }
}

// The user's class path: folders, jars, `folder/*`, and the jars that their manifests name in turn.

import { readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { InputError } from '../../../src/errors.ts';
import { type ClassFile, type ClassSource, openFolder, statusOf } from './class-source.ts';
import { type Jar, openJar } from './jar.ts';
import { openResourceFolder, type ResourceSource } from './resource-source.ts';

export class ClassPath implements ClassSource {
  readonly resources: ResourceSource[] = [];
  private readonly sources: ClassSource[] = [];
  private readonly seen = new Set<string>();

  constructor(private readonly javaRelease: () => number) {}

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
    if (statusOf(path)?.isDirectory()) {
      this.addSource(openFolder(path));
      this.resources.push(openResourceFolder(path));
    } else {
      this.addJar(path);
    }
  }

  addJar(path: string): Jar {
    this.seen.add(resolve(path));
    const jar = openJar(path, this.javaRelease);
    this.addSource(jar);
    this.resources.push(jar);
    for (const url of jar.manifest.get('class-path')?.match(/\S+/g) ?? []) {
      // As under `java`, an entry that is not there is no error: manifests list optional jars.
      const entry = localPath(url, path);
      if (entry && statusOf(entry)) this.add(entry);
    }
    return jar;
  }
}

/** Replaces each `folder/*` with the jars in the folder, and checks that every entry exists. */
export function expandClassPath(entries: readonly string[]): string[] {
  return entries.flatMap((entry) => {
    const wildcard = basename(entry) === '*';
    const path = wildcard ? dirname(entry) : entry || '.';
    const status = statusOf(path);
    if (!status || (wildcard && !status.isDirectory())) {
      throw new InputError(`The class path names ${entry}, which does not exist.`);
    }
    if (!wildcard) return [path];
    const jars = readdirSync(path).filter((name) => /\.jar$/i.test(name));
    return jars.sort().map((name) => join(path, name));
  });
}

function localPath(url: string, jarPath: string): string | undefined {
  try {
    return fileURLToPath(new URL(url, pathToFileURL(jarPath)));
  } catch {
    return undefined;
  }
}

// Compiles the Java programs of this folder, and makes folders for them to find.

import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../../tools/host/paths.ts';
import { namesUnder } from '../../translator/java/input/class-source.ts';
import { compile, DEFAULT_JDK, translated } from '../support/java.ts';
import { lastingFolder, once } from '../support/shared.ts';

const SOURCES = join(ROOT, 'tests', 'embedded', 'programs');

export const classesFor = (jdk = DEFAULT_JDK) =>
  once(['classes', SOURCES, jdk.home], () => {
    const out = lastingFolder();
    compile(
      namesUnder(SOURCES, '.java').map((name) => join(SOURCES, `${name}.java`)),
      out,
      jdk,
    );
    return out;
  });

/** `files` has contents by path. */
export function plant(files: Record<string, string | Uint8Array>, folder = lastingFolder()) {
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
  return folder;
}

export const DATA = { 'data/a.txt': 'first\n', 'data/sub/b.txt': 'second\n' };

/** `--embed` takes paths from the working directory. */
export function translatedIn(folder: string, name: string, options: object, jdk = DEFAULT_JDK) {
  const [classes, previous] = [classesFor(jdk), process.cwd()];
  process.chdir(folder);
  try {
    return translated(classes, name, { javaHome: jdk.home, ...options });
  } finally {
    process.chdir(previous);
  }
}

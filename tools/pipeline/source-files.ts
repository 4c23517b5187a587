// Where the source file that a program's symbols name may be.

import { basename, dirname, join, resolve } from 'node:path';

/** As `java.base/Heap.java` or `com/example/Heap.java`. The translator gives a folder only to tell files apart. */
const QUALIFIED_JAVA = /^(\w+(\.\w+)+\/|([^./\\]+\/)+)[^/\\]+\.java$/;

/** For a program in `folder`, the likeliest first. */
export function placesOfSource(file: string, folder: string): string[] {
  if (!QUALIFIED_JAVA.test(file)) return [join(folder, basename(file))];
  const roots = [resolve(folder)];
  for (const root of roots) if (dirname(root) !== root) roots.push(dirname(root));
  return roots.map((root) => join(root, file));
}

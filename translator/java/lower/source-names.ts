// Names source files for the debugger and the profiler, so that no two can be taken for each other.

import { type LinkedClass, packageOf } from '../link/classes.ts';
import type { World } from '../link/world.ts';

export class SourceNames {
  /** By the name of a file of the user's: the packages that have one. */
  private readonly packages = new Map<string, Set<string>>();

  constructor(world: World) {
    for (const { owner } of world.bodies.keys()) {
      const { origin, sourceFile } = world.classes.get(owner).file;
      if (origin !== 'user' || !sourceFile) continue;
      this.packages.set(sourceFile, (this.packages.get(sourceFile) ?? new Set<string>()).add(packageOf(owner)));
    }
  }

  /** `Heap.java`; `svm/Heap.java` if the user has several; `java.base/Heap.java` for the class library's. */
  of({ file: { name, module, sourceFile } }: LinkedClass): string {
    if (!sourceFile) return '';
    if (module) return `${module}/${sourceFile}`;
    return this.packages.get(sourceFile)?.size === 1 ? sourceFile : packageOf(name) + sourceFile;
  }
}

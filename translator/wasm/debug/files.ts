// The source files that DWARF names: what to call each, and whether it is the user's.

import { posix } from 'node:path';
import type { SourceFile } from '../../../src/symbol-data.ts';

/**
 * Where toolchains keep their libraries, or built them. It goes by the path alone, so that a module gives the same
 * image on any machine. Any other code that has DWARF counts as the user's, as it does in gdb.
 */
const LIBRARY_PATHS: readonly RegExp[] = [
  /^\/usr\/(include|lib)\/|\/lib\/clang\/|\/include\/(wasm32-|c\+\+\/)|(^|\/)(wasi-)?sysroot\/|^wasisdk:/,
  /\/translator\/wasm\/c\/support\//,
  /(^|\/)(libc-(top|bottom)-half|compiler-rt\/lib|libcxx(abi)?\/(src|include))\/|^(dl|em)malloc\//,
  /^\/(usr\/src\/rustc-|rustc\/|rust\/deps\/)|\/rustlib\/|\/\.?cargo\/registry\//,
];

const isAbsolute = (path: string): boolean => /^(\/|\w+:\/)/.test(path);
const withSlashes = (path: string): string => path.replaceAll('\\', '/');

export const pathFrom = (folder: string, path: string): string =>
  posix.join(isAbsolute(withSlashes(path)) ? '' : withSlashes(folder), withSlashes(path));

export const isLibraryPath = (path: string): boolean => LIBRARY_PATHS.some((pattern) => pattern.test(path));

export class Files {
  private readonly byPath = new Map<string, SourceFile>();
  private readonly names = new Set<string>();

  /** `folder` is where the compiler ran. A file beneath it is named from there, as the user named it. */
  at(folder: string, given: string): SourceFile {
    const path = pathFrom(folder, given);
    const known = this.byPath.get(path);
    if (known) return known;
    const isLibrary = isLibraryPath(path);
    const prefix = posix.join(withSlashes(folder), '/');
    const near = isAbsolute(path) && path.startsWith(prefix) ? path.slice(prefix.length) : path;
    const wanted = isLibrary ? path.split('/').slice(-2).join('/') : near;
    const file = { name: this.names.has(wanted) ? path : wanted, path, isLibrary };
    this.names.add(file.name);
    this.byPath.set(path, file);
    return file;
  }

  get all(): SourceFile[] {
    return [...this.byPath.values()];
  }
}

// The front end for WebAssembly, and so for C. docs/webassembly.md and docs/c.md say what it takes.
//
//   c/         makes a module of C, with the user's clang
//   module/    reads and validates a module
//   lower/     turns it into the IR; compile.ts hands that to the back end
//   imports/   gives it WASI, and the host's functions
//   debug/     reads its DWARF

import { basename, extname } from 'node:path';
import type { Statement } from '../../src/assembler/statements.ts';
import { type COptions, compileC } from './c/index.ts';
import { type CompileOptions, compileModule } from './compile.ts';
import { type ImportOptions, linkImports } from './imports/index.ts';

export interface TranslateOptions
  extends Pick<CompileOptions, 'checked' | 'main' | 'verify' | 'onProgress' | 'sourceLine'>,
    Omit<ImportOptions, 'programName'> {
  /** The module, or the files of C. The first names the program. */
  readonly paths: readonly string[];
  /** Gives a file's bytes, or throws an error that is fit for the user. */
  readonly read: (path: string) => Uint8Array;
  /** Present if the files are C. */
  readonly c?: COptions;
}

export interface Translation {
  readonly statements: Statement[];
  readonly alsoRead?: readonly string[];
  readonly warnings?: readonly string[];
}

export function translate(options: TranslateOptions): Translation {
  const { paths, c, read, runtime, embedding, checked, main, verify, onProgress, sourceLine } = options;
  const [path] = paths;
  // Reading the sources too refuses a missing one in our own words.
  const [given] = paths.map(read);
  const compiled = c && compileC(paths, c);
  const programName = c ? basename(path, extname(path)) : basename(path);
  const link = linkImports({ runtime, embedding, programName });
  const settings = {
    path,
    link,
    sourceLine,
    checked,
    main,
    verify,
    onProgress,
    guardsStack: c !== undefined,
  };
  const module = compileModule(compiled?.bytes ?? given, settings);
  return { ...module, alsoRead: compiled?.files, warnings: [...(compiled?.warnings ?? []), ...module.warnings] };
}

// The second step: statements to an image. It needs no Node, so the playground takes it too.

import { resolveTarget } from '../../interpreters/provided.ts';
import { hasLibrary, type Library } from '../../library-gen/library.ts';
import { type Linked, type LinkOptions, link } from '../../library-gen/link.ts';
import { type Assembled, assemble, type Statement } from '../../src/assembler/index.ts';

export interface LinkedImage extends Assembled {
  /** Absent unless a library was added. */
  readonly linked?: Linked;
}

/** What `--target` and `--no-library` say. */
export interface LibraryChoice {
  readonly target?: string;
  readonly library?: boolean;
}

/** The library is loaded only if it is wanted. */
export function imageWith(load: () => Library, program: readonly Statement[], choice: LibraryChoice = {}): LinkedImage {
  const { target, library = true } = choice;
  if (!library) return bareImage(program);
  return linkImage(program, load(), { target: target === undefined ? undefined : resolveTarget(target) });
}

/** Puts the routines that the program can reach before it, unless it brings its own library. */
export function linkImage(program: readonly Statement[], library: Library, options: LinkOptions = {}): LinkedImage {
  if (hasLibrary(program)) return bareImage(program);
  const linked = link(program, library, options);
  const { code, addressWidth, symbols } = assemble(linked.statements);
  return { code, addressWidth, symbols, linked };
}

/** The program alone, which runs only on a machine that provides all that it uses. */
export function bareImage(program: readonly Statement[]): LinkedImage {
  return assemble(program);
}

// Statements to an image, with the library.

import { hasLibrary, type Library } from '../../library-gen/library.ts';
import { type Linked, type LinkOptions, link } from '../../library-gen/link.ts';
import { type Assembled, assemble, type Statement } from '../../src/assembler/index.ts';

export interface LinkedImage extends Assembled {
  /** Absent if the program brought its own library. */
  readonly linked?: Linked;
}

export function linkImage(program: readonly Statement[], library: Library, options: LinkOptions = {}): LinkedImage {
  if (hasLibrary(program)) return assemble(program);
  const linked = link(program, library, options);
  const { code, addressWidth, symbols } = assemble(linked.statements);
  return { code, addressWidth, symbols, linked };
}

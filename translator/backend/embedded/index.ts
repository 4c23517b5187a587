// Embedded files, for any front end. docs/outside.md says what they mean.
//
// The *layer* is code in the image that stands between a program and its host. It answers the requests about its own
// files, and passes on the rest. Its source is in library-gen/embedded, and it needs nothing but flat memory.
//
// Its folders, and whatever is written, lie in the *arena*: one range of memory that the caller owns, and may move or
// enlarge between calls. The files' first contents may lie in static memory, where they cost a collector nothing.
//
//   layout.ts       where everything lies
//   first-arena.ts  lays out the files that an image starts with

import { linkName, type Statement } from '../../../src/assembler/statements.ts';
import type { Procedure, ResultType } from '../ir/nodes.ts';
import type { Type } from '../ir/operators.ts';
import { newProcedure } from '../ir/procedures.ts';

/** A file's bytes, or a folder's entries by name. */
export type Contents = Uint8Array | ReadonlyMap<string, Contents>;

export interface Mount {
  /** With `/` between names, no `.`, and `..` only at its start. Empty for the working folder. */
  readonly path: string;
  readonly contents: Contents;
}

/** What the pipeline gives a front end for `--embed`. */
export interface Embedding {
  readonly mounts: readonly Mount[];
  /** Each file that was read, by its absolute path and by its real one. */
  readonly files: ReadonlySet<string>;
  /** The layer, as assembly. */
  readonly layer: readonly Statement[];
}

export interface Layer {
  /**
   * Takes the arena's address and size; a request's first word, count and position; and its data's address and length.
   * Gives the reply's number, or a status negated. Anything below -255 is the size that the arena needs, negated: then
   * nothing has changed, and the caller copies the arena to the start of a larger one and asks again, or gives up with
   * `noSpace`. Addresses and sizes of arenas are multiples of 4.
   */
  readonly ask: Procedure;
  /** Takes the arena's address, and an address and a count, to which it moves the next bytes of the reply's data. */
  readonly receive: Procedure;
}

/** The most that a program may add to its embedded files, in bytes. */
export const MAX_WRITTEN_BYTES = 64 * 2 ** 20;

/** The image holds the layer only if one of these is called. */
export function declareLayer({ layer }: Pick<Embedding, 'layer'>): Layer {
  const declare = (name: string, parameters: readonly Type[], result: ResultType): Procedure => ({
    ...newProcedure(name, parameters, result),
    label: linkName(name),
    assembly: layer,
    isQuiet: true,
  });
  return {
    ask: declare('EmbeddedFiles.ask', ['i32', 'i32', 'i32', 'i32', 'i64', 'i32', 'i32'], 'i32'),
    receive: declare('EmbeddedFiles.receive', ['i32', 'i32', 'i32'], 'void'),
  };
}

// The optional part of the symbols, for a program whose variables lie in flat memory, as C's do. Types and scopes are
// named by their indexes. An *address* here is the program's own: it counts from `base`.

export interface DataDescription {
  readonly base: number;
  /** Where in flat memory a word says how many bytes the program has. */
  readonly sizeAt: number;
  readonly files: readonly SourceFile[];
  /** The first is `void`. */
  readonly types: readonly DataType[];
  readonly scopes: readonly Scope[];
  /** The names of functions, by the value of a pointer to one. */
  readonly pointees: Readonly<Record<number, string>>;
}

export interface SourceFile {
  /** As the table of lines has it. */
  readonly name: string;
  /** Where the compiler found it. */
  readonly path: string;
  /** It came with the compiler, and is not the user's. */
  readonly isLibrary: boolean;
}

/** A block, a function, or the globals of a file. Only the last has no parent, and a parent comes before its child. */
export interface Scope {
  readonly parent?: number;
  /** Only a function has one. It is a type. */
  readonly result?: number;
  readonly variables: readonly DataVariable[];
}

export interface DataVariable {
  readonly name: string;
  readonly type: number;
  readonly isParameter?: boolean;
  /** Absent if it is optimised out. */
  readonly place?: Place;
}

/**
 * Start with what the function's `Local` of this name holds, or with zero. With no offsets, that is the value itself.
 * Otherwise add each in turn, with a word loaded from there before the next, and that is the value's address.
 */
export interface Place {
  readonly local?: string;
  readonly offsets: readonly number[];
}

/** An `integer` is shown as a number, and a `character` as both. */
export type Encoding = 'integer' | 'character' | 'boolean' | 'float' | 'complex';

export interface Member {
  /** Empty if its own members count as the record's. */
  readonly name: string;
  readonly type: number;
  /** In bits, from the lowest of the record's first byte. */
  readonly offset: number;
  /** Only for a bit-field. */
  readonly bits?: number;
}

/** Sizes are in bytes. `of` is another type: what is pointed to, held, renamed or returned. */
export type DataType = Readonly<
  | { kind: 'number'; name: string; size: number; encoding: Encoding; isSigned: boolean }
  // Its values are in decimal, as they may have 64 bits.
  | { kind: 'enumeration'; name: string; size: number; isSigned: boolean; values: readonly (readonly string[])[] }
  | { kind: 'record'; name: string; size: number; members: readonly Member[] }
  | { kind: 'alias' | 'qualifier'; name: string; of: number }
  | { kind: 'pointer' | 'reference'; of: number }
  // A variable-length array has the place of its count.
  | { kind: 'array'; of: number; count?: number | Place }
  | { kind: 'function'; of: number; parameters: readonly number[]; isVariadic: boolean }
  // What is only declared, or cannot be shown.
  | { kind: 'opaque'; name: string; size?: number }
>;

// A WebAssembly module, once it has been read and found valid. Terms are those of the specification.
//
// Functions, tables, globals and tags are in their *index spaces*: the imported ones first. An *offset* counts from the
// first byte of the file.

export type NumberType = 'i32' | 'i64' | 'f32' | 'f64';
export type ReferenceType = 'funcref' | 'externref';
export type ValueType = NumberType | ReferenceType;

/** Equal signatures of one module are the same object. */
export interface Signature {
  readonly params: readonly ValueType[];
  readonly results: readonly ValueType[];
}

export interface ImportName {
  readonly module: string;
  readonly name: string;
}

interface Importable {
  readonly imported: ImportName | undefined;
}

export interface Body {
  /** The offsets of the declarations of locals, of the first instruction, and of the byte after the last `end`. */
  readonly start: number;
  readonly code: number;
  readonly end: number;
  /** Those after the parameters, in runs. */
  readonly locals: readonly { readonly count: number; readonly type: ValueType }[];
}

/** What validation saw in a body. An import has none of it. */
export interface Behaviour {
  /** The indexes of the functions that it names in a `call`. */
  readonly callees: readonly number[];
  /** Those that it names in a `call_indirect`. */
  readonly indirectSignatures: readonly Signature[];
  /** It has a `throw` or a `rethrow`. */
  readonly throws: boolean;
}

export interface WasmFunction extends Importable {
  readonly index: number;
  readonly signature: Signature;
  /** From the name section, or else an export or its import, or else as `func12`. It has no control characters. */
  readonly name: string;
  readonly body: Body | undefined;
  readonly behaviour: Behaviour;
}

export interface Limits {
  readonly min: number;
  readonly max: number | undefined;
}

export interface Table extends Importable, Limits {
  readonly type: ReferenceType;
  /** An instruction other than `call_indirect` names it. */
  readonly isAccessed: boolean;
}

/** Its limits are in pages. */
export interface Memory extends Importable, Limits {}

export const PAGE_BYTES = 65536;

/** A constant expression. `bits` are signed: a number for 32 bits, and a bigint for 64. */
export type Constant =
  | { readonly kind: 'number'; readonly bits: number | bigint }
  | { readonly kind: 'null' }
  | { readonly kind: 'function' | 'global'; readonly index: number };

export interface Global extends Importable {
  readonly type: ValueType;
  readonly isMutable: boolean;
  /** An import has none. */
  readonly initial: Constant | undefined;
  /** From the name section. */
  readonly name: string | undefined;
}

/** A kind of exception. Its signature has no results. */
export interface Tag extends Importable {
  readonly signature: Signature;
}

export interface Export {
  readonly kind: 'function' | 'table' | 'memory' | 'global' | 'tag';
  readonly index: number;
}

export interface ElementSegment {
  readonly mode: 'active' | 'passive' | 'declarative';
  readonly type: ReferenceType;
  /** Where an active one goes. */
  readonly table: number;
  readonly at: Constant | undefined;
  readonly items: readonly Constant[];
}

export interface DataSegment {
  /** A passive one has none. */
  readonly at: Constant | undefined;
  readonly bytes: Uint8Array;
}

export interface Module {
  /** For messages. */
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly signatures: readonly Signature[];
  readonly functions: readonly WasmFunction[];
  readonly tables: readonly Table[];
  readonly memory: Memory | undefined;
  readonly globals: readonly Global[];
  readonly tags: readonly Tag[];
  readonly exports: ReadonlyMap<string, Export>;
  readonly start: number | undefined;
  readonly elements: readonly ElementSegment[];
  readonly data: readonly DataSegment[];
  /** The offset of the code section's contents, from which DWARF counts its addresses. */
  readonly codeStart: number;
  /** The first of each name. */
  readonly customSections: ReadonlyMap<string, Uint8Array>;
  /** The names that the name section gives to a function's parameters and locals, by their indexes. */
  localNames(functionIndex: number): ReadonlyMap<number, string>;
}

// biome-ignore format: a line for each group
export type Kind =
  | 'unreachable' | 'nop' | 'block' | 'loop' | 'if' | 'else' | 'end' | 'br' | 'br_if' | 'br_table' | 'return'
  | 'try' | 'catch' | 'catch_all' | 'delegate' | 'throw' | 'rethrow'
  | 'call' | 'call_indirect' | 'drop' | 'select'
  | 'local.get' | 'local.set' | 'local.tee' | 'global.get' | 'global.set'
  | 'const' | 'numeric' | 'load' | 'store'
  | 'memory.size' | 'memory.grow' | 'memory.fill' | 'memory.copy' | 'memory.init' | 'data.drop'
  | 'ref.null' | 'ref.is_null' | 'ref.func'
  | 'table.get' | 'table.set' | 'table.size' | 'table.grow' | 'table.fill' | 'table.copy' | 'table.init' | 'elem.drop';

/** What all instructions with one opcode share. */
export interface Opcode {
  /** As in the text format: `i64.trunc_sat_f32_u`. */
  readonly name: string;
  readonly kind: Kind;
  /** For a `const`, `numeric`, `load` or `store`: what it takes from the stack, and what it leaves. */
  readonly params: readonly NumberType[];
  readonly result: NumberType | undefined;
  /** For a `load` or `store`: how many bytes of memory it touches, and whether a narrow load extends the sign. */
  readonly bytes: number;
  readonly isSigned: boolean;
}

/** One instruction of a body. Only the fields that its kind has mean anything. */
export interface Instruction {
  /** Where it starts. */
  readonly offset: number;
  readonly opcode: Opcode;
  /**
   * Its first immediate: a label, function, signature, local, global, tag, table or segment. For `br_table` it is the
   * default label, for `table.copy` the destination, and for a load or a store the offset, unsigned.
   */
  readonly index: number;
  /** The table of a `call_indirect` or `table.init`, the source of a `table.copy`, or an access's alignment. */
  readonly second: number;
  /** Of a `const`, as in `Constant`. */
  readonly bits: number | bigint;
  /** Of a `block`, `loop`, `if` or `try`. */
  readonly signature: Signature;
  /** Of a `br_table`. */
  readonly labels: readonly number[];
  /** Of a `ref.null`, or of a `select` that states it. */
  readonly type: ValueType | undefined;
}

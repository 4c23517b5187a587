// A module while it is being read.

import type {
  DataSegment,
  ElementSegment,
  Export,
  Global,
  Memory,
  Signature,
  Table,
  Tag,
  WasmFunction,
} from './model.ts';

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

export class Draft {
  readonly bytes: Uint8Array;
  signatures: readonly Signature[] = [];
  readonly functions: Writable<WasmFunction>[] = [];
  readonly tables: Writable<Table>[] = [];
  memory: Memory | undefined = undefined;
  readonly globals: Writable<Global>[] = [];
  readonly tags: Tag[] = [];
  readonly exports = new Map<string, Export>();
  start: number | undefined = undefined;
  elements: readonly ElementSegment[] = [];
  data: readonly DataSegment[] = [];
  codeStart = 0;
  readonly customSections = new Map<string, Uint8Array>();

  /** How many data segments the module announces before its code, if it does. */
  dataCount: number | undefined = undefined;
  /** The functions that are named outside the code. Only they may be named by a `ref.func` in it. */
  readonly declared = new Set<number>();

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }
}

// Reads and changes the table of symbols in an *object*, which is what clang makes of one file. The format is that of
// "WebAssembly Object File Linking", in the WebAssembly tool conventions.

import { Cursor } from '../module/cursor.ts';
import type { NumberType } from '../module/model.ts';

export interface FunctionType {
  readonly params: readonly NumberType[];
  readonly results: readonly NumberType[];
}

/** A function or a variable that other objects can see, or must provide. */
export interface ObjectSymbol {
  readonly name: string;
  readonly isDefined: boolean;
  /** A variable has none. */
  readonly type: FunctionType | undefined;
}

interface Entry extends ObjectSymbol {
  readonly kind: number;
  readonly flags: number;
  /** The bytes between the flags and the name, and those after the name. */
  readonly before: Uint8Array;
  readonly after: Uint8Array;
  readonly bytes: Uint8Array;
}

const HEADER_BYTES = 8;
const Section = { custom: 0, types: 1, imports: 2, functions: 3 } as const;
const SYMBOL_TABLE = 8;
const Kind = { function: 0, data: 1, section: 3 } as const;
const Flag = { weak: 1, local: 2, undefined: 0x10, explicitName: 0x40 } as const;
const TYPE_NAMES: Record<number, NumberType> = { 127: 'i32', 126: 'i64', 125: 'f32', 124: 'f64' };

/** Its constructor throws `Malformed` for what is no object, such as the bitcode of -flto. */
export class ObjectFile {
  private readonly types: FunctionType[] = [];
  /** By the index of a function. Only the imported ones have names here. */
  private readonly functions: { readonly name?: string; readonly type: FunctionType }[] = [];
  private entries: Entry[] = [];
  /** Where the linking section lies, and the table of symbols within it. Each starts with its id and size. */
  private places?: Record<'start' | 'contents' | 'table' | 'tableEnd' | 'end', number>;

  constructor(readonly bytes: Uint8Array) {
    const file = new Cursor(bytes);
    if (Buffer.from(file.take(HEADER_BYTES)).toString('latin1') !== '\0asm\x01\0\0\0') file.fail('it is no object', 0);
    while (!file.isDone) {
      const [start, id] = [file.at, file.byte()];
      const section = file.part(file.unsigned());
      const contents = section.at;
      const typeAt = (): FunctionType => this.types[section.unsigned()] ?? section.fail('there is no such type');
      if (id === Section.types) each(section, () => this.types.push(readType(section)));
      else if (id === Section.imports) each(section, () => this.readImport(section, typeAt));
      else if (id === Section.functions) each(section, () => this.functions.push({ type: typeAt() }));
      else if (id === Section.custom && section.name() === 'linking') this.readLinking(section, start, contents);
    }
  }

  get symbols(): ObjectSymbol[] {
    return this.entries.filter(isShared);
  }

  /** The names of those that it defines and shares. An export cannot have the name of the module's memory. */
  get variables(): string[] {
    return this.symbols.flatMap(({ name, isDefined, type }) => (isDefined && !type && name !== 'memory' ? name : []));
  }

  /**
   * The linker names a function after its first symbol. So a definition keeps its old one, as a local symbol, and the
   * debugger and traps still show the name that the user gave.
   */
  renamed(newNameOf: (symbol: ObjectSymbol) => string | undefined): ObjectFile {
    const added: Uint8Array[] = [];
    const kept = this.entries.map((entry) => {
      const name = isShared(entry) ? newNameOf(entry) : undefined;
      if (name === undefined) return entry.bytes;
      if (!entry.isDefined) return encodeEntry(entry, name, entry.flags | (entry.type ? Flag.explicitName : 0));
      added.push(encodeEntry(entry, name, entry.flags));
      return encodeEntry(entry, entry.name, (entry.flags & ~Flag.weak) | Flag.local);
    });
    return this.withTable([...kept, ...added]);
  }

  /** Its definitions give way to any others of the same names. */
  weakened(): ObjectFile {
    const weaken = (entry: Entry): Uint8Array => encodeEntry(entry, entry.name, entry.flags | Flag.weak);
    return this.withTable(
      this.entries.map((entry) => (isShared(entry) && entry.isDefined ? weaken(entry) : entry.bytes)),
    );
  }

  private withTable(entries: readonly Uint8Array[]): ObjectFile {
    if (!this.places || entries.every((bytes, index) => bytes === this.entries[index]?.bytes)) return this;
    const { start, contents, table, tableEnd, end } = this.places;
    const part = (from: number, to?: number): Uint8Array => this.bytes.subarray(from, to);
    const symbols = framed(SYMBOL_TABLE, [encodeNumber(entries.length), ...entries]);
    const linking = framed(Section.custom, [part(contents, table), symbols, part(tableEnd, end)]);
    return new ObjectFile(Buffer.concat([part(0, start), linking, part(end)]));
  }

  private readImport(section: Cursor, typeAt: () => FunctionType): void {
    const [, name, kind] = [section.name(), section.name(), section.byte()];
    const skipLimits = (): unknown => [section.byte() & 1 && section.unsigned(), section.unsigned()];
    if (kind === 0) this.functions.push({ name, type: typeAt() });
    else if (kind === 2) skipLimits();
    else {
      // A table, a global and a tag each start with one byte.
      section.byte();
      if (kind === 1) skipLimits();
      else section.unsigned();
    }
  }

  private readLinking(section: Cursor, start: number, contents: number): void {
    // Its version.
    section.unsigned();
    while (!section.isDone) {
      const [table, id] = [section.at, section.byte()];
      const part = section.part(section.unsigned());
      if (id !== SYMBOL_TABLE) continue;
      this.places = { start, contents, table, tableEnd: part.end, end: section.end };
      this.entries = each(part, () => this.readEntry(part));
    }
  }

  private readEntry(table: Cursor): Entry {
    const since = (from: number): Uint8Array => table.bytes.subarray(from, table.at);
    const [start, kind, flags, afterFlags] = [table.at, table.byte(), table.unsigned(), table.at];
    const isDefined = !(flags & Flag.undefined);
    const index = kind === Kind.data ? 0 : table.unsigned();
    const before = since(afterFlags);
    const fn = kind === Kind.function ? (this.functions[index] ?? table.fail('there is no such function')) : undefined;
    const isNamed = kind === Kind.data || (kind !== Kind.section && (isDefined || flags & Flag.explicitName));
    const name = isNamed ? table.name() : (fn?.name ?? '');
    const afterName = table.at;
    // Its segment, offset and size.
    if (kind === Kind.data && isDefined) for (let count = 0; count < 3; count++) table.unsigned();
    return { kind, flags, name, isDefined, type: fn?.type, before, after: since(afterName), bytes: since(start) };
  }
}

const isShared = ({ kind, flags }: Entry): boolean => kind <= Kind.data && !(flags & Flag.local);

/** Each item takes at least a byte, so a false count fails at the end of the bytes. */
function each<Item>(cursor: Cursor, read: () => Item): Item[] {
  const items: Item[] = [];
  for (let left = cursor.unsigned(); left > 0; left--) items.push(read());
  return items;
}

function readType(section: Cursor): FunctionType {
  const readList = (): NumberType[] => each(section, () => TYPE_NAMES[section.byte()] ?? 'i32');
  section.byte();
  return { params: readList(), results: readList() };
}

function encodeNumber(value: number): Uint8Array {
  return value < 0x80 ? Uint8Array.of(value) : Uint8Array.of((value & 0x7f) | 0x80, ...encodeNumber(value >>> 7));
}

function framed(id: number, parts: readonly Uint8Array[]): Uint8Array {
  const contents = Buffer.concat(parts);
  return Buffer.concat([Uint8Array.of(id), encodeNumber(contents.length), contents]);
}

function encodeEntry({ kind, before, after }: Entry, name: string, flags: number): Uint8Array {
  const text = Buffer.from(name);
  return Buffer.concat([Uint8Array.of(kind), encodeNumber(flags), before, encodeNumber(text.length), text, after]);
}

/** The names that an archive's members define, from the index at its start, as GNU's and LLVM's `ar` write it. */
export function namesInArchive(bytes: Uint8Array): string[] {
  const archive = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const [, size] = /^!<arch>\n\/ {15}.{32}(\d+) *`\n$/s.exec(archive.toString('latin1', 0, 68)) ?? [];
  const index = archive.subarray(68, 68 + Number(size ?? 0));
  if (index.length < 4) return [];
  return index.toString('latin1', 4 + 4 * index.readUInt32BE(0)).split('\0');
}

// The constant pool, resolved on demand. Every index, tag, name and descriptor is checked here, so
// that the model holds only well-formed ones.

import { Cursor, u16At } from './cursor.ts';
import { isFieldDescriptor, isMethodDescriptor } from './descriptors.ts';
import { malformed, UNKNOWN_KIND } from './malformed.ts';
import type { Bootstrap, BootstrapArgument, DynamicInstruction, MemberRef, MethodHandle } from './model.ts';
import { decodeModifiedUtf8 } from './text.ts';

/** Changes names as they are read. */
export interface Renamer {
  className(name: string): string;
  descriptor(descriptor: string): string;
  /** Given the member as the file names it. */
  memberName(member: MemberRef): string;
}

export interface ReadOptions {
  /** For the JDK's classes and ours: nothing is read until it is wanted, and names and code are taken as they are. */
  readonly isTrusted?: boolean;
  readonly renamer?: Renamer;
}

export const TRUSTED: ReadOptions = { isTrusted: true };

enum Tag {
  utf8 = 1,
  int = 3,
  float = 4,
  long = 5,
  double = 6,
  class = 7,
  string = 8,
  field = 9,
  method = 10,
  interfaceMethod = 11,
  nameAndType = 12,
  methodHandle = 15,
  methodType = 16,
  dynamic = 17,
  invokeDynamic = 18,
}

/** By tag: the size of an entry, or 0 if there is no such tag. A text's bytes come on top. */
const ENTRY_SIZES = Uint8Array.of(0, 3, 0, 5, 5, 9, 9, 3, 3, 5, 5, 5, 5, 0, 0, 4, 3, 5, 5, 3, 3);
const WIDE_ENTRY_SIZE = 9;

const HANDLE_KINDS: readonly MethodHandle['kind'][] = [
  'getfield',
  'getstatic',
  'putfield',
  'putstatic',
  'virtual',
  'static',
  'special',
  'new',
  'interface',
];

/** The linker's own classes for the primitive types start with `<`, which no compiler's do. */
const CLASS_NAME = /^(?!<)[^.;[/]+(?:\/[^.;[/]+)*$/;
const MAX_BOOTSTRAP_NESTING = 32;
const NO_ATTRIBUTES: readonly Cursor[] = [];

export class ConstantPool {
  readonly bytes: Buffer;
  readonly isTrusted: boolean;
  readonly renamer: Renamer | undefined;
  /** Where each entry's tag is; 0 for an index that has none. */
  private readonly offsets: Int32Array;
  /** The texts and members that have been read, so that each entry has one object. */
  private readonly resolved: (string | MemberRef | undefined)[];
  /** Each bootstrap method, or the offset of its row until it is read. */
  private bootstraps: (Bootstrap | number)[] | undefined;

  /** Leaves the cursor after the pool. `classAttributes` gives the offset of the class's own table of them. */
  constructor(
    file: Cursor,
    { isTrusted = false, renamer }: ReadOptions,
    private readonly classAttributes: () => number,
  ) {
    this.bytes = file.bytes;
    this.isTrusted = isTrusted;
    this.renamer = renamer;
    this.offsets = locateEntries(file);
    this.resolved = new Array(this.offsets.length);
  }

  text(index: number): string {
    const known = this.resolved[index];
    if (typeof known === 'string') return known;
    const at = this.entry(index, Tag.utf8);
    const text = decodeModifiedUtf8(this.bytes, at + 2, at + 2 + u16At(this.bytes, at));
    this.resolved[index] = text;
    return text;
  }

  /** A class or an array class. */
  typeName(index: number): string {
    const nameIndex = u16At(this.bytes, this.entry(index, Tag.class));
    const name = this.text(nameIndex);
    if (name[0] === '[') return this.descriptor(nameIndex, 'field');
    if (!this.isTrusted && !CLASS_NAME.test(name)) malformed(`"${name}" is not a class name`);
    return this.renamer ? this.renamer.className(name) : name;
  }

  className(index: number): string {
    const name = this.typeName(index);
    return name[0] === '[' ? malformed(`the array type ${name} stands for a class`) : name;
  }

  descriptor(index: number, of: 'field' | 'method'): string {
    const text = this.text(index);
    const valid = this.isTrusted || (of === 'field' ? isFieldDescriptor(text) : isMethodDescriptor(text));
    if (!valid) malformed(`"${text}" is not a ${of} descriptor`);
    return this.renamer ? this.renamer.descriptor(text) : text;
  }

  memberName(classIndex: number, nameIndex: number, descriptorIndex: number): string {
    const name = this.text(nameIndex);
    if (name === '') malformed('a member has no name');
    if (!this.renamer) return name;
    const owner = this.text(u16At(this.bytes, this.entry(classIndex, Tag.class)));
    return this.renamer.memberName({ owner, name, descriptor: this.text(descriptorIndex) });
  }

  member(index: number, of: 'field' | 'method'): MemberRef {
    const at = of === 'field' ? this.entry(index, Tag.field) : this.entry(index, Tag.method, Tag.interfaceMethod);
    const known = this.resolved[index];
    if (known) return known as MemberRef;
    const { bytes } = this;
    const classIndex = u16At(bytes, at);
    const nameAndType = this.entry(u16At(bytes, at + 2), Tag.nameAndType);
    const descriptorIndex = u16At(bytes, nameAndType + 2);
    const member = {
      owner: of === 'field' ? this.className(classIndex) : this.typeName(classIndex),
      name: this.memberName(classIndex, u16At(bytes, nameAndType), descriptorIndex),
      descriptor: this.descriptor(descriptorIndex, of),
    };
    this.resolved[index] = member;
    return member;
  }

  /** Anything that `ldc` can push. */
  loadable(index: number, depth = 0): BootstrapArgument {
    const { bytes } = this;
    const at = this.offsets[index] + 1;
    switch (at > 1 ? bytes[at - 1] : 0) {
      case Tag.string:
        return { type: 'string', value: this.text(u16At(bytes, at)) };
      case Tag.int:
        return { type: 'int', value: (u16At(bytes, at) << 16) | u16At(bytes, at + 2) };
      case Tag.float:
        return { type: 'float', value: bytes.readFloatBE(at) };
      case Tag.long:
        return { type: 'long', value: bytes.readBigInt64BE(at) };
      case Tag.double:
        return { type: 'double', value: bytes.readDoubleBE(at) };
      case Tag.class:
        return { type: 'class', value: this.typeName(index) };
      case Tag.methodHandle:
        return this.methodHandle(index);
      case Tag.methodType:
        return { type: 'methodType', descriptor: this.descriptor(u16At(bytes, at), 'method') };
      case Tag.dynamic: {
        const { name, descriptor, bootstrap } = this.dynamic(at, 'field', depth);
        return { type: 'dynamic', name, descriptor, bootstrap };
      }
      default:
        return malformed(`constant ${index} is not a value`);
    }
  }

  callSite(index: number): DynamicInstruction {
    return this.dynamic(this.entry(index, Tag.invokeDynamic), 'method', 0);
  }

  /** The attributes of this name in a table that a cursor has passed over. Most names occur once at most. */
  attributes(table: number, name: string): readonly Cursor[] {
    const { bytes } = this;
    let found: Cursor[] | undefined;
    for (let count = u16At(bytes, table), at = table + 2; count > 0; count--) {
      const end = at + 6 + ((u16At(bytes, at + 2) << 16) | u16At(bytes, at + 4));
      if (this.isNamed(u16At(bytes, at), name)) {
        const attribute = new Cursor(bytes, at + 6, end, name);
        if (found) found.push(attribute);
        else found = [attribute];
      }
      at = end;
    }
    return found ?? NO_ATTRIBUTES;
  }

  /** An attribute's name is ASCII. In a trusted class, one of another length is not worth decoding. */
  private isNamed(index: number, name: string): boolean {
    if (this.isTrusted && u16At(this.bytes, this.offsets[index] + 1) !== name.length) return false;
    return this.text(index) === name;
  }

  private methodHandle(index: number): MethodHandle {
    const at = this.entry(index, Tag.methodHandle);
    const kind = HANDLE_KINDS[this.bytes[at] - 1] ?? malformed('a method handle is of an unknown kind');
    const of = this.bytes[at] <= HANDLE_KINDS.indexOf('virtual') ? 'field' : 'method';
    return { type: 'methodHandle', kind, member: this.member(u16At(this.bytes, at + 1), of) };
  }

  private dynamic(at: number, of: 'field' | 'method', depth: number): DynamicInstruction {
    const { bytes } = this;
    const nameAndType = this.entry(u16At(bytes, at + 2), Tag.nameAndType);
    return {
      op: 'dynamic',
      name: this.text(u16At(bytes, nameAndType)),
      descriptor: this.descriptor(u16At(bytes, nameAndType + 2), of),
      bootstrap: this.bootstrap(u16At(bytes, at), depth),
    };
  }

  private bootstrap(index: number, depth: number): Bootstrap {
    this.bootstraps ??= locateBootstraps(this.attributes(this.classAttributes(), 'BootstrapMethods')[0]);
    const row = this.bootstraps[index] ?? malformed(`bootstrap method ${index} is missing`);
    if (typeof row !== 'number') return row;
    if (depth > MAX_BOOTSTRAP_NESTING) malformed('a dynamic constant depends on itself');
    const { bytes } = this;
    const method = this.methodHandle(u16At(bytes, row));
    const args: BootstrapArgument[] = [];
    for (let i = 0; i < u16At(bytes, row + 2); i++) args.push(this.loadable(u16At(bytes, row + 4 + 2 * i), depth + 1));
    const bootstrap = { method, args };
    this.bootstraps[index] = bootstrap;
    return bootstrap;
  }

  /** Where the entry's contents start. */
  private entry(index: number, tag: number, otherTag = tag): number {
    const at = this.offsets[index];
    if (at && (this.bytes[at] === tag || this.bytes[at] === otherTag)) return at + 1;
    return malformed(`constant ${index} is ${at ? 'of the wrong kind' : 'missing'}`);
  }
}

/** This runs over every entry of every class that is loaded, so it calls nothing. */
function locateEntries(file: Cursor): Int32Array {
  const count = file.u16();
  const offsets = new Int32Array(count);
  const { bytes, end } = file;
  const sizes = ENTRY_SIZES;
  let at = file.offset;
  for (let index = 1; index < count; index++) {
    if (at >= end) file.misfit();
    offsets[index] = at;
    const tag = bytes[at];
    if (tag === Tag.utf8) {
      at += 3 + ((bytes[at + 1] << 8) | bytes[at + 2]);
    } else {
      const size = sizes[tag] || malformed(UNKNOWN_KIND);
      at += size;
      // A long or a double takes two indexes.
      if (size === WIDE_ENTRY_SIZE) index++;
    }
  }
  file.skip(at - file.offset);
  return offsets;
}

function locateBootstraps(table: Cursor | undefined): number[] {
  const rows: number[] = [];
  if (!table) return rows;
  for (let count = table.u16(); count > 0; count--) {
    rows.push(table.skip(2));
    table.skipRows(2);
  }
  table.finish();
  return rows;
}

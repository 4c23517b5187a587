// The constant pool, resolved on demand. Every index, tag, name and descriptor is checked here, so
// that the model holds only well-formed ones.

import { isFieldDescriptor, isMethodDescriptor } from './descriptors.ts';
import { malformed } from './malformed.ts';
import type { Bootstrap, BootstrapArgument, DynamicInstruction, MemberRef, MethodHandle } from './model.ts';
import type { AttributeSpan, Attributes, ClassStructure, PoolEntry } from './structure.ts';

/** Changes names as they are read. */
export interface Renamer {
  className(name: string): string;
  /** Given the member as the file names it. */
  memberName(member: MemberRef): string;
}

const Tag = {
  utf8: 1,
  int: 3,
  float: 4,
  long: 5,
  double: 6,
  class: 7,
  string: 8,
  field: 9,
  method: 10,
  interfaceMethod: 11,
  nameAndType: 12,
  methodHandle: 15,
  methodType: 16,
  dynamic: 17,
  invokeDynamic: 18,
} as const;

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
const scratch = new DataView(new ArrayBuffer(8));

export class ConstantPool {
  private readonly texts: (string | undefined)[];
  private readonly members = new Map<number, MemberRef>();
  private readonly bootstraps = new Map<number, Bootstrap>();
  private bootstrapTable: Attributes['BootstrapMethods']['bootstrap_methods'] | undefined;

  constructor(
    private readonly structure: ClassStructure,
    private readonly renamer?: Renamer,
  ) {
    this.texts = new Array(structure.info.constant_pool.length);
  }

  text(index: number): string {
    let text = this.texts[index];
    if (text === undefined) {
      const { start, end } = this.entry(index, Tag.utf8);
      text = decodeModifiedUtf8(this.structure.bytes, start, end);
      this.texts[index] = text;
    }
    return text;
  }

  /** A class or an array class. */
  typeName(index: number): string {
    const nameIndex = this.entry(index, Tag.class).name_index;
    const name = this.text(nameIndex);
    if (name[0] === '[') return this.descriptor(nameIndex, 'field');
    if (!CLASS_NAME.test(name)) malformed(`"${name}" is not a class name`);
    return this.renamer?.className(name) ?? name;
  }

  className(index: number): string {
    const name = this.typeName(index);
    return name[0] === '[' ? malformed(`the array type ${name} stands for a class`) : name;
  }

  descriptor(index: number, of: 'field' | 'method'): string {
    const text = this.text(index);
    const valid = of === 'field' ? isFieldDescriptor(text) : isMethodDescriptor(text);
    if (!valid) malformed(`"${text}" is not a ${of} descriptor`);
    const { renamer } = this;
    return renamer ? text.replace(/L([^;]+);/g, (_, name: string) => `L${renamer.className(name)};`) : text;
  }

  memberName(classIndex: number, nameIndex: number, descriptorIndex: number): string {
    const name = this.text(nameIndex);
    if (name === '') malformed('a member has no name');
    if (!this.renamer) return name;
    const owner = this.text(this.entry(classIndex, Tag.class).name_index);
    return this.renamer.memberName({ owner, name, descriptor: this.text(descriptorIndex) });
  }

  member(index: number, of: 'field' | 'method'): MemberRef {
    const entry = of === 'field' ? this.entry(index, Tag.field) : this.entry(index, Tag.method, Tag.interfaceMethod);
    let member = this.members.get(index);
    if (!member) {
      const { name_index, descriptor_index } = this.entry(entry.name_and_type_index, Tag.nameAndType);
      member = {
        owner: of === 'field' ? this.className(entry.class_index) : this.typeName(entry.class_index),
        name: this.memberName(entry.class_index, name_index, descriptor_index),
        descriptor: this.descriptor(descriptor_index, of),
      };
      this.members.set(index, member);
    }
    return member;
  }

  /** Anything that `ldc` can push. */
  loadable(index: number, depth = 0): BootstrapArgument {
    const entry = this.structure.info.constant_pool[index];
    switch (entry?.tag) {
      case Tag.int:
        return { type: 'int', value: entry.bytes | 0 };
      case Tag.float:
        scratch.setUint32(0, entry.bytes);
        return { type: 'float', value: scratch.getFloat32(0) };
      case Tag.long:
        return { type: 'long', value: wideBits(entry).getBigInt64(0) };
      case Tag.double:
        return { type: 'double', value: wideBits(entry).getFloat64(0) };
      case Tag.string:
        return { type: 'string', value: this.text(entry.string_index) };
      case Tag.class:
        return { type: 'class', value: this.typeName(index) };
      case Tag.methodHandle:
        return this.methodHandle(index);
      case Tag.methodType:
        return { type: 'methodType', descriptor: this.descriptor(entry.descriptor_index, 'method') };
      case Tag.dynamic:
        return { type: 'dynamic', ...this.dynamic(entry, 'field', depth) };
      default:
        return malformed(`constant ${index} is not a value`);
    }
  }

  callSite(index: number): DynamicInstruction {
    return { op: 'dynamic', ...this.dynamic(this.entry(index, Tag.invokeDynamic), 'method', 0) };
  }

  /** Parses every attribute of this name. Most names occur once at most. */
  attributes<Name extends keyof Attributes>(spans: readonly AttributeSpan[], name: Name): Attributes[Name][] {
    const found: Attributes[Name][] = [];
    for (const span of spans) {
      if (this.text(span.nameIndex) === name) found.push(this.structure.parseAttribute(name, span));
    }
    return found;
  }

  private methodHandle(index: number): MethodHandle {
    const { reference_kind, reference_index } = this.entry(index, Tag.methodHandle);
    const kind = HANDLE_KINDS[reference_kind - 1] ?? malformed('a method handle is of an unknown kind');
    const of = reference_kind <= HANDLE_KINDS.indexOf('virtual') ? 'field' : 'method';
    return { type: 'methodHandle', kind, member: this.member(reference_index, of) };
  }

  private dynamic(entry: PoolEntry, of: 'field' | 'method', depth: number): Omit<DynamicInstruction, 'op'> {
    const { name_index, descriptor_index } = this.entry(entry.name_and_type_index, Tag.nameAndType);
    return {
      name: this.text(name_index),
      descriptor: this.descriptor(descriptor_index, of),
      bootstrap: this.bootstrap(entry.bootstrap_method_attr_index, depth),
    };
  }

  private bootstrap(index: number, depth: number): Bootstrap {
    let bootstrap = this.bootstraps.get(index);
    if (!bootstrap) {
      if (depth > MAX_BOOTSTRAP_NESTING) malformed('a dynamic constant depends on itself');
      this.bootstrapTable ??= this.attributes(this.structure.info.attributes, 'BootstrapMethods')[0]?.bootstrap_methods;
      const row = this.bootstrapTable?.[index] ?? malformed(`bootstrap method ${index} is missing`);
      bootstrap = {
        method: this.methodHandle(row.bootstrap_method_ref),
        args: row.bootstrap_arguments.map((argument) => this.loadable(argument, depth + 1)),
      };
      this.bootstraps.set(index, bootstrap);
    }
    return bootstrap;
  }

  private entry(index: number, tag: number, otherTag = tag): PoolEntry {
    const entry = this.structure.info.constant_pool[index];
    if (entry && (entry.tag === tag || entry.tag === otherTag)) return entry;
    return malformed(`constant ${index} is ${entry ? 'of the wrong kind' : 'missing'}`);
  }
}

function wideBits(entry: PoolEntry): DataView {
  scratch.setUint32(0, entry.high_bytes);
  scratch.setUint32(4, entry.low_bytes);
  return scratch;
}

/** Each UTF-16 unit is encoded on its own, so lone surrogates survive (JVMS 4.4.7). */
function decodeModifiedUtf8(bytes: Buffer, start: number, end: number): string {
  const latin1 = bytes.toString('latin1', start, end);
  if (!/[\x80-\xff]/.test(latin1)) return latin1;
  return latin1.replace(/[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\x80-\xff]/g, (sequence) => {
    if (sequence.length === 1) malformed('a string is not valid UTF-8');
    let unit = sequence.charCodeAt(0) & (sequence.length === 2 ? 0x1f : 0x0f);
    for (let i = 1; i < sequence.length; i++) unit = (unit << 6) | (sequence.charCodeAt(i) & 0x3f);
    return String.fromCharCode(unit);
  });
}

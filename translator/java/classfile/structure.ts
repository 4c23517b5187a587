// The one adapter over java-class-tools, which splits a file into the structures of JVMS chapter 4.
// Left alone it parses every attribute and copies every string, though a program uses a small part
// of each JDK class. So we override the two methods that do this, and run the first of them on demand.
// The types are our own, because the library's are wrong in places. No index has been checked yet.

import classTools from 'java-class-tools';
import { Malformed, malformed } from './malformed.ts';

/** A constant-pool entry. Which properties it has depends on the tag. */
export interface PoolEntry {
  readonly tag: number;
  readonly start: number;
  readonly end: number;
  readonly bytes: number;
  readonly high_bytes: number;
  readonly low_bytes: number;
  readonly name_index: number;
  readonly descriptor_index: number;
  readonly string_index: number;
  readonly class_index: number;
  readonly name_and_type_index: number;
  readonly reference_kind: number;
  readonly reference_index: number;
  readonly bootstrap_method_attr_index: number;
}

/** An attribute not yet parsed. `start` is the offset of its six-byte header. */
export interface AttributeSpan {
  readonly nameIndex: number;
  readonly start: number;
  readonly end: number;
}

export interface MemberInfo {
  readonly access_flags: number;
  readonly name_index: number;
  readonly descriptor_index: number;
  readonly attributes: readonly AttributeSpan[];
}

export interface ClassInfo {
  readonly constant_pool: readonly (PoolEntry | undefined)[];
  readonly access_flags: number;
  readonly this_class: number;
  readonly super_class: number;
  readonly interfaces: readonly number[];
  readonly fields: readonly MemberInfo[];
  readonly methods: readonly MemberInfo[];
  readonly attributes: readonly AttributeSpan[];
}

interface AnnotationsAttribute {
  annotations: {
    type_index: number;
    element_value_pairs: {
      element_name_index: number;
      element_value: { tag: number; value: { const_value_index: number } };
    }[];
  }[];
}

/** The attributes we read, by name. */
export interface Attributes {
  BootstrapMethods: { bootstrap_methods: { bootstrap_method_ref: number; bootstrap_arguments: number[] }[] };
  Code: {
    max_stack: number;
    max_locals: number;
    code: number[];
    exception_table: { start_pc: number; end_pc: number; handler_pc: number; catch_type: number }[];
    attributes: AttributeSpan[];
  };
  ConstantValue: { constantvalue_index: number };
  EnclosingMethod: { class_index: number };
  InnerClasses: {
    classes: {
      inner_class_info_index: number;
      outer_class_info_index: number;
      inner_name_index: number;
      inner_class_access_flags: number;
    }[];
  };
  LineNumberTable: { line_number_table: { start_pc: number; line_number: number }[] };
  LocalVariableTable: {
    local_variable_table: {
      start_pc: number;
      length: number;
      name_index: number;
      descriptor_index: number;
      index: number;
    }[];
  };
  Record: { info: number[] };
  RuntimeInvisibleAnnotations: AnnotationsAttribute;
  RuntimeVisibleAnnotations: AnnotationsAttribute;
  SourceFile: { sourcefile_index: number };
}

interface Cursor {
  offset: number;
  readUint16(): number;
  readUint32(): number;
}

/** What we rely on inside the library's reader. */
interface LibraryReader {
  buf: Cursor;
  classFile: ClassInfo;
  read(source: unknown): ClassInfo;
  _readUtf8PoolEntry(tag: number): unknown;
  _readAttributeInfoArray(count: number): unknown[];
  _readAttributeInfo(): unknown;
}

const LibraryReader = classTools.JavaClassFileReader as unknown as new () => LibraryReader;
const ATTRIBUTE_HEADER = 6;

export class ClassStructure extends LibraryReader {
  readonly info: ClassInfo;
  readonly bytes: Buffer;
  /** The library drops its own reference when `read` returns. */
  private cursor: Cursor | undefined;

  constructor(bytes: Uint8Array) {
    super();
    this.bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    this.info = checked('the file ends early', () => this.read(withoutCopying(this.bytes)));
    if (this.cursor?.offset !== bytes.length) malformed('there are bytes after the end of the class');
  }

  parseAttribute<Name extends keyof Attributes>(name: Name, span: AttributeSpan): Attributes[Name] {
    const wrongLength = `a ${name} attribute has the wrong length`;
    this.buf = this.cursor as Cursor;
    this.buf.offset = span.start;
    // The library looks the name up itself, and expects to find its bytes in the pool.
    const entry = this.info.constant_pool[span.nameIndex] as PoolEntry;
    (entry as { bytes: unknown }).bytes ??= this.bytes.subarray(entry.start, entry.end);
    this.classFile = this.info;
    const attribute = checked(wrongLength, () => this._readAttributeInfo());
    if (this.buf.offset !== span.end) malformed(wrongLength);
    return attribute as Attributes[Name];
  }

  override _readUtf8PoolEntry(tag: number): unknown {
    const length = this.buf.readUint16();
    const start = this.buf.offset;
    return { tag, start, end: this.skip(length) };
  }

  override _readAttributeInfoArray(count: number): AttributeSpan[] {
    this.cursor = this.buf;
    const spans: AttributeSpan[] = [];
    for (let i = 0; i < count; i++) {
      const nameIndex = this.buf.readUint16();
      const length = this.buf.readUint32();
      spans.push({ nameIndex, start: this.buf.offset - ATTRIBUTE_HEADER, end: this.skip(length) });
    }
    return spans;
  }

  private skip(length: number): number {
    this.buf.offset += length;
    if (this.buf.offset > this.bytes.length) throw new RangeError();
    return this.buf.offset;
  }
}

/** The library copies bytes one by one, unless they look like one of its own ByteBuffers. */
function withoutCopying(buffer: Buffer): unknown {
  return { __isByteBuffer__: true, buffer, offset: 0, limit: buffer.length, littleEndian: false, noAssert: false };
}

/** The library reports running out of bytes as a RangeError, and an unknown tag as a plain Error. */
function checked<T>(overrun: string, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw new Malformed(error instanceof RangeError ? overrun : 'a constant or annotation is of an unknown kind');
  }
}

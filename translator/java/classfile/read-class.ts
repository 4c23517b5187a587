// Reads a class file into the model. The outline is read at once, and a method's body when it is first
// asked for. The file's form is checked, but this is no verifier: the types in its code are not.

import { InputError } from '../../../src/errors.ts';
import { readCode } from './code.ts';
import { ConstantPool, type Renamer } from './constant-pool.ts';
import { displayMember, kindOf, parseMethodDescriptor, slotCount } from './descriptors.ts';
import { malformed, reading } from './malformed.ts';
import { withCode } from './method.ts';
import {
  Access,
  type Annotation,
  type JavaField,
  type Member,
  type Nesting,
  type RawClass,
  type RawCode,
  type RawMethod,
  type RecordComponent,
} from './model.ts';
import { type AttributeSpan, type ClassInfo, ClassStructure, type MemberInfo } from './structure.ts';

const MAGIC = [0xca, 0xfe, 0xba, 0xbe];
const OLDEST_VERSION = 45;
const NEWEST_VERSION = 69;
/** A class file's version, less this, is the Java release that introduced it. */
const VERSION_OF_JAVA_0 = 44;
const CONSTANT_TYPES = { I: 'int', J: 'long', F: 'float', D: 'double', A: 'string' } as const;

/** `source` names the file in errors. Without `namesLocals`, the tables that only a debugger wants are not read. */
export function readClass(bytes: Uint8Array, source: string, renamer?: Renamer, namesLocals = true): RawClass {
  return reading(source, () => {
    const version = readVersion(bytes, source);
    const structure = new ClassStructure(bytes);
    const { info } = structure;
    const pool = new ConstantPool(structure, renamer);
    const name = pool.className(info.this_class);
    if (!info.super_class && name !== 'java/lang/Object') {
      if (name === 'module-info') throw new InputError(`${source} describes a module, not a class.`);
      malformed('the class has no superclass');
    }
    const readMember = (member: MemberInfo, of: 'field' | 'method'): Member => ({
      owner: name,
      name: pool.memberName(info.this_class, member.name_index, member.descriptor_index),
      descriptor: pool.descriptor(member.descriptor_index, of),
      access: member.access_flags,
      annotations: readAnnotations(member.attributes, pool),
    });
    const [sourceFile] = pool.attributes(info.attributes, 'SourceFile');
    return {
      name,
      access: info.access_flags,
      superName: info.super_class ? pool.className(info.super_class) : undefined,
      interfaces: info.interfaces.map((index) => pool.className(index)),
      fields: info.fields.map((field) => readField(readMember(field, 'field'), field.attributes, pool)),
      methods: info.methods.map((method) =>
        readMethod(readMember(method, 'method'), method.attributes, pool, source, namesLocals),
      ),
      version,
      sourceFile: sourceFile && pool.text(sourceFile.sourcefile_index),
      nesting: name.includes('$') ? readNesting(name, info, pool) : undefined,
      recordComponents: readRecordComponents(info, pool),
      annotations: readAnnotations(info.attributes, pool),
    };
  });
}

function readVersion(bytes: Uint8Array, source: string): number {
  if (bytes.length === 0) throw new InputError(`${source} is empty. Compile it again.`);
  if (MAGIC.some((byte, i) => i < bytes.length && bytes[i] !== byte)) {
    throw new InputError(`${source} is not a class file. If it is Java source, give it the extension .java.`);
  }
  if (bytes.length < 10) malformed('the file ends early');
  const version = (bytes[6] << 8) | bytes[7];
  if (version < OLDEST_VERSION) malformed(`there is no class-file version ${version}`);
  if (version > NEWEST_VERSION) {
    const newest = NEWEST_VERSION - VERSION_OF_JAVA_0;
    throw new InputError(
      `${source} was compiled for Java ${version - VERSION_OF_JAVA_0}, and the newest supported is Java ${newest}. ` +
        `Compile it with javac --release ${newest}.`,
    );
  }
  return version;
}

function readField(field: Member, attributes: readonly AttributeSpan[], pool: ConstantPool): JavaField {
  const [attribute] = field.access & Access.static ? pool.attributes(attributes, 'ConstantValue') : [];
  if (!attribute) return field;
  const constantValue = pool.loadable(attribute.constantvalue_index);
  if (constantValue.type === CONSTANT_TYPES[kindOf(field.descriptor)]) return { ...field, constantValue };
  return malformed(`the value of ${displayMember(field)} is of the wrong type`);
}

function readMethod(
  method: Member,
  attributes: readonly AttributeSpan[],
  pool: ConstantPool,
  source: string,
  namesLocals: boolean,
): RawMethod {
  const decode = (): RawCode => {
    const [attribute] = pool.attributes(attributes, 'Code');
    const receiverSlots = method.access & Access.static ? 0 : 1;
    const { parameters } = parseMethodDescriptor(method.descriptor);
    const parameterSlots = parameters.reduce((sum, type) => sum + slotCount(type), receiverSlots);
    return readCode(attribute ?? malformed('the code is missing'), pool, parameterSlots, namesLocals);
  };
  return withCode(method, () =>
    method.access & (Access.abstract | Access.native)
      ? undefined
      : reading(source, decode, () => displayMember(method)),
  );
}

function readNesting(name: string, info: ClassInfo, pool: ConstantPool): Nesting | undefined {
  const [table] = pool.attributes(info.attributes, 'InnerClasses');
  const row = table?.classes.find((each) => pool.className(each.inner_class_info_index) === name);
  if (!row) return undefined;
  const simpleName = row.inner_name_index ? pool.text(row.inner_name_index) : '';
  const outer = row.outer_class_info_index || pool.attributes(info.attributes, 'EnclosingMethod')[0]?.class_index;
  return {
    kind: simpleName === '' ? 'anonymous' : row.outer_class_info_index ? 'member' : 'local',
    enclosingClass: outer ? pool.className(outer) : undefined,
    simpleName,
    access: row.inner_class_access_flags,
  };
}

/** The library leaves this attribute as bytes (JVMS 4.7.30). */
function readRecordComponents(info: ClassInfo, pool: ConstantPool): RecordComponent[] | undefined {
  const [record] = pool.attributes(info.attributes, 'Record');
  if (!record) return undefined;
  let offset = 0;
  const u16 = (): number => {
    if (offset + 2 > record.info.length) malformed('the Record attribute has the wrong length');
    return (record.info[offset++] << 8) | record.info[offset++];
  };
  return Array.from({ length: u16() }, () => {
    const component = { name: pool.text(u16()), descriptor: pool.descriptor(u16(), 'field') };
    for (let attributes = u16(); attributes > 0; attributes--) {
      u16();
      const length = u16() * 0x10000 + u16();
      offset += length;
    }
    return component;
  });
}

const NO_ANNOTATIONS: readonly Annotation[] = [];

function readAnnotations(attributes: readonly AttributeSpan[], pool: ConstantPool): readonly Annotation[] {
  if (!attributes.some((span) => pool.text(span.nameIndex).endsWith('isibleAnnotations'))) return NO_ANNOTATIONS;
  const tables = [
    ...pool.attributes(attributes, 'RuntimeInvisibleAnnotations'),
    ...pool.attributes(attributes, 'RuntimeVisibleAnnotations'),
  ];
  return tables
    .flatMap((table) => table.annotations)
    .map(({ type_index, element_value_pairs }) => {
      const values: Record<string, string | number> = {};
      for (const { element_name_index, element_value } of element_value_pairs) {
        const tag = String.fromCharCode(element_value.tag);
        const index = element_value.value.const_value_index;
        if (tag === 's') values[pool.text(element_name_index)] = pool.text(index);
        const constant = 'ZBCSI'.includes(tag) ? pool.loadable(index) : undefined;
        if (constant?.type === 'int') values[pool.text(element_name_index)] = constant.value;
      }
      return { type: pool.text(type_index).slice(1, -1), values };
    });
}

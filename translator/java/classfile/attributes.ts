// The attributes of a class, and annotations (JVMS 4.7). Each reader is given the offset of a table of attributes.

import type { ConstantPool } from './constant-pool.ts';
import { type Cursor, u16At } from './cursor.ts';
import { malformed, UNKNOWN_KIND } from './malformed.ts';
import type { Annotation, Nesting, RecordComponent } from './model.ts';

const INNER_CLASS_SIZE = 8;
const MAX_ANNOTATION_NESTING = 256;
const NO_ANNOTATIONS: readonly Annotation[] = [];

/** The index that starts an attribute of a fixed size, if there is such an attribute. */
export function indexIn(table: number, pool: ConstantPool, name: string, size = 2): number | undefined {
  const found = pool.attributes(table, name);
  if (found.length === 0) return undefined;
  const index = u16At(pool.bytes, found[0].skip(size));
  found[0].finish();
  return index;
}

export function readSourceFile(table: number, pool: ConstantPool): string | undefined {
  const index = indexIn(table, pool, 'SourceFile');
  return index === undefined ? undefined : pool.text(index);
}

export function readNesting(name: string, table: number, pool: ConstantPool): Nesting | undefined {
  const rows = pool.attributes(table, 'InnerClasses').at(0);
  if (!rows) return undefined;
  const { bytes } = pool;
  let row = rows.skipRows(INNER_CLASS_SIZE);
  rows.finish();
  while (row < rows.end && pool.className(u16At(bytes, row)) !== name) row += INNER_CLASS_SIZE;
  if (row === rows.end) return undefined;
  const declaring = u16At(bytes, row + 2);
  const nameIndex = u16At(bytes, row + 4);
  const simpleName = nameIndex ? pool.text(nameIndex) : '';
  const outer = declaring || indexIn(table, pool, 'EnclosingMethod', 4);
  return {
    kind: simpleName === '' ? 'anonymous' : declaring ? 'member' : 'local',
    enclosingClass: outer ? pool.className(outer) : undefined,
    simpleName,
    access: u16At(bytes, row + 6),
  };
}

export function readRecordComponents(table: number, pool: ConstantPool): RecordComponent[] | undefined {
  const record = pool.attributes(table, 'Record').at(0);
  if (!record) return undefined;
  const components: RecordComponent[] = [];
  for (let count = record.u16(); count > 0; count--) {
    components.push({ name: pool.text(record.u16()), descriptor: pool.descriptor(record.u16(), 'field') });
    record.skipAttributes();
  }
  return components;
}

export function readAnnotations(table: number, pool: ConstantPool): readonly Annotation[] {
  const invisible = pool.attributes(table, 'RuntimeInvisibleAnnotations');
  const visible = pool.attributes(table, 'RuntimeVisibleAnnotations');
  if (invisible.length + visible.length === 0) return NO_ANNOTATIONS;
  const annotations: Annotation[] = [];
  for (const attribute of invisible.concat(visible)) {
    for (let count = attribute.u16(); count > 0; count--) annotations.push(readAnnotation(attribute, pool));
    attribute.finish();
  }
  return annotations;
}

function readAnnotation(attribute: Cursor, pool: ConstantPool): Annotation {
  const type = pool.text(attribute.u16()).slice(1, -1);
  const values: Record<string, string | number> = {};
  for (let count = attribute.u16(); count > 0; count--) {
    const nameIndex = attribute.u16();
    const start = attribute.offset;
    const tag = skipValue(attribute, 0);
    const index = u16At(pool.bytes, start + 1);
    if (tag === 's') values[pool.text(nameIndex)] = pool.text(index);
    const constant = 'ZBCSI'.includes(tag) ? pool.loadable(index) : undefined;
    if (constant?.type === 'int') values[pool.text(nameIndex)] = constant.value;
  }
  return { type, values };
}

/** Passes over the value of an annotation's element, and gives its tag. */
function skipValue(attribute: Cursor, depth: number): string {
  if (depth > MAX_ANNOTATION_NESTING) malformed(`annotations are nested more than ${MAX_ANNOTATION_NESTING} deep`);
  const tag = String.fromCharCode(attribute.u8());
  if (tag === '[' || tag === '@') {
    // An annotation has a type, and names its elements.
    const indexSize = tag === '@' ? 2 : 0;
    attribute.skip(indexSize);
    for (let count = attribute.u16(); count > 0; count--) {
      attribute.skip(indexSize);
      skipValue(attribute, depth + 1);
    }
  } else {
    attribute.skip('ZBCSIJFDsc'.includes(tag) ? 2 : tag === 'e' ? 4 : malformed(UNKNOWN_KIND));
  }
  return tag;
}

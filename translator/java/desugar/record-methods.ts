// A record's implicit toString, hashCode and equals, written out component by component.

import { descriptorOf, isReference } from '../classfile/descriptors.ts';
import type { JavaClass, MemberRef } from '../classfile/model.ts';
import { argument, type CallSite, helperClass, unusualSite } from './call-site.ts';
import { type CodeBuilder, OBJECT, STRING } from './code-builder.ts';
import { type Piece, returnJoined } from './concat.ts';
import { BOXES } from './conversions.ts';

export function desugarRecordMethod(site: CallSite): JavaClass {
  const record = argument(site, 0, 'class').value;
  const fields = site.bootstrap.args.slice(2).map((_, i) => {
    const getter = argument(site, i + 2, 'methodHandle');
    return getter.kind === 'getfield' ? getter.member : unusualSite(site);
  });
  const self = descriptorOf(record);
  return helperClass(site, site.name, (code) => {
    switch (site.name + site.descriptor) {
      case `toString(${self})${STRING}`:
        return writeToString(code, site.hostName, fields);
      case `hashCode(${self})I`:
        return writeHashCode(code, fields);
      case `equals(${self}${OBJECT})Z`:
        return writeEquals(code, record, fields);
      default:
        return unusualSite(site);
    }
  });
}

function writeToString(code: CodeBuilder, simpleName: string, fields: readonly MemberRef[]): void {
  const pieces = fields.flatMap((field, i): Piece[] => [
    `${i === 0 ? `${simpleName}[` : ', '}${field.name}=`,
    { type: field.descriptor, push: () => code.load(0).emit({ op: 'getfield', field }) },
  ]);
  returnJoined(code, [...pieces, fields.length > 0 ? ']' : `${simpleName}[]`]);
}

function writeHashCode(code: CodeBuilder, fields: readonly MemberRef[]): void {
  code.int(0);
  for (const field of fields) {
    const type = field.descriptor;
    code.int(31).emit({ op: 'arithmetic', kind: 'I', operator: 'mul' });
    code.load(0).emit({ op: 'getfield', field });
    if (isReference(type)) code.invoke('static', 'java/util/Objects', 'hashCode', `(${OBJECT})I`);
    else if ('ZJFD'.includes(type)) code.invoke('static', BOXES[type], 'hashCode', `(${type})I`);
    code.emit({ op: 'arithmetic', kind: 'I', operator: 'add' });
  }
  code.return('I');
}

function writeEquals(code: CodeBuilder, record: string, fields: readonly MemberRef[]): void {
  const different = code.label();
  code.load(1).emit({ op: 'instanceof', className: record }).branchOnZero('I', 'eq', different);
  code.load(1).cast(descriptorOf(record)).emit({ op: 'store', kind: 'A', slot: 1 });
  for (const field of fields) {
    const type = field.descriptor;
    code.load(0).emit({ op: 'getfield', field }).load(1).emit({ op: 'getfield', field });
    if (isReference(type)) {
      code.invoke('static', 'java/util/Objects', 'equals', `(${OBJECT}${OBJECT})Z`).branchOnZero('I', 'eq', different);
    } else if (type === 'F' || type === 'D') {
      code.invoke('static', BOXES[type], 'compare', `(${type}${type})I`).branchOnZero('I', 'ne', different);
    } else if (type === 'J') {
      code.emit({ op: 'compare', kind: 'J', unordered: 1 }).branchOnZero('I', 'ne', different);
    } else {
      code.branch('I', 'ne', different);
    }
  }
  code.int(1).return('Z').mark(different).int(0).return('Z');
}

// A pattern switch asks which label matches first. That becomes a method (value, restart) that tries
// the labels in turn from `restart`, and gives -1 for null and their number if none matches.

import { classNameOf, isReference, parseMethodDescriptor } from '../classfile/descriptors.ts';
import type { BootstrapArgument, JavaClass } from '../classfile/model.ts';
import { type CallSite, helperClass, UnsupportedSite, unusualSite } from './call-site.ts';
import { type CodeBuilder, type Label, OBJECT, STRING } from './code-builder.ts';

const VALUE = 0;
const RESTART = 1;
const PRIMITIVE_PATTERNS = 'primitive types in patterns (a preview feature)';

export function desugarPatternSwitch(site: CallSite): JavaClass {
  const { parameters, result } = parseMethodDescriptor(site.descriptor);
  if (parameters.length !== 2 || parameters[RESTART] !== 'I' || result !== 'I') unusualSite(site);
  if (!isReference(parameters[VALUE])) throw new UnsupportedSite(PRIMITIVE_PATTERNS);
  const overEnum = site.bootstrap.method.member.name === 'enumSwitch';
  const labels = site.bootstrap.args;

  return helperClass(site, 'match', (code) => {
    const notNull = code.label();
    code.load(VALUE).branchOnZero('A', 'ne', notNull).int(-1).return('I').mark(notNull);
    for (const [index, label] of labels.entries()) {
      const next = code.label();
      code.load(RESTART).int(index).branch('I', 'gt', next);
      if (overEnum && label.type === 'string') testEnum(code, classNameOf(parameters[VALUE]), label.value, next);
      else testLabel(code, label, next);
      code.int(index).return('I').mark(next);
    }
    code.int(labels.length).return('I');
  });
}

// Each test falls through if the value matches.

function testLabel(code: CodeBuilder, label: BootstrapArgument, otherwise: Label): void {
  if (label.type === 'class') {
    testClass(code, label.value, otherwise);
  } else if (label.type === 'string') {
    requireEqual(code.string(label.value).load(VALUE), otherwise);
  } else if (label.type === 'int') {
    testInteger(code, label.value, otherwise);
  } else {
    const [enumClass, name] = factoryArguments(label, 'java/lang/Enum$EnumDesc');
    const [className] = factoryArguments(enumClass, 'java/lang/constant/ClassDesc');
    if (className?.type !== 'string' || name?.type !== 'string') throw new UnsupportedSite(PRIMITIVE_PATTERNS);
    testEnum(code, className.value.replaceAll('.', '/'), name.value, otherwise);
  }
}

function testClass(code: CodeBuilder, className: string, otherwise: Label): void {
  code.load(VALUE).emit({ op: 'instanceof', className }).branchOnZero('I', 'eq', otherwise);
}

/** By name, so that a constant removed since compilation simply never matches. */
function testEnum(code: CodeBuilder, className: string, name: string, otherwise: Label): void {
  testClass(code, className, otherwise);
  code.string(name).load(VALUE).cast('Ljava/lang/Enum;').invoke('virtual', 'java/lang/Enum', 'name', `()${STRING}`);
  requireEqual(code, otherwise);
}

function testInteger(code: CodeBuilder, value: number, otherwise: Label): void {
  const [notNumber, matched] = [code.label(), code.label()];
  testClass(code, 'java/lang/Number', notNumber);
  code.load(VALUE).cast('Ljava/lang/Number;').invoke('virtual', 'java/lang/Number', 'intValue', '()I');
  code.int(value).branch('I', 'eq', matched).mark(notNumber);
  testClass(code, 'java/lang/Character', otherwise);
  code.load(VALUE).cast('Ljava/lang/Character;').invoke('virtual', 'java/lang/Character', 'charValue', '()C');
  code.int(value).branch('I', 'ne', otherwise).mark(matched);
}

function requireEqual(code: CodeBuilder, otherwise: Label): void {
  code.invoke('virtual', 'java/lang/String', 'equals', `(${OBJECT})Z`).branchOnZero('I', 'eq', otherwise);
}

/** The arguments, if this is the dynamic constant `owner.of(arguments)`. */
function factoryArguments(constant: BootstrapArgument | undefined, owner: string): readonly BootstrapArgument[] {
  if (constant?.type !== 'dynamic' || constant.bootstrap.method.member.name !== 'invoke') return [];
  const [factory, ...rest] = constant.bootstrap.args;
  return factory?.type === 'methodHandle' && factory.member.owner === owner && factory.member.name === 'of' ? rest : [];
}

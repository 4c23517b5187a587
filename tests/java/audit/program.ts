// Writes the Java program for a plan: numbered values, numbered calls, and spies. Probe.java is its other half.

import { parseMethodDescriptor } from '../../../translator/java/classfile/descriptors.ts';
import { Access, type Member } from '../../../translator/java/classfile/model.ts';
import { has, OBJECT_CLASS } from '../../../translator/java/link/classes.ts';
import type { Area } from './area.ts';
import { isConstructor, isField, type Library, parametersOf, sourceName } from './library.ts';
import { type Call, hasReceiver, spyName } from './plan.ts';

const IMPORTED = `io lang.constant lang.ref math nio nio.charset text time util util.concurrent util.concurrent.atomic
  util.concurrent.locks util.function util.jar util.regex util.stream util.zip`.split(/\s+/);

/** Keeps each method well within the JVM's 64 KB. */
const CASES_PER_METHOD = 64;

export interface Program {
  readonly source: string;
  /** The number by which the program knows a value. */
  numberOf(type: string, value: string): number;
}

export function writeProgram(area: Area, calls: readonly Call[], spied: readonly string[], library: Library): Program {
  const made = (type: string, value: string): string => `return (${sourceName(type)}) (${value});`;
  const operands = calls.flatMap((call) => call.operands);
  const values = [...new Set(operands.flatMap(({ type, pool }) => pool.map((value) => made(type, value))))];
  const numbers = new Map(values.map((value, number) => [value, number]));
  const byType = (rules: Area['shown'], action: (code: string) => string): string[] =>
    Object.entries(rules ?? {}).map(([type, code]) => `if (object instanceof ${type} it) { ${action(code)} }`);
  const source = [
    ...IMPORTED.map((name) => `import java.${name}.*;`),
    'public class Audit extends Probe {',
    'public static void main(String[] args) throws Throwable { new Audit().run(); }',
    area.helpers ?? '',
    `void reset() throws Throwable { ${area.reset ?? ''} }`,
    'Object state(Object object) throws Throwable {',
    ...byType(area.shown, (code) => `return ${code};`),
    'return object; }',
    'void disturb(Object object) throws Throwable {',
    ...byType(area.disturbed, (code) => `${code} return;`),
    'super.disturb(object); }',
    ...numbered('value', '', '', values),
    ...numbered('call', ', Object[] operands', ', operands', calls.map(invocation)),
    ...spied.flatMap((className) => spy(className, library)),
    '}',
  ].join('\n');
  return { source, numberOf: (type, value) => numbers.get(made(type, value)) as number };
}

/** A method that runs the statement with a given number. */
function numbered(name: string, parameters: string, args: string, statements: readonly string[]): string[] {
  const method = (suffix: string | number, selector: string, cases: readonly string[]): string[] => [
    `Object ${name}${suffix}(int number${parameters}) throws Throwable { switch (${selector}) {`,
    ...cases.map((statement, index) => `case ${index}: ${statement}`),
    'default: throw new AssertionError(); } }',
  ];
  const parts = Array.from({ length: Math.ceil(statements.length / CASES_PER_METHOD) }, (_, part) =>
    statements.slice(part * CASES_PER_METHOD, (part + 1) * CASES_PER_METHOD),
  );
  const choices = parts.map((_, part) => `return ${name}${part}(number${args});`);
  return [
    ...method('', `number / ${CASES_PER_METHOD}`, choices),
    ...parts.flatMap((cases, part) => method(part, `number % ${CASES_PER_METHOD}`, cases)),
  ];
}

/** The casts choose among overloads. */
function invocation({ className, member, operands, makesSpy }: Call): string {
  const owner = makesSpy ? spyName(className) : sourceName(`L${className};`);
  const args = operands.map(({ type }, index) => `((${sourceName(type)}) operands[${index}])`);
  if (isConstructor(member)) return `return new ${owner}(${args.join(', ')});`;
  const target = `${hasReceiver(member) ? args.shift() : owner}.${member.name}`;
  if (isField(member)) return `return ${target};`;
  const call = `${target}(${args.join(', ')})`;
  return member.descriptor.endsWith(')V') ? `${call}; return VOID;` : `return ${call};`;
}

function spy(className: string, library: Library): string[] {
  const name = spyName(className);
  const fixed = Access.static | Access.final | Access.abstract;
  const members = library
    .members(className)
    .filter((each) => !isField(each) && !has(each, fixed) && library.counterpart(className, each))
    .filter((each) => isConstructor(each) || each.owner !== OBJECT_CLASS);
  const modifier = has(library.find(className) ?? { access: 0 }, Access.abstract) ? 'abstract ' : '';
  return [
    `${modifier}static class ${name} extends ${sourceName(`L${className};`)} {`,
    ...members.map((member) => spyMember(name, member)),
    '}',
  ];
}

function spyMember(spyClass: string, member: Member): string {
  const names = parametersOf(member).map((_, index) => `p${index}`);
  const parameters = parametersOf(member).map((type, index) => `${sourceName(type)} ${names[index]}`);
  if (isConstructor(member)) return `${spyClass}(${parameters}) throws Throwable { super(${names}); }`;
  const { result } = parseMethodDescriptor(member.descriptor);
  return `public ${sourceName(result)} ${member.name}(${parameters}) {
    Probe.log("${member.name}", new Object[] {${names}});
    try { ${result === 'V' ? '' : 'return '}super.${member.name}(${names}); } catch (Throwable e) { throw sneak(e); } }`;
}

// Charsets by name. The JDK finds them by reflection, so here its tables are read at translation, and the native
// methods of java.svm.Charsets are written from them. Linked are the standard charsets, and any that a string names.

import { Access, type Instruction, type JavaMethod } from '../classfile/model.ts';
import { type CodeBuilder, STRING, syntheticMethod } from '../desugar/code-builder.ts';
import { has } from './classes.ts';
import { FACTS_CLASS } from './facts.ts';
import type { LinkedSoFar } from './linked-so-far.ts';

const CHARSETS = 'java/svm/Charsets';
const CHARSET = 'Ljava/nio/charset/Charset;';
const STANDARD = 'java/nio/charset/StandardCharsets';
const BASE_TABLES = 'sun/nio/cs/StandardCharsets';
/** The provider in the module jdk.charsets, which a JDK may lack. */
const EXTENDED = 'sun/nio/cs/ext/ExtendedCharsets';

interface Charset {
  readonly className: string;
  /** In lower case. */
  readonly names: readonly string[];
}

export const isCharsetTable = (method: JavaMethod): boolean => method.owner === CHARSETS && has(method, Access.native);

export function writeCharsetTable(method: JavaMethod, world: LinkedSoFar): JavaMethod {
  const charsets = [...baseCharsets(world), ...extendedCharsets(world)];
  return syntheticMethod({ ...method, access: method.access & ~Access.native }, (code) => {
    if (method.name === 'count') code.int(charsets.length).return('I');
    else if (method.name === 'make') writeMaker(code, charsets, world);
    else code.string(charsets.map(({ names }) => ` ${names.join(' ')} `).join('\n')).return(CHARSET);
  });
}

function writeMaker(code: CodeBuilder, charsets: readonly Charset[], world: LinkedSoFar): void {
  for (const [number, { className, names }] of charsets.entries()) {
    const constant = className.slice(className.lastIndexOf('/') + 1);
    const isStandard = world.classes.get(STANDARD).declared(constant, `()${CHARSET}`) !== undefined;
    const other = code.label();
    if (!isStandard)
      code
        .string(names.join(' '))
        .invoke('static', FACTS_CLASS, 'namesCharset', `(${STRING})Z`)
        .branchOnZero('I', 'eq', other);
    code.load(0).int(number).branch('I', 'ne', other);
    // An extended charset asks its provider for its aliases.
    if (className.includes('/ext/')) code.construct(EXTENDED).emit({ op: 'stack', action: 'pop' });
    if (isStandard) code.invoke('static', STANDARD, constant, `()${CHARSET}`);
    else code.construct(className);
    code.return(CHARSET).mark(other);
  }
  code.emit({ op: 'const', constant: { type: 'null' } }).return(CHARSET);
}

/** Two tables are filled with pairs of strings: a name and its class, and an alias and its name. */
function baseCharsets(world: LinkedSoFar): Charset[] {
  const pairsIn = (table: string): [string, string][] => {
    const strings = stringsIn(codeOf(world, `${BASE_TABLES}$${table}`, 'init'));
    return strings.flatMap((key, index) => (index % 2 === 0 ? [[key, strings[index + 1]] as [string, string]] : []));
  };
  const aliases = pairsIn('Aliases');
  // A JDK that lets a property choose this charset's edition keeps the alias out of its table.
  if (!aliases.some(([alias]) => alias === 'gb18030-2000')) aliases.push(['gb18030-2022', 'gb18030']);
  return pairsIn('Classes').map(([name, simpleName]) => ({
    className: `sun/nio/cs/${simpleName}`,
    names: [name, ...aliases.filter(([, meant]) => meant === name).map(([alias]) => alias)],
  }));
}

/** The provider makes a call for each charset, with its name, its class and its aliases. */
function extendedCharsets(world: LinkedSoFar): Charset[] {
  const charsets: Charset[] = [];
  const code = codeOf(world, EXTENDED, '<init>');
  let start = 0;
  for (const [index, each] of code.entries()) {
    if (each.op !== 'invoke') continue;
    const [name, simpleName, ...aliases] = stringsIn(code.slice(start, index));
    start = index;
    if (each.method.name !== 'charset') continue;
    const names = [name, ...aliases].map((text) => text.toLowerCase());
    charsets.push({ className: `sun/nio/cs/ext/${simpleName}`, names });
  }
  return charsets;
}

function codeOf(world: LinkedSoFar, className: string, name: string): readonly Instruction[] {
  const method = world.classes.find(className)?.file.methods.find((each) => each.name === name);
  return method?.code()?.instructions ?? [];
}

function stringsIn(code: readonly Instruction[]): string[] {
  return code.flatMap((each) => (each.op === 'const' && each.constant.type === 'string' ? [each.constant.value] : []));
}

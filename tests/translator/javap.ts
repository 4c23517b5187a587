// Brings javap's listing and our model to one form: for each method, a line for each instruction.

import type { RawCode, RawMethod } from '../../translator/java/classfile/model.ts';

const LETTERS = { I: 'i', J: 'l', F: 'f', D: 'd', A: 'a', B: 'b', C: 'c', S: 's', V: '' };
const PRIMITIVES = { boolean: 'Z', byte: 'B', char: 'C', short: 'S', int: 'I', long: 'J', float: 'F', double: 'D' };

export function describeMethod(method: RawMethod): string[] {
  const code = method.code();
  if (!code) return [method.descriptor];
  return [
    method.descriptor,
    ...code.instructions.map((instruction, i) => `line ${code.lines[i]}: ${describe(instruction)}`),
    ...code.handlers.map(({ start, end, target, catchType }) => `${start} ${end} ${target} ${catchType ?? 'any'}`),
  ];
}

function describe(i: RawCode['instructions'][number]): string {
  switch (i.op) {
    case 'const':
      if (i.constant.type === 'null') return 'aconst_null';
      // javap escapes strings in its own way, so their text is checked elsewhere.
      return i.constant.type === 'string' ? 'string' : `${i.constant.type} ${i.constant.value}`;
    case 'load':
    case 'store':
      return `${LETTERS[i.kind]}${i.op} ${i.slot}`;
    case 'increment':
      return `iinc ${i.slot}, ${i.by}`;
    case 'stack':
      return i.action;
    case 'arithmetic':
      return LETTERS[i.kind] + i.operator;
    case 'negate':
      return `${LETTERS[i.kind]}neg`;
    case 'convert':
      return `${LETTERS[i.from]}2${LETTERS[i.to]}`;
    case 'compare':
      return i.kind === 'J' ? 'lcmp' : `${LETTERS[i.kind]}cmp${i.unordered < 0 ? 'l' : 'g'}`;
    case 'branch':
      if (!i.withZero) return `if_${LETTERS[i.kind]}cmp${i.condition} ${i.target}`;
      return `if${i.kind === 'I' ? i.condition : { eq: 'null', ne: 'nonnull' }[i.condition]} ${i.target}`;
    case 'goto':
      return `goto ${i.target}`;
    case 'switch':
      return `switch ${i.keys.map((key, n) => `${key}:${i.targets[n]} `).join('')}default:${i.defaultTarget}`;
    case 'return':
      return `${LETTERS[i.kind]}return`;
    case 'throw':
      return 'athrow';
    case 'getfield':
    case 'putfield':
    case 'getstatic':
    case 'putstatic':
      return `${i.op} ${i.field.owner}.${i.field.name}:${i.field.descriptor}`;
    case 'invoke':
      return `invoke${i.kind} ${i.method.owner}.${i.method.name}:${i.method.descriptor}`;
    case 'dynamic':
      return `invokedynamic ${i.name}:${i.descriptor}`;
    case 'new':
    case 'checkcast':
    case 'instanceof':
      return `${i.op} ${i.className}`;
    case 'newArray':
      return `array ${i.className} ${i.dimensions}`;
    case 'arrayLoad':
    case 'arrayStore':
      return `${LETTERS[i.kind]}a${i.op.slice('array'.length).toLowerCase()}`;
    default:
      return i.op.toLowerCase();
  }
}

/** Takes the output of `javap -c -l -p -s` for one class. */
export function parseListing(listing: string, className: string): string[][] {
  const members = listing.split(/^ {4}descriptor: /m).slice(1);
  return members.filter((text) => text[0] === '(').map((text) => parseMethod(text, className));
}

function parseMethod(text: string, className: string): string[] {
  const rows = [...text.matchAll(/^ +(\d+): ([a-z]\w*) *(\{[^}]*\}|.*)/gm)];
  const offsets = rows.map((row) => row[1]);
  const index = (offset: string) => (offsets.includes(offset) ? offsets.indexOf(offset) : offsets.length);
  const lineAt = new Map([...text.matchAll(/^ +line (\d+): (\d+)/gm)].map(([, line, offset]) => [offset, line]));
  let line = '0';
  const instructions = rows.map(([, offset, mnemonic, operands]) => {
    line = lineAt.get(offset) ?? line;
    return `line ${line}: ${normalise(mnemonic.replace(/2?_w$/, ''), operands.trim(), index, className)}`;
  });
  const handlers = [...text.matchAll(/^ +(\d+) +(\d+) +(\d+) +(?:Class (\S+)|any)\r?$/gm)].map(
    ([, start, end, target, type]) => `${index(start)} ${index(end)} ${index(target)} ${type ?? 'any'}`,
  );
  return [text.split(/\s/, 1)[0], ...instructions, ...handlers];
}

function normalise(mnemonic: string, operands: string, index: (offset: string) => number, className: string): string {
  const [, kind, operand = ''] = /\/\/ (\w+) ?(.*)/.exec(operands.replaceAll('"', '')) ?? [];
  const number = (type: string, digits: string) =>
    `${type} ${{ float: Math.fround, long: BigInt }[type]?.(digits) ?? Number(digits)}`;
  const short = /^([ilfd])const_(.+)/.exec(mnemonic);
  if (short) return number({ i: 'int', l: 'long', f: 'float', d: 'double' }[short[1]], short[2].replace('m', '-'));
  if (mnemonic.endsWith('ipush')) return `int ${operands}`;
  if (mnemonic === 'ldc') {
    if (kind === 'String') return 'string';
    return kind === 'class' ? `class ${operand}` : number(kind, operand.replace(/[lfd]$/, ''));
  }
  if (/^(if|goto)/.test(mnemonic)) return `${mnemonic} ${index(operands)}`;
  if (mnemonic.endsWith('switch')) {
    const cases = [...operands.matchAll(/(\S+): (\d+)/g)];
    return `switch ${cases.map(([, key, target]) => `${key}:${index(target)}`).join(' ')}`;
  }
  if (mnemonic === 'newarray') return `array [${PRIMITIVES[operands]} 1`;
  if (mnemonic === 'anewarray') return `array [${operand[0] === '[' ? operand : `L${operand};`} 1`;
  if (mnemonic === 'multianewarray') return `array ${operand} ${/, +(\d+)/.exec(operands)[1]}`;
  if (kind === 'InvokeDynamic') return `${mnemonic} ${operand.replace(/^#\d+:/, '')}`;
  if (kind === 'class') return `${mnemonic} ${operand}`;
  if (kind) return `${mnemonic} ${operand.includes('.') ? '' : `${className}.`}${operand}`;
  return `${mnemonic.replace(/_(\d)$/, ' $1')} ${operands}`.trim();
}

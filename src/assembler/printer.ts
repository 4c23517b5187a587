// Statements to text that parses back to the same statements.

import type { Instruction } from '../instructions.ts';
import { declarationOf } from './directives.ts';
import { BLOCK_KEYWORDS, type Block, forEachStatement, type OperandValue, type Statement } from './statements.ts';
import { unpack } from './unpack.ts';
import { FIRST_DECLARED_FAMILY } from './vocabulary.ts';

const INDENT = '  ';
const LARGEST_DECIMAL = 0xffffff;

export function printStatements(given: readonly Statement[]): string {
  const statements = unpack(given);
  const lines = missingDeclarations(statements).map(declarationOf);
  printInto(lines, statements, '');
  return lines.map((line) => `${line}\n`).join('');
}

function printInto(lines: string[], statements: readonly Statement[], indent: string): void {
  for (const statement of statements) {
    if (!('body' in statement)) {
      const flush = statement.kind === 'label' || statement.kind === 'section' || statement.kind === 'declaration';
      lines.push((flush ? indent : indent + INDENT) + printStatement(statement));
      continue;
    }
    lines.push(indent + printStatement(statement));
    printInto(lines, statement.body, statement.kind === 'namespace' ? indent + INDENT : indent);
    lines.push(indent + BLOCK_KEYWORDS[statement.kind][1]);
    if (statement.kind !== 'namespace') lines.push('');
  }
}

/** One line; of a block, the first. */
export function printStatement(statement: Statement): string {
  switch (statement.kind) {
    case 'instruction': {
      const { familyName, name } = statement.instruction;
      return [familyName, name.toLowerCase(), ...statement.operands.map(printOperand)].join(' ');
    }
    case 'label':
      return `${statement.name}:`;
    case 'alias':
      return `alias ${statement.name}${statement.value === undefined ? '' : ` ${printOperand(statement.value)}`}`;
    case 'bytes':
      return ['Bytes', ...statement.bytes].join(' ');
    case 'declaration':
      return declarationOf(statement.instruction);
    case 'addressWidth':
      return `AddressWidth ${statement.width}`;
    case 'section':
      return `Section ${JSON.stringify(statement.name)}`;
    case 'source':
      return `Source ${JSON.stringify(statement.sourceFile)} ${statement.sourceLine}`;
    case 'function':
      return `Function ${JSON.stringify(statement.name)}`;
    case 'local':
      return `Local ${statement.slot} ${JSON.stringify(statement.name)} ${JSON.stringify(statement.type)}`;
    case 'field': {
      const { isStatic, offset, name, type } = statement.field;
      return `${isStatic ? 'Static' : 'Field'} ${offset} ${JSON.stringify(name)} ${JSON.stringify(type)}`;
    }
    case 'scope':
      return `Scope ${statement.scope}`;
    case 'data':
      return `Data ${JSON.stringify(JSON.stringify(statement.describe()))}`;
    case 'comment':
      return `' ${statement.text.replace(/\p{Cc}/gu, ' ')}`;
    case 'packed':
      throw new Error('packed code is many lines');
    default:
      return printBlockStart(statement);
  }
}

function printBlockStart(block: Block): string {
  const [keyword] = BLOCK_KEYWORDS[block.kind];
  if (block.kind === 'routine') return `${keyword} ${block.instruction.familyName} ${block.instruction.name}`;
  return block.kind === 'fragment' ? `${keyword} ${block.name}` : keyword;
}

function printOperand(operand: OperandValue): string {
  if (typeof operand === 'string') return operand;
  if (typeof operand === 'object') {
    if (operand.kind === 'opcode') return operand.instruction.fullName;
    return `${operand.name}:${operand.initial ? printOperand(operand.initial) : ''}`;
  }
  return operand > LARGEST_DECIMAL ? `0x${operand.toString(16).toUpperCase()}` : String(operand);
}

/** Text must declare an instruction before naming it; statements that a tool has rearranged may not. */
function missingDeclarations(statements: readonly Statement[]): Instruction[] {
  const seen = new Set<number>();
  const missing: Instruction[] = [];
  const use = (instruction: Instruction): void => {
    const byNumber = instruction.name === String(instruction.number);
    if (instruction.family < FIRST_DECLARED_FAMILY || byNumber || seen.has(instruction.opcode)) return;
    seen.add(instruction.opcode);
    missing.push(instruction);
  };
  forEachStatement(statements, (statement) => {
    if (statement.kind === 'declaration') seen.add(statement.instruction.opcode);
    else if ('instruction' in statement) use(statement.instruction);
    if (statement.kind !== 'instruction') return;
    for (const operand of statement.operands) {
      if (typeof operand === 'object' && operand.kind === 'opcode') use(operand.instruction);
    }
  });
  return missing;
}

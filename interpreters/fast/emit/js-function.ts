// Writes a region as the source of a JavaScript function.
//
// Variables are `v0`, `v1` and so on. A scope is a labelled block or a labelled `for (;;)`, so a jump is a `break` or a
// `continue`. `view`, `flat`, `table` and the helpers are among the imports that js-emitter.ts supplies.

import type { Work } from '../../machine.ts';
import { type Block, type Graph, isFlat, type Place, type Statement, type Value } from '../build/ir.ts';
import { JS_OPERATIONS, type JsOperation } from './js-operations.ts';
import { fallsInto, type Piece } from './structure.ts';

export function* emitJs({ variables, parameterCount }: Graph, pieces: readonly Piece[]): Work<string> {
  const names = variables.map(({ index }) => `v${index}`);
  const lines = [`function self(${names.slice(0, parameterCount)}) {`];
  for (const { index, type } of variables.slice(parameterCount))
    lines.push(`let v${index} = ${type === 'i64' ? '0n' : '0'};`);
  // By block: the statement that jumps to it from inside the scope that was last opened for it.
  const labels = new Map<Block, string>();
  const jumpTo = (target: Block): string => labels.get(target) as string;
  for (const [position, piece] of pieces.entries()) {
    if ('open' in piece) {
      labels.set(piece.open.target, `${piece.open.isLoop ? 'continue' : 'break'} L${position};`);
      lines.push(`L${position}: ${piece.open.isLoop ? 'for (;;) ' : ''}{`);
    } else if ('close' in piece) {
      lines.push(piece.close.isLoop ? 'break; }' : '}');
    } else {
      for (const each of piece.block.statements) if (!fallsInto(each, piece.next)) lines.push(statement(each, jumpTo));
      yield;
    }
  }
  return `${lines.join('\n')}\n}`;
}

function statement(each: Statement, jumpTo: (target: Block) => string): string {
  const [first, second] = each.args;
  switch (each.kind) {
    case 'define':
      return `v${first.local?.index} = ${asNumber(first, compute(first))};`;
    case 'assign':
      return `v${each.variable.index} = ${expression(first)};`;
    case 'store':
      return `${access('set', each.place, first)},${expression(second)},true);`;
    case 'if':
    case 'group':
      return `if (${condition(first)}) { ${each.body.map((inner) => statement(inner, jumpTo)).join(' ')} }`;
    case 'call':
      return `v${each.result.local?.index} = ${each.callee === 'self' ? 'self' : `table[${each.callee}]`}(${each.args.map(expression)})|0;`;
    case 'helper':
      return `v${each.result.local?.index} = ${each.name}(${each.args.map(expression)})|0;`;
    case 'save':
      return `save(${each.args.map(expression)});`;
    case 'return':
      return `return ${expression(first)};`;
    case 'goto': {
      const last = each.targets[each.targets.length - 1];
      const cases = each.targets.map((target, index) => (target === last ? '' : `case ${index}: ${jumpTo(target)} `));
      return first ? `switch (${expression(first)}) { ${cases.join('')}default: ${jumpTo(last)} }` : jumpTo(last);
    }
  }
}

/** The start of a call of a DataView's method. The caller adds the other arguments. */
function access(verb: 'get' | 'set', place: Place, address: Value): string {
  const { access: name, offset } = place;
  const at =
    address.op === 'constant'
      ? ((address.constant as number) >>> 0) + offset
      : `(${expression(address)}>>>0)+${offset}`;
  return `${isFlat(place) ? 'flat' : 'view'}.${verb}${name}(${at}`;
}

const isTest = ({ op }: Value): boolean => (JS_OPERATIONS as Record<string, JsOperation>)[op]?.isTest ?? false;
const asNumber = (value: Value, text: string): string => (isTest(value) ? `(${text}?1:0)` : text);
const condition = (value: Value): string => (value.local ? `v${value.local.index}` : compute(value));

/** A value as an operand: its local if it has one, and otherwise its computation. */
function expression(value: Value): string {
  return value.local ? `v${value.local.index}` : asNumber(value, compute(value));
}

function compute(value: Value): string {
  const { op, args, constant } = value;
  if (op === 'constant') return `(${Object.is(constant, -0) ? '-0' : constant}${value.type === 'i64' ? 'n' : ''})`;
  if (op === 'read' || op === 'result') return `v${value.variable?.index}`;
  if (op === 'load') return `${access('get', value.place as Place, args[0])},true)`;
  const operands = args.map(op === 'isZero' ? condition : expression);
  return JS_OPERATIONS[op].template.replace(/\$(\d)/g, (_, index) => operands[index]);
}

// Emits a region as a JavaScript function. Nothing but numbers from the image ever reaches the source.

import type { Memory } from '../../memory.ts';
import { doubleToInt, doubleToLong, longToFloat } from '../../numbers.ts';
import { type Block, type Graph, isFlat, type Place, type Statement, type Value } from '../build/ir.ts';
import { OPERATIONS, type Operation } from '../build/operations.ts';
import { type Callbacks, type RegionEmitter, type RegionFunction, SHORT_RANGE } from './emitter.ts';
import { fallsInto, type Piece } from './structure.ts';

const HALVES = new Int32Array(2);
const AS_LONG = new BigInt64Array(HALVES.buffer);
const AS_DOUBLE = new Float64Array(HALVES.buffer);
const AS_FLOAT = new Float32Array(HALVES.buffer);

const CONVERSIONS = {
  toLong(low: number, high: number): bigint {
    HALVES[0] = low;
    HALVES[1] = high;
    return AS_LONG[0];
  },
  lowOf(value: bigint): number {
    AS_LONG[0] = value;
    return HALVES[0];
  },
  highOf(value: bigint): number {
    AS_LONG[0] = value;
    return HALVES[1];
  },
  floatFromBits(bits: number): number {
    HALVES[0] = bits;
    return AS_FLOAT[0];
  },
  bitsOfFloat(value: number): number {
    AS_FLOAT[0] = value;
    return HALVES[0];
  },
  doubleFromBits(bits: bigint): number {
    AS_LONG[0] = bits;
    return AS_DOUBLE[0];
  },
  bitsOfDouble(value: number): bigint {
    AS_DOUBLE[0] = value;
    return AS_LONG[0];
  },
  doubleToInt,
  doubleToLong,
  longToFloat,
};

export class JsEmitter implements RegionEmitter {
  /** Hosts do not optimise a function much larger than this. */
  readonly regionSize = 2500;
  readonly needsReentry = false;
  readonly canOptimiseNow = false;
  readonly locatesFaults = false;
  private readonly table: RegionFunction[] = [];
  private readonly imports: Record<string, unknown>;

  constructor(
    memory: Memory,
    private readonly callbacks: Callbacks,
  ) {
    const { bytes, view } = memory;
    this.imports = {
      ...CONVERSIONS,
      view,
      flat: new DataView(bytes.buffer, memory.flatStart),
      table: this.table,
      system: callbacks.system,
      poll: callbacks.poll,
      outside: callbacks.outside,
      copy(to: number, from: number, count: number, address: number): void {
        const [target, source] = [to >>> 0, from >>> 0];
        if (count > SHORT_RANGE) callbacks.spendOnRange(count, address);
        if (count > 32 || (count & 3) !== 0 || target >= source) bytes.copyWithin(target, source, source + count);
        else for (let at = 0; at < count; at += 4) view.setInt32(target + at, view.getInt32(source + at, true), true);
      },
      zero(to: number, count: number, address: number): void {
        if (count > SHORT_RANGE) callbacks.spendOnRange(count, address);
        bytes.fill(0, to >>> 0, (to >>> 0) + count);
      },
    };
  }

  compile(graph: Graph, pieces: readonly Piece[]): RegionFunction {
    const source = `'use strict';\nconst {${Object.keys(this.imports)}} = imports;\nreturn (${emitJs(graph, pieces)});`;
    return new Function('imports', source)(this.imports);
  }

  link(callIndex: number, _takes: number, region?: RegionFunction): void {
    this.table[callIndex] = region ?? this.callbacks.coldCall;
  }

  clear(): void {
    this.table.length = 0;
  }

  hazardOf(): undefined {}
}

export function emitJs({ variables, parameterCount }: Graph, pieces: readonly Piece[]): string {
  const names = variables.map(({ index }) => `v${index}`);
  const lines = [`function self(${names.slice(0, parameterCount)}) {`];
  for (const { index, type } of variables.slice(parameterCount))
    lines.push(`let v${index} = ${type === 'i64' ? '0n' : '0'};`);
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
    case 'return':
      return `return ${expression(first)};`;
    case 'goto': {
      const last = each.targets[each.targets.length - 1];
      const cases = each.targets.map((target, index) => (target === last ? '' : `case ${index}: ${jumpTo(target)} `));
      return first ? `switch (${expression(first)}) { ${cases.join('')}default: ${jumpTo(last)} }` : jumpTo(last);
    }
  }
}

function access(verb: 'get' | 'set', place: Place, address: Value): string {
  const { access: name, offset } = place;
  const at =
    address.op === 'constant'
      ? ((address.constant as number) >>> 0) + offset
      : `(${expression(address)}>>>0)+${offset}`;
  return `${isFlat(place) ? 'flat' : 'view'}.${verb}${name}(${at}`;
}

const isTest = ({ op }: Value): boolean => (OPERATIONS as Record<string, Operation>)[op]?.isTest ?? false;
const asNumber = (value: Value, text: string): string => (isTest(value) ? `(${text}?1:0)` : text);
const condition = (value: Value): string => (value.local ? `v${value.local.index}` : compute(value));

function expression(value: Value): string {
  return value.local ? `v${value.local.index}` : asNumber(value, compute(value));
}

function compute(value: Value): string {
  const { op, args, constant } = value;
  if (op === 'constant') return `(${Object.is(constant, -0) ? '-0' : constant}${value.type === 'i64' ? 'n' : ''})`;
  if (op === 'read' || op === 'result') return `v${value.variable?.index}`;
  if (op === 'load') return `${access('get', value.place as Place, args[0])},true)`;
  const operands = args.map(op === 'isZero' ? condition : expression);
  return OPERATIONS[op].js.replace(/\$(\d)/g, (_, index) => operands[index]);
}

// Makes WebAssembly modules for tests, so that they need no wabt. It checks nothing, so it makes invalid ones too.
//
//   buildModule({
//     functions: [
//       { name: 'exit', import: 'wasi_snapshot_preview1.proc_exit', type: 'i32 ->' },
//       { name: 'main', export: '_start', locals: 'i32', body: 'i32.const 0 i32.load offset=8 call $exit' },
//     ],
//     memory: { min: 1, export: 'memory' },
//     data: [{ at: 8, bytes: [42] }],
//   });
//
// Code is instructions by their text names, in the order in which they run, without the last `end`. It differs from the
// text format in these: a type is written `(i32 i32 -> i64)`, as in `block (-> i32)`, `select (-> f64)` and
// `call_indirect (i32 ->) 1`; a float may be `bits=0x7fc00001`; `#fd` is a raw byte; labels and locals are numbers; and
// immediates come in the order of the binary format, where any that are left out are zero. `$name` is the index of the
// function, table, global or tag with that name. In each list, the imports must come first.

import { OPCODES, PREFIX, PREFIXED, TYPED_SELECT } from '../../translator/wasm/module/opcodes.ts';

interface Item {
  name?: string;
  /** `module.name` */
  import?: string;
  /** `true` exports it by its name. */
  export?: string | true;
}

/** A number is an `i32.const`. */
type Expression = string | number;

export interface ModuleParts {
  functions?: (Item & { type?: string; locals?: string; localNames?: string[]; body?: string })[];
  tables?: (Item & { type?: string; min: number; max?: number })[];
  memory?: Item & { min: number; max?: number };
  globals?: (Item & { type: string; mutable?: boolean; initial?: Expression })[];
  tags?: (Item & { type?: string })[];
  start?: string;
  /** Without `at`, a segment is passive. Items are all `$name`s or numbers of functions, or else all expressions. */
  elements?: { at?: Expression; table?: number; declarative?: boolean; type?: string; items: Expression[] }[];
  data?: { at?: Expression; bytes: string | ArrayLike<number> }[];
  custom?: Record<string, ArrayLike<number>>;
  /** Leaves out the name section. */
  stripped?: boolean;
}

export const HEADER = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const TYPES = { i32: 0x7f, i64: 0x7e, f32: 0x7d, f64: 0x7c, v128: 0x7b, funcref: 0x70, externref: 0x6f };
const CODES = new Map(
  OPCODES.flatMap((opcode, code) => (opcode && code !== TYPED_SELECT ? [[opcode.name, code]] : [])),
);
/** How many plain numbers follow each kind of instruction. */
const IMMEDIATES: [RegExp, number][] = [
  [/^(table|memory)\.(copy|init)$/, 2],
  [/^((local|global|table|memory|data|elem)\..*|br|br_if|call|catch|delegate|throw|rethrow|ref\.func)$/, 1],
];

export function unsigned(value: number): number[] {
  return value < 0x80 ? [value] : [0x80 | (value % 0x80), ...unsigned(Math.floor(value / 0x80))];
}

export function signed(value: bigint): number[] {
  const low = Number(value & 0x7fn);
  return value >= -0x40n && value < 0x40n ? [low] : [0x80 | low, ...signed(value >> 7n)];
}

export const list = (items: (number | number[])[]): number[] => [...unsigned(items.length), ...items.flat()];
export const text = (string: string): number[] => list([...new TextEncoder().encode(string)]);
export const section = (code: number, contents: number[]): number[] => [code, ...list(contents)];

const words = (string = ''): string[] => string.match(/\S+/g) ?? [];
const typeCodes = (string?: string): number[] => words(string).map((type) => TYPES[type]);
const limits = ({ min, max }): number[] =>
  max === undefined ? [0, ...unsigned(min)] : [1, ...unsigned(min), ...unsigned(max)];

function constant(type: string, word: string): number[] {
  const bits = Number(type.slice(1));
  const integer = (digits: string): bigint => (digits[0] === '-' ? -BigInt(digits.slice(1)) : BigInt(digits));
  if (type[0] === 'i') return signed(BigInt.asIntN(bits, integer(word)));
  const { buffer } = word.startsWith('bits=')
    ? BigInt64Array.of(integer(word.slice('bits='.length)))
    : (bits === 32 ? Float32Array : Float64Array).of(Number(word));
  return [...new Uint8Array(buffer, 0, bits / 8)];
}

class Encoder {
  readonly signatures: number[][] = [];
  readonly indexes = new Map<string, number>();

  typeIndex(type = '->'): number {
    const [params, results] = type.replace(/[()]/g, '').split('->');
    const encoded = [0x60, ...list(typeCodes(params)), ...list(typeCodes(results))];
    const index = this.signatures.findIndex((each) => `${each}` === `${encoded}`);
    return index >= 0 ? index : this.signatures.push(encoded) - 1;
  }

  index(word: Expression = 0): number[] {
    const index = `${word}`[0] === '$' ? this.indexes.get(`${word}`.slice(1)) : Number(word);
    if (index === undefined) throw new Error(`Nothing is named ${word}.`);
    return unsigned(index);
  }

  code(source: Expression = ''): number[] {
    if (typeof source === 'number') return this.code(`i32.const ${source}`);
    const instructions: string[][] = [];
    for (const word of source.match(/\([^)]*\)|\S+/g) ?? []) {
      if (CODES.has(word) || word[0] === '#') instructions.push([word]);
      else if (/^([-+$(\d]|\w+=|(NaN|Infinity|func|extern)$)/.test(word)) instructions.at(-1).push(word);
      else throw new Error(`${word} is not an instruction.`);
    }
    return [...instructions, ['end']].flatMap(([name, ...immediates]) => this.instruction(name, immediates));
  }

  private instruction(name: string, immediates: string[]): number[] {
    if (name[0] === '#') return [Number.parseInt(name.slice(1), 16)];
    const [first, second] = immediates;
    const onlyResult = TYPES[first?.match(/^\(\s*->\s*(\w+)\s*\)$/)?.[1]];
    if (name === 'select' && first) return [TYPED_SELECT, 1, onlyResult];
    const code = CODES.get(name);
    const { kind, bytes } = OPCODES[code];
    const start = code < PREFIXED ? [code] : [PREFIX, code - PREFIXED];
    const named = (key: string) => immediates.find((word) => word.startsWith(`${key}=`))?.split('=')[1];
    switch (kind) {
      case 'const':
        return [code, ...constant(name.slice(0, 3), first)];
      case 'load':
      case 'store':
        return [code, Math.log2(Number(named('align') ?? bytes)), ...this.index(named('offset'))];
      case 'block':
      case 'loop':
      case 'if':
      case 'try':
        return first && !onlyResult ? [code, ...signed(BigInt(this.typeIndex(first)))] : [code, onlyResult ?? 0x40];
      case 'br_table':
        return [code, ...unsigned(immediates.length - 1), ...immediates.flatMap((label) => this.index(label))];
      case 'call_indirect':
        return [code, ...unsigned(this.typeIndex(first)), ...this.index(second)];
      case 'ref.null':
        return [code, TYPES[`${first ?? 'func'}ref`]];
      default: {
        const length = IMMEDIATES.find(([pattern]) => pattern.test(name))?.[1] ?? 0;
        return start.concat(...Array.from({ length }, (_, at) => this.index(immediates[at])));
      }
    }
  }

  body({ locals, body }): number[] {
    const runs = [
      ...words(locals)
        .join(' ')
        .matchAll(/(\w+)( \1)*/g),
    ];
    return list([
      ...list(runs.map(([run, type]) => [...unsigned(words(run).length), TYPES[type]])),
      ...this.code(body),
    ]);
  }

  elementSegment({ at, table = 0, declarative, type = 'funcref', items }): number[] {
    const isIndexes = type === 'funcref' && items.every((item) => /^[$\d]\S*$/.test(`${item}`));
    const flags =
      (at === undefined ? (declarative ? 3 : 1) : table || type !== 'funcref' ? 2 : 0) | (isIndexes ? 0 : 4);
    return [
      flags,
      ...(flags % 4 === 2 ? unsigned(table) : []),
      ...(at === undefined ? [] : this.code(at)),
      ...(flags % 4 === 0 ? [] : [isIndexes ? 0 : TYPES[type]]),
      ...list(items.map((item) => (isIndexes ? this.index(item) : this.code(item)))),
    ];
  }

  dataSegment({ at, bytes }): number[] {
    const contents = typeof bytes === 'string' ? text(bytes) : list(Array.from(bytes));
    return at === undefined ? [1, ...contents] : [0, ...this.code(at), ...contents];
  }
}

function nameSection({ functions = [], globals = [] }: ModuleParts): number[] {
  const map = (values) => list(values.flatMap((value, index) => (value ? [[...unsigned(index), ...value]] : [])));
  const names = (items) => map(items.map(({ name }) => name && text(name)));
  const locals = map(functions.map(({ localNames }) => localNames && map(localNames.map(text))));
  return [...section(1, names(functions)), ...section(2, locals), ...section(7, names(globals))];
}

export function buildModule(parts: ModuleParts): Uint8Array {
  const { functions = [], tables = [], memory, globals = [], tags = [], start, elements = [], data = [] } = parts;
  const encoder = new Encoder();
  // In the order of their codes in imports and exports.
  const spaces: [Item[], (item) => number[]][] = [
    [functions, ({ type }) => unsigned(encoder.typeIndex(type))],
    [tables, (table) => [TYPES[table.type ?? 'funcref'], ...limits(table)]],
    [memory ? [memory] : [], limits],
    [globals, (each) => [TYPES[each.type], each.mutable ? 1 : 0, ...(each.import ? [] : encoder.code(each.initial))]],
    [tags, ({ type }) => [0, ...unsigned(encoder.typeIndex(type))]],
  ];
  for (const [items] of spaces) for (const [index, { name }] of items.entries()) encoder.indexes.set(name, index);

  const [imports, exports] = [[], []];
  const defined = spaces.map(([items, encode], kind) =>
    items.flatMap((item, index) => {
      if (item.export)
        exports.push([...text(item.export === true ? item.name : item.export), kind, ...unsigned(index)]);
      if (!item.import) return [encode(item)];
      const [module, ...name] = item.import.split('.');
      imports.push([...text(module), ...text(name.join('.')), kind, ...encode(item)]);
      return [];
    }),
  );
  const bodies = functions.filter((fn) => !fn.import).map((fn) => encoder.body(fn));
  const segments = elements.map((segment) => encoder.elementSegment(segment));
  const listed = (code: number, items: number[][]) => (items.length > 0 ? section(code, list(items)) : []);
  const custom = { ...(parts.stripped ? {} : { name: nameSection(parts) }), ...parts.custom };
  return Uint8Array.from(
    HEADER.concat(
      listed(1, encoder.signatures),
      listed(2, imports),
      listed(3, defined[0]),
      listed(4, defined[1]),
      listed(5, defined[2]),
      listed(13, defined[4]),
      listed(6, defined[3]),
      listed(7, exports),
      start === undefined ? [] : section(8, encoder.index(start)),
      listed(9, segments),
      data.length > 0 ? section(12, unsigned(data.length)) : [],
      listed(10, bodies),
      listed(
        11,
        data.map((segment) => encoder.dataSegment(segment)),
      ),
      ...Object.entries(custom).map(([name, bytes]) => section(0, [...text(name), ...Array.from(bytes)])),
    ),
  );
}

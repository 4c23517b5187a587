// Random code for one function. Statements turn up between an operand and its use, so the order of evaluation shows.
//
// It always ends: a loop is counted or burns fuel, and so does a function that calls. The bits of a NaN that arithmetic
// made are the engine's choice, so they are never seen.

import type { Opcode, Signature } from '../../../translator/wasm/module/model.ts';
import { OPCODES } from '../../../translator/wasm/module/opcodes.ts';
import { type Random, randomBits } from './numbers.ts';

export const NUMBERS = ['i32', 'i64', 'f32', 'f64'];
export const TYPES = ['i32', 'i32', 'i64', ...NUMBERS, ...NUMBERS, 'funcref', 'externref'];
/** Accesses fall just after these, on either side of what an instruction's offset can hold. */
export const WINDOWS = [0, 65_480, 100_001];
export const WINDOW_BYTES = 96;
export const PAGES = 2;
export const TABLE_SIZE = 6;

/** What the code may name. Function `n` is `$fn`, and is entry `n` of `$fixed`; the same goes for `$g` and `$t`. */
export interface Scope {
  readonly random: Random;
  readonly functions: Signature[];
  readonly globals: string[];
  readonly tags: string[][];
  /** Those with the first one's signature, which are all that `$changing` ever holds. */
  readonly referenced: number[];
  /** One in this many operations that can trap is left to do so. */
  readonly caution: number;
  /** It may reach outside its memory. */
  readonly strays: boolean;
}

const ofKind = (wanted: string): Opcode[] => OPCODES.filter((opcode) => opcode?.kind === wanted);
const [NUMERIC, LOADS, STORES] = ['numeric', 'load', 'store'].map(ofKind);
export const typeText = ({ params, results }): string => `${params.join(' ')} -> ${results.join(' ')}`;
const range = (length: number): number[] => [...Array(length).keys()];

export function constant({ random, referenced }: Scope, type: string): string {
  if (type === 'funcref') return `ref.func $f${random.pick(referenced)}`;
  if (type === 'externref') return 'ref.null extern';
  return `${type}.const ${type[0] === 'f' ? 'bits=' : ''}${randomBits(random, type)}`;
}

export const log = (type: string): string => (NUMBERS.includes(type) ? `call $${type}` : 'ref.is_null call $i32');

export class RandomCode {
  /** The parameters too. */
  readonly locals: string[];
  private readonly assignable: number[];
  /** From the outermost. Nothing else may branch to a counted loop, so it has no `types`. */
  private readonly labels: { types?: readonly string[]; isCatch?: boolean }[];
  private readonly random: Random;
  private readonly isLeaf: boolean;
  private readonly canThrow: boolean;

  constructor(
    private readonly scope: Scope,
    private readonly signature: Signature,
  ) {
    const { below, pick } = scope.random;
    this.random = scope.random;
    this.locals = [...signature.params, ...new Set(TYPES), ...range(below(12) ? below(5) : 300).map(() => pick(TYPES))];
    this.assignable = range(this.locals.length);
    this.labels = [{ types: signature.results }];
    this.isLeaf = below(4) === 0;
    this.canThrow = scope.tags.length > 0 && below(3) > 0;
  }

  body(): string {
    const { locals, assignable, random } = this;
    const numbers = assignable.slice(this.signature.params.length).filter((index) => locals[index] !== 'externref');
    // Most locals are live from end to end. The others must start at zero, or null where that is not to be called.
    const set = numbers.filter((index) => locals[index] === 'funcref' || random.below(4));
    return [
      this.isLeaf ? '' : this.burnFuel(),
      ...set.map((index) => `${constant(this.scope, locals[index])} local.set ${index}`),
      random.many(2 + random.below(5), () => this.statement(4)),
      ...numbers.map((index) => `local.get ${index} ${log(locals[index])}`),
      this.values(this.signature.results, 3),
    ].join('\n');
  }

  private burnFuel(): string {
    const results = this.signature.results.map((type) => constant(this.scope, type)).join(' ');
    return `global.get $fuel i32.eqz if ${results} return end global.get $fuel i32.const 1 i32.sub global.set $fuel`;
  }

  private choose = (choices: (false | (() => string))[]): string => this.random.pick(choices.filter(Boolean))();
  private dares = (): boolean => this.random.below(this.scope.caution) === 0;
  private someTypes = (): string[] => range(this.random.pick([0, 0, 1, 1, 2, 3])).map(() => this.random.pick(TYPES));
  private local = (type: string): number => this.random.pick(this.assignable.filter((at) => this.locals[at] === type));
  private global = (type: string): string => `$g${this.scope.globals.indexOf(type)}`;
  private values = (types: readonly string[], depth: number): string =>
    types.map((type) => this.value(type, depth - (types.length > 3 ? 2 : 0))).join(' ');
  private below = (bound: number, depth: number): string =>
    this.random.below(3) ? `${this.value('i32', depth)} i32.const ${bound} i32.rem_u` : this.small(bound);
  private small = (bound: number): string => `i32.const ${this.random.below(bound)}`;
  private inTable = (bound: number, depth: number): string => this.below(this.dares() ? 2 * TABLE_SIZE : bound, depth);

  /** Takes values off the stack. */
  private consume(types: readonly string[]): string {
    const ways = (type: string) => [log(type), log(type), `local.set ${this.local(type)}`, 'drop'];
    return types.reduceRight((code, type) => `${code} ${this.random.pick(ways(type))}`, '');
  }

  /** Turns the values on the stack into others, keeping those at the bottom that suit. */
  private convert(from: readonly string[], to: readonly string[], depth: number): string {
    let kept = 0;
    while (kept < from.length && from[kept] === to[kept]) kept++;
    return `${this.consume(from.slice(kept))} ${this.values(to.slice(kept), depth)}`;
  }

  private value(type: string, depth: number): string {
    const { scope, random } = this;
    if (depth <= 0 || random.below(8) === 0) {
      const local = `local.get ${this.local(type)}`;
      return random.pick([local, local, constant(scope, type), `global.get ${this.global(type)}`]);
    }
    const isNumber = NUMBERS.includes(type);
    if (isNumber && random.below(2)) return this.numeric(type, depth - 1);
    const same = () => this.value(type, depth - 1);
    return this.choose([
      () => `${same()} local.tee ${this.local(type)}`,
      () => `${same()} ${this.statement(depth - 1)}`,
      () => `${same()} ${same()} ${this.condition(depth - 1)} select ${isNumber ? '' : `(-> ${type})`}`,
      () => this.block([type], depth - 1),
      !this.isLeaf && (() => this.call([type], depth - 1)),
      isNumber && (() => this.access(random.pick(LOADS.filter(({ result }) => result === type)), depth - 1)),
      type === 'funcref' && (() => `${this.inTable(TABLE_SIZE, depth - 1)} table.get $changing`),
      type === 'i32' && (() => this.size(depth - 1)),
    ]);
  }

  private condition(depth: number): string {
    return this.random.below(3) ? this.numeric('i32', depth, /\.(eqz?|ne|[lg][te])(_|$)/) : this.value('i32', depth);
  }

  /** With no NaN of the engine's choosing. */
  private definite(type: string, depth: number): string {
    const value = this.value(type, depth);
    if (type[0] !== 'f') return value;
    const copy = this.locals.push(type) - 1;
    return `${value} local.tee ${copy} ${type}.const -7 local.get ${copy} local.get ${copy} ${type}.eq select`;
  }

  private numeric(type: string, depth: number, names = /./): string {
    const { name, params } = this.random.pick(NUMERIC.filter((each) => each.result === type && names.test(each.name)));
    const first = params.length === 2 ? this.value(params[0], depth) : '';
    const lastType = params.at(-1);
    const lastDepth = first && this.random.below(3) === 0 ? 0 : depth;
    let last = /reinterpret|copysign/.test(name) ? this.definite(lastType, lastDepth) : this.value(lastType, lastDepth);
    if (/(div|rem)_/.test(name) && !this.dares()) {
      last = this.random.below(2)
        ? `${last} ${type}.const 1 ${type}.or`
        : `${type}.const ${2 ** this.random.below(33)}`;
      if (last === 'i32.const 4294967296') last = 'i32.const -10';
    } else if (/trunc_f/.test(name) && !this.dares()) {
      const [least, most] = [name.endsWith('_s') ? -1 : 0, name.endsWith('_s') ? 0.999 : 1.999];
      const bound = (factor: number) => `${lastType}.const ${factor * 2 ** (Number(type.slice(1)) - 1)}`;
      last = `${this.definite(lastType, 0)} ${bound(least)} ${lastType}.max ${bound(most)} ${lastType}.min`;
    }
    return `${first} ${last} ${name}`;
  }

  /** Gives code for an address, and what must be added to it. */
  private place(depth: number): [string, number] {
    const { below, pick } = this.random;
    if (this.scope.strays && this.dares()) {
      const near = `${this.below(16, depth)} i32.const ${pick([-8, PAGES * 65536 - 16, 2 ** 31 - 8])} i32.add`;
      return [near, pick([0, 0, 4, 8, 2 ** 31, 2 ** 32 - 1])];
    }
    const index = this.below(32, depth);
    const offset = pick(WINDOWS) + below(32);
    // The last goes below zero and comes back, so its constant must not be taken for an offset.
    return pick([
      [index, offset],
      [`${index} i32.const ${offset} i32.add`, 0],
      [`${index} i32.const 40 i32.sub local.tee ${this.local('i32')} i32.const 40 i32.add`, offset],
    ]);
  }

  private access({ name, params }: Opcode, depth: number): string {
    const [address, offset] = this.place(depth);
    const stored = params[1] ? this.definite(params[1], depth) : '';
    return `${address} ${stored} ${name} offset=${offset} ${this.random.pick(['', 'align=1'])}`;
  }

  private size(depth: number): string {
    return this.choose([
      () => 'memory.size',
      () => `${this.below(3, depth)} memory.grow`,
      () => 'table.size $changing',
      () => `${this.value('funcref', depth)} ${this.below(4, depth)} table.grow $changing`,
      () => `${this.inTable(TABLE_SIZE, depth)} table.get $changing ref.is_null`,
    ]);
  }

  private bulk(depth: number): string {
    const address = () => this.place(depth).join(' i32.const ').concat(' i32.add');
    const length = () => (this.scope.strays && this.dares() ? 'i32.const -1' : this.below(32, depth));
    const half = () => this.inTable(TABLE_SIZE / 2 + 1, depth);
    return this.choose([
      () => `${address()} ${this.value('i32', depth)} ${length()} memory.fill`,
      () => `${address()} ${address()} ${length()} memory.copy`,
      () => `${address()} ${half()} ${half()} memory.init 0`,
      () => `${half()} ${this.value('funcref', depth)} table.set $changing`,
      () => `${half()} ${this.value('funcref', depth)} ${half()} table.fill $changing`,
      () => `${half()} ${half()} ${half()} table.copy $changing $changing`,
      () => `${half()} ${half()} ${half()} table.init 0 $changing`,
      this.random.below(5) === 0 && (() => this.random.pick(['data.drop 0', 'elem.drop 0'])),
    ]);
  }

  private call(results: readonly string[], depth: number): string {
    const { functions, referenced } = this.scope;
    const callee = this.random.below(functions.length);
    const signature = functions[callee];
    const indirect = `call_indirect (${typeText(signature)})`;
    const args = this.values(signature.params, depth);
    const call = this.choose([
      () => `call $f${callee}`,
      () => `${this.dares() ? this.below(functions.length + 3, depth) : `i32.const ${callee}`} ${indirect} $fixed`,
      referenced.includes(callee) && (() => `${this.inTable(TABLE_SIZE, depth)} ${indirect} $changing`),
    ]);
    return `${args} ${call} ${this.convert(signature.results, results, depth - 1)}`;
  }

  private statement(depth: number): string {
    const { random } = this;
    const type = random.pick(TYPES);
    const assign = () => `${this.value(type, depth - 1)} local.set ${this.local(type)}`;
    if (depth <= 0) return assign();
    return this.choose([
      assign,
      () => `${this.value(type, depth)} ${this.consume([type])}`,
      () => `${this.value(type, depth - 1)} global.set ${this.global(type)}`,
      () => this.access(random.pick(STORES), depth - 1),
      () => this.block([], depth - 1),
      () => this.block([], depth - 1),
      () => this.bulk(depth - 2),
      !this.isLeaf && (() => this.call([], depth - 1)),
      () => `${this.condition(depth - 1)} if ${this.inside({ types: [] }, () => this.leave(depth - 1))} end`,
      () => {
        const [label, types] = random.pick(this.targets());
        return `${this.values(types, depth - 1)} ${this.condition(depth - 1)} br_if ${label} ${this.consume(types)}`;
      },
    ]);
  }

  /** The labels that may be branched to, with what each takes. The function's own comes up seldom. */
  private targets(): [number, readonly string[]][] {
    const all = this.labels.toReversed().flatMap(({ types }, label) => (types ? [[label, types]] : []));
    return all.length > 1 && this.random.below(4) ? all.slice(0, -1) : all;
  }

  /** Code that does not go on, and perhaps some that cannot be reached after it. */
  private leave(depth: number): string {
    const { random, scope } = this;
    const targets = this.targets();
    const [label, types] = random.pick(targets);
    const alike = targets.filter(([, others]) => `${others}` === `${types}`).map(([each]) => each);
    const table = range(1 + random.below(6)).map(() => random.pick(alike));
    const tag = random.below(scope.tags.length || 1);
    const catches = range(this.labels.length).filter((each) => this.labels.at(-1 - each).isCatch);
    const leaving = this.choose([
      () => `${this.values(types, depth)} br ${label}`,
      () => `${this.values(types, depth)} ${this.below(table.length + 1, depth)} br_table ${table.join(' ')}`,
      () => `${this.values(types, depth)} ${this.value('i32', depth)} br_table ${table.join(' ')}`,
      random.below(4) === 0 && (() => `${this.values(this.signature.results, depth)} return`),
      this.canThrow && (() => `${this.values(scope.tags[tag], depth)} throw $t${tag}`),
      catches.length > 0 && (() => `rethrow ${random.pick(catches)}`),
      this.dares() && (() => 'unreachable'),
    ]);
    const abandoned = this.values(this.someTypes(), depth - 1);
    return `${abandoned} ${leaving} ${random.below(4) ? '' : `select drop ${this.statement(depth - 1)}`}`;
  }

  private inside(label: (typeof this.labels)[number], make: () => string): string {
    this.labels.push(label);
    const code = make();
    this.labels.pop();
    return code;
  }

  private block(wanted: readonly string[], depth: number): string {
    const { random, scope } = this;
    const params = this.someTypes();
    const results = [...wanted, ...(random.below(2) ? params : this.someTypes())];
    const type = `(${typeText({ params, results })})`;
    const contents = (from: readonly string[], to = results) =>
      `${random.many(random.below(3), () => this.statement(depth))}
       ${random.below(6) ? this.convert(from, to, depth) : this.leave(depth)}`;
    const arm = (from: readonly string[], isCatch = false) =>
      this.inside({ types: results, isCatch }, () => contents(from));
    const handlers = () =>
      scope.tags.map((types, tag) => (random.below(2) ? `catch $t${tag} ${arm(types, true)}` : ''));
    const args = this.values(params, depth - 1);
    const block = this.choose([
      () => `block ${type} ${arm(params)} end`,
      () => `${this.condition(depth)} if ${type} ${arm(params)} else ${arm(params)} end`,
      `${params}` === `${results}` && (() => `${this.condition(depth)} if ${type} ${arm(params)} end`),
      () => `loop ${type} ${this.burnFuel()} ${this.inside({ types: params }, () => contents(params))} end`,
      () => {
        const turns = this.locals.push('i32') - 1;
        const again = `local.get ${turns} i32.const 1 i32.sub local.tee ${turns} br_if 0`;
        const turn = this.inside({}, () => `${contents(params, params)} ${again} ${this.convert(params, results, 1)}`);
        return `i32.const ${1 + random.below(4)} local.set ${turns} loop ${type} ${turn} end`;
      },
      ...range(scope.tags.length > 0 ? 2 : 0).map(() => () => {
        const ending = this.choose([
          () => `${handlers().join(' ')} end`,
          () => `${handlers().join(' ')} catch_all ${arm([], true)} end`,
          () => `delegate ${random.below(this.labels.length)}`,
        ]);
        return `try ${type} ${arm(params)} ${ending}`;
      }),
    ]);
    return `${args} ${block} ${this.consume(results.slice(wanted.length))}`;
  }
}

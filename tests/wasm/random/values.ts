// Random code that computes values and changes state. Statements turn up between an operand and its use, so the order
// of evaluation shows. The bits of a NaN that arithmetic made are the engine's choice, so they are never seen.

import type { Opcode } from '../../../translator/wasm/module/model.ts';
import type { Random } from './numbers.ts';
import { constant, LOADS, log, NUMBERS, NUMERIC, type Scope, TABLE_SIZE, typeText, WINDOWS } from './scope.ts';

export abstract class RandomValues {
  protected readonly random: Random;
  /** Locals that are added later are each for one purpose. */
  protected readonly shared: number[];
  protected readonly isLeaf: boolean;

  /** `locals` has the parameters too. */
  constructor(
    protected readonly scope: Scope,
    readonly locals: string[],
  ) {
    this.random = scope.random;
    this.shared = [...locals.keys()];
    this.isLeaf = this.random.below(3) === 0;
  }

  protected abstract statement(depth: number): string;
  protected abstract block(results: readonly string[], depth: number): string;

  protected choose(choices: (false | (() => string))[]): string {
    const { weights } = this.scope;
    const weightOf = (index: number) => weights[(choices.length ** 2 + index) % weights.length];
    return this.random.pick(choices.flatMap((choice, index) => (choice ? Array(weightOf(index)).fill(choice) : [])))();
  }

  protected dares = (): boolean => this.random.below(this.scope.caution) === 0;
  protected local = (type: string): number => this.random.pick(this.shared.filter((at) => this.locals[at] === type));
  protected values = (types: readonly string[], depth: number): string =>
    types.map((type) => this.value(type, types.length > 3 ? 0 : depth)).join(' ');
  protected below = (bound: number, depth: number): string =>
    this.random.below(3)
      ? `${this.value('i32', depth)} i32.const ${bound} i32.rem_u`
      : `i32.const ${this.random.below(bound)}`;
  private inTable = (bound: number, depth: number): string => this.below(this.dares() ? TABLE_SIZE + 2 : bound, depth);

  /** Takes values off the stack. */
  protected consume(types: readonly string[]): string {
    const ways = (type: string) => [log(type), log(type), log(type), `local.set ${this.local(type)}`, 'drop'];
    return types.reduceRight((code, type) => `${code} ${this.random.pick(ways(type))}`, '');
  }

  /** Turns the values on the stack into others, keeping those at the bottom that suit. */
  protected convert(from: readonly string[], to: readonly string[], depth: number): string {
    let kept = 0;
    while (kept < from.length && from[kept] === to[kept]) kept++;
    return `${this.consume(from.slice(kept))} ${this.values(to.slice(kept), depth)}`;
  }

  private leaf(type: string): string {
    const { scope, random } = this;
    return this.choose([
      () => `local.get ${this.local(type)}`,
      () => constant(scope, type),
      () => `global.get $g${type}`,
      NUMBERS.includes(type) && (() => `i32.const 0 ${type}.load offset=${random.below(3)}`),
      type === 'i32' && (() => 'call $tick'),
      type === 'i32' && this.dares() && (() => 'i32.const 9 global.get $gi32 i32.const 1 i32.and i32.div_u'),
      type === 'i32' && this.dares() && (() => 'global.get $gi32 i32.const 7 i32.and table.get $spare ref.is_null'),
    ]);
  }

  protected value(type: string, depth: number): string {
    const { scope, random } = this;
    if (depth <= 0 || random.below(scope.isDense ? 3 : 8) === 0) return this.leaf(type);
    const isNumber = NUMBERS.includes(type);
    if (isNumber && random.below(scope.isDense ? 4 : 2) === 0) return this.numeric(type, depth - 1);
    const same = () => this.value(type, depth - 1);
    return this.choose([
      () => `${same()} local.tee ${this.local(type)}`,
      () => `${same()} ${this.statement(depth - 1)}`,
      () => `${same()} ${same()} ${this.condition(depth - 1)} select ${isNumber ? '' : `(-> ${type})`}`,
      () => this.block([type], depth - 1),
      !this.isLeaf && (() => this.call([type], depth - 1)),
      isNumber && (() => `${same()} ${same()} ${this.statement(depth - 1)} ${type}.sub`),
      isNumber && (() => this.access(random.pick(LOADS.filter(({ result }) => result === type)), depth - 1)),
      type === 'funcref' && (() => `${this.inTable(TABLE_SIZE, depth - 1)} table.get $changing`),
      type === 'i32' && (() => this.size(depth - 1)),
    ]);
  }

  protected condition(depth: number): string {
    return this.random.below(2) ? this.numeric('i32', depth, /\.(eqz?|ne|[lg][te])(_|$)/) : this.below(2, depth);
  }

  /** With no NaN of the engine's choosing. */
  private definite(type: string, depth: number): string {
    const value = this.value(type, depth);
    if (type[0] !== 'f') return value;
    const copy = this.locals.push(type) - 1;
    return `${value} local.tee ${copy} ${type}.const -7 local.get ${copy} local.get ${copy} ${type}.eq select`;
  }

  private numeric(type: string, depth: number, names = /./): string {
    const { below, pick } = this.random;
    const { name, params } = pick(NUMERIC.filter((each) => each.result === type && names.test(each.name)));
    const first = params.length === 2 ? this.value(params[0], depth) : '';
    const lastType = params.at(-1);
    const lastDepth = first && below(3) === 0 ? 0 : depth;
    let last = /reinterpret|copysign/.test(name) ? this.definite(lastType, lastDepth) : this.value(lastType, lastDepth);
    if (/(div|rem)_/.test(name) && !this.dares()) {
      last = below(2) ? `${last} ${type}.const 1 ${type}.or` : `${type}.const ${pick([2 ** below(32), -10])}`;
    } else if (/trunc_f/.test(name) && !this.dares()) {
      const [least, most] = name.endsWith('_s') ? [-1, 0.999] : [0, 1.999];
      const bound = (factor: number) => `${lastType}.const ${factor * 2 ** (Number(type.slice(1)) - 1)}`;
      last = `${this.definite(lastType, 0)} ${bound(least)} ${lastType}.max ${bound(most)} ${lastType}.min`;
    }
    return `${first} ${last} ${name}`;
  }

  /** Gives code for an address, and what must be added to it. */
  private place(depth: number): [string, number] {
    const { below, pick } = this.random;
    if (this.scope.strays && this.dares()) {
      const edge = pick(['memory.size i32.const 16 i32.shl', `i32.const ${pick([0, 2 ** 17, 2 ** 31])}`]);
      return [`${edge} ${this.below(10, depth)} i32.sub`, pick([0, 0, 0, 1, 4, 2 ** 31, 2 ** 32 - 1])];
    }
    const index = this.below(this.scope.isDense ? 3 : 32, depth);
    const offset = this.scope.isDense ? below(2) : pick(WINDOWS) + below(32);
    // The last goes below zero and comes back, so its constant must not be taken for an offset.
    return pick([
      [index, offset],
      [`${index} i32.const ${offset} i32.add`, 0],
      [`${index} i32.const 40 i32.sub local.tee ${this.local('i32')} i32.const 40 i32.add`, offset],
    ]);
  }

  protected access({ name, params }: Opcode, depth: number): string {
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
    ]);
  }

  /** Nothing calls through `$spare`, so it may hold nulls, which show where its entries have gone. */
  protected bulk(depth: number): string {
    const address = () => this.place(depth).join(' i32.const ').concat(' i32.add');
    const length = () => (this.scope.strays && this.dares() ? 'i32.const -1' : this.below(32, depth));
    const half = () => this.inTable(TABLE_SIZE / 2 + 1, depth);
    const table = this.random.pick(['$changing', '$spare', '$spare']);
    const reference = () =>
      table === '$spare' && this.random.below(2) ? 'ref.null func' : this.value('funcref', depth);
    return this.choose([
      () => `${address()} ${this.value('i32', depth)} ${length()} memory.fill`,
      () => `${address()} ${address()} ${length()} memory.copy`,
      () => `${address()} ${half()} ${half()} memory.init 0`,
      () => `${half()} ${reference()} table.set ${table}`,
      () => `${half()} ${reference()} ${half()} table.fill ${table}`,
      () => `${half()} ${half()} ${half()} table.copy $spare ${table}`,
      () => `${half()} ${half()} ${half()} table.init ${table === '$spare' ? 1 : 0} ${table}`,
      this.random.below(3) === 0 && (() => this.random.pick(['data.drop 0', 'elem.drop 0'])),
    ]);
  }

  protected call(results: readonly string[], depth: number): string {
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
    const meanwhile = depth >= 0 && this.random.below(3) === 0 ? this.call([], -1) : '';
    return `${args} ${call} ${meanwhile} ${this.convert(signature.results, results, depth - 1)}`;
  }
}

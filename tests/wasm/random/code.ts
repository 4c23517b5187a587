// Random statements and control for one function. It always ends: a loop is counted or burns fuel, and so does a
// function that calls.

import type { Signature } from '../../../translator/wasm/module/model.ts';
import { ALL_TYPES, constant, log, range, type Scope, STORES, typeText } from './scope.ts';
import { RandomValues } from './values.ts';

/** Nothing else may branch to a counted loop, so it has no `types`. */
interface Label {
  readonly types?: readonly string[];
  readonly isTry?: boolean;
  readonly isCatch?: boolean;
}

function someLocals({ random: { below, pick }, types, isDense }: Scope): string[] {
  return range(isDense ? 0 : below(10) ? below(5) : 300).map(() => pick(types));
}

export class RandomCode extends RandomValues {
  /** From the outermost. */
  private readonly labels: Label[];

  constructor(
    scope: Scope,
    private readonly signature: Signature,
  ) {
    super(scope, [...signature.params, ...ALL_TYPES, ...someLocals(scope)]);
    this.labels = [{ types: signature.results }];
  }

  body(): string {
    const { locals, random, scope } = this;
    const shown = this.shared.filter((index) => locals[index] !== 'externref');
    // Most locals are live from end to end. The others must start at zero.
    const set = shown.slice(this.signature.params.length).filter((at) => locals[at] === 'funcref' || random.below(4));
    return [
      this.isLeaf ? '' : this.burnFuel(),
      ...set.map((index) => `${constant(scope, locals[index])} local.set ${index}`),
      random.many(2 + random.below(3), () => this.statement(scope.isDense ? 3 : 4)),
      ...shown.map((index) => `local.get ${index} ${log(locals[index])}`),
      this.values(this.signature.results, 2),
    ].join('\n');
  }

  private burnFuel(): string {
    const results = this.signature.results.map((type) => constant(this.scope, type)).join(' ');
    return `global.get $fuel i32.eqz if ${results} return end global.get $fuel i32.const 1 i32.sub global.set $fuel`;
  }

  private someTypes(): string[] {
    return range(this.random.pick([0, 0, 1, 1, 2, 3])).map(() => this.random.pick(this.scope.types));
  }

  protected statement(depth: number): string {
    const { random } = this;
    const type = random.pick(this.scope.types);
    const isDeep = depth > 0;
    return this.choose([
      () => `${this.value(type, depth - 1)} local.set ${this.local(type)}`,
      () => `${this.value(type, depth)} ${this.consume([type])}`,
      () => `${this.value(type, depth - 1)} global.set $g${type}`,
      () => this.access(random.pick(STORES), depth - 1),
      () => {
        const [label, types] = random.pick(this.targets());
        const condition = random.below(4)
          ? this.condition(depth - 1)
          : 'ref.null func i32.const 1 table.grow $spare i32.eqz';
        const branch = `${this.values(types, depth - 1)} ${condition} br_if ${label} ${this.consume(types)}`;
        return random.below(2) ? branch : `table.size $spare ${branch} ${log('i32')}`;
      },
      isDeep && (() => `${this.value(type, depth)} ${this.statement(depth - 1)} ${log(type)}`),
      isDeep && (() => this.block([], depth - 1)),
      isDeep && (() => this.block([], depth - 1)),
      isDeep && (() => this.bulk(depth - 2)),
      isDeep && !this.isLeaf && (() => this.call([], depth - 1)),
      isDeep &&
        (() => `${this.condition(depth - 1)} if ${this.inside({ types: [] }, () => this.leave(depth - 1))} end`),
    ]);
  }

  /** The labels that may be branched to, with what each takes. The function's own comes up seldom. */
  private targets(): [number, readonly string[]][] {
    const all = this.labels.toReversed().flatMap(({ types }, label) => (types ? [[label, types]] : []));
    return all.length > 1 && this.random.below(4) ? all.slice(0, -1) : all;
  }

  private throw(): string {
    const { random, scope, labels } = this;
    const tag = random.below(scope.tags.length);
    const throwing = `${this.values(scope.tags[tag], 0)} throw $t${tag}`;
    const catches = range(labels.length).filter((label) => labels.at(-1 - label).isCatch);
    if (catches.length === 0 || random.below(3) === 0) return throwing;
    return `try ${throwing} catch_all end rethrow ${random.pick(catches)}`;
  }

  /** Code that does not go on, and perhaps some that cannot be reached after it. */
  private leave(depth: number): string {
    const { random, scope } = this;
    const targets = this.targets();
    const [label, types] = random.pick(targets);
    const alike = targets.filter(([, others]) => `${others}` === `${types}`).map(([each]) => each);
    const table = range(1 + random.below(6)).map(() => random.pick(alike));
    const leaving = this.choose([
      () => `${this.values(types, depth)} br ${label}`,
      () => `${this.values(types, depth)} ${this.below(table.length + 1, depth)} br_table ${table.join(' ')}`,
      () => `${this.values(types, depth)} ${this.value('i32', depth)} br_table ${table.join(' ')}`,
      random.below(4) === 0 && (() => `${this.values(this.signature.results, depth)} return`),
      scope.tags.length > 0 && (() => this.throw()),
      this.dares() && (() => 'unreachable'),
    ]);
    const abandoned = this.values(this.someTypes(), depth - 1);
    return `${abandoned} ${leaving} ${random.below(4) ? '' : `select drop ${this.statement(depth - 1)}`}`;
  }

  private inside(label: Label, make: () => string): string {
    this.labels.push(label);
    const code = make();
    this.labels.pop();
    return code;
  }

  /** Of a block, from the values that it starts with to those that it leaves. */
  private contents(from: readonly string[], to: readonly string[], depth: number): string {
    const { below, many } = this.random;
    const { isTry, isCatch } = this.labels.at(-1);
    const statements = many(below(3), () => this.statement(depth));
    if ((isTry || isCatch) && below(2)) return `${statements} ${this.consume(from)} ${this.throw()}`;
    return `${statements} ${below(6) ? this.convert(from, to, depth) : this.leave(depth)}`;
  }

  /** When it stops, its parameters are still beneath the values that the next turn would have had. */
  private countedLoop({ params, results }, depth: number): string {
    const turns = this.locals.push('i32') - 1;
    const again = `local.get ${turns} i32.const 1 i32.sub local.tee ${turns} br_if 0`;
    const turn = this.inside({}, () => {
      const next = this.contents([], params, depth);
      return `${next} ${again} ${this.consume(params)} ${this.convert(params, results, 1)}`;
    });
    const count = `i32.const ${1 + this.random.below(4)} local.set ${turns}`;
    return `${count} loop (${typeText({ params, results })}) ${turn} end`;
  }

  private try({ params, results }, depth: number): string {
    const { below } = this.random;
    const arm = (from, label: Label) =>
      this.inside({ types: results, ...label }, () => this.contents(from, results, depth));
    const inner = () => this.inside({ types: results, isTry: true }, () => this.try({ params, results }, depth - 1));
    const body = depth >= 0 && below(2) ? inner() : arm(params, { isTry: true });
    const catches = () =>
      this.scope.tags
        .map((types, tag) => (below(3) ? `catch $t${tag} ${arm(types, { isCatch: true })}` : ''))
        .join(' ');
    const ending = this.choose([
      () => `${catches()} end`,
      () => `${catches()} catch_all ${arm([], { isCatch: true })} end`,
      () => `delegate ${below(Math.min(3, this.labels.length))}`,
    ]);
    return `try (${typeText({ params, results })}) ${body} ${ending}`;
  }

  protected block(wanted: readonly string[], depth: number): string {
    const params = this.someTypes();
    const results = [...wanted, ...(this.random.below(2) ? params : this.someTypes())];
    const type = `(${typeText({ params, results })})`;
    const arm = (types = results) => this.inside({ types }, () => this.contents(params, results, depth));
    const args = this.values(params, depth - 1);
    const block = this.choose([
      () => `block ${type} ${arm()} end`,
      () => `${this.condition(depth)} if ${type} ${arm()} else ${arm()} end`,
      `${params}` === `${results}` && (() => `${this.condition(depth)} if ${type} ${arm()} end`),
      () => `loop ${type} ${this.burnFuel()} ${arm(params)} end`,
      () => this.countedLoop({ params, results }, depth),
      this.scope.tags.length > 0 && (() => this.try({ params, results }, depth - 1)),
    ]);
    return `${args} ${block} ${this.consume(results.slice(wanted.length))}`;
  }
}

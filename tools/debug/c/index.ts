// The values of a program whose symbols describe its data: C's, and the plainer ones of C++, Rust and WebAssembly.
//
//   this file       finds a name in its scopes        data.ts     reads a value, with types.ts and numbers.ts
//   expressions.ts  parses, with operators.ts         printer.ts  shows one

import { UsageError } from '../../../src/errors.ts';
import { didYouMean } from '../../../src/suggest.ts';
import type { DataDescription, DataVariable, Scope } from '../../../src/symbol-data.ts';
import { type FunctionRange, rangeAt } from '../../../src/symbols.ts';
import type { State, Storage } from '../../observe/state.ts';
import { MEMORY_NAME, registerNamed, wordIn } from '../machine-parts.ts';
import type { Frame, Values, VariableGroup } from '../values.ts';
import { bitsIn, Data, type Datum, OptimisedOut } from './data.ts';
import { evaluate, type Names, namesIn } from './expressions.ts';
import { isTrue } from './operators.ts';
import { FORMATS, orFailure, Printer } from './printer.ts';
import { INT, Types, VOID } from './types.ts';

const LITERALS: ReadonlyMap<string, bigint> = new Map(Object.entries({ true: 1n, false: 0n, NULL: 0n, nullptr: 0n }));
const MOST_COPIED_BYTES = 1 << 16;

const wordDatum = (word: Storage): Datum => ({ type: INT, bits: bitsIn([word]) });
/** A global may be named without its namespace. */
const isNamed = ({ name }: DataVariable, wanted: string): boolean => name === wanted || name.endsWith(`::${wanted}`);

/** What all frames share. */
export class CProgram {
  readonly types: Types;
  readonly globals: readonly DataVariable[];
  /** Those with an address of their own, even within a function. */
  readonly statics: readonly DataVariable[];

  constructor(
    readonly description: DataDescription,
    readonly functions: readonly FunctionRange[],
  ) {
    const { scopes, types } = description;
    this.types = new Types(types);
    this.globals = scopes.flatMap(({ parent, variables }) => (parent === undefined ? variables : []));
    this.statics = scopes.flatMap(({ variables }) => variables.filter(({ place }) => place && !place.local));
  }
}

export class CValues implements Values, Names {
  private readonly data: Data;
  /** The innermost first, up to the function's own, and then its file's. */
  private readonly scopes: Scope[] = [];
  private readonly locals: readonly DataVariable[];

  constructor(
    private readonly program: CProgram,
    private readonly state: State,
    private readonly frame: Frame,
  ) {
    const { description, types, functions } = program;
    const { scopes = [], locals = [] } = rangeAt(functions, frame.address) ?? {};
    const mark = scopes.findLastIndex((address, index) => index % 2 === 0 && address <= frame.address);
    for (let scope = mark < 0 ? undefined : description.scopes[scopes[mark + 1]]; scope; ) {
      this.scopes.push(scope);
      scope = description.scopes[scope.parent ?? -1];
    }
    this.locals = this.scopes.slice(0, -1).flatMap(({ variables }) => variables);
    this.data = new Data(description, types, state, (name) => {
      const local = locals.find((each) => each.name === name);
      const halves = local?.type.endsWith('64') ? [0, 1] : [0];
      return local && halves.map((half) => state.slotAt(frame.level, local.slot + half));
    });
  }

  show(expression: string, format?: string): string {
    if (format !== undefined && !Object.hasOwn(FORMATS, format))
      throw new UsageError(`a format is one of ${Object.keys(FORMATS).join(', ')}`);
    try {
      return this.printer(format).alone(evaluate(expression, this.data, this));
    } catch (error) {
      if (error instanceof OptimisedOut) return '<optimised out>';
      throw error;
    }
  }

  assign(target: string, expression: string): void {
    const { data } = this;
    const [to, from] = [target, expression].map((text) => evaluate(text, data, this));
    const [type, given] = [to, from].map((each) => data.types.plain(each.type));
    if (type.kind === 'record' && (type !== given || type.size > MOST_COPIED_BYTES))
      throw new UsageError(type === given ? 'that is too large to copy' : `"${expression}" has another type`);
    const value = type.kind === 'record' ? from : data.constant(type, data.scalarOf(from));
    data.bitsOf(to).set(data.bitsOf(value).get());
  }

  holds(condition: string): boolean {
    return isTrue(this.data, evaluate(condition, this.data, this));
  }

  isLocal(expression: string): boolean {
    const isInFrame = (name: string): boolean =>
      this.variableNamed(name)?.place?.local !== undefined || this.isMemberOfThis(name) || /^\$?slot$/.test(name);
    return namesIn(expression).some(isInFrame);
  }

  list(group: VariableGroup): string[] {
    const variables = { locals: this.locals, args: this.parameters, globals: this.program.globals }[group];
    return variables.map((each) => `${each.name} = ${orFailure(() => this.printer().show(this.datumOf(each)))}`);
  }

  showArguments(): string {
    const brief = (variable: DataVariable): string => {
      const datum = this.datumOf(variable);
      return this.isAggregate(datum) ? '...' : this.printer().show(datum);
    };
    return this.parameters.map((each) => `${each.name}=${orFailure(() => brief(each))}`).join(', ');
  }

  /** A record, or a number of more than two words, is returned through memory. */
  showResult(): string | undefined {
    const { data } = this;
    const result = this.scopes.at(-2)?.result;
    const type = result ? data.types.at(result) : undefined;
    if (!type || !/number|enumeration|pointer/.test(data.types.plain(type).kind)) return undefined;
    const size = data.sizeOf(type);
    const plain = data.types.plain(type);
    if (size > 8 || (plain.kind === 'number' && plain.encoding === 'complex')) return undefined;
    return this.printer().alone({ type, bits: bitsIn(this.state.stack().slice(-Math.ceil(size / 4)), 0, 8 * size) });
  }

  isVariable(name: string): boolean {
    return this.variableNamed(name) !== undefined;
  }

  evaluate(name: string): Datum {
    const { data, program } = this;
    if (this.isMemberOfThis(name)) return data.member(this.evaluate('this'), name);
    const variable = this.variableNamed(name);
    if (variable) return this.datumOf(variable);
    const { type = INT, value = LITERALS.get(name) } = data.types.enumerator(name) ?? {};
    if (value !== undefined) return data.constant(type, value);
    const [pointer] = Object.entries(program.description.pointees).find(([, each]) => each === name) ?? [];
    if (pointer) {
      const of = data.types.indexOf(VOID);
      return { type: { kind: 'function', of, parameters: [], isVariadic: true }, address: Number(pointer) };
    }
    const register = registerNamed(name, this.state);
    if (register) return wordDatum(register);
    const names = [...this.locals, ...program.globals].map((each) => each.name);
    const isBare = this.scopes.length === 0 || program.description.types.length === 1;
    const advice = isBare ? '; only your own code has variables, and only if it is built with -O0 -g' : '';
    throw new UsageError(`nothing here is named "${name}"${didYouMean(name, names) || advice}`);
  }

  memoryNamed(name: string): ((index: number) => Datum) | undefined {
    if (!MEMORY_NAME.test(name) || this.isVariable(name) || this.isMemberOfThis(name)) return undefined;
    return (index) => wordDatum(wordIn(name, index, this.state, this.frame.level) as Storage);
  }

  private get parameters(): DataVariable[] {
    return this.locals.filter(({ isParameter }) => isParameter);
  }

  private variableNamed(name: string): DataVariable | undefined {
    const matches = (variable: DataVariable): boolean => isNamed(variable, name);
    return (
      this.locals.find(matches) ?? this.scopes.at(-1)?.variables.find(matches) ?? this.program.globals.find(matches)
    );
  }

  private isMemberOfThis(name: string): boolean {
    const { data, locals } = this;
    const self = locals.find((each) => each.name === 'this');
    const pointer = self && data.types.plain(data.types.at(self.type));
    if (pointer?.kind !== 'pointer' || locals.some((each) => each.name === name)) return false;
    return data.membersOf(data.types.at(pointer.of)).some((member) => member.name === name);
  }

  private datumOf({ place, type }: DataVariable): Datum {
    return this.data.at(place, this.data.types.at(type));
  }

  private isAggregate(datum: Datum): boolean {
    const { types } = this.data;
    const type = types.plain(datum.type);
    return /record|array/.test((type.kind === 'reference' ? types.plain(types.at(type.of)) : type).kind);
  }

  private printer(format?: string): Printer {
    return new Printer(this.data, (address) => this.symbolAt(address), format);
  }

  private symbolAt(address: number): string | undefined {
    let nearest: { variable: DataVariable; offset: number } | undefined;
    for (const variable of this.program.statics) {
      const offset = address - (variable.place?.offsets[0] ?? 0);
      if (offset >= 0 && offset < (nearest?.offset ?? Number.POSITIVE_INFINITY)) nearest = { variable, offset };
    }
    if (!nearest) return undefined;
    const { variable, offset } = nearest;
    const size = Number(orFailure(() => String(this.data.sizeOf(this.data.types.at(variable.type)))));
    return offset === 0 ? variable.name : offset < size ? `${variable.name}+${offset}` : undefined;
  }
}

// The scopes of the user's functions, and their variables.
//
// Translation needs only each scope's number, and the locals that lead to its variables, since those have to keep their
// slots. Names and types are read when symbols are wanted.

import type { DataVariable, Scope } from '../../../src/symbol-data.ts';
import type { Range } from '../../../src/symbols.ts';
import { InstructionReader } from '../module/instructions.ts';
import type { Body, Module, WasmFunction } from '../module/model.ts';
import type { Compiled, Dwarf } from './dwarf.ts';
import { expressionsIn } from './lists.ts';
import { Attribute, Operation, RUST, Tag } from './numbers.ts';
import { fixedLocation, type Location, locationBy, placeOf } from './places.ts';
import { innermostOf } from './steps.ts';
import type { Types } from './types.ts';
import type { Entry, Unit } from './units.ts';

export interface FunctionScopes {
  /** The locals that a debugger has to read. Optimised code has none. */
  readonly locals: ReadonlySet<number>;
  /** Its variables are where they are said to be, at every line. */
  readonly isDescribed: boolean;
  /** It has only the globals. */
  readonly ofPrologue: number;
  scopeAt(offset: number): number;
}

const isVariable = ({ tag }: Entry): boolean => tag === Tag.variable || tag === Tag.parameter;

export class Scopes {
  /** Each makes a scope. Its index is that scope's number. */
  private readonly makers: { readonly parent?: number; make(types: Types): Omit<Scope, 'parent'> }[] = [];
  private readonly ofUnits = new Map<Unit, number>();

  constructor(
    private readonly module: Module,
    private readonly dwarf: Dwarf,
  ) {
    for (const unit of dwarf.usersUnits) this.ofUnit(unit);
  }

  add(parent: number | undefined, make: (types: Types) => Omit<Scope, 'parent'>): number {
    return this.makers.push({ parent, make }) - 1;
  }

  finish(types: Types): Scope[] {
    return this.makers.map(({ parent, make }) => ({
      parent,
      ...(this.dwarf.attempt(() => make(types)) ?? { variables: [] }),
    }));
  }

  ofFunction(fn: WasmFunction, entry: Entry, { program }: Compiled): FunctionScopes {
    const ranges: (Range & { value: number })[] = [];
    const variables: Entry[] = [];
    const locations = new Map<Entry, Location>();
    const addScope = (block: Entry, parent: number): number => {
      const own = block.children.filter(isVariable);
      const make = (types: Types): Scope => ({
        result: block === entry ? types.of(entry) : undefined,
        variables: own.flatMap((each) => describe(each, each.name, locations.get(each), types)),
      });
      const scope = block === entry || own.length > 0 ? this.add(parent, make) : parent;
      for (const each of own) variables.push(each);
      for (const child of block.children) {
        if (child.tag !== Tag.block && (child.tag !== Tag.inlined || isFromLibrary(child))) continue;
        // A range goes before those within it.
        const inner = this.dwarf.rangesOf(child).map((range) => ({ ...range, value: scope }));
        for (const range of inner) ranges.push(range);
        const value = addScope(child, scope);
        for (const range of inner) range.value = value;
      }
      return scope;
    };
    const isFromLibrary = (inlined: Entry): boolean => {
      const origin = inlined.having(Attribute.declaringFile);
      return origin?.unit !== entry.unit || program.fileAt(origin.number(Attribute.declaringFile) ?? 0).isLibrary;
    };
    const outermost = addScope(entry, this.ofUnit(entry.unit));

    // Clang lists a function's calls only when it optimises it. With rustc, only the variables can show that.
    const listsCalls = entry.get(Attribute.allCalls) ?? entry.get(Attribute.gnuAllCalls);
    const staysPut = !listsCalls && this.locate(variables, fn, locations);
    const isRust = entry.unit.root.number(Attribute.language) === RUST;
    const isDescribed = isRust ? staysPut && locations.size > 0 : !listsCalls && !!entry.get(Attribute.frameBase);
    for (const variable of isDescribed ? [] : variables) {
      const location = fixedLocation(variable);
      if (location && location.local === undefined) locations.set(variable, location);
      else locations.delete(variable);
    }
    const innermost = innermostOf(ranges);
    return {
      locals: new Set([...locations.values()].flatMap(({ local }) => local ?? [])),
      isDescribed,
      ofPrologue: this.ofUnit(entry.unit),
      scopeAt: (offset) => innermost(offset) ?? outermost,
    };
  }

  /** Finds those that stay in one place. It is false if any moves about, or is worked out rather than kept. */
  private locate(variables: readonly Entry[], fn: WasmFunction, locations: Map<Entry, Location>): boolean {
    const count = countLocals(fn);
    let changing: ReadonlySet<number> | undefined;
    let staysPut = true;
    for (const variable of variables) {
      const value = variable.get(Attribute.location);
      if (!value) continue;
      const { raw } = value;
      const [first, ...others] = raw instanceof Uint8Array ? [raw] : expressionsIn(variable.unit, value);
      let location = first && locationBy(first, variable);
      if (location && !(raw instanceof Uint8Array)) {
        // For an array of variable length or a struct passed by value, clang gives a list that ends far too soon. It
        // still holds afterwards, if nothing changes the local.
        changing ??= changingLocals(this.module, fn);
        const moves = changing.has(location.local ?? -1) || others.some((other) => Buffer.compare(other, first) !== 0);
        if (moves) location = undefined;
      }
      if (location && (location.local ?? -1) < count) locations.set(variable, location);
      else if (!(raw instanceof Uint8Array) || raw.at(-1) === Operation.stackValue) staysPut = false;
    }
    return staysPut;
  }

  private ofUnit(unit: Unit): number {
    const make = (types: Types): Scope => ({
      variables: [...unit.all()].flatMap((entry) => {
        const isGlobal = entry.tag === Tag.variable && [Tag.namespace, unit.root.tag].includes(entry.parent?.tag ?? 0);
        const location = isGlobal ? fixedLocation(entry) : undefined;
        const isDiscarded = isGlobal && !location && !entry.get(Attribute.declaration);
        return location || isDiscarded ? describe(entry, qualifiedName(entry), location, types) : [];
      }),
    });
    if (!this.ofUnits.has(unit)) this.ofUnits.set(unit, this.add(undefined, make));
    return this.ofUnits.get(unit) as number;
  }
}

/** What the compiler made up is left out, but for `this`. */
function describe(
  entry: Entry,
  name: string | undefined,
  location: Location | undefined,
  types: Types,
): DataVariable[] {
  const isParameter = entry.tag === Tag.parameter;
  if (!name || (!isParameter && entry.having(Attribute.artificial))) return [];
  const isOfFunction = isParameter && entry.parent?.tag === Tag.subprogram;
  return [
    { name, type: types.of(entry), isParameter: isOfFunction || undefined, place: location && placeOf(location) },
  ];
}

/** As `geo::Point::area`. */
export function qualifiedName(entry: Entry): string | undefined {
  const named = entry.having(Attribute.name);
  let name = named?.name;
  for (let outer = named?.parent; name && outer?.parent; outer = outer.parent)
    if (outer.name) name = `${outer.name}::${name}`;
  return name;
}

export function countLocals({ signature, body }: WasmFunction): number {
  return (body as Body).locals.reduce((sum, { count }) => sum + count, signature.params.length);
}

/** Those that get a value in more than one place. A call gives each parameter its first. */
function changingLocals(module: Module, fn: WasmFunction): Set<number> {
  const assigned = new Set(fn.signature.params.keys());
  const changing = new Set<number>();
  for (const reader = new InstructionReader(module, fn.body as Body); !reader.isDone; ) {
    const { kind } = reader.next();
    if (kind === 'local.set' || kind === 'local.tee')
      (assigned.has(reader.index) ? changing : assigned).add(reader.index);
  }
  return changing;
}

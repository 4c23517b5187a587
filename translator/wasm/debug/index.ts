// Describes a module's code and data for people, from its DWARF (versions 4 and 5), or else from its name section.
//
//   sections.ts  the bytes, and their forms      lines.ts     runs the programs that give lines
//   units.ts     the trees of entries            inlining.ts  lines for code from other files
//   lists.ts     ranges of code                  files.ts     which files are the user's
//   dwarf.ts     all that, by function           scopes.ts    variables, with places.ts and types.ts
//
// Libraries bring megabytes of DWARF, of which only the lines are read. The user's variables are read as far as the
// translation needs, and the rest once someone wants symbols. Damage costs the part that is damaged, and a warning.
//
// Optimised code keeps its lines and its speed, and has no locals to show.

import type { DataDescription, DataVariable } from '../../../src/symbol-data.ts';
import type { Variable, VariableName } from '../../backend/ir/nodes.ts';
import type { DataLayout, Description, FunctionDescription } from '../lower/description.ts';
import type { Module, ValueType, WasmFunction } from '../module/model.ts';
import { demangle } from './demangle.ts';
import { type Compiled, Dwarf } from './dwarf.ts';
import { linesOf } from './inlining.ts';
import { nameOfLocal } from './places.ts';
import { countLocals, qualifiedName, Scopes } from './scopes.ts';
import { stepAt } from './steps.ts';
import { Types } from './types.ts';

/** Each keeps a slot to itself, and a frame has few. */
const MOST_NAMED_LOCALS = 64;
/** What clang calls C's `main`, by its parameters. */
const MAINS = ['__original_main', '__main_argc_argv'];

type LocalAt = (index: number) => Variable;

/** The text of a line, for the assembly's comments. */
export type SourceLine = (file: string, line: number) => string | undefined;

export const describeModule = (module: Module, sourceLine?: SourceLine): Description =>
  new Describer(module, sourceLine);

class Describer implements Description {
  private readonly dwarf: Dwarf;
  private readonly scopes: Scopes;
  private readonly namedGlobals: number;
  private layout: DataLayout | undefined;

  constructor(
    private readonly module: Module,
    private readonly sourceLine: SourceLine | undefined,
  ) {
    this.dwarf = new Dwarf(module);
    this.scopes = new Scopes(module, this.dwarf);
    this.namedGlobals = this.scopes.add(undefined, (types) => ({ variables: this.globalsByName(types) }));
  }

  get warnings(): string[] {
    const { damage } = this.dwarf;
    return damage ? [`some of the DWARF in ${this.module.path} cannot be read (${damage}), so it is ignored`] : [];
  }

  nameOf(fn: WasmFunction): string {
    const { dwarf } = this;
    if (MAINS.includes(fn.name) && !dwarf.compiled.get(fn)?.file.isLibrary) return 'main';
    const entry = this.module.customSections.has('name') ? undefined : dwarf.entryOf(fn);
    return (entry && dwarf.attempt(() => qualifiedName(entry))) ?? demangle(fn.name);
  }

  describe(fn: WasmFunction, localAt: LocalAt): FunctionDescription {
    const compiled = this.dwarf.compiled.get(fn);
    return compiled ? this.byDwarf(fn, compiled, localAt) : this.byNames(fn, localAt);
  }

  describeData(layout: DataLayout): DataDescription {
    this.layout = layout;
    const types = new Types(this.dwarf.attempt);
    const scopes = this.scopes.finish(types);
    const { base, sizeAt } = layout;
    return { base, sizeAt, files: this.dwarf.files.all, types: types.finish(), scopes, pointees: this.pointees() };
  }

  private byDwarf(fn: WasmFunction, compiled: Compiled, localAt: LocalAt): FunctionDescription {
    const { dwarf } = this;
    const { file, prologueEnd = 0 } = compiled;
    const entry = file.isLibrary ? undefined : dwarf.entryOf(fn);
    const scopes = entry && dwarf.attempt(() => this.scopes.ofFunction(fn, entry, compiled));
    const lines = linesOf(compiled, entry, dwarf);
    const bodyStart = scopes?.isDescribed ? prologueEnd : 0;
    return {
      source: {
        file: file.name,
        isDebuggable: scopes?.isDescribed,
        marksSites: !file.isLibrary && !scopes?.isDescribed,
        textOfLine: (line) => this.sourceLine?.(file.name, line),
        names: observe(scopes?.locals ?? [], localAt),
        scopeAt: scopes && ((offset) => (offset < bodyStart ? scopes.ofPrologue : scopes.scopeAt(offset))),
        foreignLineAt: lines === compiled.rows ? undefined : (offset) => stepAt(lines, offset)?.foreign,
      },
      lineAt: (offset) => stepAt(lines, offset)?.line ?? 0,
      bodyStart,
      tracesLines: !file.isLibrary,
    };
  }

  private byNames(fn: WasmFunction, localAt: LocalAt): FunctionDescription {
    const count = countLocals(fn);
    const named = [...this.module.localNames(fn.index)].filter(([index]) => index < count).slice(0, MOST_NAMED_LOCALS);
    const names = observe(
      named.map(([index]) => index),
      localAt,
    );
    const valueTypes = names.map(({ type }) => type as ValueType);
    const variablesOf = (types: Types): DataVariable[] =>
      named.map(([index, name], each) => ({
        name,
        type: types.ofValue(valueTypes[each]),
        isParameter: index < fn.signature.params.length || undefined,
        place: { local: nameOfLocal(index), offsets: [] },
      }));
    const scope =
      named.length > 0 ? this.scopes.add(this.namedGlobals, (types) => ({ variables: variablesOf(types) })) : undefined;
    return {
      source: { file: '', names, scopeAt: scope === undefined ? undefined : () => scope },
      lineAt: () => 0,
      bodyStart: 0,
      tracesLines: false,
    };
  }

  private globalsByName(types: Types): DataVariable[] {
    const { base, addressOfGlobal } = this.layout as DataLayout;
    return this.module.globals.flatMap(({ name, type }, index) => {
      const address = addressOfGlobal(index);
      return name && address ? { name, type: types.ofValue(type), place: { offsets: [address - base] } } : [];
    });
  }

  /** A pointer to a function is its index in the first table. */
  private pointees(): Record<number, string> {
    const { elements, tables, functions } = this.module;
    const names: Record<number, string> = {};
    for (const { mode, table, at, items } of elements) {
      if (mode !== 'active' || table !== 0 || tables[0].isAccessed || at?.kind !== 'number') continue;
      for (const [index, item] of items.entries())
        if (item.kind === 'function') names[Number(at.bits) + index] = this.nameOf(functions[item.index]);
    }
    return names;
  }
}

function observe(locals: Iterable<number>, localAt: LocalAt): VariableName[] {
  return [...locals].map((index) => {
    const variable = localAt(index);
    variable.isObserved = true;
    return { variable, name: nameOfLocal(index), type: variable.type, position: 0 };
  });
}

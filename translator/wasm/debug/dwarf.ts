// A module's DWARF, sorted by function. Only the lines are read at once.

import type { SourceFile } from '../../../src/symbol-data.ts';
import type { Range } from '../../../src/symbols.ts';
import { Malformed } from '../module/cursor.ts';
import type { Module, WasmFunction } from '../module/model.ts';
import { Files, isLibraryPath, pathFrom } from './files.ts';
import { LineProgram } from './lines.ts';
import { rangesOf } from './lists.ts';
import { Attribute, isTombstone, Tag } from './numbers.ts';
import { Sections } from './sections.ts';
import { stepAt } from './steps.ts';
import { type Entry, Info, type Unit } from './units.ts';

/** Gives nothing if the DWARF that it reads is damaged. */
export type Attempt = <Result>(read: () => Result) => Result | undefined;

/** Its offset is in the module. */
export interface Row {
  readonly offset: number;
  readonly file: SourceFile;
  readonly line: number;
}

/** What the lines say of a function. */
export interface Compiled {
  readonly unit: Unit;
  readonly program: LineProgram;
  /** That of its first line. */
  readonly file: SourceFile;
  /** By rising offset. */
  readonly rows: Row[];
  /** Where its frame is ready, and holds its parameters. */
  prologueEnd: number | undefined;
}

interface Extent {
  readonly offset: number;
  readonly end: number;
  readonly fn: WasmFunction;
}

export class Dwarf {
  readonly files = new Files();
  readonly compiled = new Map<WasmFunction, Compiled>();
  /** Those whose main file is the user's. */
  readonly usersUnits = new Set<Unit>();
  /** The first thing that was found to be wrong. */
  damage: string | undefined;
  private readonly extents: Extent[];
  private readonly entries = new Map<WasmFunction, Entry>();
  private readonly searched = new Set<Unit>();

  constructor(private readonly module: Module) {
    this.extents = module.functions.flatMap((fn) => (fn.body ? { offset: fn.body.start, end: fn.body.end, fn } : []));
    const info = new Info(new Sections(module));
    this.attempt(() => info.readUnits(this.attempt));
    for (const unit of info.units) this.attempt(() => this.readLines(unit));
    for (const { rows } of this.compiled.values()) rows.sort((a, b) => a.offset - b.offset);
  }

  readonly attempt: Attempt = (read) => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      this.damage ??= error.message;
      return undefined;
    }
  };

  /** This reads the whole tree of its unit. */
  entryOf(fn: WasmFunction): Entry | undefined {
    const unit = this.compiled.get(fn)?.unit;
    if (unit && !this.searched.has(unit)) {
      this.searched.add(unit);
      this.attempt(() => this.findFunctions(unit));
    }
    return this.entries.get(fn);
  }

  /** As offsets in the module. */
  rangesOf(entry: Entry): Range[] {
    const { codeStart } = this.module;
    return rangesOf(entry).map(({ start, end }) => ({ start: codeStart + start, end: codeStart + end }));
  }

  private findFunctions(unit: Unit): void {
    for (const entry of unit.all()) {
      const address = entry.tag === Tag.subprogram ? (entry.address(Attribute.lowPc) ?? 0) : 0;
      const extent = isTombstone(address) ? undefined : this.extentAt(this.module.codeStart + address);
      if (extent && this.compiled.get(extent.fn)?.unit === unit) this.entries.set(extent.fn, entry);
    }
  }

  private extentAt(offset: number): Extent | undefined {
    const extent = stepAt(this.extents, offset);
    return extent && offset < extent.end ? extent : undefined;
  }

  private readLines(unit: Unit): void {
    const { root } = unit;
    const start = root.number(Attribute.lineProgram);
    if (start === undefined) return;
    const program = new LineProgram(unit, start, this.files);
    const { codeStart } = this.module;
    let extent: Extent | undefined;
    program.run((address, file, line, endsPrologue) => {
      const offset = codeStart + address;
      if (!extent || offset < extent.offset || offset >= extent.end) extent = this.extentAt(offset);
      if (!extent) return;
      if (line > 0 && !this.compiled.has(extent.fn))
        this.compiled.set(extent.fn, { unit, program, file, rows: [], prologueEnd: undefined });
      const compiled = this.compiled.get(extent.fn);
      if (compiled?.unit !== unit) return;
      compiled.rows.push({ offset, file, line });
      if (endsPrologue) compiled.prologueEnd ??= offset;
    });
    if (!isLibraryPath(pathFrom(root.text(Attribute.folder) ?? '', root.name ?? ''))) this.usersUnits.add(unit);
  }
}

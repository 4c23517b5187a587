// Works out the symbols from the statements and their layout. Most runs never ask for them, so this is
// a pass of its own, made on first use.

import { INSTRUCTION_HEADER_BYTES } from '../image.ts';
import type { DataDescription } from '../symbol-data.ts';
import type { Alias, Field, Label, LineTable, Local, NamedRange, RoutineRange, Symbols } from '../symbols.ts';
import { type CodeLayout, JUMP_PREFIX_BYTES } from './layout.ts';
import { type PackedCode, Label as PackedLabel, WORD_HOLE } from './packed.ts';
import type { Block, InstructionStatement, Statement } from './statements.ts';

export function lazySymbols(statements: readonly Statement[], layout: CodeLayout): Symbols {
  let built: Symbols | undefined;
  const symbols = {};
  for (const key of SYMBOL_KEYS) {
    const get = (): unknown => {
      built ??= new SymbolBuilder(layout).build(statements);
      return built[key];
    };
    Object.defineProperty(symbols, key, { enumerable: true, get });
  }
  return symbols as Symbols;
}

const SYMBOL_KEYS: readonly (keyof Symbols)[] = [
  'labels',
  'aliases',
  'sections',
  'routines',
  'fragments',
  'functions',
  'fields',
  'assemblyLines',
  'sourceLines',
  'data',
];

class LineTableBuilder {
  readonly table: LineTable = { files: [], addresses: [], fileIndexes: [], lines: [] };
  private readonly indexes = new Map<string, number>();

  mark(address: number, file: string, line: number): void {
    const { files, addresses, fileIndexes, lines } = this.table;
    if (line === 0 && !lines.at(-1)) return;
    if (line !== 0 && !this.indexes.has(file)) this.indexes.set(file, files.push(file) - 1);
    const entry = addresses.at(-1) === address ? addresses.length - 1 : addresses.length;
    addresses[entry] = address;
    fileIndexes[entry] = this.indexes.get(file) ?? 0;
    lines[entry] = line;
  }
}

/** Ranges that each last until the next begins. Empty ones are dropped. */
class RangeBuilder<Details> {
  readonly ranges: (Details & { start: number; end: number })[] = [];
  current: Details | undefined;
  private start = 0;

  switchTo(details: Details | undefined, address: number): void {
    if (this.current && address > this.start) this.ranges.push({ ...this.current, start: this.start, end: address });
    this.current = details;
    this.start = address;
  }
}

class SymbolBuilder {
  private readonly layout: CodeLayout;
  private readonly sections = new RangeBuilder<{ name: string }>();
  private readonly functions = new RangeBuilder<{ name: string; locals: Local[]; scopes?: number[] }>();
  private readonly labels: Label[] = [];
  private readonly aliases: Alias[] = [];
  private readonly fields: Field[] = [];
  private readonly routines: RoutineRange[] = [];
  private readonly fragments: NamedRange[] = [];
  private readonly assemblyLines = new LineTableBuilder();
  private readonly sourceLines = new LineTableBuilder();
  private source = { file: '', line: 0 };
  private data: DataDescription | undefined;
  private address = 0;
  private nextBlock = 0;

  constructor(layout: CodeLayout) {
    this.layout = layout;
  }

  build(statements: readonly Statement[]): Symbols {
    this.sections.switchTo({ name: 'program' }, 0);
    this.walk(statements);
    this.sections.switchTo(undefined, this.address);
    this.functions.switchTo(undefined, this.address);
    this.assemblyLines.mark(this.address, '', 0);
    this.setSource('', 0);
    return {
      ...this.names(),
      sections: this.sections.ranges,
      routines: this.routines,
      fragments: this.fragments,
      functions: this.functions.ranges,
      fields: this.fields,
      assemblyLines: this.assemblyLines.table,
      sourceLines: this.sourceLines.table,
      data: this.data,
    };
  }

  private names(): { labels: Label[]; aliases: Alias[] } {
    const { labels, aliases } = this;
    for (const scope of this.layout.scopes) {
      const start = this.layout.valueOf(scope.start);
      const end = this.layout.valueOf(scope.end);
      for (const [name, definition] of scope.names) {
        const value = this.layout.valueOf(definition);
        const cell = definition.kind === 'cell';
        if (cell || definition.kind === 'constant') aliases.push({ name, value, cell, start, end });
        else labels.push({ name, address: value });
      }
    }
    return { labels: labels.sort((a, b) => a.address - b.address), aliases };
  }

  private walk(statements: readonly Statement[]): void {
    for (const statement of statements) this.visit(statement);
  }

  private visit(statement: Statement): void {
    switch (statement.kind) {
      case 'instruction':
      case 'bytes':
        this.assemblyLines.mark(this.address, statement.file.name, statement.line);
        this.address += statement.kind === 'bytes' ? statement.bytes.length : this.sizeOf(statement);
        break;
      case 'source':
        this.setSource(statement.sourceFile, statement.sourceLine);
        break;
      case 'section':
        this.sections.switchTo({ name: statement.name }, this.address);
        break;
      case 'function':
        this.functions.switchTo({ name: statement.name, locals: [] }, this.address);
        break;
      case 'field':
        this.fields.push(statement.field);
        break;
      case 'local': {
        const { slot, name, type } = statement;
        this.functions.current?.locals.push({ slot, name, type, start: this.address });
        break;
      }
      case 'scope': {
        const { current } = this.functions;
        if (current) current.scopes ??= [];
        current?.scopes?.push(this.address, statement.scope);
        break;
      }
      case 'data':
        this.data = statement.describe();
        break;
      case 'packed':
        this.walkPacked(statement);
        break;
      default:
        if ('body' in statement) this.walkBlock(statement);
    }
  }

  private walkPacked(packed: PackedCode): void {
    const { notes, noteOffsets, holes, headers } = packed;
    const { layout, address: start } = this;
    this.assemblyLines.mark(start, packed.file.name, packed.line);
    for (let index = 0, hole = 0, room = 0; index < notes.length; index++) {
      const note = notes[index];
      for (; holes[hole] <= noteOffsets[index]; hole++) if (headers[hole] !== WORD_HOLE) room += layout.addressWidth;
      this.address = start + noteOffsets[index] + room;
      if (typeof note === 'function') continue;
      if (!(note instanceof PackedLabel)) this.visit(note);
      else if (note.code) this.labels.push({ name: note.name, address: this.address });
      else this.aliases.push({ name: note.name, value: note.fixed, cell: false, start: 0, end: layout.size });
    }
    this.address = start + layout.valueOf(packed);
  }

  private walkBlock(block: Block): void {
    if (this.layout.blocks[this.nextBlock++].skipTo) {
      this.assemblyLines.mark(this.address, block.file.name, block.line);
      this.address += JUMP_PREFIX_BYTES + this.layout.addressWidth;
    }
    if (block.kind === 'namespace') {
      this.walk(block.body);
      return;
    }
    // The other blocks are no part of the function or the source line around them.
    const { address: start, source } = this;
    const outerFunction = this.functions.current;
    const outerSection = this.sections.current;
    this.functions.switchTo(undefined, start);
    this.setSource('', 0);
    if (block.kind === 'library') this.sections.switchTo({ name: 'library' }, start);
    this.walk(block.body);

    const end = this.address;
    this.functions.switchTo(outerFunction, end);
    this.setSource(source.file, source.line);
    if (block.kind === 'library') this.sections.switchTo(outerSection, end);
    else if (block.kind === 'fragment') this.fragments.push({ name: block.name, start, end });
    else this.routines.push({ name: block.instruction.fullName, opcode: block.instruction.opcode, start, end });
  }

  private setSource(file: string, line: number): void {
    this.source = { file, line };
    this.sourceLines.mark(this.address, file, line);
  }

  private sizeOf({ instruction }: InstructionStatement): number {
    let size = INSTRUCTION_HEADER_BYTES;
    for (const { width } of instruction.operands) size += width === 'x' ? this.layout.addressWidth : width;
    return size;
  }
}

// .debug_line holds a small program for each unit. Running it gives *rows*: from this address on, the code is from that
// line of that file. An address counts from the start of the code section.

import type { SourceFile } from '../../../src/symbol-data.ts';
import type { Cursor } from '../module/cursor.ts';
import { type Files, pathFrom } from './files.ts';
import { Attribute, Form, isTombstone } from './numbers.ts';
import { type Sections, versionedPart, word } from './sections.ts';
import type { Unit } from './units.ts';

// biome-ignore format: a table
const Opcode = {
  extended: 0, copy: 1, advancePc: 2, advanceLine: 3, setFile: 4, constAddPc: 8, fixedAdvancePc: 9, setPrologueEnd: 10,
} as const;
const Extended = { endSequence: 1, setAddress: 2 } as const;
/** What a column of DWARF 5's tables of folders and files holds. */
const Content = { path: 1, folder: 2 } as const;
const LAST_OPCODE = 255;
const LAST_LINE = 2 ** 24 - 1;

export type OnRow = (address: number, file: SourceFile, line: number, endsPrologue: boolean) => void;

interface Listed {
  path: string;
  folder: number;
}

export class LineProgram {
  private readonly sections: Sections;
  private readonly code: Cursor;
  private readonly addressStep: number;
  private readonly lineBase: number;
  private readonly lineRange: number;
  /** How many operands each standard opcode has, from 1 on. */
  private readonly operandCounts: Uint8Array;
  private readonly folders: readonly Listed[];
  private readonly listed: readonly (Listed | undefined)[];
  private readonly found: SourceFile[] = [];

  constructor(
    private readonly unit: Unit,
    offset: number,
    private readonly files: Files,
  ) {
    this.sections = unit.info.sections;
    const { version, rest } = versionedPart(this.sections.open('line', offset));
    if (version === 5) rest.skip(2);
    const header = rest.part(word(rest));
    this.code = rest;
    this.addressStep = header.byte();
    header.skip(version >= 4 ? 2 : 1);
    this.lineBase = (header.byte() << 24) >> 24;
    this.lineRange = header.byte() || header.fail('a range of lines is empty');
    this.operandCounts = header.take(Math.max(0, header.byte() - 1));
    this.folders = version === 5 ? this.readTable(header) : [{ path: '', folder: 0 }, ...this.readList(header, 0)];
    this.listed = version === 5 ? this.readTable(header) : [undefined, ...this.readList(header, 3)];
  }

  fileAt(index: number): SourceFile {
    if (this.found[index]) return this.found[index];
    const { path, folder } = this.listed[index] ?? this.code.fail(`there is no file ${index}`);
    const given = folder === 0 ? path : pathFrom(this.folders[folder]?.path ?? '', path);
    this.sections.spend(given.length >> 4);
    this.found[index] = this.files.at(this.unit.root.text(Attribute.folder) ?? '', given);
    return this.found[index];
  }

  /** It can run only once. Code that the linker discarded gives no rows. */
  run(onRow: OnRow): void {
    const { code, addressStep, lineBase, lineRange, operandCounts } = this;
    const firstSpecial = operandCounts.length + 1;
    this.sections.spend(code.end - code.at);
    let [address, file, line, endsPrologue, isLive] = [0, 1, 1, false, false];
    while (!code.isDone) {
      const opcode = code.byte();
      if (opcode >= firstSpecial || opcode === Opcode.copy) {
        if (opcode >= firstSpecial) {
          address += addressStep * Math.floor((opcode - firstSpecial) / lineRange);
          line += lineBase + ((opcode - firstSpecial) % lineRange);
        }
        if (isLive) onRow(address, this.fileAt(file), line > 0 && line <= LAST_LINE ? line : 0, endsPrologue);
        endsPrologue = false;
      } else if (opcode === Opcode.extended) {
        const operands = code.part(code.unsigned());
        const extended = operands.byte();
        if (extended === Extended.endSequence) [file, line, endsPrologue, isLive] = [1, 1, false, false];
        if (extended !== Extended.setAddress) continue;
        address = word(operands);
        isLive = !isTombstone(address);
      } else if (opcode === Opcode.advancePc) address += addressStep * code.unsigned(64);
      else if (opcode === Opcode.advanceLine) line += code.signed(64);
      else if (opcode === Opcode.setFile) file = code.unsigned();
      else if (opcode === Opcode.constAddPc)
        address += addressStep * Math.floor((LAST_OPCODE - firstSpecial) / lineRange);
      else if (opcode === Opcode.fixedAdvancePc) address += this.sections.read(code, Form.data2) as number;
      else if (opcode === Opcode.setPrologueEnd) endsPrologue = true;
      else for (let left = operandCounts[opcode - 1]; left > 0; left--) code.unsigned(64);
    }
  }

  /** Up to DWARF 4, each is a path and some numbers, of which the first is its folder. */
  private readList(header: Cursor, numbers: number): Listed[] {
    const { sections } = this;
    const list: Listed[] = [];
    while (header.peek() !== 0) {
      const path = sections.text(Form.string, sections.read(header, Form.string)) as string;
      const [folder = 0] = Array.from({ length: numbers }, () => header.unsigned(64));
      list.push({ path, folder });
    }
    header.byte();
    return list;
  }

  private readTable(header: Cursor): Listed[] {
    const { sections } = this;
    const columns = Array.from({ length: header.byte() }, () => [header.unsigned(), header.unsigned()]);
    const table: Listed[] = [];
    for (let left = header.unsigned(); left > 0; left--) {
      sections.spend();
      const listed = { path: '', folder: 0 };
      for (const [content, form] of columns) {
        const raw = sections.read(header, form);
        if (content === Content.path) listed.path = sections.text(form, raw) ?? '';
        else if (content === Content.folder) listed.folder = Number(raw);
      }
      table.push(listed);
    }
    return table;
  }
}

// *Packed* code is a run of generated instructions, held as bytes instead of as a statement each. It stands among other
// statements, and gives the same image as what `unpack` makes of it.
//
// The bytes lack what only the whole image can settle. Such an operand is a *hole*: a code address, which takes no room
// here since its width is not known, or a word that a label gives. Whatever is only for people is a *note*.

import type { Position, SourceFile } from '../diagnostics.ts';
import { INSTRUCTION_HEADER_BYTES } from '../image.ts';
import { type Instruction, LAST_FAMILY, opcodeOf } from '../instructions.ts';
import type { Annotation } from './annotations.ts';

/** Labels whose names must differ. Nobody needs the names on the way to an image, so they are made when one is read. */
export class LabelGroup {
  private readonly unnamed: Label[] = [];
  /** How often each name was wanted. The assembler has two of its own. */
  private readonly taken = new Map([
    ['AddressWidth', 1],
    ['ImageSize', 1],
  ]);

  /** It will be called `stem`, or `stem@index`. */
  add(stem: string | Label, index = -1): Label {
    const label = new Label(this, stem, index);
    this.unnamed.push(label);
    return label;
  }

  nameAll(): void {
    if (this.unnamed.length === 0) return;
    for (const label of this.unnamed.splice(0)) {
      const { stem, index } = label;
      label.given = typeof stem === 'string' ? this.unique(stem) : `${stem.given}@${index}`;
    }
  }

  /** A program may name things with any characters, so all but the harmless ones are replaced. */
  private unique(wanted: string): string {
    const name = wanted.replace(/(?!^@)[^\w.$<>[]|^\d|^$/g, '_');
    const count = (this.taken.get(name) ?? 0) + 1;
    this.taken.set(name, count);
    return count === 1 ? name : `${name}#${count}`;
  }
}

/** A place in packed code, `fixed` bytes and some `addresses` from its start. With no code, it is just `fixed`. */
export class Label {
  code: PackedCode | undefined = undefined;
  fixed = 0;
  addresses = 0;
  given = '';

  constructor(
    private readonly group: LabelGroup | undefined,
    public stem: string | Label,
    readonly index: number,
  ) {}

  get name(): string {
    if (!this.group) throw new Error('a program that is to be printed must be unpacked before it is linked');
    this.group.nameAll();
    return this.given;
  }
}

/** A string is a name that ordinary statements define. */
export type Target = Label | string;

/** A label is defined there. A function gives a comment, which may be costly to make. */
export type Note = Annotation | Label | (() => string);

/** In place of a hole's `header`, if it is a word. */
export const WORD_HOLE = -1;

/** No instruction of the table is longer. */
const LONGEST_INSTRUCTION = 32;

export class PackedCode implements Position {
  readonly kind = 'packed';
  readonly file: SourceFile;
  readonly line: number;
  readonly offset = 0;

  bytes = new Uint8Array(256);
  /** How many of the bytes are in use, and how many addresses are missing from them. */
  fixed = 0;
  addresses = 0;

  /** By hole: what fills it, its offset, and the offset of the instruction whose length it adds to. */
  readonly targets: Target[] = [];
  readonly holes: number[] = [];
  readonly headers: number[] = [];
  /** By note: it, and its offset. These ascend. */
  readonly notes: Note[] = [];
  readonly noteOffsets: number[] = [];

  // What the linker would otherwise have to search the code for.
  /** In the order of their first use. */
  readonly instructions: Instruction[] = [];
  /** Where a computed jump may go, by rising address. */
  readonly destinations: Label[] = [];
  widestFrame = 0;

  private readonly isUsed = new Uint8Array(opcodeOf(LAST_FAMILY + 1, 0));
  private header = 0;

  constructor({ file, line }: Position) {
    this.file = file;
    this.line = line;
  }

  /** Starts an instruction. Its operands follow, as in `add(ENTER).byte(2).byte(0)`. */
  add(instruction: Instruction): this {
    const { opcode } = instruction;
    if (this.isUsed[opcode] === 0) {
      this.isUsed[opcode] = 1;
      this.instructions.push(instruction);
    }
    return this.addOpcode(opcode);
  }

  /** For an instruction that need not be implemented. */
  addOpcode(opcode: number): this {
    const at = this.fixed;
    if (at + LONGEST_INSTRUCTION > this.bytes.length) {
      const larger = new Uint8Array(4 * this.bytes.length);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    const { bytes } = this;
    bytes[at] = opcode >> 8;
    bytes[at + 1] = opcode;
    this.header = at;
    this.fixed = at + INSTRUCTION_HEADER_BYTES;
    return this;
  }

  byte(value: number): this {
    if (value > 0xff || value < -0x80) throw new Error(`${value} does not fit a byte`);
    this.bytes[this.fixed++] = value;
    this.bytes[this.header + 2]++;
    return this;
  }

  short(value: number): this {
    return this.byte(value & 0xff).byte(value >> 8);
  }

  word(value: number): this {
    const { bytes, fixed } = this;
    bytes[fixed] = value;
    bytes[fixed + 1] = value >> 8;
    bytes[fixed + 2] = value >> 16;
    bytes[fixed + 3] = value >> 24;
    bytes[this.header + 2] += 4;
    this.fixed = fixed + 4;
    return this;
  }

  wordOf(label: Label): this {
    this.targets.push(label);
    this.holes.push(this.fixed);
    this.headers.push(WORD_HOLE);
    return this.word(0);
  }

  address(target: Target): this {
    this.targets.push(target);
    this.holes.push(this.fixed);
    this.headers.push(this.header);
    this.addresses++;
    return this;
  }

  note(note: Note, offset = this.fixed): void {
    this.notes.push(note);
    this.noteOffsets.push(offset);
  }

  /** Here, or at an earlier place that no note follows. */
  place(label: Label, fixed = this.fixed, addresses = this.addresses): void {
    label.code = this;
    label.fixed = fixed;
    label.addresses = addresses;
    this.note(label, fixed);
  }

  /** Says that a return, a throw or a table may lead here. */
  markDestination(): void {
    const { destinations, fixed } = this;
    if (destinations.length > 0 && destinations[destinations.length - 1].fixed === fixed) return;
    const label = new Label(undefined, '', -1);
    label.code = this;
    label.fixed = fixed;
    label.addresses = this.addresses;
    destinations.push(label);
  }

  /** Writes the finished bytes into an image. */
  writeInto(image: Uint8Array, start: number, addressWidth: number, resolve: (target: Target) => number): void {
    const { targets, holes, headers } = this;
    image.set(this.bytes.subarray(0, this.fixed), start);
    // From the end, each stretch between two addresses moves up by the room that those before it take.
    let end = start + this.fixed;
    let room = this.addresses * addressWidth;
    for (let index = holes.length - 1; index >= 0; index--) {
      const target = targets[index];
      const isOwn = typeof target !== 'string' && target.code === this;
      const value = isOwn ? start + target.fixed + target.addresses * addressWidth : resolve(target);
      let at = start + holes[index];
      let width = 4;
      if (headers[index] !== WORD_HOLE) {
        image.copyWithin(at + room, at, end);
        image[start + headers[index] + 2] += addressWidth;
        end = at;
        width = addressWidth;
        room -= width;
        at += room;
      }
      image[at] = value;
      image[at + 1] = value >> 8;
      if (width > 2) image[at + 2] = value >> 16;
      if (width > 3) image[at + 3] = value >> 24;
    }
  }
}

// The assembler's second pass: resolves names and writes the bytes.

import { type Diagnostics, placeOf, quote } from '../diagnostics.ts';
import { INSTRUCTION_HEADER_BYTES } from '../image.ts';
import { type Instruction, opcodeNamed } from '../instructions.ts';
import { didYouMean } from '../suggest.ts';
import { type CodeLayout, JUMP_OPCODE, JUMP_PREFIX_BYTES, type Scope } from './layout.ts';
import type { PackedCode } from './packed.ts';
import { reportAtWord } from './scanner.ts';
import type { Block, InstructionStatement, Statement } from './statements.ts';

const OPCOPY = opcodeNamed('uni:opcopy');
const EPCCOPY = opcodeNamed('uni:epccopy');
/** How many values fit each width. */
const RANGE = [1, 2 ** 8, 2 ** 16, 2 ** 24, 2 ** 32];

export class Emitter {
  readonly code: Uint8Array;
  private readonly layout: CodeLayout;
  private readonly diagnostics: Diagnostics;
  private address = 0;
  private nextBlock = 0;
  /** The instruction whose routine is being written. */
  private emulated: Instruction | undefined;

  constructor(layout: CodeLayout, diagnostics: Diagnostics) {
    this.layout = layout;
    this.diagnostics = diagnostics;
    this.code = new Uint8Array(layout.size);
  }

  emit(statements: readonly Statement[], scope: Scope): void {
    for (let index = 0; index < statements.length; index++) {
      const statement = statements[index];
      const kind = statement.kind;
      if (kind === 'instruction') {
        this.emitInstruction(statement, scope);
      } else if (kind === 'bytes') {
        this.code.set(statement.bytes, this.address);
        this.address += statement.bytes.length;
      } else if (kind === 'packed') {
        this.emitPacked(statement, scope);
      } else if (kind === 'namespace' || kind === 'routine' || kind === 'fragment' || kind === 'library') {
        this.emitBlock(statement);
      }
    }
  }

  private emitPacked(packed: PackedCode, scope: Scope): void {
    const { layout } = this;
    packed.writeInto(this.code, this.address, layout.addressWidth, (target) => {
      if (typeof target !== 'string') return layout.valueOfLabel(target);
      const definition = layout.find(target, scope);
      if (!definition) throw new Error(`${target} is not defined`);
      return layout.valueOf(definition);
    });
    this.address += layout.valueOf(packed);
  }

  private emitBlock(block: Block): void {
    const { scope, skipTo } = this.layout.blocks[this.nextBlock++];
    if (skipTo) {
      const width = this.layout.addressWidth;
      this.writeOpcode(JUMP_OPCODE, 2);
      this.write(JUMP_PREFIX_BYTES - INSTRUCTION_HEADER_BYTES + width, 1);
      this.writeOpcode(JUMP_OPCODE, 2);
      this.write(this.layout.valueOf(skipTo), width);
    }
    if (block.kind === 'routine') this.emulated = block.instruction;
    this.emit(block.body, scope);
    if (block.kind === 'routine') this.emulated = undefined;
  }

  private emitInstruction(statement: InstructionStatement, scope: Scope): void {
    const { instruction, operands } = statement;
    const start = this.address;
    this.code[start] = instruction.family;
    this.code[start + 1] = instruction.number;
    this.address += INSTRUCTION_HEADER_BYTES;
    if (operands.length === 0) return;

    for (let index = 0, slot = 0; index < operands.length; index++, slot++) {
      const operand = operands[index];
      const declared = instruction.operands[slot].width;
      const width = declared === 'x' ? this.layout.addressWidth : declared;
      if (typeof operand !== 'object') {
        const value = typeof operand === 'number' ? operand : this.resolve(operand, scope, statement, index);
        const least = declared === 'x' ? 0 : -RANGE[width] / 2;
        if (value < least || value >= RANGE[width]) this.reportRange(statement, index, slot, value, least, width);
        this.write(value, width);
      } else if (operand.kind === 'blank') {
        const value = operand.initial ?? 0;
        if (value < 0 || value >= RANGE[width]) this.reportRange(statement, index, slot, value, 0, width);
        this.write(value, width);
      } else {
        this.writeOpcode(operand.instruction.opcode, Math.max(2, width));
        if (width === 1) slot++;
      }
    }
    this.code[start + 2] = this.address - start - INSTRUCTION_HEADER_BYTES;
    if (instruction.opcode === OPCOPY || instruction.opcode === EPCCOPY) this.checkCopy(statement, scope, start);
  }

  private write(value: number, width: number): void {
    const { code, address } = this;
    for (let index = 0; index < width; index++) code[address + index] = value >> (8 * index);
    this.address = address + width;
  }

  private writeOpcode(opcode: number, width: number): void {
    this.write((opcode >> 8) | ((opcode & 0xff) << 8), width);
  }

  private resolve(name: string, scope: Scope, statement: InstructionStatement, index: number): number {
    const definition = this.layout.find(name, scope);
    if (definition !== undefined) return this.layout.valueOf(definition);
    if (name === 'AddressWidth') return this.layout.addressWidth;
    if (name.toLowerCase() === 'imagesize') return this.layout.size;
    const predefined = /^(?:(\d+)\*)?AddressWidth(\+\d+)?$/i.exec(name);
    if (predefined) return Number(predefined[1] ?? 1) * this.layout.addressWidth + Number(predefined[2] ?? 0);
    this.report(statement, index, `${quote(name)} is not defined${this.hintFor(name, scope)}`);
    return 0;
  }

  private hintFor(name: string, scope: Scope): string {
    const hidden = this.layout.scopes.find((other) => other.names.has(name))?.names.get(name);
    if (hidden) return ` here; the one at ${placeOf(hidden.at)} belongs to another block`;
    const visible = [['AddressWidth', 'ImageSize']];
    for (let inner: Scope | undefined = scope; inner; inner = inner.outer) visible.push([...inner.names.keys()]);
    return didYouMean(name, visible.flat());
  }

  /** Copying two bytes of a wider address would send the program somewhere else. */
  private checkCopy(statement: InstructionStatement, scope: Scope, start: number): void {
    const { addressWidth } = this.layout;
    const { instruction, operands } = statement;
    const count = operands.length - 2;
    const countOffset = instruction.operands.length - 2;
    if (addressWidth === 2 || this.code[start + INSTRUCTION_HEADER_BYTES + countOffset] !== 2) return;
    if (instruction.opcode === OPCOPY) {
      const target = operands[operands.length - 1];
      const intoAddress = typeof target === 'string' && this.layout.find(target, scope)?.kind === 'addressBlank';
      if (!intoAddress && !this.isSavedAddress(this.code[start + INSTRUCTION_HEADER_BYTES])) return;
    }
    const message = `this copies 2 bytes of an address, but this image needs ${addressWidth}; write AddressWidth instead`;
    this.report(statement, count, message);
  }

  private isSavedAddress(offset: number): boolean {
    let start = 0;
    for (const { width } of this.emulated?.operands ?? []) {
      if (start === offset) return width === 'x';
      start += width === 'x' ? this.layout.addressWidth : width;
    }
    return false;
  }

  private reportRange(
    at: InstructionStatement,
    index: number,
    slot: number,
    value: number,
    least: number,
    width: number,
  ): void {
    const operand = at.operands[index];
    const what = typeof operand === 'string' ? `${quote(operand)} is ${value}, which` : `${value}`;
    const where = `${at.instruction.operands[slot].name} of ${at.instruction.fullName}`;
    this.report(at, index, `${what} does not fit ${where} (${least} to ${RANGE[width] - 1})`);
  }

  private report(statement: InstructionStatement, operand: number, message: string): void {
    reportAtWord(this.diagnostics, statement, operand + 2, message);
  }
}

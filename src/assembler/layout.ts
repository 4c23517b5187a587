// The assembler's first pass: defines every name and measures the code.
//
// The address width depends on the size, and the size on the width. So a place in the code is counted as
// (fixed bytes, addresses before it), and one pass serves every width.

import { type Diagnostics, type Position, placeOf, quote } from '../diagnostics.ts';
import { INSTRUCTION_HEADER_BYTES, MAX_CODE_BYTES } from '../image.ts';
import { findInstruction, type Instruction } from '../instructions.ts';
import { FamilyNumber } from '../opcodes.ts';
import type { Label, PackedCode } from './packed.ts';
import { reportAtWord } from './scanner.ts';
import {
  type AliasStatement,
  type Block,
  GENERATED,
  type InstructionStatement,
  isLinkName,
  isOutOfLine,
  type Statement,
} from './statements.ts';

/** The cells before this hold STK32's slots and the other families' registers, where a debugger can find them. */
const FIRST_LIBRARY_CELL = 2 ** 31 + 264;
const JIMPL = findInstruction('uni:jimpl') as Instruction;
/** The universal jump, without its address. */
export const JUMP_PREFIX_BYTES = INSTRUCTION_HEADER_BYTES + 2;
export const JUMP_OPCODE = JIMPL.opcode;

/** Stands for `fixed + addresses × the address width`. */
export interface Measure {
  readonly fixed: number;
  readonly addresses: number;
}

export interface Definition extends Measure {
  readonly kind: 'label' | 'blank' | 'addressBlank' | 'cell' | 'constant';
  readonly at: Position;
}

export interface Scope {
  readonly outer: Scope | undefined;
  readonly names: Map<string, Definition>;
  readonly start: Measure;
  end: Measure;
}

/** A block in its place. The second pass meets blocks in the same order. */
export interface PlacedBlock {
  readonly scope: Scope;
  /** Where a jump placed before the block goes, so that the program does not run into it. */
  readonly skipTo: Measure | undefined;
}

const START: Measure = { fixed: 0, addresses: 0 };

export class CodeLayout {
  readonly root: Scope = { outer: undefined, names: new Map(), start: START, end: START };
  readonly scopes: Scope[] = [this.root];
  readonly blocks: PlacedBlock[] = [];
  readonly addressWidth: number;
  readonly size: number;

  private readonly diagnostics: Diagnostics;
  private readonly packedStarts = new Map<PackedCode | undefined, Measure>([[undefined, START]]);
  private fixed = 0;
  private addresses = 0;
  private leastWidth = 2;
  private nextProgramCell = 0;
  private nextLibraryCell = FIRST_LIBRARY_CELL;
  private firstReg16: InstructionStatement | undefined;
  private firstOther: InstructionStatement | undefined;

  constructor(statements: readonly Statement[], diagnostics: Diagnostics) {
    this.diagnostics = diagnostics;
    this.place(statements, this.root, true);
    this.root.end = this.here();
    this.checkReg16();

    // The size is itself an address: a program halts by jumping there.
    let width = this.leastWidth;
    while (width < 4 && this.fixed + this.addresses * width >= 256 ** width) width++;
    this.addressWidth = width;
    this.size = this.valueOf(this.root.end);
    if (this.size > MAX_CODE_BYTES) {
      const at = { ...GENERATED, file: statements[statements.length - 1].file };
      diagnostics.report(at, 0, `the image would have ${this.size} bytes of code; the limit is ${MAX_CODE_BYTES}`);
      diagnostics.throwIfAny();
    }
  }

  valueOf({ fixed, addresses }: Measure): number {
    return fixed + addresses * this.addressWidth;
  }

  valueOfLabel(label: Label): number {
    return this.valueOf(this.packedStarts.get(label.code) as Measure) + this.valueOf(label);
  }

  find(name: string, scope: Scope): Definition | undefined {
    if (isLinkName(name)) return this.root.names.get(name);
    for (let inner: Scope | undefined = scope; inner !== undefined; inner = inner.outer) {
      const definition = inner.names.get(name);
      if (definition !== undefined) return definition;
    }
    return undefined;
  }

  private here(): Measure {
    return { fixed: this.fixed, addresses: this.addresses };
  }

  private place(statements: readonly Statement[], scope: Scope, inProgram: boolean): void {
    for (let index = 0; index < statements.length; index++) {
      const statement = statements[index];
      switch (statement.kind) {
        case 'instruction':
          this.placeInstruction(statement, scope, inProgram);
          break;
        case 'source':
          break;
        case 'packed':
          this.packedStarts.set(statement, this.here());
          this.fixed += statement.fixed;
          this.addresses += statement.addresses;
          break;
        case 'label':
          this.define(statement.name, scope, 'label', statement, 0);
          break;
        case 'alias':
          this.defineAlias(statement, scope, inProgram);
          break;
        case 'bytes':
          this.fixed += statement.bytes.length;
          break;
        case 'addressWidth':
          this.leastWidth = Math.max(this.leastWidth, statement.width);
          break;
        default:
          if ('body' in statement) this.placeBlock(statement, scope, inProgram);
      }
    }
  }

  private placeInstruction(statement: InstructionStatement, scope: Scope, inProgram: boolean): void {
    const { instruction, operands } = statement;
    if (inProgram && instruction.family !== FamilyNumber.UNI) {
      if (instruction.family === FamilyNumber.REG16) this.firstReg16 ??= statement;
      else this.firstOther ??= statement;
    }
    this.fixed += INSTRUCTION_HEADER_BYTES;
    for (let index = 0, slot = 0; index < operands.length; index++, slot++) {
      const operand = operands[index];
      const width = instruction.operands[slot].width;
      if (typeof operand === 'object') {
        if (operand.kind === 'blank') {
          this.define(operand.name, scope, width === 'x' ? 'addressBlank' : 'blank', statement, index + 2);
        } else if (width === 1) {
          this.fixed++;
          slot++;
        }
      }
      if (width === 'x') this.addresses++;
      else this.fixed += width;
    }
  }

  private placeBlock(block: Block, outer: Scope, inProgram: boolean): void {
    const skipped = inProgram && isOutOfLine(block);
    if (skipped) {
      this.fixed += JUMP_PREFIX_BYTES;
      this.addresses++;
    }
    let scope = outer;
    if (block.kind !== 'fragment') {
      const start = this.here();
      scope = { outer: block.kind === 'library' ? undefined : outer, names: new Map(), start, end: start };
      this.scopes.push(scope);
    }
    const index = this.blocks.push({ scope, skipTo: undefined }) - 1;
    this.place(block.body, scope, inProgram && block.kind === 'namespace');
    scope.end = this.here();
    if (skipped) this.blocks[index] = { scope, skipTo: scope.end };
  }

  private defineAlias(alias: AliasStatement, scope: Scope, inProgram: boolean): void {
    if (typeof alias.value === 'string') {
      const earlier = this.find(alias.value, scope);
      if (!earlier) reportAtWord(this.diagnostics, alias, 2, `${quote(alias.value)} is not defined before this`);
      const { fixed, addresses } = earlier ?? START;
      this.add(alias.name, scope, { kind: earlier?.kind ?? 'constant', at: alias, fixed, addresses }, 1);
      return;
    }
    const fixed = alias.value ?? (inProgram ? this.nextProgramCell++ : this.nextLibraryCell++);
    const kind = alias.value === undefined ? 'cell' : 'constant';
    this.add(alias.name, scope, { kind, at: alias, fixed, addresses: 0 }, 1);
  }

  private define(name: string, scope: Scope, kind: Definition['kind'], at: Position, word: number): void {
    this.add(name, scope, { kind, at, fixed: this.fixed, addresses: this.addresses }, word);
  }

  private add(name: string, scope: Scope, definition: Definition, word: number): void {
    const { names } = isLinkName(name) ? this.root : scope;
    const earlier = names.get(name);
    if (earlier === undefined) names.set(name, definition);
    else
      reportAtWord(
        this.diagnostics,
        definition.at,
        word,
        `${quote(name)} is already defined, at ${placeOf(earlier.at)}`,
      );
  }

  private checkReg16(): void {
    if (!this.firstReg16 || !this.firstOther) return;
    const message =
      `a program that uses REG16 (as at ${placeOf(this.firstReg16)}) can use no other family but UNI, ` +
      `because a REG16 machine keeps ${this.firstOther.instruction.familyName.toUpperCase()} in REG16's own state`;
    reportAtWord(this.diagnostics, this.firstOther, 0, message);
  }
}

// What an address is, for people: by the symbols where there are some, and otherwise by what the code shows.

import { decodeInstruction, formatInstruction } from '../../src/decode.ts';
import { describeOpcode, opcodeNamed } from '../../src/instructions.ts';
import { isDataDescription } from '../../src/symbol-checks.ts';
import type { DataDescription, SourceFile } from '../../src/symbol-data.ts';
import { type Line, labelBefore, lineAt, nextWithLine, rangeAt, type Symbols } from '../../src/symbols.ts';

const BIND = opcodeNamed('uni:bind');
const JIMPL = opcodeNamed('uni:jimpl');
const OPCOPY = opcodeNamed('uni:opcopy');
const EPCCOPY = opcodeNamed('uni:epccopy');
const LIBRARY_SECTIONS = ['library', 'binding', 'routines'];
/** The translator names a file of the class library after its module, which unlike a package's folder has a dot. */
const CLASS_LIBRARY_FILE = /^\w+(\.\w+)+\/[^/]+\.java$/;
const DEEPEST_CHAIN = 32;

/** Unlike a function of Rust's, whose name may start and end so too. */
export const isTranslatorsOwn = (name: string): boolean => /^<.*>$/.test(name) && !name.includes('::');

export class Locations {
  /** Only a program in C, or another module, has one. A damaged one counts as absent. */
  readonly data: DataDescription | undefined;
  /** Whether that names any source of the user's own. */
  readonly hasUsersFiles: boolean;
  private readonly files: ReadonlyMap<string, SourceFile>;
  /** By address: 1 in the program, 0 in the binding sequence and the routines. */
  private readonly inProgram: Uint8Array;

  constructor(
    readonly code: Uint8Array,
    readonly symbols: Symbols | undefined,
  ) {
    this.data = isDataDescription(symbols?.data) ? symbols.data : undefined;
    this.files = new Map(this.data?.files.map((file) => [file.name, file]));
    this.hasUsersFiles = [...this.files.values()].some(({ isLibrary }) => !isLibrary);
    this.inProgram = new Uint8Array(code.length + 1).fill(1);
    const { sections = [], routines = [], fragments = [] } = symbols ?? {};
    const library = sections.filter(({ name }) => LIBRARY_SECTIONS.includes(name));
    for (const { start, end } of [...library, ...routines, ...fragments]) this.inProgram.fill(0, start, end);
    if (!symbols) this.inProgram.fill(0, 0, programStart(code));
  }

  readonly isProgramCode = (address: number): boolean => this.inProgram[address] === 1;

  get programStart(): number {
    return Math.max(0, this.inProgram.indexOf(1));
  }

  /** The source's line, or else the assembly's. Translated code has lines of assembly too, but nobody wrote them. */
  lineAt(address: number): Line | undefined {
    const { symbols } = this;
    if (!symbols) return undefined;
    const isTranslated = symbols.sourceLines.files.length > 0 && rangeAt(symbols.functions, address);
    return isTranslated
      ? lineAt(symbols.sourceLines, this.firstLineOf(address))
      : (lineAt(symbols.sourceLines, address) ?? lineAt(symbols.assemblyLines, address));
  }

  fileNamed(name: string): SourceFile | undefined {
    return this.files.get(name);
  }

  /** Whether the address is in Java's class library or in C's, and not in code of the user's. */
  isLibrary(address: number): boolean {
    const file = this.lineAt(address)?.file ?? '';
    if (this.data) return this.files.get(file)?.isLibrary ?? true;
    return CLASS_LIBRARY_FILE.test(file) || /^java\./.test(this.functionAt(address) ?? '');
  }

  /** Whether it is in the user's `main`, in a module. What calls that is of no interest. */
  readonly isInMain = (address: number): boolean =>
    this.data !== undefined && /^(\w+::)?main$/.test(this.functionAt(address) ?? '') && !this.isLibrary(address);

  /** Where a function's first line starts, after the code that takes its arguments. Elsewhere, the address itself. */
  firstLineOf(address: number): number {
    const { symbols } = this;
    const range = symbols && rangeAt(symbols.functions, address);
    if (!symbols || !range) return address;
    const next = nextWithLine(symbols.sourceLines, address) ?? range.end;
    return next < range.end ? next : Math.max(address, range.scopes?.[0] ?? 0);
  }

  /** What the program's language calls one. */
  get wordForFunction(): string {
    return this.data ? 'function' : 'method';
  }

  /** The slots that the method at an address, or else the whole program, stores into. */
  slotsUsedAt(address: number): number[] {
    const { start, end } = rangeAt(this.symbols?.functions ?? [], address) ?? {
      start: this.programStart,
      end: this.code.length,
    };
    const slots = new Set<number>();
    for (
      let each = decodeInstruction(this.code, start);
      each && each.address < end;
      each = decodeInstruction(this.code, each.end)
    ) {
      if (each.instruction?.name === 'STORE' && each.instruction.stackEffect)
        for (const { value } of each.operands) slots.add(value);
    }
    return [...slots].sort((a, b) => a - b);
  }

  /** As `Calculator.java:12`. */
  position(address: number): string {
    const line = this.lineAt(address);
    return line ? `${line.file}:${line.line}` : `address ${address}`;
  }

  /** The method, or in plain assembly the nearest label. */
  functionAt(address: number): string | undefined {
    const { symbols } = this;
    if (!symbols) return undefined;
    const range =
      rangeAt(symbols.functions, address) ?? rangeAt(symbols.routines, address) ?? rangeAt(symbols.fragments, address);
    const label = labelBefore(symbols, address);
    return (
      range?.name ?? (label && this.isProgramCode(label.address) && label.name !== 'program' ? label.name : undefined)
    );
  }

  /** As `Calculator.add (Calculator.java:12)`. */
  describe(address: number): string {
    const name = this.functionAt(address);
    return name ? `${name} (${this.position(address)})` : this.position(address);
  }

  /** The library's own instructions are named by their routines. */
  readonly nameOf = (opcode: number): string =>
    this.symbols?.routines.find((routine) => routine.opcode === opcode)?.name ?? describeOpcode(opcode);

  /** The instruction at an address of running code, with labels for its targets. */
  readonly format = (code: Uint8Array, address: number): string => {
    const text = formatInstruction(code, address, ({ isAddress, value }) => {
      const label = isAddress && this.symbols ? labelBefore(this.symbols, value) : undefined;
      return label?.address === value && label.name[0] !== '"' ? label.name : undefined;
    });
    const opcode = (code[address] << 8) | code[address + 1];
    return /^\d+ \d+/.test(text) ? text.replace(/^\d+ \d+/, this.nameOf(opcode).replace(':', ' ').toLowerCase()) : text;
  };

  /**
   * An address, then the instruction that its routine is emulating, and so on out to the program. No machine keeps
   * this, but each routine has copied its return address into its own code.
   */
  chainFrom(address: number, running: { readonly code: Uint8Array; readonly epc: number }): number[] {
    const chain = [address];
    for (let at = address; chain.length < DEEPEST_CHAIN; chain.push(at)) {
      const routine = this.symbols && rangeAt(this.symbols.routines, at);
      const epc =
        routine && returnAddress(running.code, routine.start, at, chain.length === 1 ? running.epc : undefined);
      if (!epc) break;
      at = epc - 1;
    }
    return chain;
  }
}

/** Of a routine that has got as far as `end`. While it has done nothing but copy operands, that is still `saved`. */
function returnAddress(code: Uint8Array, start: number, end: number, saved: number | undefined): number | undefined {
  let isSaved = true;
  for (let each = decodeInstruction(code, start); each && each.end <= end; each = decodeInstruction(code, each.end)) {
    isSaved &&= each.opcode === OPCOPY;
    if (each.opcode !== EPCCOPY || !each.instruction) continue;
    const [{ value: count }, { value: target }] = each.operands;
    return code.subarray(target, target + count).reduceRight((high, byte) => high * 256 + byte, 0);
  }
  return isSaved ? saved : undefined;
}

/** A binding sequence ends with its only forward jump, which leads over the routines. */
export function programStart(code: Uint8Array): number {
  let hasBound = false;
  for (let each = decodeInstruction(code, 0); each; each = decodeInstruction(code, each.end)) {
    hasBound ||= each.opcode === BIND;
    const [family, number, target] = each.operands.map(({ value }) => value);
    if (each.opcode === JIMPL && ((family << 8) | number) === JIMPL && target > each.address)
      return hasBound ? target : 0;
  }
  return 0;
}

// A machine's state, wherever it really lives: in the interpreter, or in another family's, as the routines keep it.

import { Trap } from '../../interpreters/fault.ts';
import type { Machine } from '../../interpreters/machine.ts';
import type { Dmm32 } from '../../interpreters/plain/dmm32.ts';
import type { Reg16 } from '../../interpreters/plain/reg16.ts';
import type { Stk32 } from '../../interpreters/plain/stk32.ts';
import type { Library } from '../../library-gen/library.ts';
import { FIRST_LIBRARY_SLOT, opcodeNamed } from '../../src/instructions.ts';
import { FamilyNumber } from '../../src/opcodes.ts';

/** One word, which can be read and written. */
export interface Storage {
  get(): number;
  set(value: number): void;
}

const within = (array: Int32Array | Uint16Array, index: number): Storage => ({
  get: () => array[index],
  set(value) {
    array[index] = value;
  },
});

const UNTOUCHED: Storage = {
  get: () => 0,
  set() {
    throw new Trap('this machine has no memory there yet');
  },
};

export class State {
  private readonly newCells: number;
  private readonly constants = new Map<string, number>();

  constructor(
    readonly machine: Machine,
    library: Library,
    /** One who follows the program knows better: a routine counts a call before it has made its frame. */
    private readonly openCalls = (): number => this.level,
  ) {
    this.newCells = library.rules.find(({ name }) => name === 'dmm32-on-stk32')?.init as number;
    for (const each of library.aliases)
      if (each.kind === 'alias' && typeof each.value === 'number') this.constants.set(each.name, each.value);
  }

  cell(address: number): Storage {
    const { cells } = this.machine.executors[FamilyNumber.DMM32] as Dmm32;
    if (this.provides('dmm32:imm')) return { get: () => cells.get(address), set: (value) => cells.set(address, value) };
    return this.provides('reg16:lda') && !this.keepsCellsOnStack
      ? this.cellOnReg16(address >>> 0)
      : this.cellOnStk32(address >>> 0);
  }

  register(name: 'A' | 'B' | 'C'): Storage {
    if (this.provides('reg16:lda'))
      return within((this.machine.executors[FamilyNumber.REG16] as Reg16).registers, 2 * 'ABC'.indexOf(name));
    return this.cell(this.constant(name));
  }

  reg16Cell(address: number): Storage {
    if (this.provides('reg16:lda'))
      return within((this.machine.executors[FamilyNumber.REG16] as Reg16).cells, address & 0xffff);
    return this.cell(this.constant('Registers.cells') + (address & 0xffff));
  }

  slot(number: number): Storage {
    const { frames } = this.stk32;
    return this.provides('stk32:const')
      ? within(frames.slots, frames.placeOf(number))
      : this.cell(this.constant('Stack.slots') + number);
  }

  /** In the frame that has this many beneath it. */
  slotAt(level: number, number: number): Storage {
    const top = this.openCalls();
    if (level >= top || number >= FIRST_LIBRARY_SLOT) return this.slot(number);
    const { frames } = this.stk32;
    if (!this.emulatesFrames) return within(frames.slots, frames.baseAt(level) + number);
    // As routines/flow/frames.sasm has it, the next frame that uses the slot has moved it into its record.
    for (let above = level + 1; above <= top; above++) {
      if (this.fieldOfRecord(above, 'slots').get() > number) return this.fieldOfRecord(above, 'saved', number);
    }
    return this.slot(number);
  }

  /** An address within each of the calls that are under way, the innermost first. */
  callSites(most: number): number[] {
    const sites: number[] = [];
    for (let level = this.openCalls(); level > 0 && sites.length < most; level--) {
      const { returnAddresses } = this.stk32.frames;
      sites.push((this.emulatesFrames ? this.fieldOfRecord(level, 'site').get() : returnAddresses[level - 1]) - 1);
    }
    return sites;
  }

  /** The bottom first. */
  stack(): Storage[] {
    const { stack } = this.stk32;
    if (this.provides('stk32:const'))
      return Array.from({ length: stack.height }, (_, index) => within(stack.words, index));
    const bottom = this.constant('Stack.bottom');
    const height = Math.max(0, (this.cell(this.constant('sp')).get() >>> 0) - bottom);
    return Array.from({ length: height }, (_, index) => this.cell(bottom + 1 + index));
  }

  /** The aligned word of flat memory that holds an address. */
  flatWord(address: number): Storage {
    const { memory } = this.machine;
    if (!this.provides('mem:read32'))
      return this.element(this.slot(this.constant('Memory.words')).get(), address >>> 2);
    if (address >>> 0 >= memory.limit) throw new Trap(`${address >>> 0} is outside flat memory`);
    return within(memory.words, (memory.flatStart >>> 2) + (address >>> 2));
  }

  private get level(): number {
    return this.emulatesFrames ? this.slot(this.constant('Frames.level')).get() : this.stk32.frames.level;
  }

  private get emulatesFrames(): boolean {
    return !this.provides('flow:call') && this.machine.isImplemented(opcodeNamed('flow:call'));
  }

  private fieldOfRecord(level: number, field: string, index = 0): Storage {
    const record = this.element(this.slot(this.constant('Frames.records')).get(), level).get();
    return this.element(record, this.constant(`Record.${field}`) + index);
  }

  private element(array: number, index: number): Storage {
    const { arrays } = this.stk32;
    if (!this.provides('stk32:const')) return this.cell(array + index);
    return { get: () => arrays.get(array, index), set: (value) => arrays.set(array, index, value) };
  }

  /** As routines/dmm32/on-reg16.sasm lays it out. */
  private cellOnReg16(address: number): Storage {
    const { cells } = this.machine.executors[FamilyNumber.REG16] as Reg16;
    const [low, high] = [address & 0xffff, address >>> 16];
    let place = high === 0x8000 && low < 512 ? this.constant('Pages.fixed') + 2 * low : undefined;
    for (let entry = this.constant('Pages.table'); entry < this.constant('Pages.first'); entry += 4) {
      if (cells[entry] !== 0 && cells[entry + 1] >> 7 === low >> 7 && cells[entry + 2] === high)
        place ??= cells[entry] + 2 * (low & 0x7f);
    }
    const at = place;
    return at === undefined
      ? UNTOUCHED
      : { get: () => cells[at] | (cells[at + 1] << 16), set: (value) => cells.set([value, value >>> 16], at) };
  }

  /** As routines/dmm32/on-stk32.sasm lays it out. */
  private cellOnStk32(address: number): Storage {
    if (!this.keepsCellsOnStack) return UNTOUCHED;
    if ((address & 0x7ffffe00) === 0)
      return this.element(this.slot(this.constant('Cells.fixed')).get(), (address + (address >>> 22)) & 1023);
    let node = this.slot(this.constant('Cells.root')).get();
    for (const shift of [24, 16, 8]) {
      const index = (address >>> shift) & 255;
      if (this.element(node, index).get() === 0) return UNTOUCHED;
      node = this.element(node, 256 + index).get();
    }
    return this.element(node, address & 255);
  }

  private get keepsCellsOnStack(): boolean {
    return this.machine.isImplemented(this.newCells);
  }

  private get stk32(): Stk32 {
    return this.machine.executors[FamilyNumber.STK32] as Stk32;
  }

  private provides(name: string): boolean {
    return this.machine.provided[opcodeNamed(name)] === 1;
  }

  private constant(name: string): number {
    return this.constants.get(name) as number;
  }
}

import { Trap } from '../fault.ts';
import type { Machine, Unit } from '../machine.ts';
import type { Memory } from '../memory.ts';
import type { Flow } from './flow.ts';
import type { Stack } from './stack.ts';

/** Enough that collections are rare, and little enough to stay in a processor's cache. */
const SPARE_BYTES = 4 << 20;

export const OUTSIDE_FLAT_MEMORY = 'the address is outside flat memory';

export class Mem implements Unit {
  private readonly machine: Machine;
  private readonly memory: Memory;
  private readonly stack: Stack;
  private readonly flow: Flow;
  private reserved = 0;

  constructor(machine: Machine, stack: Stack, flow: Flow) {
    this.machine = machine;
    this.memory = machine.memory;
    this.stack = stack;
    this.flow = flow;
  }

  get spare(): number {
    return Math.min(SPARE_BYTES, this.memory.limit >>> 3);
  }

  // biome-ignore format: a line per instruction
  execute(number: number): void {
    const { stack } = this;
    const { view } = this.memory;
    switch (number) {
      case 0: /* READ8S */ stack.push(view.getInt8(this.popAddress(1))); break;
      case 1: /* READ8U */ stack.push(view.getUint8(this.popAddress(1))); break;
      case 2: /* READ16S */ stack.push(view.getInt16(this.popAddress(2), true)); break;
      case 3: /* READ16U */ stack.push(view.getUint16(this.popAddress(2), true)); break;
      case 4: /* READ32 */ stack.push(view.getInt32(this.popAddress(4), true)); break;
      case 5: /* WRITE8 */ view.setInt8(this.popAddress(1), stack.pop()); break;
      case 6: /* WRITE16 */ view.setInt16(this.popAddress(2), stack.pop(), true); break;
      case 7: /* WRITE32 */ view.setInt32(this.popAddress(4), stack.pop(), true); break;
      case 8: /* ELEMENT */ { const index = stack.pop(); this.element(stack.pop(), index); break; }
      case 9: /* DATA */ this.data(stack.pop()); break;
      case 10: /* COPY */ { const count = stack.pop(); const from = stack.pop(); this.copy(stack.pop(), from, count); break; }
      case 11: /* ZERO */ { const count = stack.pop(); this.zero(stack.pop(), count); break; }
      case 12: /* RESERVE */ stack.push(this.reserve(stack.pop() >>> 0) ? 1 : 0); break;
      case 13: /* SPARE */ stack.push(this.spare); break;
    }
  }

  /** Pops an address, adds the instruction's offset, and gives the place in the machine's buffer. */
  popAddress(size: number): number {
    return this.locate(this.stack.pop(), this.machine.half(0), size);
  }

  copy(to: number, from: number, count: number): void {
    const source = this.locate(from, 0, count >>> 0);
    this.memory.bytes.copyWithin(this.locate(to, 0, count >>> 0), source, source + (count >>> 0));
  }

  zero(address: number, count: number): void {
    const start = this.locate(address, 0, count >>> 0);
    this.memory.bytes.fill(0, start, start + (count >>> 0));
  }

  private locate(address: number, offset: number, size: number): number {
    const place = this.memory.flatStart + (address >>> 0) + offset;
    if (place + size > this.memory.bytes.length) throw new Trap(OUTSIDE_FLAT_MEMORY);
    return place;
  }

  private element(base: number, index: number): void {
    const length = this.memory.view.getUint32(this.locate(base, 4, 4), true);
    if (index >>> 0 < length) this.stack.push((base + (index << this.machine.byte(0))) | 0);
    else this.flow.fail(1, [base, index]);
  }

  private data(address: number): void {
    const place = this.locate(address, 0, 16);
    for (let offset = 0; offset < 16; offset += 4) {
      this.memory.view.setInt32(place + offset, this.machine.word(offset), true);
    }
    this.stack.push(address + 16);
  }

  private reserve(size: number): boolean {
    const more = Math.max(0, size - this.reserved);
    if (more > this.memory.available) return false;
    this.memory.charge(more);
    this.reserved += more;
    return true;
  }
}

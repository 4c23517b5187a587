// The executor of MEM. Flat memory is the bytes that its instructions address, from 0 up. They lie at the end of the
// machine's buffer (../memory.ts): an address is the program's, and a position is an index into that buffer.

import { MEM } from '../../src/opcodes.ts';
import { fillBytes, moveBytes } from '../bulk.ts';
import { noCaseFor, Trap } from '../fault.ts';
import type { Executor, Machine } from '../machine.ts';
import type { Memory } from '../memory.ts';
import type { Exchange } from '../services/exchange.ts';
import { FlatPages } from './flat-pages.ts';
import type { Flow } from './flow.ts';
import type { Stack } from './stack.ts';

/** Enough that collections are rare, and little enough to stay in a processor's cache. */
const SPARE_BYTES = 4 << 20;

export const OUTSIDE_FLAT_MEMORY = 'the address is outside flat memory';

export class Mem implements Executor {
  private readonly memory: Memory;
  private readonly pages: FlatPages;

  constructor(
    private readonly machine: Machine,
    private readonly stack: Stack,
    private readonly flow: Flow,
    private readonly exchange: Exchange,
  ) {
    this.memory = machine.memory;
    this.pages = new FlatPages(machine.memory);
  }

  get spare(): number {
    return Math.min(SPARE_BYTES, this.memory.limit >>> 3);
  }

  // biome-ignore format: a line per instruction
  execute(number: MEM): void {
    const { stack } = this;
    const { view } = this.memory;
    switch (number) {
      case MEM.READ8S: stack.push(view.getInt8(this.popSource(1))); break;
      case MEM.READ8U: stack.push(view.getUint8(this.popSource(1))); break;
      case MEM.READ16S: case MEM.READANY16S: stack.push(view.getInt16(this.popSource(2), true)); break;
      case MEM.READ16U: case MEM.READANY16U: stack.push(view.getUint16(this.popSource(2), true)); break;
      case MEM.READ32: case MEM.READANY32: stack.push(view.getInt32(this.popSource(4), true)); break;
      case MEM.WRITE8: view.setInt8(this.popDestination(1), stack.pop()); break;
      case MEM.WRITE16: case MEM.WRITEANY16: view.setInt16(this.popDestination(2), stack.pop(), true); break;
      case MEM.WRITE32: case MEM.WRITEANY32: view.setInt32(this.popDestination(4), stack.pop(), true); break;
      case MEM.ELEMENT: { const index = stack.pop(); this.element(stack.pop(), index); break; }
      case MEM.DATA: this.data(stack.pop()); break;
      case MEM.COPY: { const count = stack.pop(); const from = stack.pop(); this.copy(stack.pop(), from, count); break; }
      case MEM.ZERO: this.fill(stack.pop(), 0, stack.pop()); break;
      case MEM.FILL: this.fill(stack.pop(), stack.pop(), stack.pop()); break;
      case MEM.RESERVE: stack.push(this.pages.reserve(stack.pop() >>> 0) ? 1 : 0); break;
      case MEM.SPARE: stack.push(this.spare); break;
      case MEM.SEND: { const count = stack.pop(); this.send(stack.pop(), count); break; }
      case MEM.RECEIVE: { const count = stack.pop(); this.receive(stack.pop(), count); break; }
      default: noCaseFor(number);
    }
  }

  /** Pops an address to read, adds the instruction's offset, and gives the position. */
  popSource(size: number): number {
    return this.locate(this.stack.pop(), this.machine.half(0), size);
  }

  /** The same, for an address to write. */
  popDestination(size: number): number {
    return this.locateDestination(this.stack.pop(), this.machine.half(0), size);
  }

  send(address: number, count: number): void {
    this.exchange.send(this.locate(address, 0, count >>> 0), count >>> 0);
  }

  receive(address: number, count: number): void {
    this.exchange.receive(this.locateDestination(address, 0, count >>> 0), count >>> 0);
  }

  private copy(to: number, from: number, count: number): void {
    const source = this.locate(from, 0, count >>> 0);
    moveBytes(this.machine, this.locateDestination(to, 0, count >>> 0), source, count >>> 0);
  }

  private fill(count: number, byte: number, address: number): void {
    fillBytes(this.machine, this.locateDestination(address, 0, count >>> 0), byte, count >>> 0);
  }

  private locateDestination(address: number, offset: number, size: number): number {
    const position = this.locate(address, offset, size);
    this.pages.payFor(position - this.memory.flatStart, size);
    return position;
  }

  private locate(address: number, offset: number, size: number): number {
    const position = this.memory.flatStart + (address >>> 0) + offset;
    if (position + size > this.memory.bytes.length) throw new Trap(OUTSIDE_FLAT_MEMORY);
    return position;
  }

  private element(base: number, index: number): void {
    const length = this.memory.view.getUint32(this.locate(base, 4, 4), true);
    if (index >>> 0 < length) this.stack.push((base + (index << this.machine.byte(0))) | 0);
    else this.flow.fail(1, [base, index]);
  }

  private data(address: number): void {
    const position = this.locateDestination(address, 0, 16);
    for (let offset = 0; offset < 16; offset += 4) {
      this.memory.view.setInt32(position + offset, this.machine.word(offset), true);
    }
    this.stack.push(address + 16);
  }
}

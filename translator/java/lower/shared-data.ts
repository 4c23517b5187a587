// Lists and texts in static memory, which the runtime reads by address. Equal ones are stored once.

import type { StaticMemory } from '../../backend/ir/static-memory.ts';

export class SharedData {
  private readonly addresses = new Map<string, number>();

  constructor(private readonly memory: StaticMemory) {}

  /** 16-bit numbers ended by a zero. */
  list(values: readonly number[]): number {
    return this.once(`list ${values}`, () => this.memory.table([...values, 0], 2));
  }

  /** Text ended by a zero, as java.svm.Console.stringAt reads it: each UTF-16 unit as UTF-8. */
  text(text: string): number {
    return this.once(`text ${text}`, () => {
      const bytes: number[] = [];
      for (let index = 0; index < text.length; index++) {
        const unit = text.charCodeAt(index);
        if (unit > 0 && unit < 0x80) bytes.push(unit);
        else if (unit < 0x800) bytes.push(0xc0 | (unit >> 6), 0x80 | (unit & 0x3f));
        else bytes.push(0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f));
      }
      bytes.push(0);
      return this.memory.table(bytes, 1);
    });
  }

  private once(key: string, make: () => number): number {
    const address = this.addresses.get(key) ?? make();
    this.addresses.set(key, address);
    return address;
  }
}

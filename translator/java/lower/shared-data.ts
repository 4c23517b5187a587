// Lists and texts in static memory, which the runtime reads by address. Equal ones are stored once.

import type { StaticMemory } from '../../backend/ir/static-memory.ts';

/** No UTF-8 has this byte. */
const JOINED = 0xff;
/** What comes before the first `$`, or else before a last part that starts as a class's name does. */
const QUALIFIER = /^[^$]+(?=\$)|^.*\.(?=[A-Z][^.]*$)/;
const SHORTEST_PREFIX = 8;

export class SharedData {
  private readonly addresses = new Map<string, number>();

  constructor(private readonly memory: StaticMemory) {}

  /** 16-bit numbers ended by a zero. */
  list(values: readonly number[]): number {
    return this.once(`list ${values}`, () => this.memory.table([...values, 0], 2));
  }

  /**
   * Text ended by a zero, as java.svm.Console.stringAt reads it: each UTF-16 unit as UTF-8. A class's name may start
   * with a word that stands for its package or its outermost class: `JOINED`, and the address of that text.
   */
  text(text: string): number {
    return this.once(`text ${text}`, () => {
      const prefix = QUALIFIER.exec(text)?.[0] ?? '';
      const address = prefix.length >= SHORTEST_PREFIX ? this.text(prefix) : undefined;
      if (address === undefined || address >= 2 ** 24) return this.newText(text);
      const joined = this.memory.table([JOINED | (address << 8)], 4);
      this.newText(text.slice(prefix.length));
      return joined;
    });
  }

  /** A whole copy, at the end of memory. */
  newText(text: string): number {
    const bytes: number[] = [];
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (unit > 0 && unit < 0x80) bytes.push(unit);
      else if (unit < 0x800) bytes.push(0xc0 | (unit >> 6), 0x80 | (unit & 0x3f));
      else bytes.push(0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f));
    }
    bytes.push(0);
    return this.memory.table(bytes, 1);
  }

  private once(key: string, make: () => number): number {
    const address = this.addresses.get(key) ?? make();
    this.addresses.set(key, address);
    return address;
  }
}

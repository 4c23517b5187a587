// What a block knows about fixed places in the machine's buffer, so that it reads each once and writes it seldom.
//
// A *deferred* place is one that no computed address can reach: a register, the accumulator, a library slot or a word
// of the engine's. Writes to it are put off until the block ends, when only the last remains. A *cell* of DMM32 or
// REG16 can be reached by one, so it is written at once, and only remembered.

import { intOf, load, type Statement, store, type Value, ZERO } from './ir.ts';
import type { AccessName } from './operations.ts';
import type { Values } from './values.ts';

export class DeferredMemory {
  /** All three are by offset: the writes that are put off, and the values that are known. Most blocks need none. */
  private pending: Map<number, { access: AccessName; value: Value }> | undefined;
  private deferred: Map<number, Value> | undefined;
  private cells: Map<number, Value> | undefined;

  constructor(private readonly values: Values) {}

  readDeferred(access: AccessName, offset: number): Value {
    this.deferred ??= new Map();
    return this.remembered(this.deferred, access, offset);
  }

  writeDeferred(access: AccessName, offset: number, value: Value): void {
    this.deferred ??= new Map();
    this.pending ??= new Map();
    this.deferred.set(offset, value);
    this.pending.set(offset, { access, value });
  }

  readCell(access: AccessName, offset: number): Value {
    this.cells ??= new Map();
    return this.remembered(this.cells, access, offset);
  }

  writeCell(access: AccessName, offset: number, value: Value): void {
    this.cells ??= new Map();
    this.cells.set(offset, value);
    this.values.statements.push(store(access, ZERO, offset, value));
  }

  /** A write to a computed address could be to any cell. */
  writeComputedCell(access: AccessName, address: Value, offset: number, value: Value): void {
    this.cells = undefined;
    this.values.statements.push(store(access, address, offset, value));
  }

  /**
   * For an exit: the writes that are put off, which stay so for the code that goes on. The constant ones need no code,
   * and are given as offset, bytes and value.
   */
  outstanding(): { constants: [number, number, number][]; stores: Statement[] } {
    const constants: [number, number, number][] = [];
    const stores: Statement[] = [];
    if (!this.pending) return { constants, stores };
    for (const [offset, { access, value }] of this.pending) {
      const known = intOf(value);
      if (known === undefined) stores.push(store(access, ZERO, offset, value));
      else constants.push([offset, access === 'Uint8' ? 1 : 4, known]);
    }
    return { constants, stores };
  }

  flush(): void {
    if (!this.pending) return;
    for (const [offset, { access, value }] of this.pending)
      this.values.statements.push(store(access, ZERO, offset, value));
    this.pending = undefined;
  }

  /** Before code that may read or write anything. */
  flushAndForget(): void {
    this.flush();
    this.deferred = undefined;
    this.cells = undefined;
  }

  private remembered(known: Map<number, Value>, access: AccessName, offset: number): Value {
    const value = known.get(offset) ?? this.values.define(load(access, ZERO, offset));
    known.set(offset, value);
    return value;
  }
}

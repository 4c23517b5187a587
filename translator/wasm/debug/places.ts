// Where a variable is. DWARF says so by an *expression*, for a small stack machine. Unoptimised code needs only those
// that start from an address or a local, and add to it and load through it.

import type { Place } from '../../../src/symbol-data.ts';
import { Cursor } from '../module/cursor.ts';
import { Attribute, isTombstone, Operation, Tag } from './numbers.ts';
import { word } from './sections.ts';
import type { Entry } from './units.ts';

/** What `DW_OP_WASM_location` may name first. The others are globals and the operand stack. */
const WASM_LOCAL = 0;
const LONGEST_EXPRESSION = 64;
const THREAD_LOCAL: readonly number[] = [Operation.threadLocal, Operation.gnuThreadLocal];

/** As a `Place`, with the index of its local. */
export interface Location {
  readonly local?: number;
  readonly offsets: readonly number[];
}

/** No variable of a source has such a name. */
export const nameOfLocal = (index: number): string => `$local${index}`;

export const placeOf = ({ local, offsets }: Location): Place => ({
  local: local === undefined ? undefined : nameOfLocal(local),
  offsets,
});

/** That of a variable which stays in one place. */
export function fixedLocation(variable: Entry): Location | undefined {
  const raw = variable.get(Attribute.location)?.raw;
  return raw instanceof Uint8Array ? locationBy(raw, variable) : undefined;
}

/** Nothing for any other kind of expression, or if the linker discarded the variable. */
export function locationBy(expression: Uint8Array, owner: Entry): Location | undefined {
  if (expression.length === 0 || expression.length > LONGEST_EXPRESSION) return undefined;
  const cursor = new Cursor(expression);
  const first = cursor.byte();
  const offsets = [0];
  let local: number | undefined;
  if (first === Operation.addr || first === Operation.addrx || first === Operation.const4u) {
    offsets[0] = first === Operation.addrx ? owner.unit.addressAt(cursor.unsigned()) : word(cursor);
    // With no threads, the linker gives a thread-local variable a plain address.
    if (
      isTombstone(offsets[0]) ||
      (first === Operation.const4u && (cursor.isDone || !THREAD_LOCAL.includes(cursor.byte())))
    )
      return undefined;
  } else {
    local = first === Operation.fbreg ? frameBaseAround(owner) : localIn(cursor, first);
    if (local === undefined) return undefined;
    if (first === Operation.fbreg) offsets[0] = cursor.signed();
  }
  while (!cursor.isDone) {
    const operation = cursor.byte();
    if (operation === Operation.deref) offsets.push(0);
    else if (operation === Operation.plusUconst) offsets[offsets.length - 1] += cursor.unsigned();
    else return undefined;
  }
  return { local, offsets };
}

const localIn = (cursor: Cursor, operation: number): number | undefined =>
  operation === Operation.wasmLocation && cursor.byte() === WASM_LOCAL ? cursor.unsigned() : undefined;

/** The local that holds the address of a function's frame, on the compiler's own stack. */
function frameBaseAround(variable: Entry): number | undefined {
  let owner = variable.parent;
  while (owner && owner.tag !== Tag.subprogram) owner = owner.parent;
  const raw = owner?.get(Attribute.frameBase)?.raw;
  if (!(raw instanceof Uint8Array) || raw.at(-1) !== Operation.stackValue) return undefined;
  const cursor = new Cursor(raw);
  const local = localIn(cursor, cursor.byte());
  return cursor.at === raw.length - 1 ? local : undefined;
}

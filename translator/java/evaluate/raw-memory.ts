// The runtime copies and scans arrays by address. During evaluation an address is an array's number within the run, and
// then an offset. No address outlives an allocation, so none can end up in a result.

import { ARRAY_ELEMENTS, elementShift } from '../link/classes.ts';
import { abandon, type HeapArray, type Value } from './heap.ts';
import { narrow } from './numbers.ts';
import type { Run } from './run.ts';

const OFFSET_BITS = 20;
const MAX_ADDRESSED = 2 ** (31 - OFFSET_BITS) - 1;

export function addressOf(run: Run, object: Value): number {
  const array = object as HeapArray | null;
  if (array?.type !== 'array' || array.length >>> (OFFSET_BITS - 4) !== 0) abandon('it takes an address');
  const number = run.addressed.lastIndexOf(array) + 1 || run.addressed.push(array);
  return number <= MAX_ADDRESSED ? number << OFFSET_BITS : abandon('it takes too many addresses');
}

/** The array that `count` bytes lie in, their offset among its elements, and its elements' size as a power of two. */
function locate(run: Run, address: number, count: number): [HeapArray, number, number] {
  const array = run.addressed[(address >> OFFSET_BITS) - 1] ?? abandon('it uses memory that is no array');
  const offset = (address & ((1 << OFFSET_BITS) - 1)) - ARRAY_ELEMENTS;
  const shift = elementShift(array.className[1]);
  if (offset < 0 || offset + count > array.length << shift) abandon('it uses memory beyond the elements');
  return [array, offset, shift];
}

function requireInts({ className }: HeapArray): void {
  if (!'ZBCSI'.includes(className[1])) abandon('it uses the bytes of an array that does not hold ints');
}

export function read(run: Run, address: number, count: number): number {
  const [array, offset, shift] = locate(run, address, count);
  requireInts(array);
  const values = run.contentsOf(array) as number[];
  let result = 0;
  for (let at = offset + count - 1; at >= offset; at--) {
    result = (result << 8) | ((values[at >> shift] >> (8 * (at % (1 << shift)))) & 0xff);
  }
  return result;
}

export function write(run: Run, value: number, address: number, count: number): null {
  const [array, offset, shift] = locate(run, address, count);
  requireInts(array);
  const values = run.ownContentsOf(array) as number[];
  for (let byte = 0; byte < count; byte++) {
    const index = (offset + byte) >> shift;
    const bit = 8 * ((offset + byte) % (1 << shift));
    const changed = (values[index] & ~(0xff << bit)) | (((value >> (8 * byte)) & 0xff) << bit);
    values[index] = narrow(changed, array.className[1]);
  }
  return null;
}

export function copyBytes(run: Run, target: number, source: number, count: number): null {
  const [from, fromOffset, shift] = locate(run, source, count);
  const [to, toOffset] = locate(run, target, count);
  if ((fromOffset | toOffset | count) % (1 << shift) !== 0) abandon('it copies parts of elements');
  return copyElements(run, [from, fromOffset >> shift, to, toOffset >> shift, count >> shift]);
}

/** Takes the arguments of System.arraycopy, and abandons the run where that would throw. */
export function copyElements(run: Run, args: Value[]): null {
  const [from, fromIndex, to, toIndex, count] = args as [HeapArray, number, HeapArray, number, number];
  const fits =
    from?.type === 'array' &&
    to?.type === 'array' &&
    (from.linked === to.linked || (from.className.length > 2 && to.className.length > 2)) &&
    (fromIndex | toIndex | count) >= 0 &&
    fromIndex + count <= from.length &&
    toIndex + count <= to.length;
  if (!fits) abandon('a copy fails');
  if (count === 0) return null;
  run.spend(count);
  const copied = run.contentsOf(from).slice(fromIndex, fromIndex + count);
  const values = run.ownContentsOf(to);
  for (let index = 0; index < count; index++) {
    const value = copied[index];
    if (from.linked !== to.linked && value && !to.accepts(value as HeapArray)) abandon('a copy fails');
    values[toIndex + index] = value;
  }
  return null;
}

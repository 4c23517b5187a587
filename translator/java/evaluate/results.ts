// Decides whether what a run made may go into the image, and is worth its room there.

import { isReference, slotCount } from '../classfile/descriptors.ts';
import { ARRAY_ELEMENTS, elementShift, HEADER_BYTES } from '../link/classes.ts';
import { abandon, type HeapObject, isZero, shapeOf, type Value, zeroOf } from './heap.ts';
import type { Run } from './run.ts';

/** Data may be this many times as large as the code that it replaces, */
const GROWTH = 2;
/** and this much larger still. The JDK's gets more: few programs reach all of it, and other runs depend on it. */
const SPARE_BYTES = { user: 512, library: 4096 };
/** Zeros take no room in the image, but they do in memory, for as long as the program runs. */
const MAX_ZERO_BYTES = 32 * 1024;

/** Abandons the run unless its results, given with their descriptors, can be kept. */
export function judgeResults(run: Run, results: readonly (readonly [Value, string])[]): void {
  const objects = new Set<HeapObject>();
  let dataBytes = 0;
  let zeroBytes = 0;

  const count = (value: Value, descriptor: string, bytes: number): void => {
    if (typeof value !== typeof zeroOf(descriptor)) abandon('its bytecode is ill-typed');
    if (isZero(value)) zeroBytes += bytes;
    else dataBytes += bytes;
    if (value && isReference(descriptor) && (value as HeapObject).maker === run) objects.add(value as HeapObject);
  };

  for (const [value, descriptor] of results) count(value, descriptor, 0);
  for (const { type, linked, values } of objects) {
    if (type === 'array') {
      const descriptor = linked.name.slice(1);
      const bytes = 1 << elementShift(descriptor);
      dataBytes += ARRAY_ELEMENTS;
      for (let index = 0; index < values.length; index++) count(values[index], descriptor, bytes);
    } else {
      if (linked.supertypes.has('java/lang/Throwable')) abandon('it keeps an exception, which needs a stack trace');
      const { fields } = shapeOf(linked);
      dataBytes += HEADER_BYTES;
      for (let slot = 0; slot < fields.length; slot++) {
        count(values[slot], fields[slot].descriptor, 4 * slotCount(fields[slot].descriptor));
      }
    }
  }
  const spare = run.subject?.file.origin === 'user' ? SPARE_BYTES.user : SPARE_BYTES.library;
  let { codeBytes } = run;
  for (const text of run.literals) codeBytes += 2 * text.length;
  if (dataBytes > GROWTH * codeBytes + spare || zeroBytes > MAX_ZERO_BYTES) abandon('its data is too large');
}

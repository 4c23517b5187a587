// Java's headers and elements as accesses to memory, with the zones that tell the back end which cannot be the same.

import type { MemoryAccess, Zone } from '../../backend/ir/nodes.ts';
import type { ElementKind } from '../classfile/model.ts';
import { TYPES } from '../link/body.ts';
import { ARRAY_ELEMENTS, ARRAY_LENGTH, elementShift } from '../link/classes.ts';

const NARROW: Readonly<Partial<Record<ElementKind, MemoryAccess['narrow']>>> = { B: 's8', C: 'u16', S: 's16' };

/** Only the allocator and the collector write a class id or a length, and they go by bare addresses. */
const HEADERS: Zone = { isFixed: true };
/** By size, since java.svm.Reinterpret takes an array for another with elements as large. */
const NUMBER_ELEMENTS: readonly Zone[] = [0, 1, 2, 3].map(() => ({ isFixed: false }));
const REFERENCE_ELEMENTS: Zone = { isFixed: false };

export const CLASS_ID_ACCESS: MemoryAccess = { type: 'i32', narrow: 'u16', offset: 0, zone: HEADERS };
export const LENGTH_ACCESS: MemoryAccess = { type: 'i32', offset: ARRAY_LENGTH, zone: HEADERS };

/** From the address that an `element` gives, or from the array's own if the index is known. */
export function elementAccess(kind: ElementKind, index = 0): MemoryAccess {
  const shift = elementShift(kind);
  const narrow = NARROW[kind];
  const zone = kind === 'A' ? REFERENCE_ELEMENTS : NUMBER_ELEMENTS[shift];
  return { type: narrow ? 'i32' : TYPES[kind as 'A'], narrow, offset: ARRAY_ELEMENTS + (index << shift), zone };
}

// Lays out the resources in static memory, in the form that java.svm.Resource describes.

import type { StaticMemory } from '../../backend/ir/static-memory.ts';
import type { Resources } from '../link/resources.ts';
import type { SharedData } from './shared-data.ts';

/** As `String.hashCode`. */
const hashOf = (text: string): number =>
  text.split('').reduce((hash, unit) => (Math.imul(hash, 31) + unit.charCodeAt(0)) | 0, 0);

export function placeResources({ kept, marks }: Resources, memory: StaticMemory, shared: SharedData): number {
  const entries = kept.flatMap(({ name, isInJar, bytes }) => {
    const start = memory.table(bytes, 1);
    return [shared.text(name), hashOf(name), Number(isInJar), start, start + bytes.length];
  });
  return memory.table([marks.length, ...marks.map(hashOf).sort((a, b) => a - b), ...entries, 0], 4);
}

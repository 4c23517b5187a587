// Copying and clearing in the machine's buffer. One step may ask for a gigabyte, so they go a piece at a time.

import type { Machine } from './machine.ts';

/** About as many as are moved in the time of one step. */
export const BYTES_PER_STEP = 256;
const PIECE_BYTES = 1 << 20;

/** The ranges may overlap. */
export function moveBytes(machine: Machine, to: number, from: number, count: number): void {
  for (let done = 0; done < count; done += PIECE_BYTES) {
    const length = Math.min(PIECE_BYTES, count - done);
    const offset = to > from ? count - done - length : done;
    machine.memory.bytes.copyWithin(to + offset, from + offset, from + offset + length);
    machine.spend(Math.floor(length / BYTES_PER_STEP));
  }
}

export function clearBytes(machine: Machine, start: number, count: number): void {
  for (let done = 0; done < count; done += PIECE_BYTES) {
    const length = Math.min(PIECE_BYTES, count - done);
    machine.memory.bytes.fill(0, start + done, start + done + length);
    machine.spend(Math.floor(length / BYTES_PER_STEP));
  }
}

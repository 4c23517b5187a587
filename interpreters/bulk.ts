// Copying and filling in the machine's buffer. One step may ask for a gigabyte, so they go a piece at a time, and a
// machine that is suspended meanwhile does the rest in its next slice.

import type { Machine, Work } from './machine.ts';

/** About as many as are moved in the time of one step. */
export const BYTES_PER_STEP = 256;
const PIECE_BYTES = 1 << 18;

/** The ranges may overlap. */
export function moveBytes(machine: Machine, to: number, from: number, count: number): void {
  if (count > PIECE_BYTES) {
    machine.work(moveInPieces(machine, to, from, count));
  } else {
    machine.memory.bytes.copyWithin(to, from, from + count);
    machine.spend(Math.floor(count / BYTES_PER_STEP));
  }
}

export function fillBytes(machine: Machine, start: number, byte: number, count: number): void {
  if (count > PIECE_BYTES) {
    machine.work(fillInPieces(machine, start, byte, count));
  } else {
    machine.memory.bytes.fill(byte, start, start + count);
    machine.spend(Math.floor(count / BYTES_PER_STEP));
  }
}

export function* loadInPieces(machine: Machine, code: Uint8Array): Work {
  for (let done = 0; done < code.length; done += PIECE_BYTES)
    yield machine.code.set(code.subarray(done, done + PIECE_BYTES), done);
}

function* moveInPieces(machine: Machine, to: number, from: number, count: number): Work {
  for (let done = 0; done < count; done += PIECE_BYTES) {
    const length = Math.min(PIECE_BYTES, count - done);
    const offset = to > from ? count - done - length : done;
    yield moveBytes(machine, to + offset, from + offset, length);
  }
}

function* fillInPieces(machine: Machine, start: number, byte: number, count: number): Work {
  for (let done = 0; done < count; done += PIECE_BYTES)
    yield fillBytes(machine, start + done, byte, Math.min(PIECE_BYTES, count - done));
}

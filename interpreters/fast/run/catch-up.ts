// Gives the machine the save area and the patches that compiled code has only noted (see build/prologues.ts).
// This happens once, when the interpreter takes over, and leaves the code byte for byte as it would have been.

import type { Environment } from '../build/environment.ts';
import { type Hazard, type SaveArea, Word } from '../protocol.ts';

export function catchUp({ machine, prologues, saveAreas }: Environment, fault: Hazard | undefined): void {
  const { code, memory } = machine;
  const { words } = memory;
  const note = words[Word.saveArea >> 2];
  if (note !== 0) {
    const last = saveAreas[note - 1];
    machine.epc = last.epc;
    machine.savedCount = last.operands.length;
    for (let index = 0; index < last.operands.length; index++) machine.savedOperands[index] = last.operands[index];
    for (let at = Word.prologues >> 2, end = at + prologues.wordsInUse; at < end; at++) {
      if (words[at] === 0) continue;
      patch(code, saveAreas[words[at] - 1]);
      words[at] = 0;
    }
  }
  // A fault stops a block before it stores its notes, and the report needs those of the routines that were under way.
  if (fault) for (const number of fault.saveAreas) patch(code, saveAreas[number - 1]);
}

function patch(code: Uint8Array, { patches }: SaveArea): void {
  for (const [address, byte] of patches) code[address] = byte;
}

// A routine's prologue is the OPCOPYs and EPCCOPYs that it starts with. What they write follows from the emulated
// instruction alone, so compiled code only notes, in one word, which instruction that was. The bytes are written when
// the interpreter takes over, and so the code is always as it would have been.

import { STOP_OPCODE } from '../../../src/instructions.ts';
import { Opcode } from '../../../src/opcodes.ts';
import { hasValidOperands, type Machine, UNBOUND } from '../../machine.ts';
import { Flag, type Profile } from '../profile/profile.ts';
import { MAX_ROUTINES, type SaveArea, Word } from '../protocol.ts';
import { Site } from './context.ts';

/** Twice what all of an instruction's operands take. Each copy counts one more. */
export const MOST_BYTES_COPIED = 512;

export interface Prologue {
  readonly routine: number;
  /** Where the rest of the routine starts, and how many instructions come before that. */
  readonly end: number;
  readonly steps: number;
  /** How many bytes it copies, and one more for each copy. */
  readonly work: number;
  readonly patches: ReadonlyMap<number, number>;
}

export class Prologues {
  private readonly words = new Map<number, number>();
  /** By patched address. Were two routines to share a byte, their notes would not say which wrote it last. */
  private readonly patchers = new Map<number, number>();

  constructor(
    private readonly machine: Machine,
    private readonly profile: Profile,
  ) {}

  /** Nothing if the interpreter must start this routine: it would fault, or it patches in an unusual way. */
  of(site: Site): Prologue | undefined {
    const { machine, profile, patchers } = this;
    const routine = machine.bindings[site.opcode];
    if (routine === UNBOUND || routine >= machine.code.length || site.opcode === STOP_OPCODE) return undefined;
    if (!this.words.has(routine) && this.words.size === MAX_ROUTINES) return undefined;
    const patches = new Map<number, number>();
    for (let end = routine, steps = 0, work = 0; ; steps++) {
      const copy = Site.read(machine.code, profile, end);
      if (!copy || (copy.opcode !== Opcode.UNI_OPCOPY && copy.opcode !== Opcode.UNI_EPCCOPY))
        return { routine, end, steps, work, patches };
      const { target, bytes } = copyOf(copy, site);
      work += 1 + (bytes?.length ?? 0);
      if (work > MOST_BYTES_COPIED) return undefined;
      // Compiled code assumes every byte that is not marked, so only the interpreter may be the first to patch one.
      const isOwn = (_: number, index: number): boolean =>
        profile.has(target + index, Flag.volatile) && (patchers.get(target + index) ?? routine) === routine;
      if (!bytes?.every(isOwn)) return undefined;
      for (const [index, byte] of bytes.entries()) {
        patches.set(target + index, byte);
        patchers.set(target + index, routine);
      }
      end = copy.next;
    }
  }

  wordOf(routine: number): number {
    const word = this.words.get(routine) ?? Word.prologues + 4 * this.words.size;
    this.words.set(routine, word);
    return word;
  }

  /** Gives the machine the patches and the save area that compiled code has only noted. */
  catchUp(saveAreas: readonly SaveArea[]): void {
    const { machine } = this;
    const { words } = machine.memory;
    const last = saveAreas[words[Word.saveArea >> 2] - 1];
    if (!last) return;
    machine.epc = last.epc;
    machine.savedCount = last.operands.length;
    for (let index = 0; index < last.operands.length; index++) machine.savedOperands[index] = last.operands[index];
    for (let at = Word.prologues >> 2, end = at + this.words.size; at < end; at++) {
      if (words[at] === 0) continue;
      this.patch(saveAreas[words[at] - 1]);
      words[at] = 0;
    }
  }

  patch({ patches }: SaveArea): void {
    for (const [address, byte] of patches) this.machine.code[address] = byte;
  }
}

/** No bytes if the copy would fault. */
function copyOf(copy: Site, { next: epc, operands }: Site): { target: number; bytes?: number[] } {
  if (!hasValidOperands(copy.opcode, copy.operandCount)) return { target: 0 };
  const [first, second] = copy.operands;
  if (copy.opcode === Opcode.UNI_OPCOPY)
    return {
      target: copy.operand(2),
      bytes: first + second <= operands.length ? operands.slice(first, first + second) : undefined,
    };
  const bytes = [0, 8, 16, 24].slice(0, first).map((shift) => (epc >>> shift) & 0xff);
  return { target: copy.operand(1), bytes: first <= 4 && epc < 256 ** first ? bytes : undefined };
}

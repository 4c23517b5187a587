// Works out what a routine's prologue does for one site.
//
// A prologue is the OPCOPYs and EPCCOPYs that a routine starts with. What they write follows from the emulated
// instruction alone, so the builder knows it, and compiled code has no use for it. But the interpreter may take over in
// the middle of the routine, and must find the code as it would have been. So compiled code stores two notes, each the
// number of that instruction's SaveArea: one in the routine's own word, for its patches, and one in `Word.saveArea`,
// for the machine's save area. run/catch-up.ts turns the notes into bytes.

import { STOP_OPCODE } from '../../../src/instructions.ts';
import { Opcode } from '../../../src/opcodes.ts';
import { hasValidOperands, type Machine, UNBOUND } from '../../machine.ts';
import { Flag, type Profile } from '../profile/profile.ts';
import { MAX_ROUTINES, Word } from '../protocol.ts';
import { MOST_BYTES_COPIED } from '../tuning.ts';
import { Site } from './site.ts';

export interface Prologue {
  /** Its address. */
  readonly routine: number;
  /** Where the rest of the routine starts, and how many instructions come before that. */
  readonly end: number;
  readonly steps: number;
  /** How many bytes it copies, and one more for each copy. */
  readonly work: number;
  /** The bytes that it writes, by address. */
  readonly patches: ReadonlyMap<number, number>;
}

export class Prologues {
  /** By a routine's address: where its note goes. */
  private readonly words = new Map<number, number>();
  /** By patched address: its routine. Were two to share a byte, their notes would not say which wrote it last. */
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

  /** The place of a routine's note, among `Word.prologues`. */
  wordOf(routine: number): number {
    const word = this.words.get(routine) ?? Word.prologues + 4 * this.words.size;
    this.words.set(routine, word);
    return word;
  }

  get wordsInUse(): number {
    return this.words.size;
  }
}

/** What one OPCOPY or EPCCOPY writes for an emulated site. No bytes if the copy would fault. */
function copyOf(copy: Site, { next: epc, operands }: Site): { target: number; bytes?: number[] } {
  if (!hasValidOperands(copy.opcode, copy.operandCount)) return { target: 0 };
  if (copy.opcode === Opcode.UNI_OPCOPY) {
    const [start, count] = copy.operands;
    const bytes = start + count <= operands.length ? operands.slice(start, start + count) : undefined;
    return { target: copy.operand(2), bytes };
  }
  const [count] = copy.operands;
  const bytes = [0, 8, 16, 24].slice(0, count).map((shift) => (epc >>> shift) & 0xff);
  return { target: copy.operand(1), bytes: count <= 4 && epc < 256 ** count ? bytes : undefined };
}

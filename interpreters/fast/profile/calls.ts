// What the interpreter knows of the calls that are under way, by the level of the callee's frame.
//
// A continuation serves only the interpreter, and may be as large as its whole function. Where calls to that are short,
// or where the interpreter soon gets back to compiled code, it is wasted. So a hot place in such a call is first
// *watched*, and compiled only if that same call is still being interpreted some time later.

import { Layout, MAX_FRAMES, type Memory } from '../../memory.ts';
import { HOT, LONG_CALL, WATCHED_LEVELS } from '../tuning.ts';
import { NO_GROWTH, type Profile } from './profile.ts';

/** A growth depends only on a height's low byte, so this can be added to it. The next call there wipes it out. */
const WATCHED = 1 << 30;

export class Calls {
  /** By the caller's level: the function that was called, or 0 if that is not known, and the stack's height then. */
  private readonly targets: Int32Array;
  private readonly heights: Int32Array;
  /** When each call that is watched will have become long, by the low bits of its level. */
  private readonly deadlines = new Float64Array(WATCHED_LEVELS);

  constructor(
    { bytes }: Memory,
    private readonly profile: Profile,
  ) {
    this.targets = new Int32Array(bytes.buffer, Layout.calls, MAX_FRAMES);
    this.heights = new Int32Array(bytes.buffer, Layout.calls + 4 * MAX_FRAMES, MAX_FRAMES);
  }

  /** No instruction says how many words a function takes or gives, so the stack's height is compared at its return. */
  noteCall(level: number, target: number, height: number): void {
    this.targets[level - 1] = target;
    this.heights[level - 1] = height;
  }

  noteReturn(level: number, height: number): void {
    const target = this.targets[level - 1];
    if (target !== 0) this.profile.growth[target] = height - this.heights[level - 1] + NO_GROWTH;
  }

  /** Times are those of `Budget.interpreted`. */
  watch(level: number, now: number): void {
    if (level === 0) return;
    this.heights[level - 1] |= WATCHED;
    this.deadlines[level % this.deadlines.length] = now + LONG_CALL;
  }

  /** Whether the call deserves a continuation. If it is too soon to say, its function is made hot instead. */
  isLong(level: number, now: number): boolean {
    if (level === 0) return true;
    if (this.heights[level - 1] & WATCHED) return now >= this.deadlines[level % this.deadlines.length];
    const target = this.targets[level - 1];
    // A function that has never returned may never be called again.
    if (target === 0 || this.profile.growth[target] === 0) return true;
    this.profile.heat[target >> 1] = HOT;
    this.watch(level, now);
    return false;
  }
}

// Decides which of a region's calls are inlined: those that are small, or hot and not large.
//
// A callee is sized with all that would be inlined into it in turn, so a small function cannot bring in a large tree.

import type { Allowance } from '../profile/effort.ts';
import {
  ALWAYS_INLINED,
  CALL_SIZE,
  DEEPEST_INLINING,
  HOT_CALLS,
  INLINED_IF_HOT,
  INLINED_IF_RECURSIVE,
  INLINING_SHARE,
  RECURSIVE_COPIES,
} from '../tuning.ts';
import type { Environment } from './environment.ts';
import type { Site } from './site.ts';

export class Inlining {
  /** A callee is measured once for each depth, not once for each of the paths to it, which can be billions. */
  private readonly sizes = new Map<string, number>();

  constructor(
    private readonly environment: Environment,
    private readonly allowance: Allowance,
  ) {}

  /** `around` has the functions that the call is inside, and `sizeSoFar` is how much the region holds. */
  isWorthwhile(call: Site, around: readonly number[], sizeSoFar: number): boolean {
    return this.sizeOf(call, around, sizeSoFar < INLINING_SHARE * this.environment.traits.regionSize) !== undefined;
  }

  /** Whether the function at an address is too large to be inlined, even without its callees. */
  isLarge(address: number): boolean {
    return this.environment.survey.size(address, INLINED_IF_HOT, () => CALL_SIZE, this.allowance) > INLINED_IF_HOT;
  }

  /** How large the callee is with all that would be inlined into it, or nothing if it is too large to be inlined. */
  private sizeOf(call: Site, around: readonly number[], mayGrow: boolean): number | undefined {
    const { profile, survey } = this.environment;
    const target = call.operand(0);
    // More than none means that the call is recursive.
    const copies = around.filter((each) => each === target).length;
    if (copies > RECURSIVE_COPIES || around.length > DEEPEST_INLINING) return undefined;
    const isHot = mayGrow && profile.visits[call.address] >= HOT_CALLS;
    const limit = !isHot ? ALWAYS_INLINED : copies > 0 ? INLINED_IF_RECURSIVE : INLINED_IF_HOT;
    const key = `${target} ${around.length} ${limit} ${mayGrow}`;
    const inner = (site: Site): number => this.sizeOf(site, [...around, target], mayGrow) ?? CALL_SIZE;
    const size = this.sizes.get(key) ?? survey.size(target, limit, inner, this.allowance);
    this.sizes.set(key, size);
    return size <= limit ? size : undefined;
  }
}

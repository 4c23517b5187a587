// Decides which of a region's calls are inlined: those that are small, or hot and not large.

import type { Allowance } from '../profile/effort.ts';
import type { Site } from './context.ts';
import type { Environment } from './region-builder.ts';

/** In instructions that have been seen to run. */
const ALWAYS_INLINED = 16;
const INLINED_IF_HOT = 160;
const INLINED_IF_RECURSIVE = 60;
const CALL_SIZE = 4;
const HOT_CALLS = 12;
const DEEPEST_INLINING = 6;
/** Past this share of a region's size, only the smallest calls are inlined. */
const INLINING_SHARE = 0.15;

export class Inlining {
  /** A callee is measured once for each depth, not once for each of the paths to it, which can be billions. */
  private readonly sizes = new Map<string, number>();

  constructor(
    private readonly environment: Environment,
    private readonly allowance: Allowance,
  ) {}

  /** `around` has the functions that the call is inside, and `regionSize` is how much the region holds so far. */
  isWorthwhile(call: Site, around: readonly number[], regionSize: number): boolean {
    return this.sizeOf(call, around, regionSize < INLINING_SHARE * this.environment.regionSize) !== undefined;
  }

  /** How large the callee is with all that would be inlined into it, or nothing if it is too large to be inlined. */
  private sizeOf(call: Site, around: readonly number[], mayGrow: boolean): number | undefined {
    const { profile, survey } = this.environment;
    const target = call.operand(0);
    const copies = around.filter((each) => each === target).length;
    if (copies > 1 || around.length > DEEPEST_INLINING) return undefined;
    const isHot = mayGrow && profile.visits[call.address] >= HOT_CALLS;
    const limit = !isHot ? ALWAYS_INLINED : copies === 1 ? INLINED_IF_RECURSIVE : INLINED_IF_HOT;
    const key = `${target} ${around.length} ${limit} ${mayGrow}`;
    const inner = (site: Site): number => this.sizeOf(site, [...around, target], mayGrow) ?? CALL_SIZE;
    const size = this.sizes.get(key) ?? survey.size(target, limit, inner, this.allowance);
    this.sizes.set(key, size);
    return size <= limit ? size : undefined;
  }
}

// Chooses a set of operators for a program. Merging leaves some earlier operators with little to do, so it infers more
// than are wanted, and keeps those that save most.

import { INSTRUCTION_HEADER_BYTES } from '../../src/image.ts';
import { bytesOf, coveredBytes, coverer } from './cover.ts';
import { merges, type WeightedStretch } from './infer.ts';
import { widest } from './narrow.ts';
import { keyOf, type Parts } from './operators.ts';

export type Goal = 'speed' | 'size';

const CANDIDATES_PER_OPERATOR = 4;
/** A copy, a jump or a BIND in a routine, at the usual address width. */
const UNI_BYTES = 8;

/** What an operator adds to an image: its parts, a copy for each operand, its return and its binding. */
function routineBytes(parts: Parts): number {
  const operands = parts.flatMap((part) => part.operands);
  return (
    parts.length * INSTRUCTION_HEADER_BYTES +
    operands.reduce((sum, { width }) => sum + UNI_BYTES + (width === 'x' ? 3 : width), 3 * UNI_BYTES)
  );
}

export function chooseOperators(stretches: readonly WeightedStretch[], goal: Goal, count: number): Parts[] {
  const candidates = new Map<string, Parts>();
  // A narrow operand saves bytes even alone.
  for (const part of stretches.flatMap(({ parts }) => parts))
    if (part !== widest(part)) candidates.set(part.fullName, [part]);
  for (const { parts } of merges(stretches)) {
    if (candidates.size >= CANDIDATES_PER_OPERATOR * count) break;
    candidates.set(keyOf(parts), parts);
  }
  const weighted = stretches.filter(({ weight }) => weight > 0);
  for (let chosen = [...candidates.values()]; ; ) {
    const cover = coverer(chosen);
    const uses = new Float64Array(chosen.length);
    for (const { parts, weight } of weighted) for (const { operator } of cover(parts)) uses[operator] += weight;
    // Without an operator, its uses would take about as many instructions as the others need to cover it.
    const worth = chosen.map((parts, index) => {
      const others = chosen.filter((other) => other !== parts && other.length < parts.length);
      const tiles = coverer(others)(parts).map(({ operator }) => others[operator]);
      const loose = parts.length - tiles.reduce((covered, tile) => covered + tile.length, 0);
      if (goal === 'speed') return uses[index] * (tiles.length + loose - 1);
      return uses[index] * (coveredBytes(others, parts) - bytesOf(parts)) - routineBytes(parts);
    });
    const ranked = [...chosen.keys()].sort((a, b) => worth[b] - worth[a]);
    const excess = Math.max(chosen.length - count, worth.filter((each) => each <= 0).length);
    if (excess <= 0) return ranked.map((index) => chosen[index]);
    chosen = ranked.slice(0, -Math.ceil(excess / 4)).map((index) => chosen[index]);
  }
}

// Chooses a set of operators for a program. Merging leaves some earlier operators with little to do, so it infers more
// than are wanted, and keeps those that save most.

import { INSTRUCTION_HEADER_BYTES } from '../../src/image.ts';
import { bytesOf, coveredBytes, coverer } from './cover.ts';
import { chooseHottest } from './fixed.ts';
import { merges, type WeightedPath, weightAt } from './infer.ts';
import { widest } from './narrow.ts';
import { keyOf, type Parts } from './operators.ts';

export type Goal = 'speed' | 'size';

const CANDIDATES_PER_OPERATOR = 4;
/** So many operators are always general, to suit what the profile has missed, and other programs. */
const GENERAL_OPERATORS = 128;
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

/** For speed. The paths' parts have their operands fixed, and the operators for the hottest keep them so. */
export function chooseWithFixed(paths: readonly WeightedPath[], count: number): Parts[] {
  const { hottest, rest } =
    count > GENERAL_OPERATORS ? chooseHottest(paths, count - GENERAL_OPERATORS) : { hottest: [], rest: paths };
  const general = rest.map(({ parts, weight }) => ({ parts: parts.map(widest), weight }));
  return [...chooseOperators(general, 'speed', count - hottest.length), ...hottest];
}

export function chooseOperators(paths: readonly WeightedPath[], goal: Goal, count: number): Parts[] {
  const candidates = new Map<string, Parts>();
  // A narrow operand saves bytes even alone.
  for (const part of paths.flatMap(({ parts }) => parts))
    if (part !== widest(part)) candidates.set(part.fullName, [part]);
  for (const { parts } of merges(paths)) {
    if (candidates.size >= CANDIDATES_PER_OPERATOR * count) break;
    candidates.set(keyOf(parts), parts);
  }
  const weighted = paths.filter((path) => weightAt(path, 0) > 0);
  for (let chosen = [...candidates.values()]; ; ) {
    const cover = coverer(chosen);
    // By operator and part: how often that part is reached.
    const uses = chosen.map((parts) => new Float64Array(parts.length));
    for (const path of weighted) {
      for (const { start, operator } of cover(path.parts))
        for (let part = 0; part < uses[operator].length; part++) uses[operator][part] += weightAt(path, start + part);
    }
    // Without an operator, its uses would take about as many instructions as the others need to cover it.
    const worth = chosen.map((parts, index) => {
      const others = chosen.filter((other) => other !== parts && other.length < parts.length);
      if (goal === 'size') return uses[index][0] * (coveredBytes(others, parts) - bytesOf(parts)) - routineBytes(parts);
      const saved = uses[index].slice().fill(0, 0, 1);
      for (const { start, operator } of coverer(others)(parts))
        saved.fill(0, start + 1, start + others[operator].length);
      return saved.reduce((sum, each) => sum + each);
    });
    const ranked = [...chosen.keys()].sort((a, b) => worth[b] - worth[a]);
    const excess = Math.max(chosen.length - count, worth.filter((each) => each <= 0).length);
    if (excess <= 0) return ranked.map((index) => chosen[index]);
    chosen = ranked.slice(0, -Math.ceil(excess / 4)).map((index) => chosen[index]);
  }
}

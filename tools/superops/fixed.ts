// A part may have its operands *fixed* in the operator, which then suits few places, but has no bytes to read or check:
// a C compiler sees its constants, and what flows through its slots. Such a part is named as `LONG:LOAD=4,5`.
//
// Only the hottest pieces of a program are worth an operator each.

import { findInstruction, type Instruction } from '../../src/instructions.ts';
import type { Part } from '../c/cases.ts';
import { type WeightedPath, weightAt } from './infer.ts';
import { keyOf, MAX_OPERAND_BYTES, operandBytes, type Parts } from './operators.ts';

/** A piece ends with the first statement that takes it past this many parts. */
const LONG_PIECE = 120;
/** It also ends after a jump that leaves less than this share of its runs. */
const LEAST_REACHED = 1 / 16;
/** Of all the instructions that were executed. */
const LEAST_SHARE = 0.002;

/** Gives the instruction as it is if it has an address, or an operand that is not a number of the right size. */
export function withFixed(instruction: Instruction, values: readonly unknown[]): Part {
  const { operands, fullName } = instruction;
  const ranges = operands.map(({ width }) => (width === 'x' ? 0 : 256 ** width));
  const fits = (value: unknown, index: number): value is number =>
    Number.isInteger(value) && Number(value) >= -ranges[index] / 2 && Number(value) < ranges[index];
  if (values.length === 0 || values.length !== operands.length || !values.every(fits)) return instruction;
  const fixed = values.map((value, index) => (value < 0 ? value + ranges[index] : value));
  return { ...instruction, fullName: `${fullName}=${fixed}`, operands: [], fixed };
}

export function fixedPartNamed(name: string): Part | undefined {
  const [, instructionName = '', values] = /^([^=]+)=(\d+(,\d+)*)$/.exec(name) ?? [];
  const instruction = findInstruction(instructionName);
  const part: Part | undefined = instruction && withFixed(instruction, values.split(',').map(Number));
  return part?.fixed && part;
}

interface Piece extends WeightedPath {
  readonly weight: readonly number[];
}

function piecesOf(path: WeightedPath): Piece[] {
  const { parts } = path;
  const weights = parts.map((_, index) => weightAt(path, index));
  const pieces: Piece[] = [];
  for (let start = 0, end = 1, bytes = 0; end <= parts.length; end++) {
    bytes += operandBytes([parts[end - 1]]);
    const isFull = bytes + operandBytes(parts.slice(end, end + 1)) > MAX_OPERAND_BYTES;
    const isLong = end - start >= LONG_PIECE && parts[end - 1].pushes === 0;
    if (end < parts.length && !isFull && !isLong && weights[end] >= weights[start] * LEAST_REACHED) continue;
    pieces.push({ parts: parts.slice(start, end), weight: weights.slice(start, end) });
    [start, bytes] = [end, 0];
  }
  return pieces;
}

/** Gives at most `count` operators, the hottest first, and the pieces that they leave. */
export function chooseHottest(paths: readonly WeightedPath[], count: number): { hottest: Parts[]; rest: Piece[] } {
  const pieces = paths.filter((path) => weightAt(path, 0) > 0).flatMap(piecesOf);
  const alike = new Map<string, { parts: Parts; steps: number }>();
  let allSteps = 0;
  for (const { parts, weight } of pieces) {
    const [key, steps] = [keyOf(parts), weight.reduce((sum, each) => sum + each)];
    allSteps += steps;
    if (parts.length > 1) alike.set(key, { parts, steps: steps + (alike.get(key)?.steps ?? 0) });
  }
  const hot = [...alike.values()].filter(({ steps }) => steps >= allSteps * LEAST_SHARE);
  const hottest = hot
    .sort((a, b) => b.steps - a.steps)
    .map(({ parts }) => parts)
    .slice(0, count);
  const taken = new Set(hottest.map(keyOf));
  return { hottest, rest: pieces.filter(({ parts }) => !taken.has(keyOf(parts))) };
}

// Draws the operands of a call. The same seed gives a member the same trials, whatever else is audited with it.

import { createHash } from 'node:crypto';
import type { Call, Operand } from './plan.ts';

/** A Java expression, or the index of an earlier operand to pass again. */
export type Choice = string | number;

export interface Trial {
  readonly call: Call;
  readonly choices: readonly Choice[];
  /** Whether the operands are changed after the call, before its result is read. */
  readonly isLate: boolean;
}

const TRIALS_PER_OPERAND = 24;
const TRIALS_IN_RANGE = 32;
const SHARE_ALIASED = 0.15;
const SHARE_LATE = 0.3;

export function drawTrials(call: Call, seed: number): Trial[] {
  const random = generator(`${seed} ${call.label}`);
  const pick = <T>(items: readonly T[]): T => items[Math.floor(random() * items.length)];
  const draw = ({ pool, aliases }: Operand): Choice =>
    aliases.length > 0 && random() < SHARE_ALIASED ? pick(aliases) : pick(pool);
  const canChange = call.operands.some(({ type }) => type.length > 1);
  const trials = new Map<string, Trial>();
  const add = (choices: Choice[], isLate = canChange && random() < SHARE_LATE): void => {
    trials.set(JSON.stringify([choices, isLate]), { call, choices, isLate });
  };
  // Every value and alias is tried in every place, and then come trials that are wholly random.
  call.operands.forEach(({ pool, aliases }, place) => {
    for (const choice of new Set([...pool, ...aliases])) add(call.operands.map(draw).with(place, choice));
  });
  for (let count = 0; count <= TRIALS_PER_OPERAND * call.operands.length; count++) add(call.operands.map(draw));
  // Several random numbers seldom make valid ranges, and such trials would test only the checks.
  if (call.operands.filter(({ type }) => type === 'I').length >= 2) {
    for (let count = 0; count < TRIALS_IN_RANGE; count++) add(inRange(call.operands, pick));
  }
  return [...trials.values()];
}

/** Nothing is null, and the ints are small, with the second of each adjacent pair no less than the first. */
function inRange(operands: readonly Operand[], pick: (items: readonly string[]) => string): string[] {
  let isSecond = false;
  return operands.map(({ type, pool }, place) => {
    isSecond = type === 'I' && operands[place - 1]?.type === 'I' && !isSecond;
    const small = isSecond ? ['1', '2', '3'] : ['0', '1'];
    const fitting = pool.filter((value) => (type === 'I' ? small.includes(value) : value !== 'null'));
    return pick(fitting.length > 0 ? fitting : pool);
  });
}

export function describeTrial({ call, choices, isLate }: Trial): string {
  const operands = choices.map((choice) => (typeof choice === 'number' ? `operand ${choice} again` : choice));
  return `${call.label}${call.makesSpy ? ' of a spy' : ''} with ${operands.join(' | ')}${isLate ? ', read late' : ''}`;
}

/** Numbers from 0 up to 1, by Marsaglia's xorshift. */
function generator(name: string): () => number {
  let state = createHash('sha256').update(name).digest().readInt32LE() | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

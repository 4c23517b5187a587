// Runs a round of checks, and says what is wrong in the words of one case.

import { blame, type Evidence } from './blame.ts';
import { type Check, hex } from './check.ts';
import type { CheckImage, Images } from './images.ts';
import type { Round } from './syllabus.ts';
import { isSame, listed, type Observation, type Trial, troubleIn, wrongEnding, wrongStop } from './trial.ts';
import { presenterFor, type Way } from './ways.ts';

interface Attempt extends Evidence {
  readonly way: Way;
  readonly image: CheckImage;
  readonly observation: Observation;
  readonly complaint: string | undefined;
}

export interface RoundResult {
  readonly failures: readonly string[];
  /** The interpreter declined the room, in these words. */
  readonly refusal?: string;
}

/** Each costs the whole timeout, so a round makes do with the evidence that it has by then. */
const MOST_HANGS = 3;

export const withTrouble = (message: string, observation: Observation): string => {
  const trouble = troubleIn(observation);
  return trouble ? `${message} (${trouble})` : message;
};

const mismatch = (expected: Uint8Array, got: Uint8Array): string => `expected ${listed(expected)}, got ${listed(got)}`;

function complaintAbout(
  { stops, judge }: Check,
  observation: Observation,
  { reference }: CheckImage,
): string | undefined {
  if (stops) return wrongStop(observation, reference);
  if (judge) return judge(observation) ?? wrongEnding(observation, reference);
  if (isSame(observation.output, reference.output)) return wrongEnding(observation, reference);
  return mismatch(reference.output, observation.output);
}

const isRefusal = ({ check, observation }: Attempt): boolean =>
  Boolean(check.asksForRoom && check.room?.mayRefuse && observation.status && !observation.cutShort) &&
  !observation.output.includes(0);

/** Its result is 1 for a jump, and otherwise 0. */
const isBranch = ({ subjects }: Check): boolean => /:(JMP|IF|BZE)/.test(subjects[0]);

/** A machine without IFEQ compares by way of most of what it has, so no check can clear those instructions. */
function caveat({ executed, image }: Attempt, culprits: readonly string[]): string {
  if (!image.reference.hasEmulated || executed.has('STK32:IFEQ')) return '';
  const others = [...image.reference.executed.keys()].filter(
    (name) => /^STK32:/.test(name) && !culprits.includes(name),
  );
  return others.length > 0 ? `; the check also relies on ${others.join(', ')}` : '';
}

/** Where the output first differs, or its length. */
function firstDifference({ image, observation }: Attempt): number {
  const index = image.reference.output.findIndex((byte, at) => byte !== observation.output[at]);
  return index < 0 ? image.reference.output.length : index;
}

export class Examiner {
  private hangs = 0;

  constructor(
    private readonly images: Images,
    /** `isRoutine` is false for what is run only to look into a failure. */
    private readonly run: (trial: Trial, isRoutine: boolean) => Observation,
  ) {}

  examine(round: Round): RoundResult {
    const { checks, way, isOrdered, screen } = round;
    this.hangs = 0;
    const screening = screen && this.attempt(screen, way, true);
    if (screening?.hasPassed) return { failures: [] };

    const attempts: Attempt[] = [];
    const failed = (): Attempt[] => attempts.filter(({ hasPassed }) => !hasPassed);
    const gather = (check: Check, how: Way, isRoutine: boolean): Attempt | undefined => {
      const attempt = this.hangs < MOST_HANGS ? this.attempt(check, how, isRoutine) : undefined;
      if (attempt) attempts.push(attempt);
      return attempt;
    };
    for (const check of checks.filter(({ isSecondOpinion }) => !isSecondOpinion)) {
      const attempt = gather(check, way, !screening);
      if (attempt?.hasPassed !== false) continue;
      if (isRefusal(attempt)) return { failures: [], refusal: troubleIn(attempt.observation) };
      if (isOrdered) break;
      if (!check.writes) gather(check, way === 'verdict' ? 'lowByte' : 'verdict', false);
    }
    if (failed().length > 0) {
      for (const check of checks.filter(({ isSecondOpinion }) => isSecondOpinion)) gather(check, way, false);
    } else if (screening) {
      return { failures: [`${this.describe(['the interpreter'], screening)}; that case passes in a smaller image`] };
    }
    // A wrong byte says more than a verdict.
    const plainest = (failure: Attempt): Attempt =>
      failed().find((each) => each.check === failure.check && each.way === 'lowByte') ?? failure;
    return {
      failures: blame(attempts).map(
        ({ culprits, failure }) => this.describe(culprits, plainest(failure)) + caveat(failure, culprits),
      ),
    };
  }

  private attempt(check: Check, way: Way, isRoutine: boolean, count?: number): Attempt | undefined {
    const image = this.images.of(check, way, count);
    if (!image) return undefined;
    const observation = this.run(image.trial, isRoutine);
    if (observation.hasHung) this.hangs++;
    const complaint = complaintAbout(check, observation, image);
    return { check, way, image, observation, complaint, executed: image.reference.executed, hasPassed: !complaint };
  }

  /** The fewest cases that fail. The output is only a hint of that: a crash may have lost the end of it. */
  private shortest(failure: Attempt): [Attempt, count: number] {
    const { check, way } = failure;
    const results = this.images.resultsOf(check);
    let count = 1;
    if (!check.writes) {
      for (let left = firstDifference(failure); count < results.length && left >= results[count - 1].length; count++)
        left -= results[count - 1].length;
    }
    for (; count < results.length; count++) {
      const attempt = this.attempt(check, way, false, count);
      if (attempt && !attempt.hasPassed) return [attempt, count];
    }
    return [failure, count];
  }

  private describe(culprits: readonly string[], failure: Attempt): string {
    const [attempt, count] = this.shortest(failure);
    const complaint = this.wrongResult(attempt, count, culprits) ?? this.wrongOutput(attempt, count);
    return withTrouble(
      `${culprits.join(' or ')} with ${attempt.check.cases[count - 1].what}: ${complaint}`,
      attempt.observation,
    );
  }

  /** Leaves out what the cases before the last have rightly written. */
  private wrongOutput({ check, way, image, observation, complaint }: Attempt, count: number): string | undefined {
    if (count === 1 || isSame(observation.output, image.reference.output)) return complaint;
    const before = this.images.of(check, way, count - 1)?.reference.output.length;
    return mismatch(image.reference.output.subarray(before), observation.output.subarray(before));
  }

  private wrongResult(attempt: Attempt, count: number, culprits: readonly string[]): string | undefined {
    const { check, way, observation } = attempt;
    const results = this.images.resultsOf(check).slice(0, count);
    const [last, before] = [results[count - 1], results.slice(0, -1).flat().length];
    const position = firstDifference(attempt);
    const index = Math.max(0, position - before);
    if (index >= last.length) return undefined;

    const [expected, byte] = [last[index], observation.output[position]];
    const hasStopped = observation.cutShort || observation.status;
    const word = hasStopped && byte === undefined ? undefined : this.fetchWord(check, count, before, index, culprits);
    let got = hasStopped ? 'nothing' : 'something else';
    if (word !== undefined && word !== expected) got = hex(word);
    else if (way === 'lowByte' && byte !== undefined) got = `${isBranch(check) ? '' : 'a low byte of '}${hex(byte)}`;
    const place = presenterFor(check)?.place(check.cases[count - 1].results?.[index] ?? '', index, last.length);
    return `expected ${hex(expected)}, got ${got}${place ? `, ${place}` : ''}`;
  }

  /** The last case's result at `index`, unless it takes a culprit to show it. The cases before it have `before` results. */
  private fetchWord(
    check: Check,
    count: number,
    before: number,
    index: number,
    culprits: readonly string[],
  ): number | undefined {
    const plain = this.images.of(check, 'lowByte', count)?.reference.executed;
    const outputOf = (image: CheckImage | undefined): Uint8Array | undefined => {
      const isSafe = culprits.every((name) => image?.reference.executed.get(name) === plain?.get(name));
      return image && isSafe && this.hangs === 0 ? this.run(image.trial, false).output : undefined;
    };
    const bytes = outputOf(this.images.of(check, 'whole', count))?.subarray(before + 4 * index);
    if (bytes && bytes.length >= 4) return new DataView(bytes.buffer, bytes.byteOffset).getInt32(0, true);

    let word = 0;
    for (const unit of [2 ** 24, 2 ** 16, 2 ** 8, 1]) {
      const bounds = Array.from({ length: 255 }, (_, digit) => word + (digit + 1) * unit - 1);
      const output = outputOf(this.images.measuring(check, count, index, bounds));
      if (!output) return undefined;
      word += output.length * unit;
    }
    return word | 0;
  }
}

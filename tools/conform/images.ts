// Makes a check into an image for a machine that provides some set of instructions.

import { instructionsUsed, isInTable, type Library } from '../../library-gen/library.ts';
import type { Statement } from '../../src/assembler/index.ts';
import { InputError } from '../../src/errors.ts';
import { INSTRUCTIONS } from '../../src/instructions.ts';
import { bareImage, linkImage } from '../pipeline/linking.ts';
import type { Check, Placement } from './check.ts';
import { layOut } from './layout.ts';
import { type Reference, runReference } from './reference.ts';
import { KIB } from './rooms.ts';
import type { Trial } from './trial.ts';
import { type Presenter, presenterFor, type Way } from './ways.ts';

export interface CheckImage {
  readonly trial: Trial;
  readonly reference: Reference;
}

const EVERYTHING = new Set(INSTRUCTIONS.map(({ opcode }) => opcode));
/** An image with a larger gap is made only while it is wanted. It does what it would without the gap. */
const LARGEST_GAP_KEPT = 256 * KIB;
const NO_INPUT = new Uint8Array();

function nameOf({ subjects, isWide, room, placement, stops }: Check): string {
  if (stops) return 'UNI:63';
  const width = placement && `width ${placement.addressWidth}`;
  return [subjects[0], room?.name ?? width ?? (isWide ? 'wide' : '')].join(' ').trim();
}

export class Images {
  private readonly made = new Map<Check, Map<string, CheckImage | undefined>>();
  private readonly surveyed = new Map<Check, number[][]>();

  constructor(
    private readonly library: Library,
    private readonly provided: ReadonlySet<number>,
  ) {}

  /** An image of the first `count` cases, unless the machine has too little to run them. */
  of(check: Check, way: Way, count = check.cases.length): CheckImage | undefined {
    const made = this.made.get(check) ?? new Map<string, CheckImage | undefined>();
    this.made.set(check, made);
    const key = `${check.writes ? '' : way} ${count}`;
    if (!made.has(key)) made.set(key, this.make(check, this.shown(check, way, count)));
    return made.get(key);
  }

  /** By case: the words that it should leave. They do not depend on a placement, or on what is emulated. */
  resultsOf(check: Check): number[][] {
    const presenter = presenterFor(check);
    const results = this.surveyed.get(check) ?? (presenter ? survey(check, presenter) : check.cases.map(() => []));
    this.surveyed.set(check, results);
    return results;
  }

  /** After the first `count` cases, it writes a byte for each of the rising bounds that the result at `index` is above. */
  measuring(check: Check, count: number, index: number, bounds: readonly number[]): CheckImage | undefined {
    const above = presenterFor(check)?.above;
    if (!above) return undefined;
    const sources = check.cases.slice(0, count).map(({ source }) => source);
    const result = check.cases[count - 1].results?.[index] ?? '';
    return this.make(
      check,
      sources.with(-1, [sources[count - 1], ...bounds.map((bound) => above(result, bound))].join('; ')),
    );
  }

  private shown(check: Check, way: Way, count: number): string[] {
    const presenter = presenterFor(check);
    const results = this.resultsOf(check);
    return check.cases.slice(0, count).map(({ source, results: places = [] }, index) => {
      // Only the last case is worth the shifts that show it whole.
      const show = presenter?.[way === 'whole' && index < count - 1 ? 'lowByte' : way];
      return [presenter?.start, source, ...results[index].map((word, at) => show?.(places[at], word))].join('; ');
    });
  }

  private make(check: Check, sources: readonly string[]): CheckImage | undefined {
    const encode = (placement?: Placement): Uint8Array | undefined =>
      this.encode(check, layOut({ ...check, placement }, sources));
    const { placement, input = NO_INPUT, args } = check;
    const isLarge = placement !== undefined && placement.gap > LARGEST_GAP_KEPT;
    const code = encode(isLarge ? { ...placement, gap: 0 } : placement);
    if (!code) return undefined;
    const reference = runReference({ code, input, args }, this.provided);
    if (reference.hasFaulted && !check.stops) return undefined;
    const trial: Trial = {
      name: nameOf(check),
      input,
      args,
      expected: check.judge ? undefined : reference.output,
      get code() {
        return isLarge ? (encode(placement) as Uint8Array) : code;
      },
    };
    return { trial, reference };
  }

  private encode({ subjects, placement }: Check, program: Statement[]): Uint8Array | undefined {
    const missing = [...instructionsUsed(program)].filter((opcode) => isInTable(opcode) && !this.provided.has(opcode));
    if (missing.length === 0) return bareImage(program).code;
    // The routines of IN and SYS do nothing, and routines leave no addresses that fit a byte.
    if (/^(UNI|SYS):/.test(subjects.at(-1) ?? '') || placement?.addressWidth === 1) return undefined;
    try {
      return linkImage(program, this.library, { target: this.provided }).code;
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }
}

function survey(check: Check, presenter: Presenter): number[][] {
  const sources = check.cases.map((each) => `${presenter.start}; ${each.source}; ${presenter.survey(each)}`);
  const { code } = bareImage(layOut({ ...check, placement: undefined }, sources));
  const { output, hasFaulted } = runReference({ code, input: check.input ?? NO_INPUT }, EVERYTHING);
  if (hasFaulted) throw new Error(`the kit's check of ${nameOf(check)} does something undefined`);
  const words = [...new Int32Array(output.slice().buffer)];
  return check.cases.map((each) => presenter.take(each, words));
}

// Plants faults in the model, and runs the kit on them.

import { Kit } from '../../tools/conform/kit.ts';
import { standardLibrary } from '../../tools/pipeline/library.ts';
import { Model, type Site, type Tap } from './model.ts';

export interface Mutant extends Tap {
  /** As `UNI:BIND: operand target keeps 16 bits`. */
  name: string;
  site: string;
}

type Change = (value: bigint, bits: number, isSigned: boolean) => bigint;
const within = (value: bigint, bits: number, isSigned: boolean) =>
  (isSigned ? BigInt.asIntN : BigInt.asUintN)(bits, value);

function reversed(value: bigint, bits: number, unit: number) {
  let result = 0n;
  for (let at = 0; at < bits; at += unit) result = (result << BigInt(unit)) | BigInt.asUintN(unit, value >> BigInt(at));
  return result;
}

/** The faults of width, sign, byte order and counting that a value of so many bits can have. */
function changesFor(bits: number): [string, Change][] {
  const widths = { 8: [4, 7], 16: [8, 15], 32: [8, 16, 20, 24, 31], 64: [16, 32, 53, 63] }[bits];
  const units = { 8: [], 16: [8], 32: [8], 64: [8, 32] }[bits];
  return [
    ...widths.map((kept) => [`keeps ${kept} bits`, (value) => BigInt.asUintN(kept, value)]),
    ['has the wrong signedness', (value, width, isSigned) => within(value, width, !isSigned)],
    ...(bits > 16 ? [[`extends the sign of ${bits / 2} bits`, (value) => BigInt.asIntN(bits / 2, value)]] : []),
    ...units.map((unit) => [
      `has its ${unit === 8 ? 'bytes' : 'words'} reversed`,
      (value, width, isSigned) => within(reversed(value, width, unit), width, isSigned),
    ]),
    ['is one more', (value) => value + 1n],
    ['is one less', (value) => value - 1n],
  ];
}

function mutantsAt({ owner, name: site, bits }: Site): Mutant[] {
  if (bits === 0)
    return [
      {
        owner,
        site,
        name: `${owner}: does not ${site.replace('anything', 'do anything')}`,
        at: (_, name, __, value) => name !== site && value,
      },
    ];
  return changesFor(bits).map(([fault, change]) => ({
    owner,
    site,
    name: `${owner}: ${site} ${fault}`,
    at(_, name, width, value, isSigned) {
      if (name !== site || width === 0) return value;
      const changed = change(BigInt(value), width, isSigned);
      return bits === 64 ? changed : Number(changed);
    },
  }));
}

const MOST_TRACED = 300;

/** The values that passed each site in a sound run. A fault that changes none of them need not be run. */
class Trace implements Tap {
  owner = undefined;
  /** By owner, site and width. */
  private readonly seen = {};

  at(owner, name, bits, value, isSigned) {
    this.seen[owner] ??= {};
    const ofOwner = this.seen[owner];
    ofOwner[name] ??= {};
    const ofSite = ofOwner[name];
    ofSite[bits] ??= { isSigned, values: new Set() };
    const { values } = ofSite[bits];
    if (values.size < MOST_TRACED) values.add(value);
    return value;
  }

  /** An address counts with the most bits that it has had. */
  sites(): Site[] {
    return Object.entries(this.seen).flatMap(([owner, sites]) =>
      Object.entries(sites).map(([name, widths]) => ({
        owner,
        name,
        bits: Math.max(...Object.keys(widths).map(Number)),
      })),
    );
  }

  isChangedBy({ owner, site, at }: Mutant): boolean {
    return Object.entries(this.seen[owner]?.[site] ?? {}).some(
      ([bits, { isSigned, values }]) =>
        values.size === MOST_TRACED ||
        [...values].some((value) => at(owner, site, Number(bits), value, isSigned) !== value),
    );
  }
}

/** A machine's worth of instructions, and what the sound model did with each of the kit's images. */
export class Laboratory {
  private readonly sound = new WeakMap();
  private readonly sites = new Map<string, Site>();

  constructor(private readonly provided: ReadonlySet<number>) {}

  /** Runs the kit, and gives what it said. */
  examine(mutant?: Mutant, options = {}) {
    const report = { failures: [], leftOut: [], hints: [] };
    new Kit({
      library: standardLibrary(),
      programs: [],
      takesArguments: true,
      run: (trial) => this.run(trial, mutant),
      onPass() {},
      onFailure: (message) => report.failures.push(message),
      onLeftOut: (message) => report.leftOut.push(message),
      onHint: (message) => report.hints.push(message),
      ...options,
    }).run();
    return report;
  }

  /** Every fault at every site that the sound model has passed. */
  mutants(): Mutant[] {
    return [...this.sites.values()].flatMap(mutantsAt);
  }

  private run(trial, mutant?: Mutant) {
    const start = (tap: Tap) => new Model(trial, this.provided, tap);
    if (!this.sound.has(trial)) {
      const trace = new Trace();
      const model = start(trace);
      this.sound.set(trial, { outcome: model.run(), steps: model.steps, trace });
      for (const site of trace.sites()) {
        const key = `${site.owner} ${site.name}`;
        if (!(this.sites.get(key)?.bits >= site.bits)) this.sites.set(key, site);
      }
    }
    const { outcome, steps, trace } = this.sound.get(trial);
    return mutant && trace.isChangedBy(mutant) ? start(mutant).run(2 * steps + 1000) : outcome;
  }
}

export const culpritsIn = (failures: string[]): string[] =>
  failures.flatMap((failure) => failure.split(/ with |: /)[0].split(' or '));

// Faults of width, sign, byte order, counting and omission are planted at each site of each instruction in turn.
// The kit must find them all, and name the instruction.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { resolveProvided } from '../../interpreters/provided.ts';
import { THIRTEEN } from '../../library-gen/machines.ts';
import { INSTRUCTIONS } from '../../src/instructions.ts';
import { grouped } from '../../tools/host/columns.ts';
import { ROOT } from '../../tools/host/paths.ts';
import { LOOP } from './model.ts';
import { culpritsIn, Laboratory } from './mutants.ts';
import { EQUIVALENT, OUT_OF_REACH } from './survivors.ts';

const patternsIn = (table) => Object.values(table).flatMap((all) => all.map((each) => new RegExp(`${each}$`)));
const SURVIVORS = [EQUIVALENT, OUT_OF_REACH].flatMap(patternsIn);
const maySurvive = (name: string) => SURVIVORS.some((pattern) => pattern.test(name));

/** One writes what only the other reads, so the kit may name both. */
const PARTNERS = [
  'FLOW:CALL FLOW:RETURN',
  'FLOW:CATCH FLOW:THROW',
  'REG16:LDI REG16:STI',
  'STK32:ALOAD STK32:ASTORE',
  'STK32:ALOAD STK32:NEWARRAY',
  'STK32:ARRAYLENGTH STK32:NEWARRAY',
  'SYS:ASK SYS:PUT',
  'SYS:EOF UNI:IN',
  `UNI:JIMPL ${LOOP}`,
];

/** The loop's state shows only through an instruction, and any image at all begins with OUT. */
function throughWhich(site: string) {
  if (/EPC/.test(site)) return ['UNI:EPCCOPY'];
  if (/binding|jump/.test(site)) return ['UNI:BIND'];
  return /save/.test(site) ? ['UNI:OPCOPY', LOOP] : [LOOP, 'UNI:OUT', 'UNI:JIMPL', 'UNI:BIND', 'UNI:OPCOPY'];
}

/** Says what is wrong with the kit's report on a mutant, if anything is. */
function complaintAbout({ name, owner, site }, failures: string[]) {
  if (failures.length === 0) return maySurvive(name) ? undefined : 'it was not found';
  if (maySurvive(name)) return 'it was found, but is listed as a survivor';
  const culprits = culpritsIn(failures);
  const isNamed = (owner === LOOP ? throughWhich(site) : [owner]).some((each) => culprits.includes(each));
  const isPrecise = culprits.length === 1 || PARTNERS.includes(culprits.toSorted().join(' '));
  return isNamed && isPrecise ? undefined : failures.join('\n');
}

function mutate(provided: Set<number>, owners: string[]) {
  const laboratory = new Laboratory(provided);
  expect(laboratory.examine()).toEqual({ failures: [], leftOut: [], hints: [] });
  const mutants = laboratory.mutants();
  test.each(owners)('%s', (owner) => {
    const own = mutants.filter((mutant) => mutant.owner === owner);
    expect(own.length).toBeGreaterThan(0);
    const complaints = own.map((mutant) => [mutant.name, complaintAbout(mutant, laboratory.examine(mutant).failures)]);
    expect(complaints.filter(([, complaint]) => complaint)).toEqual([]);
  });
  return mutants;
}

describe('on a machine that provides everything', () => {
  const mutants = mutate(resolveProvided('fast'), [LOOP, ...INSTRUCTIONS.map(({ fullName }) => fullName)]);

  test('no reason for surviving is out of date', () => {
    expect(SURVIVORS.filter((pattern) => !mutants.some(({ name }) => pattern.test(name)))).toEqual([]);
  });

  test('the porting guide has the figures', () => {
    const isIn = (table) => (name) => patternsIn(table).some((pattern) => pattern.test(name));
    const names = mutants.map(({ name }) => name);
    const found = names.filter((name) => !maySurvive(name)).length;
    const equivalent = names.filter(isIn(EQUIVALENT)).length;
    const guide = readFileSync(join(ROOT, 'docs', 'porting.md'), 'utf8');
    const figures = /([\d,]+)\sfaults[\s\S]*?finds\s([\d,]+\d)[\s\S]*?(\d+)\schange[\s\S]*?(\d+)\swould/.exec(guide);
    expect(figures.slice(1)).toEqual([names.length, found, equivalent, names.length - found - equivalent].map(grouped));
  });
});

// Here the kit has far fewer witnesses, and its comparisons are emulated.
describe('on the machine of the porting guide', () => {
  mutate(resolveProvided('fast', THIRTEEN, 'uni:break'), ['UNI:OUT', ...THIRTEEN.toUpperCase().split(',')]);
});

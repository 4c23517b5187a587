// Whose fault the failures of a round are.
//
// No check runs its subject alone, so one faulty instruction fails the checks of others too. The culprit is taken to be
// the one that was executed in the most failures, and then in the fewest passes. That is spectrum-based fault
// localisation, after Jones, Harrold and Stasko's Tarantula (2002).

import type { Check } from './check.ts';

export interface Evidence {
  readonly check: Check;
  /** By name. */
  readonly executed: { has(name: string): boolean };
  readonly hasPassed: boolean;
}

export interface Charge<Kind> {
  /** More than one where nothing tells them apart. */
  readonly culprits: readonly string[];
  /** The failure that shows it best. */
  readonly failure: Kind;
}

const involves = ({ check, executed }: Evidence, name: string): boolean =>
  check.subjects[0] === name || executed.has(name);

export function blame<Kind extends Evidence>(evidence: readonly Kind[]): Charge<Kind>[] {
  const charges: Charge<Kind>[] = [];
  let failures = evidence.filter(({ hasPassed }) => !hasPassed);
  while (failures.length > 0) {
    const names = new Set(failures.flatMap((each) => each.check.subjects.filter((name) => involves(each, name))));
    const suspects = [...names].map((name) => {
      const explained = failures.filter((each) => involves(each, name));
      return {
        name,
        explained,
        isAlwaysSubject: explained.every(({ check }) => check.subjects.includes(name)),
        passes: evidence.filter((each) => each.hasPassed && involves(each, name)).length,
      };
    });
    type Suspect = (typeof suspects)[number];
    const byGuilt = (a: Suspect, b: Suspect): number =>
      b.explained.length - a.explained.length || Number(b.isAlwaysSubject) - Number(a.isAlwaysSubject);
    const [first, ...rest] = suspects.sort((a, b) => byGuilt(a, b) || a.passes - b.passes);
    const alike = rest.filter(
      (other) =>
        byGuilt(first, other) === 0 &&
        (first.isAlwaysSubject || other.passes === first.passes) &&
        other.explained.every((each) => first.explained.includes(each)),
    );
    const own = first.explained.filter(({ check }) => check.subjects.includes(first.name));
    const failure = own.find(({ check }) => check.subjects[0] === first.name) ?? own[0];
    charges.push({ culprits: [first, ...alike].map(({ name }) => name), failure });
    failures = failures.filter((each) => !first.explained.includes(each));
  }
  return charges;
}

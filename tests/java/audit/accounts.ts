// Checks an area's lists against the libraries: every gap has a reason, and every reason has a gap.

import { displayClass } from '../../../translator/java/classfile/descriptors.ts';
import { type Area, matches, matchesAny, patternsOf } from './area.ts';
import type { Library } from './library.ts';
import { ownerOf, planArea } from './plan.ts';

/** With all of these JDKs at hand, an entry that names nothing is a mistake, and not a member of another release. */
const SPANNING_RELEASES = [17, 25];

/** What is wrong with the lists, as sentences. */
export function checkAccounts(area: Area, libraries: readonly Library[]): string[] {
  const inventory = libraries.flatMap((library) =>
    library.replaced
      .filter((name) => ownerOf(name) === area.name && library.isPublic(name))
      .flatMap((name) => library.inventory(name)),
  );
  const plans = libraries.map((library) => planArea(area, library));
  const seesAll = SPANNING_RELEASES.every((release) => libraries.some(({ jdk }) => jdk.release === release));

  const lacking = patternsOf(area.lacking);
  const gaps = inventory.filter(({ isPresent }) => !isPresent).map(({ label }) => label);
  const labels = inventory.map(({ label }) => label);
  const callable = plans.flatMap((plan) => plan.callable);
  const named = [
    ...patternsOf(area.uncalled),
    ...patternsOf(area.varying),
    ...[...(area.accepted ?? []), ...(area.valuesFor ?? [])].flatMap(({ members }) => members),
  ];
  const namesAny = (pattern: string, among: readonly string[]): boolean => among.some((each) => matches(pattern, each));
  const runtimeNames = libraries[0].runtimeNames.map(displayClass);

  const problems = [
    ...gaps.filter((label) => !matchesAny(lacking, label)).map((label) => `${label} is lacking, with no reason given`),
    ...plans.flatMap(({ omissions }) => omissions),
    ...lacking
      .filter((pattern) => !namesAny(pattern, gaps) && (seesAll || namesAny(pattern, labels)))
      .map((pattern) => `${pattern} is listed as lacking, and is not`),
    ...named
      .filter((pattern) => seesAll && !namesAny(pattern, callable))
      .map((pattern) => `${pattern} is listed, and names nothing that could be called`),
    ...Object.keys(area.reachedThrough ?? {})
      .filter((name) => !runtimeNames.includes(name))
      .map((name) => `${name} is in reachedThrough, and not in the runtime`),
  ];
  return [...new Set(problems)];
}

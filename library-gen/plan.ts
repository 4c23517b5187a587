// Which rules an image carries, and which of them a given machine will bind.

import { FAMILIES } from '../src/instructions.ts';
import type { Routine, Rule } from './library.ts';

const BASE_FAMILIES = [1, 2, 3];
const familyOf = (opcode: number): number => opcode >> 8;

/** What must be implemented before the rule can be bound. */
export function needsOf({ routines }: Rule): number[] {
  const own = new Set(routines.map(({ opcode }) => opcode));
  return [...new Set(routines.flatMap(({ needs }) => needs))].filter((opcode) => !own.has(opcode));
}

/** For a group that emulates one base family on another, the two families. */
export function edgeOf(rule: Rule): { guest: number; host: number } | undefined {
  const guest = familyOf(rule.unless[0]);
  if (rule.name === undefined || !BASE_FAMILIES.includes(guest)) return undefined;
  const host = BASE_FAMILIES.find((family) => family !== guest && needsOf(rule).some((n) => familyOf(n) === family));
  return host === undefined ? undefined : { guest, host };
}

/** The rules, cut down to the routines that could be executed on behalf of `wanted`. */
export function reachableRules(rules: readonly Rule[], wanted: Iterable<number>): Rule[] {
  const candidates = new Map<number, { routine: Routine; rule: Rule; edge: ReturnType<typeof edgeOf> }[]>();
  for (const rule of rules) {
    const edge = edgeOf(rule);
    for (const routine of rule.routines) {
      candidates.set(routine.opcode, [...(candidates.get(routine.opcode) ?? []), { routine, rule, edge }]);
    }
  }
  const kept = new Set<Routine>();
  const visited = new Set<number>();
  // `guests` has a bit for each family that is being emulated on the way here, and so cannot be a host.
  const visit = (opcode: number, guests: number): void => {
    if (visited.has(opcode * 16 + guests)) return;
    visited.add(opcode * 16 + guests);
    for (const { routine, rule, edge } of candidates.get(opcode) ?? []) {
      if (edge && guests & (1 << edge.host)) continue;
      kept.add(routine);
      for (const need of routine.needs) visit(need, edge ? guests | (1 << edge.guest) : guests);
      if (rule.init !== undefined) visit(rule.init, guests);
    }
  };
  for (const opcode of wanted) visit(opcode, 0);
  return rules
    .map((rule) => ({ ...rule, routines: rule.routines.filter((routine) => kept.has(routine)) }))
    .filter(({ routines }) => routines.length > 0);
}

export interface BindingPlan {
  /** In the order in which they are bound. */
  readonly bound: readonly Rule[];
  /** Provided or bound. */
  readonly implemented: ReadonlySet<number>;
}

/** Does what the binding sequence does: binds the first rule that applies, until none does. */
export function planBinding(rules: readonly Rule[], provided: Iterable<number>): BindingPlan {
  const implemented = new Set(provided);
  const has = (opcode: number): boolean => implemented.has(opcode);
  const waiting = rules.map((rule) => ({ rule, needs: needsOf(rule) }));
  const bound: Rule[] = [];
  for (;;) {
    const index = waiting.findIndex(({ rule, needs }) => !rule.unless.some(has) && needs.every(has));
    if (index < 0) return { bound, implemented };
    const [{ rule }] = waiting.splice(index, 1);
    bound.push(rule);
    for (const { opcode } of rule.routines) implemented.add(opcode);
  }
}

export function isSufficient(rules: readonly Rule[], provided: Iterable<number>, wanted: readonly number[]): boolean {
  const { implemented } = planBinding(rules, provided);
  return wanted.every((opcode) => implemented.has(opcode));
}

/** A few more instructions with which the machine would do, none of them superfluous; nothing if there are none. */
export function suggestInstructions(
  rules: readonly Rule[],
  provided: ReadonlySet<number>,
  wanted: readonly number[],
): number[] | undefined {
  const started = BASE_FAMILIES.filter((family) => [...provided].some((opcode) => familyOf(opcode) === family));
  const additions = [...(started.length > 0 ? started : [1]).map((family) => [family]), [...FAMILIES.keys()]];
  for (const families of additions) {
    const all = families.flatMap((family) => FAMILIES[family].instructions.map(({ opcode }) => opcode));
    let added = all.filter((opcode) => !provided.has(opcode));
    if (!isSufficient(rules, [...provided, ...added], wanted)) continue;
    // The instructions that are easiest to implement mostly come first in a family, so they are dropped last.
    for (const candidate of added.toReversed()) {
      const fewer = added.filter((opcode) => opcode !== candidate);
      if (isSufficient(rules, [...provided, ...fewer], wanted)) added = fewer;
    }
    return added;
  }
  return undefined;
}

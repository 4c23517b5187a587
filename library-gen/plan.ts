// Which rules an image carries, and which of them a given machine will bind.

import { FAMILIES } from '../src/instructions.ts';
import { BASE_FAMILIES, familyOf, needsOf, type Routine, type Rule } from './library.ts';

/** The rules, cut down to the routines that could be executed on behalf of `wanted`. */
export function reachableRules(rules: readonly Rule[], wanted: Iterable<number>): Rule[] {
  /** By opcode. `visits` has a bit for each value of `guests` with which it has been visited. */
  const emulations = new Map<number, { visits: number; ways: { routine: Routine; rule: Rule }[] }>();
  for (const rule of rules) {
    for (let index = 0; index < rule.routines.length; index++) {
      const way = { routine: rule.routines[index], rule };
      const known = emulations.get(way.routine.opcode);
      if (known) known.ways.push(way);
      else emulations.set(way.routine.opcode, { visits: 0, ways: [way] });
    }
  }
  const kept = new Set<Routine>();
  // `guests` has a bit for each family that is being emulated on the way here, and so cannot be a host.
  const visit = (opcode: number, guests: number): void => {
    const emulation = emulations.get(opcode);
    if (!emulation || emulation.visits & (1 << guests)) return;
    emulation.visits |= 1 << guests;
    for (let way = 0; way < emulation.ways.length; way++) {
      const { routine, rule } = emulation.ways[way];
      const { edge, init } = rule;
      if (edge && guests & (1 << edge.host)) continue;
      kept.add(routine);
      const further = edge ? guests | (1 << edge.guest) : guests;
      for (let index = 0, { needs } = routine; index < needs.length; index++) visit(needs[index], further);
      if (init !== undefined) visit(init, guests);
    }
  };
  for (const opcode of wanted) visit(opcode, 0);
  const isKept = (routine: Routine): boolean => kept.has(routine);
  return rules
    .filter(({ routines }) => routines.some(isKept))
    .map((rule) => (rule.routines.length === 1 ? rule : { ...rule, routines: rule.routines.filter(isKept) }));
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

// Comparisons and type tests, over all the values that can reach them.

import { FOLDS, isComparison, type Operator } from '../../backend/ir/operators.ts';
import type { ClassSets } from './class-sets.ts';
import { ANY_OBJECT, ANYTHING, asSet, type Graph, NOTHING, NULL, type Source, valuesOf, watch } from './flow.ts';

type Fold = (a: number, b: number) => number | boolean;

const order: Fold = (a, b) => (a < b ? -1 : Number(a > b));

/** A sum is nearly always a counter's, and so not worth a flow. Flags are, and so is a check of a load factor. */
function foldOf(operator: Operator): Fold | undefined {
  if (operator === 'f64.cmp_l' || operator === 'f64.cmp_g') return order;
  const isLogical = operator === 'i32.and' || operator === 'i32.or' || operator === 'i32.xor';
  return isLogical || isComparison(operator) ? FOLDS[operator] : undefined;
}

export function computed(graph: Graph, operator: Operator, a: Source, b: Source): Source {
  const fold = valuesOf(a) !== ANYTHING && valuesOf(b) !== ANYTHING && foldOf(operator);
  if (!fold) return ANYTHING;
  const result = graph.newFlow();
  const update = (): void => {
    const x = valuesOf(a);
    const y = valuesOf(b);
    if (typeof x === 'number' && typeof y === 'number') result.add(Number(fold(x, y)));
    else if (x !== NOTHING && y !== NOTHING) result.add(ANYTHING);
  };
  watch(a, update);
  watch(b, update);
  return result;
}

/** `ifNull` where the reference is null, and its opposite otherwise. */
export function nullTest(graph: Graph, source: Source, ifNull: 0 | 1): Source {
  return graph.derive(source, (values) => {
    if (values === NULL) return ifNull;
    return (asSet(values) & NULL) === NOTHING ? 1 - ifNull : ANYTHING;
  });
}

export function withoutNull(graph: Graph, source: Source): Source {
  if (typeof source !== 'object') return asSet(source) & ANY_OBJECT;
  const flow = graph.newFlow(undefined, ANY_OBJECT);
  flow.takeFrom(source);
  return flow;
}

/** The values that pass a type test, those that fail it, and its result. */
export interface TypeTest {
  readonly passing: Source;
  readonly failing: Source;
  readonly result: Source;
}

export function typeTest(graph: Graph, sets: ClassSets, source: Source, typeName: string): TypeTest {
  const instances = sets.flowOf(typeName);
  const passing = sets.narrow(source, typeName, ANY_OBJECT);
  const failing = graph.derive(source, (values) => {
    const set = asSet(values);
    return set < NOTHING ? set : set & ~(instances.values as bigint);
  });
  const result = graph.newFlow();
  watch(passing, () => result.add(1));
  watch(failing, () => result.add(0));
  return { passing, failing, result };
}

export function mayFailCast(sets: ClassSets, source: Source, typeName: string): boolean {
  return (asSet(valuesOf(source)) & ANY_OBJECT & ~(sets.flowOf(typeName).values as bigint)) !== NOTHING;
}

// The graph of the flow analysis. A *flow* is a place that holds values, such as a parameter or a field, with all that
// is known to reach it so far. That only grows, and each growth is passed on to the flows that this one feeds.

/**
 * For a reference, a set of bits: the lowest for null, and one for each class (see class-sets.ts). A negative set has
 * infinitely many, and so stands for any object. For an int or a float, its one value as a number, or else NOTHING or
 * ANYTHING. Longs and doubles are not followed.
 */
export type Values = bigint | number;

export const NOTHING = 0n;
export const NULL = 1n;
export const ANY_OBJECT = ~NULL;
export const ANYTHING = -1n;

/** Values that can no longer grow need no flow. */
export type Source = Flow | Values;

export type Watcher = (values: Values) => void;

/**
 * A flow that has grown this often is *saturated*: it is taken to hold any object. That keeps the work in proportion to
 * the size of the graph, and a place that so many classes reach was not going to rule much out. The idea is from Wimmer
 * and others, "Scaling Type-Based Points-to Analysis with Saturation".
 */
const MAX_GROWTHS = 48;

/** A NaN would never equal itself, and so would seem to grow for ever. */
export const realValue = (value: number): Values => (Number.isNaN(value) ? ANYTHING : value);

export const valuesOf = (source: Source): Values => (typeof source === 'object' ? source.values : source);

/** Bytecode that is not well typed may give an int where a reference belongs. */
export const asSet = (values: Values): bigint => (typeof values === 'number' ? ANYTHING : values);

export class Flow {
  values: Values = NOTHING;
  /** It is never saturated, so its classes can be listed. Only one with a `bound` can be sure of that. */
  isExact = false;
  isQueued = false;
  private growths = 0;
  private followsBound = false;
  private fed: Flow[] | undefined = undefined;
  private watchers: Watcher[] | undefined = undefined;

  /** It lets in only the classes that `bound` has, if that is given, and only the bits of `allowed`. */
  constructor(
    private readonly graph: Graph,
    private readonly bound: Flow | undefined,
    private readonly allowed: bigint,
  ) {}

  /** Holds whatever the source does, now and later. */
  takeFrom(source: Source): void {
    if (typeof source !== 'object') {
      this.add(source);
    } else if (this.values !== ANYTHING && source !== this) {
      if (source.values !== ANYTHING) {
        source.fed ??= [];
        source.fed.push(this);
      }
      this.add(source.values);
    }
  }

  /** Calls the watcher now, unless there are no values yet, and after each growth. */
  watch(watcher: Watcher): void {
    this.watchers ??= [];
    this.watchers.push(watcher);
    if (this.values !== NOTHING) watcher(this.values);
  }

  add(more: Values): void {
    if (more === this.values || more === NOTHING) return;
    const grown = this.joinedWith(more);
    if (grown === this.values) return;
    this.values = grown;
    if (!this.isQueued && (this.fed || this.watchers)) this.graph.enqueue(this);
  }

  passOn(): void {
    if (!this.isExact && ++this.growths > MAX_GROWTHS) this.values = asSet(this.values) | ANY_OBJECT;
    const { values, fed, watchers } = this;
    if (fed) for (let index = 0; index < fed.length; index++) fed[index].add(values);
    if (watchers) for (let index = 0; index < watchers.length; index++) watchers[index](values);
  }

  private joinedWith(more: Values): Values {
    const { bound } = this;
    if (!bound && typeof more === 'number') return this.values === NOTHING ? more : ANYTHING;
    let admitted = asSet(more) & this.allowed;
    if (bound) {
      if (admitted < NOTHING && !this.followsBound) {
        this.followsBound = true;
        this.takeFrom(bound);
      }
      admitted &= (bound.values as bigint) | NULL;
    }
    return asSet(this.values) | admitted;
  }
}

export class Graph {
  private queue: Flow[] = [];

  newFlow(bound?: Flow, allowed = ANYTHING): Flow {
    return new Flow(this, bound, allowed);
  }

  /** What a function makes of a source's values. More values must never give fewer. */
  derive(source: Source, of: (values: Values) => Values): Source {
    const known = valuesOf(source);
    const now = known === NOTHING ? NOTHING : of(known);
    if (typeof source !== 'object' || now === ANYTHING) return now;
    const derived = this.newFlow();
    source.watch((values) => derived.add(of(values)));
    return derived;
  }

  enqueue(flow: Flow): void {
    flow.isQueued = true;
    this.queue.push(flow);
  }

  /** Passes on every growth. In waves, so that a flow with many sources passes on their sum once. */
  propagate(): void {
    while (this.queue.length > 0) {
      const wave = this.queue;
      this.queue = [];
      for (let index = 0; index < wave.length; index++) {
        wave[index].isQueued = false;
        wave[index].passOn();
      }
    }
  }
}

/** Like `Flow.watch`, for any source. */
export function watch(source: Source, watcher: Watcher): void {
  if (typeof source === 'object') source.watch(watcher);
  else if (source !== NOTHING) watcher(source);
}

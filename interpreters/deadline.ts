import { Trap } from './fault.ts';

/** A limit on wall time. Nothing interrupts a machine, so whatever may take long asks here now and then. */
export class Deadline {
  private endsAt = Number.POSITIVE_INFINITY;

  /** The limit is in milliseconds. */
  constructor(readonly limit: number = Number.POSITIVE_INFINITY) {}

  get isSet(): boolean {
    return this.limit !== Number.POSITIVE_INFINITY;
  }

  /** In milliseconds, and negative once it has passed. */
  get remaining(): number {
    return this.isSet ? this.endsAt - performance.now() : Number.POSITIVE_INFINITY;
  }

  /** Gives the whole limit, from now. */
  start(): void {
    if (this.isSet) this.endsAt = performance.now() + this.limit;
  }

  check(): void {
    if (this.remaining <= 0) throw new Trap(`the time limit of ${this.limit} ms was reached`);
  }
}

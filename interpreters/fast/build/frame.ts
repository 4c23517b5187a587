// The machine's frames, as the compiler sees them. A call that is inlined has a frame too, which exists only here
// until the unit leaves it to the interpreter.

import { NO_HANDLER } from '../../plain/frames.ts';
import type { Graph, Variable } from './ir.ts';
import type { Type } from './operations.ts';

/** A variable that holds one slot, or two as a long or a double. */
export interface SlotVariable {
  readonly variable: Variable;
  readonly numbers: readonly number[];
}

/** The variables of one frame. The first use of a slot decides its type; other uses convert. */
export class Slots {
  readonly all: SlotVariable[] = [];
  private readonly byNumber = new Map<number, SlotVariable>();

  constructor(
    private readonly graph: Graph,
    readonly size: number,
    readonly roots: number,
    /** False for the frame that the interpreter had when it entered the unit. */
    readonly isNew: boolean,
  ) {}

  single(number: number): SlotVariable {
    return this.byNumber.get(number) ?? this.create('i32', [number]);
  }

  /** Nothing unless the two are kept together. */
  pair(low: number, high: number, type: Type): SlotVariable | undefined {
    const found = this.byNumber.get(low);
    if (found) return found.numbers[0] === low && found.numbers[1] === high ? found : undefined;
    return low === high || this.byNumber.has(high) ? undefined : this.create(type, [low, high]);
  }

  private create(type: Type, numbers: readonly number[]): SlotVariable {
    const created = { variable: this.graph.variable(type), numbers };
    for (const number of numbers) this.byNumber.set(number, created);
    this.all.push(created);
    return created;
  }
}

export interface InlinedCall {
  readonly caller: Frame;
  readonly target: number;
  readonly words: number;
  readonly next: number;
}

/** Equal frames are the same object, so that blocks merge. */
export class Frame {
  /** How many inlined calls deep it is. */
  readonly level: number;
  private readonly callees = new Map<string, Frame>();

  constructor(
    readonly call: InlinedCall | undefined,
    /** Absent before ENTER. */
    readonly slots: Slots | undefined,
    readonly handler: number = NO_HANDLER,
    /** The same frame at other times. */
    private readonly variants = new Map<Slots | undefined, Map<number, Frame>>(),
    private readonly entered = new Map<string, Slots>(),
  ) {
    this.level = call ? call.caller.level + 1 : 0;
    variants.set(slots, (variants.get(slots) ?? new Map()).set(handler, this));
  }

  /** This frame and those of its inlined callers, outermost first. */
  get chain(): Frame[] {
    return this.call ? [...this.call.caller.chain, this] : [this];
  }

  /** How many variables an exit from it may have to write out. */
  get width(): number {
    return (this.slots?.all.length ?? 0) + (this.call?.caller.width ?? 0);
  }

  withHandler(handler: number): Frame {
    return this.variant(this.slots, handler);
  }

  /** `key` tells one ENTER from another. */
  enter(key: string, create: () => Slots): Frame {
    const slots = this.entered.get(key) ?? create();
    this.entered.set(key, slots);
    return this.variant(slots, this.handler);
  }

  inline(target: number, words: number, next: number): Frame {
    const key = `${target} ${words} ${next}`;
    const callee = this.callees.get(key) ?? new Frame({ caller: this, target, words, next }, undefined);
    this.callees.set(key, callee);
    return callee;
  }

  private variant(slots: Slots | undefined, handler: number): Frame {
    return this.variants.get(slots)?.get(handler) ?? new Frame(this.call, slots, handler, this.variants, this.entered);
  }
}

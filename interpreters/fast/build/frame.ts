// Virtual frames: the machine's frames, as the builder sees them.
//
// A frame's size and handler are known while compiling, so ENTER and CATCH only change which VirtualFrame is current,
// and its slots are variables of the host. An inlined call has a frame too, which exists only here until an exit leaves
// it to the interpreter.

import { NO_HANDLER } from '../../plain/frames.ts';
import { type Graph, read, Value, type Variable } from './ir.ts';
import type { Type } from './operations.ts';
import { SLOT_BITS } from './summaries.ts';
import type { Values } from './values.ts';

/** A variable that holds one slot, or two as a long or a double. */
export interface SlotVariable {
  readonly variable: Variable;
  readonly numbers: readonly number[];
  /** The set of those slots, and what an exit writes out for each. */
  readonly bits: bigint;
  readonly words: readonly Value[];
  /** Its value in the block that last read it, until it is assigned. */
  lastRead: { readonly values: Values; readonly value: Value } | undefined;
}

/** What an exit writes out of one frame: see SavedFrame. */
interface Saving {
  readonly numbers: readonly number[];
  readonly words: readonly Value[];
  readonly dead: readonly number[];
}

export const NOTHING_SAVED: Saving = { numbers: [], words: [], dead: [] };

function wordsOf(variable: Variable): Value[] {
  const whole = read(variable);
  if (variable.type === 'i32') return [whole];
  const bits = variable.type === 'f64' ? new Value('bitsOfDouble', 'i64', [whole]) : whole;
  return [new Value('low', 'i32', [bits]), new Value('high', 'i32', [bits])];
}

/** The variables of one frame. The first use of a slot decides its type; other uses convert. */
export class SlotVariables {
  readonly all: SlotVariable[] = [];
  private readonly byNumber = new Map<number, SlotVariable>();
  /** By the set of live slots. Neighbouring exits often have the same. */
  private readonly savings = new Map<bigint, Saving>();

  constructor(
    private readonly graph: Graph,
    readonly size: number,
    readonly roots: number,
    /** False for the frame that the interpreter had when it entered the region. */
    readonly isNew: boolean,
  ) {}

  /** The variable that holds a slot. It may hold another too. */
  single(number: number): SlotVariable {
    return this.byNumber.get(number) ?? this.create('i32', [number]);
  }

  /** The variable that holds just these two, in this order. Nothing if either is already kept in another way. */
  pair(low: number, high: number, type: Type): SlotVariable | undefined {
    const found = this.byNumber.get(low);
    if (found) return found.numbers[0] === low && found.numbers[1] === high ? found : undefined;
    return low === high || this.byNumber.has(high) ? undefined : this.create(type, [low, high]);
  }

  /** Only once all of the variables exist. */
  saving(live: bigint): Saving {
    const known = this.savings.get(live);
    if (known) return known;
    const saving = { numbers: [] as number[], words: [] as Value[], dead: [] as number[] };
    for (const { numbers, bits, words } of this.all) {
      const isLive = (live & bits) !== 0n;
      // A frame that the interpreter is yet to make will start as zeros anyway.
      if (!isLive && this.isNew) continue;
      for (let index = 0; index < numbers.length; index++) {
        (isLive ? saving.numbers : saving.dead).push(numbers[index]);
        if (isLive) saving.words.push(words[index]);
      }
    }
    this.savings.set(live, saving);
    return saving;
  }

  private create(type: Type, numbers: readonly number[]): SlotVariable {
    const variable = this.graph.variable(type);
    const bits = SLOT_BITS[numbers[0]] | SLOT_BITS[numbers[numbers.length - 1]];
    const created = { variable, numbers, bits, words: wordsOf(variable), lastRead: undefined };
    for (const number of numbers) this.byNumber.set(number, created);
    this.all.push(created);
    return created;
  }
}

/** A CALL to `target`, with that many words on the stack, which returns to `next`. */
export interface InlinedCall {
  readonly caller: VirtualFrame;
  readonly target: number;
  readonly words: number;
  readonly next: number;
}

/** A frame at one time. It never changes, and equal ones are the same object, so that blocks merge. */
export class VirtualFrame {
  /** How many inlined calls deep it is. */
  readonly depth: number;
  /** This frame and those of its inlined callers, outermost first. */
  readonly chain: readonly VirtualFrame[];
  private readonly callees = new Map<string, VirtualFrame>();

  constructor(
    /** Absent for the region's outermost frame. */
    readonly call: InlinedCall | undefined,
    /** Absent before ENTER. */
    readonly slots: SlotVariables | undefined,
    readonly handler: number = NO_HANDLER,
    /** These two are shared with the same frame at other times: all of those, and the slots of each of its ENTERs. */
    private readonly variants = new Map<SlotVariables | undefined, Map<number, VirtualFrame>>(),
    private readonly entered = new Map<string, SlotVariables>(),
  ) {
    this.depth = call ? call.caller.depth + 1 : 0;
    this.chain = call ? [...call.caller.chain, this] : [this];
    variants.set(slots, (variants.get(slots) ?? new Map()).set(handler, this));
  }

  /** How many variables an exit from it may have to write out. */
  get width(): number {
    return (this.slots?.all.length ?? 0) + (this.call?.caller.width ?? 0);
  }

  withHandler(handler: number): VirtualFrame {
    return this.variant(this.slots, handler);
  }

  /** Whether some other way has come to an ENTER of this frame, and none to this one. */
  isFurtherEnter(key: string): boolean {
    return this.entered.size > 0 && !this.entered.has(key);
  }

  /** `key` tells one ENTER from another. */
  enter(key: string, create: () => SlotVariables): VirtualFrame {
    const slots = this.entered.get(key) ?? create();
    this.entered.set(key, slots);
    return this.variant(slots, this.handler);
  }

  /** The frame of a callee, before its ENTER. */
  inline(target: number, words: number, next: number): VirtualFrame {
    const key = `${target} ${words} ${next}`;
    const callee = this.callees.get(key) ?? new VirtualFrame({ caller: this, target, words, next }, undefined);
    this.callees.set(key, callee);
    return callee;
  }

  private variant(slots: SlotVariables | undefined, handler: number): VirtualFrame {
    return (
      this.variants.get(slots)?.get(handler) ?? new VirtualFrame(this.call, slots, handler, this.variants, this.entered)
    );
  }
}

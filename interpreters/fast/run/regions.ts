// The regions that exist, and the two ways in which one reaches another without the interpreter.
//
// A call goes through the emitter's *call table*, by the callee's *call index*. So a caller can be compiled before its
// callee, and need not change when the callee is compiled again.
//
// A hand-over is for code that is too large for one region, as a program is whose calls are emulated. One region exits
// for lack of room, and the driver starts the next without building any frame.

import type { RegionEmitter, RegionFunction } from '../emit/emitter.ts';
import { type Entry, type Exit, RECORD_STEP_WORDS, Status, Word } from '../protocol.ts';
import { MOST_CONTINUATIONS_AT_AN_ADDRESS } from '../tuning.ts';

/** A region exists from when it is first asked for, which may be long before it is compiled. */
export interface Region {
  readonly entry: Entry;
  run: RegionFunction | undefined;
  /** Present if compiled code calls it. */
  callIndex: number | undefined;
  /** Since it was last compiled. Before the first time, they are the cold calls to it. */
  misses: number;
  compilations: number;
  /** In instructions. */
  size: number;
  /** See `Word.patience`. */
  patience: number;
}

const isSame = (a: Entry, b: Entry): boolean =>
  a.takes === b.takes &&
  a.gives === b.gives &&
  a.frame?.size === b.frame?.size &&
  a.frame?.roots === b.frame?.roots &&
  a.frame?.handler === b.frame?.handler &&
  a.frame?.isFirst === b.frame?.isFirst;

/** Whether a region stops here for lack of room, and holds nothing that the machine's memory does not. */
function isHandOver({ reason, entry, frames, words, writes, steps }: Exit): boolean {
  const [{ enter, handler, slots, dead, call }] = frames;
  const holds = entry.takes + words + writes.length + steps + slots.length + dead.length;
  return reason === 'full' && frames.length === 1 && holds === 0 && !enter && !call && handler === entry.frame?.handler;
}

export class Regions {
  private readonly byAddress = new Map<number, Region[]>();
  /** By an exit's number: the region that it hands over to, if it does. */
  private readonly handOvers: (Region | undefined)[] = [];
  /** By call index. */
  readonly callees: Region[] = [];

  constructor(private readonly emitter: RegionEmitter) {}

  get isEmpty(): boolean {
    return this.byAddress.size === 0;
  }

  /** Finds or makes one. The oldest continuation at an address may be dropped for it; a function may have callers. */
  for(entry: Entry): Region {
    const known = this.byAddress.get(entry.address) ?? [];
    for (let index = 0; index < known.length; index++) if (isSame(known[index].entry, entry)) return known[index];
    const region = { entry, run: undefined, callIndex: undefined, misses: 0, compilations: 0, size: 0, patience: 0 };
    const continuations = known.filter((each) => each.entry.frame);
    const dropped = continuations.length < MOST_CONTINUATIONS_AT_AN_ADDRESS ? undefined : continuations[0];
    this.byAddress.set(entry.address, [...known.filter((each) => each !== dropped), region]);
    return region;
  }

  calleeOf(entry: Entry): { callIndex: number; isCompiled: boolean } {
    const region = this.for(entry);
    if (region.callIndex === undefined) {
      region.callIndex = this.callees.push(region) - 1;
      this.link(region);
    }
    return { callIndex: region.callIndex, isCompiled: region.run !== undefined };
  }

  /** Makes its callers, if it has any, reach its newest code. */
  link({ callIndex, entry, run }: Region): void {
    if (callIndex !== undefined) this.emitter.link(callIndex, entry.takes, run);
  }

  /** Takes all the exits so far, and looks at those that are new. */
  findHandOvers(exits: readonly Exit[]): void {
    for (const exit of exits.slice(this.handOvers.length))
      this.handOvers.push(isHandOver(exit) ? this.for({ ...exit.entry, address: exit.address }) : undefined);
  }

  /** The region that can go on at once from the one that has just stopped. The only record is then an exit's number. */
  handedTo(words: Int32Array): Region | undefined {
    const isAlone =
      words[Word.status >> 2] === Status.leaving && words[Word.transferTop >> 2] === 4 * RECORD_STEP_WORDS;
    return isAlone ? this.handOvers[words[Word.transfer >> 2]] : undefined;
  }
}

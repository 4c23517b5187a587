// Keeps the compiled regions: makes them, links them for calls, and drops them when what they assumed has changed.

import type { Machine } from '../../machine.ts';
import type { Executors } from '../../plain/executors.ts';
import { Prologues } from '../build/prologues.ts';
import { type Environment, RegionBuilder } from '../build/region-builder.ts';
import { Survey } from '../build/survey.ts';
import type { RegionEmitter, RegionFunction } from '../emit/emitter.ts';
import { structure } from '../emit/structure.ts';
import { sinkSaveAreaNotes } from '../optimise/notes.ts';
import { addPolls } from '../optimise/polls.ts';
import { makeReducible } from '../optimise/reducible.ts';
import { tidy } from '../optimise/tidy.ts';
import { Allowance, Cost, type Effort } from '../profile/effort.ts';
import type { Profile } from '../profile/profile.ts';
import { type Entry, type Exit, type Hazard, type SaveArea, Status, Word } from '../protocol.ts';

export interface Region {
  readonly entry: Entry;
  run: RegionFunction | undefined;
  /** Its place in the table, if compiled code calls it. */
  callIndex: number | undefined;
  /** How often it has been missed or has met unseen code since it was last compiled, and how often it has been. */
  misses: number;
  generation: number;
  /** In instructions. */
  size: number;
  /** See `Word.patience`. It doubles with each pause, so pauses soon cost nothing. */
  patience: number;
}

export interface CompilerOptions {
  readonly effort: Effort;
  readonly countsSteps: boolean;
  readonly guardsWrites: boolean;
  readonly polls: boolean;
}

const FIRST_PATIENCE = 16;
/** Every entry searches the regions at its address, and a program can come to one with any number of handlers. */
const MOST_FRAMES_AT_AN_ADDRESS = 32;

const isSame = (a: Entry, b: Entry): boolean =>
  a.takes === b.takes &&
  a.gives === b.gives &&
  a.frame?.size === b.frame?.size &&
  a.frame?.roots === b.frame?.roots &&
  a.frame?.handler === b.frame?.handler &&
  a.frame?.isFirst === b.frame?.isFirst;

/** Whether a region that stops for lack of room holds nothing that the machine's memory does not. */
function isBare({ reason, entry, frames, words, writes, steps }: Exit): boolean {
  const [{ enter, handler, slots, dead, call }] = frames;
  const holds = entry.takes + words + writes.length + steps + slots.length + dead.length;
  return reason === 'full' && frames.length === 1 && holds === 0 && !enter && !call && handler === entry.frame?.handler;
}

export class Compiler implements Environment {
  readonly owners = new Map<number, Entry>();
  readonly exits: Exit[] = [];
  readonly saveAreas: SaveArea[] = [];
  readonly hazards: Hazard[] = [];
  readonly regionSize: number;
  readonly effort: Effort;
  readonly countsSteps: boolean;
  readonly guardsWrites: boolean;
  prologues: Prologues;
  survey: Survey;
  private readonly byAddress = new Map<number, Region[]>();
  /** By exit: the region that can go on from it with no help from the interpreter. */
  private readonly successors: (Region | undefined)[] = [];
  private callIndicesTaken = 0;

  constructor(
    readonly machine: Machine,
    readonly executors: Executors,
    readonly profile: Profile,
    readonly emitter: RegionEmitter,
    private readonly options: CompilerOptions,
  ) {
    this.regionSize = emitter.regionSize;
    this.effort = options.effort;
    this.countsSteps = options.countsSteps;
    this.guardsWrites = options.guardsWrites;
    this.prologues = new Prologues(machine, profile);
    this.survey = new Survey(machine, profile, this.prologues);
  }

  regionFor(entry: Entry): Region {
    const known = this.byAddress.get(entry.address) ?? [];
    let region = known.find((each) => isSame(each.entry, entry));
    if (!region) {
      region = { entry, run: undefined, callIndex: undefined, misses: 0, generation: 0, size: 0, patience: 0 };
      const frames = known.filter((each) => each.entry.frame);
      const dropped = frames.length < MOST_FRAMES_AT_AN_ADDRESS ? undefined : frames[0];
      this.byAddress.set(entry.address, [...known.filter((each) => each !== dropped), region]);
    }
    return region;
  }

  callIndexOf(entry: Entry): number {
    const region = this.regionFor(entry);
    if (region.callIndex === undefined) {
      region.callIndex = this.callIndicesTaken++;
      this.emitter.link(region.callIndex, entry.takes, region.run);
    }
    return region.callIndex;
  }

  uncompiledCallees(address: number, takes: number): Region[] {
    return (
      this.byAddress
        .get(address)
        ?.filter(({ entry, run, callIndex }) => entry.takes === takes && !run && callIndex !== undefined) ?? []
    );
  }

  /** The region that can take over at once from the one that has just left, if there is one. */
  handedTo(): Region | undefined {
    const { words } = this.machine.memory;
    const isOneWord = words[Word.status >> 2] === Status.leaving && words[Word.transferTop >> 2] === 4;
    return isOneWord ? this.successors[words[Word.transfer >> 2]] : undefined;
  }

  compile(region: Region): void {
    this.effort.spend(Cost.region);
    const builder = new RegionBuilder(this, region.entry);
    const graph = builder.build();
    for (const exit of this.exits.slice(this.successors.length))
      this.successors.push(isBare(exit) ? this.regionFor({ ...exit.entry, address: exit.address }) : undefined);
    if (builder.inlinedSize > 0) sinkSaveAreaNotes(graph);
    const found = makeReducible(graph, new Allowance(this.effort));
    const loops = this.options.polls ? addPolls(graph, found) : found;
    tidy(graph);
    this.machine.poll();
    region.run = this.emitter.compile(
      graph,
      structure(loops),
      loops.isHeader.includes(true) && builder.isWorthWaitingFor,
    );
    region.size = builder.size;
    region.patience = FIRST_PATIENCE;
    region.misses = 0;
    region.generation++;
    if (region.callIndex !== undefined) this.emitter.link(region.callIndex, region.entry.takes, region.run);
  }

  /** Gives the machine what compiled code has only noted, and what the routines around a faulting access had not yet. */
  catchUp(fault?: Hazard): void {
    this.prologues.catchUp(this.saveAreas);
    for (const number of fault?.saveAreas ?? []) this.prologues.patch(this.saveAreas[number - 1]);
  }

  /** No compiled code is running, since only the interpreter binds or makes a first patch. */
  discardAll(): void {
    if (this.byAddress.size === 0) return;
    this.profile.forgetAssumptions();
    this.emitter.clear();
    this.byAddress.clear();
    this.owners.clear();
    this.exits.length = 0;
    this.successors.length = 0;
    this.saveAreas.length = 0;
    this.hazards.length = 0;
    this.callIndicesTaken = 0;
    this.prologues = new Prologues(this.machine, this.profile);
    this.survey = new Survey(this.machine, this.profile, this.prologues);
  }
}

// Keeps the compiled units: makes them, links them for calls, and drops them when what they assumed has changed.

import type { Machine } from '../../machine.ts';
import type { Executors } from '../../plain/executors.ts';
import { Prologues } from '../build/prologues.ts';
import { type Environment, UnitBuilder } from '../build/region-builder.ts';
import { Survey } from '../build/survey.ts';
import type { Backend, CompiledUnit } from '../emit/emitter.ts';
import { structure } from '../emit/structure.ts';
import { sinkSaveAreaNotes } from '../optimise/notes.ts';
import { addPolls } from '../optimise/polls.ts';
import { makeReducible } from '../optimise/reducible.ts';
import { tidy } from '../optimise/tidy.ts';
import { Allowance, Cost, type Effort } from '../profile/effort.ts';
import type { Profile } from '../profile/profile.ts';
import { type Entry, type Exit, type FlatSite, type SaveArea, Status, Word } from '../protocol.ts';

export interface Unit {
  readonly entry: Entry;
  run: CompiledUnit | undefined;
  /** Its place in the table, if compiled code calls it. */
  slot: number | undefined;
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
/** Every entry searches the units at its address, and a program can come to one with any number of handlers. */
const MOST_FRAMES_AT_AN_ADDRESS = 32;

const isSame = (a: Entry, b: Entry): boolean =>
  a.takes === b.takes &&
  a.gives === b.gives &&
  a.frame?.size === b.frame?.size &&
  a.frame?.roots === b.frame?.roots &&
  a.frame?.handler === b.frame?.handler &&
  a.frame?.isFirst === b.frame?.isFirst;

/** Whether a unit that stops for lack of room holds nothing that the machine's memory does not. */
function isBare({ reason, entry, frames, words, writes, steps }: Exit): boolean {
  const [{ enter, handler, slots, dead, call }] = frames;
  const holds = entry.takes + words + writes.length + steps + slots.length + dead.length;
  return reason === 'full' && frames.length === 1 && holds === 0 && !enter && !call && handler === entry.frame?.handler;
}

export class Compiler implements Environment {
  readonly owners = new Map<number, Entry>();
  readonly exits: Exit[] = [];
  readonly saveAreas: SaveArea[] = [];
  readonly flatSites: FlatSite[] = [];
  readonly unitSize: number;
  readonly effort: Effort;
  readonly countsSteps: boolean;
  readonly guardsWrites: boolean;
  prologues: Prologues;
  survey: Survey;
  private readonly byAddress = new Map<number, Unit[]>();
  /** By exit: the unit that can go on from it with no help from the interpreter. */
  private readonly successors: (Unit | undefined)[] = [];
  private slotsTaken = 0;

  constructor(
    readonly machine: Machine,
    readonly units: Executors,
    readonly profile: Profile,
    readonly backend: Backend,
    private readonly options: CompilerOptions,
  ) {
    this.unitSize = backend.unitSize;
    this.effort = options.effort;
    this.countsSteps = options.countsSteps;
    this.guardsWrites = options.guardsWrites;
    this.prologues = new Prologues(machine, profile);
    this.survey = new Survey(machine, profile, this.prologues);
  }

  unitFor(entry: Entry): Unit {
    const known = this.byAddress.get(entry.address) ?? [];
    let unit = known.find((each) => isSame(each.entry, entry));
    if (!unit) {
      unit = { entry, run: undefined, slot: undefined, misses: 0, generation: 0, size: 0, patience: 0 };
      const frames = known.filter((each) => each.entry.frame);
      const dropped = frames.length < MOST_FRAMES_AT_AN_ADDRESS ? undefined : frames[0];
      this.byAddress.set(entry.address, [...known.filter((each) => each !== dropped), unit]);
    }
    return unit;
  }

  tableSlot(entry: Entry): number {
    const unit = this.unitFor(entry);
    if (unit.slot === undefined) {
      unit.slot = this.slotsTaken++;
      this.backend.link(unit.slot, entry.takes, unit.run);
    }
    return unit.slot;
  }

  uncompiledCallees(address: number, takes: number): Unit[] {
    return (
      this.byAddress
        .get(address)
        ?.filter(({ entry, run, slot }) => entry.takes === takes && !run && slot !== undefined) ?? []
    );
  }

  /** The unit that can take over at once from the one that has just left, if there is one. */
  handedTo(): Unit | undefined {
    const { words } = this.machine.memory;
    const isOneWord = words[Word.status >> 2] === Status.leaving && words[Word.transferTop >> 2] === 4;
    return isOneWord ? this.successors[words[Word.transfer >> 2]] : undefined;
  }

  compile(unit: Unit): void {
    this.effort.spend(Cost.unit);
    const builder = new UnitBuilder(this, unit.entry);
    const graph = builder.build();
    for (const exit of this.exits.slice(this.successors.length))
      this.successors.push(isBare(exit) ? this.unitFor({ ...exit.entry, address: exit.address }) : undefined);
    if (builder.inlinedSize > 0) sinkSaveAreaNotes(graph);
    const found = makeReducible(graph, new Allowance(this.effort));
    const loops = this.options.polls ? addPolls(graph, found) : found;
    tidy(graph);
    this.machine.poll();
    unit.run = this.backend.compile(
      graph,
      structure(loops),
      loops.isHeader.includes(true) && builder.isWorthWaitingFor,
    );
    unit.size = builder.size;
    unit.patience = FIRST_PATIENCE;
    unit.misses = 0;
    unit.generation++;
    if (unit.slot !== undefined) this.backend.link(unit.slot, unit.entry.takes, unit.run);
  }

  /** Gives the machine what compiled code has only noted, and what the routines around a faulting access had not yet. */
  catchUp(fault?: FlatSite): void {
    this.prologues.catchUp(this.saveAreas);
    for (const number of fault?.saveAreas ?? []) this.prologues.patch(this.saveAreas[number - 1]);
  }

  /** No compiled code is running, since only the interpreter binds or makes a first patch. */
  discardAll(): void {
    if (this.byAddress.size === 0) return;
    this.profile.forgetAssumptions();
    this.backend.clear();
    this.byAddress.clear();
    this.owners.clear();
    this.exits.length = 0;
    this.successors.length = 0;
    this.saveAreas.length = 0;
    this.flatSites.length = 0;
    this.slotsTaken = 0;
    this.prologues = new Prologues(this.machine, this.profile);
    this.survey = new Survey(this.machine, this.profile, this.prologues);
  }
}

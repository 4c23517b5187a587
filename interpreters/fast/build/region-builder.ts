// Builds one region: the blocks that can be reached from its entry through code that has been seen to run.
//
// A block is for one address, in one emulation context and one frame, with one shape of stack. So within it the
// operands of routines are constants, and the stack is a list of values that never touches memory. This is akin to
// Chevalier-Boisvert and Feeley's basic block versioning.

import { Opcode } from '../../../src/opcodes.ts';
import type { Machine } from '../../machine.ts';
import type { Executors } from '../../plain/executors.ts';
import type { RegionEmitter } from '../emit/emitter.ts';
import { Allowance, Cost, type Effort } from '../profile/effort.ts';
import type { Profile } from '../profile/profile.ts';
import { type Entry, type Exit, type Hazard, type SaveArea, Word } from '../protocol.ts';
import { BlockBuilder } from './block-builder.ts';
import { Context } from './context.ts';
import { type PendingExit, writeExit } from './exits.ts';
import { SlotVariables, VirtualFrame } from './frame.ts';
import { Inlining } from './inlining.ts';
import {
  assign,
  type Block,
  constant,
  Graph,
  goto,
  load,
  read,
  type Statement,
  Value,
  type Variable,
  ZERO,
} from './ir.ts';
import type { Type } from './operations.ts';
import type { Prologues } from './prologues.ts';
import type { Survey } from './survey.ts';

/** What the compiler is given, and the tables that its regions refer to by number. */
export interface Environment {
  readonly machine: Machine;
  readonly executors: Executors;
  readonly profile: Profile;
  readonly survey: Survey;
  readonly prologues: Prologues;
  readonly emitter: RegionEmitter;
  readonly effort: Effort;
  readonly countsSteps: boolean;
  /** Whether each write to flat memory checks that its page is paid for. */
  readonly guardsWrites: boolean;
  /** About how many instructions a region may hold. */
  readonly regionSize: number;
  /** By address: the region that is responsible for the block that starts there. */
  readonly owners: Map<number, Entry>;
  readonly exits: Exit[];
  readonly saveAreas: SaveArea[];
  readonly hazards: Hazard[];
  /** The place in the table of regions for a function. */
  callIndexOf(entry: Entry): number;
}

export interface Position {
  readonly address: number;
  readonly context: Context;
  readonly frame: VirtualFrame;
  /** The type of each value on the stack. A long or a double is two words. */
  readonly shape: readonly Type[];
}

/** Host stack that the frames of one size may take together. Summed over all sizes, it stays under the host's limit. */
const HOST_STACK_BYTES = 96 * 1024;

/** Until a region holds this many instructions of routines, it takes any block, even a cold one or another region's. */
const SMALL_REGION = 200;
/** In visits by the interpreter. */
const WORTH_INLINING = 100;
const QUICK_LOOP_SIZE = 150;
const QUICK_FUNCTION_SIZE = 300;
const QUICK_WEIGHT = 500;
/** So many variables that exits may have to write out weigh as much as one instruction. Most code has about two. */
const SAVED_PER_INSTRUCTION = 4;
const FEWEST_BLOCKS_FOR_A_TABLE = 16;

export class RegionBuilder {
  readonly graph: Graph;
  /** The level of the region's outermost frame. */
  readonly level: Variable;
  readonly pendingExits: PendingExit[] = [];
  /** For sizing the code ahead: callees, and the cases of tables. */
  readonly allowance: Allowance;
  readonly inlining: Inlining;
  /** Instructions compiled so far. */
  size = 0;
  /** Those of them that came from routines. */
  inlinedSize = 0;
  makesCalls = false;
  /** The most variables that any of its frames has, with the frames around it. */
  private width = 1;
  private blocksBuilt = 0;
  private readonly blocks = new Map<VirtualFrame, Map<Context, Map<string, Block>>>();
  private readonly waiting: [Block, Position][] = [];
  private readonly stackVariables = new Map<string, Variable>();
  private readonly finishers: (() => void)[] = [];
  /** The region in whose middle this one starts, and whose blocks from there on it takes over. */
  private readonly donor: Entry | undefined;

  constructor(
    readonly environment: Environment,
    readonly entry: Entry,
  ) {
    this.graph = new Graph(1 + entry.takes);
    this.level = this.graph.variables[0];
    this.allowance = new Allowance(environment.effort);
    this.inlining = new Inlining(environment, this.allowance);
    this.donor = environment.owners.get(entry.address);
  }

  build(): Graph {
    const { entry, graph, environment } = this;
    const { frame: found } = entry;
    const slots = found && found.size > 0 ? new SlotVariables(graph, found.size, found.roots, false) : undefined;
    const shape = new Array<Type>(entry.takes).fill('i32');
    const start = {
      address: entry.address,
      context: Context.none(),
      frame: new VirtualFrame(undefined, slots, found?.handler),
      shape,
    };
    const first = graph.block(
      shape.map((type, index) => assign(this.stackVariable(index, type), read(graph.variables[1 + index]))),
      entry.address,
    );
    const body = this.blockAt(start);
    for (const [block, position] of this.waiting) {
      this.blocksBuilt++;
      new BlockBuilder(this, block, position).build();
    }

    if (slots) first.statements.push(...this.loadSlots(slots));
    if (this.makesCalls && !found) this.limitHostDepth(first, start);
    if (found && environment.emitter.needsReentry && !this.isWorthWaitingFor) this.pauseAt(body, first, start);
    first.statements.push(goto(body));
    for (const finish of this.finishers) finish();
    const top = graph.variable('i32');
    const allowance = new Allowance(environment.effort);
    for (const departure of this.pendingExits) writeExit(departure, environment, allowance, top);
    return graph;
  }

  grow(instructions: number): void {
    this.size += instructions;
    this.environment.effort.spend(Cost.instruction * instructions);
  }

  /** The places that may touch every variable of a frame: exits, ENTERs, and blocks that may yet become exits. */
  private get widePlaces(): number {
    return this.pendingExits.length + this.finishers.length + this.waiting.length - this.blocksBuilt;
  }

  /** Its size, or what its exits weigh if that is more. They grow with the product of their number and the width. */
  private get weight(): number {
    return Math.max(this.size, (this.widePlaces * this.width) / SAVED_PER_INSTRUCTION);
  }

  /** How many blocks one instruction may add. */
  get roomForBlocks(): number {
    const { regionSize } = this.environment;
    const room = Math.floor((regionSize * SAVED_PER_INSTRUCTION) / this.width) - this.widePlaces;
    return Math.max(FEWEST_BLOCKS_FOR_A_TABLE, room);
  }

  /** Whether the region is small enough to optimise before it runs. A function is entered anew at each call anyway. */
  get isWorthWaitingFor(): boolean {
    const limit = this.entry.frame ? QUICK_LOOP_SIZE : QUICK_FUNCTION_SIZE;
    return this.environment.emitter.canOptimiseNow && this.size < limit && this.weight < QUICK_WEIGHT;
  }

  /** A full region ends its blocks between the program's own instructions, so that it need not stop inside a routine. */
  shouldEndBlock(frame: VirtualFrame, context: Context): boolean {
    this.width = Math.max(this.width, frame.width);
    return this.weight > (context.outer ? 2 : 1) * this.environment.regionSize;
  }

  /**
   * Whether there is room for another block. Emulated calls join a whole program into one graph, a hundred times its
   * size, so such a region also stops at cold code, and where another has been, which keeps the total linear.
   */
  admits(address: number, context: Context): boolean {
    const { machine, owners, profile, regionSize } = this.environment;
    // Stopping inside a routine would leave the rest of it to the interpreter every time.
    if (context.outer) return this.weight <= 2 * regionSize;
    const owner = owners.get(address) ?? this.entry;
    const isOwn = owner === this.entry || (owner === this.donor && address !== owner.address);
    const limit = isOwn && profile.visits[address] >= WORTH_INLINING ? regionSize / 2 : SMALL_REGION;
    if (this.weight > regionSize || (this.inlinedSize > limit && !machine.provided[Opcode.FLOW_CALL])) return false;
    if (isOwn) owners.set(address, this.entry);
    return true;
  }

  blockAt(position: Position): Block {
    const { frame, context, address, shape } = position;
    const byContext = this.blocks.get(frame) ?? new Map<Context, Map<string, Block>>();
    const byPlace = byContext.get(context) ?? new Map<string, Block>();
    this.blocks.set(frame, byContext.set(context, byPlace));
    const key = `${address} ${shape}`;
    let block = byPlace.get(key);
    if (!block) {
      block = this.graph.block([], address);
      byPlace.set(key, block);
      this.waiting.push([block, position]);
    }
    return block;
  }

  stackVariable(index: number, type: Type): Variable {
    const variable = this.stackVariables.get(index + type) ?? this.graph.variable(type);
    this.stackVariables.set(index + type, variable);
    return variable;
  }

  /** Sets a frame's variables to zero, whichever it turns out to have. */
  clearing(slots: SlotVariables): Statement {
    const body: Statement[] = [];
    this.finishers.push(() => {
      for (const { variable } of slots.all)
        body.push(assign(variable, constant(variable.type === 'i64' ? 0n : 0, variable.type)));
    });
    return { kind: 'group', args: [], body };
  }

  private loadSlots(slots: SlotVariables): Statement[] {
    return slots.all.map(({ variable, numbers }) => {
      const words = numbers.map((slot) => load('Int32', load('Int32', ZERO, Word.entrySlots), 4 * slot));
      const bits = words.length === 1 ? words[0] : new Value('join', 'i64', words);
      return assign(variable, variable.type === 'f64' ? new Value('doubleFromBits', 'f64', [bits]) : bits);
    });
  }

  private pauseAt(head: Block, first: Block, start: Position): void {
    const left = this.graph.variable('i32');
    first.statements.push(assign(left, load('Int32', ZERO, Word.patience)));
    const check: Block = { statements: [], ticks: 0 };
    const builder = new BlockBuilder(this, check, start);
    builder.emit(assign(left, builder.values.op('sub', read(left), 1)));
    builder.leaveIf(builder.values.op('isZero', read(left)), 'pause');
    head.statements = [...check.statements, ...head.statements];
  }

  /** Deep recursion moves its frames to the machine's memory now and then, and so never exhausts the host's stack. */
  private limitHostDepth(first: Block, start: Position): void {
    const frameBytes = 96 + 16 * this.graph.variables.length;
    const builder = new BlockBuilder(this, first, start);
    const { values } = builder;
    const depth = values.op('sub', read(this.level), load('Int32', ZERO, Word.entryLevel));
    builder.leaveIf(values.op('gt', depth, Math.max(4, Math.floor(HOST_STACK_BYTES / frameBytes))));
  }
}

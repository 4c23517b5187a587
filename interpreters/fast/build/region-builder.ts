// What the blocks of one region share while it is built: which block is for which position, the variables that carry
// the stack between them, and the room that is left.
//
// Room is reckoned in instructions. A region's *size* is how many it holds. But an exit writes out every variable of
// its frames, so code with many slots is far larger than its size says. Its *weight* allows for that.

import { Opcode } from '../../../src/opcodes.ts';
import type { Work } from '../../machine.ts';
import { Allowance } from '../profile/effort.ts';
import type { Entry } from '../protocol.ts';
import {
  Cost,
  EFFORT_FOR_QUICK_FUNCTIONS,
  FEWEST_BLOCKS_FOR_A_TABLE,
  OVERRUN_IN_ROUTINE,
  QUICK_FUNCTION_SIZE,
  QUICK_LOOP_SIZE,
  QUICK_WEIGHT,
  SAVED_PER_INSTRUCTION,
  SHARE_FOR_ROUTINES,
  SMALL_REGION,
  VISITS_TO_ADMIT,
} from '../tuning.ts';
import type { Context } from './context.ts';
import type { Environment } from './environment.ts';
import { type PendingExit, writeExit } from './exits.ts';
import type { SlotVariables, VirtualFrame } from './frame.ts';
import { Inlining } from './inlining.ts';
import { assign, type Block, constant, Graph, helper, read, type Statement, type Variable } from './ir.ts';
import type { Type } from './operations.ts';

export interface Position {
  readonly address: number;
  readonly context: Context;
  readonly frame: VirtualFrame;
  /** The lowest first. A long or a double stands for two words. */
  readonly shape: readonly Type[];
}

/** An address, with the shape unless the stack is empty. */
type Key = number | string;

export class RegionBuilder {
  readonly graph: Graph;
  /** The first parameter: the level of the region's outermost frame. */
  readonly level: Variable;
  readonly pendingExits: PendingExit[] = [];
  /** For sizing the code ahead: callees, and the cases of TABLEs. */
  readonly allowance: Allowance;
  readonly inlining: Inlining;
  size = 0;
  /** The part of the size that is inside routines. */
  sizeOfRoutines = 0;
  /** What the host's stack has left for its callees. It has this only if it makes calls. */
  room: Variable | undefined;
  /** The most variables that any of its frames has, with the frames around it. */
  private width = 1;
  private readonly blocks = new Map<VirtualFrame, Map<Context, Map<Key, Block>>>();
  /** Every block that has a position, in the order of their making, and how many of them have been started. */
  private readonly queue: { block: Block; position: Position }[] = [];
  private started = 0;
  private readonly positions = new Map<Block, Position>();
  private readonly stackVariables = new Map<string, Variable>();
  /** For each ENTER: the frame's variables, and the statements that will clear them. */
  private readonly pendingEnters: { slots: SlotVariables; body: Statement[] }[] = [];
  private excursionBlock: Block | undefined;
  /** For finding the live slots. */
  private readonly exitAllowance: Allowance;
  /** The region in whose middle this one starts, and whose blocks from there on it takes over. */
  private readonly donor: Entry | undefined;

  constructor(
    readonly environment: Environment,
    readonly entry: Entry,
  ) {
    this.graph = new Graph(1 + entry.takes);
    this.level = this.graph.variables[0];
    this.allowance = new Allowance(environment.effort);
    this.exitAllowance = new Allowance(environment.effort);
    this.inlining = new Inlining(environment, this.allowance);
    this.donor = environment.owners.get(entry.address);
  }

  // Blocks and variables.

  /** Equal positions give the same block, which is how loops close. A new one is empty for now. */
  blockAt(position: Position): Block {
    const { frame, context, address, shape } = position;
    let byPlace = this.blocks.get(frame)?.get(context);
    if (!byPlace) {
      byPlace = new Map();
      this.blocks.set(frame, (this.blocks.get(frame) ?? new Map()).set(context, byPlace));
    }
    const key = shape.length === 0 ? address : `${address} ${shape}`;
    let block = byPlace.get(key);
    if (!block) {
      block = this.graph.block([], address);
      byPlace.set(key, block);
      this.queue.push({ block, position });
      this.positions.set(block, position);
    }
    return block;
  }

  positionOf(block: Block): Position | undefined {
    return this.positions.get(block);
  }

  /** The oldest first, so that a region that fills up has the code nearest to its entry. */
  nextEmptyBlock(): { block: Block; position: Position } | undefined {
    return this.started < this.queue.length ? this.queue[this.started++] : undefined;
  }

  /** Where a value waits between blocks, if it starts at this word of the stack. */
  stackVariable(index: number, type: Type): Variable {
    const variable = this.stackVariables.get(index + type) ?? this.graph.variable(type);
    this.stackVariables.set(index + type, variable);
    return variable;
  }

  /** Where an exit goes with its record written, to have the interpreter finish the call. Only a function has one. */
  get excursion(): Block | undefined {
    const { gives } = this.entry;
    if (gives === undefined || !this.environment.hasExcursions) return undefined;
    if (!this.excursionBlock) {
      const finish = helper('finish', read(this.level), constant(gives));
      this.excursionBlock = this.graph.block([finish, { kind: 'return', args: [finish.result], isExit: true }]);
    }
    return this.excursionBlock;
  }

  /** Sets a frame's variables to zero, whichever it turns out to have. */
  clearing(slots: SlotVariables): Statement {
    const body: Statement[] = [];
    for (const slot of slots.all) slot.lastRead = undefined;
    this.pendingEnters.push({ slots, body });
    return { kind: 'group', args: [], body };
  }

  /** A slot gets its variable when it is first used, so what deals with all of a frame's is written last. */
  *fillGroups(): Work {
    for (const { slots, body } of this.pendingEnters) {
      for (const { variable } of slots.all)
        body.push(assign(variable, constant(variable.type === 'i64' ? 0n : 0, variable.type)));
    }
    for (const pending of this.pendingExits) yield* this.write(pending);
  }

  /** For one that is added after the groups were filled. */
  writeLastExit(): Work {
    return this.write(this.pendingExits.at(-1) as PendingExit);
  }

  private write(pending: PendingExit): Work {
    return writeExit(pending, this.environment, this.exitAllowance);
  }

  // Room.

  grow(instructions: number): void {
    this.size += instructions;
    this.environment.effort.spend(Cost.instruction * instructions);
  }

  /**
   * The places that may touch every variable of a frame: exits, ENTERs, and blocks that may yet become exits. In code
   * that suspends, any block may yet be given one.
   */
  private get widePlaces(): number {
    const blocks = this.queue.length - (this.environment.suspends ? 0 : this.started);
    return this.pendingExits.length + this.pendingEnters.length + blocks;
  }

  private get weight(): number {
    return Math.max(this.size, (this.widePlaces * this.width) / SAVED_PER_INSTRUCTION);
  }

  private get capacity(): number {
    const { regionSize, functionSize } = this.environment.traits;
    return this.sizeOfRoutines > 0 ? regionSize : functionSize;
  }

  /** How many blocks one instruction may add. */
  get roomForBlocks(): number {
    const room = Math.floor((this.capacity * SAVED_PER_INSTRUCTION) / this.width) - this.widePlaces;
    return Math.max(FEWEST_BLOCKS_FOR_A_TABLE, room);
  }

  /** Whether the host can optimise it before it runs, and would not take long. */
  get isWorthWaitingFor(): boolean {
    const limit = this.entry.frame ? QUICK_LOOP_SIZE : QUICK_FUNCTION_SIZE;
    if (!this.entry.frame && this.environment.effort.total > EFFORT_FOR_QUICK_FUNCTIONS) return false;
    return this.environment.traits.tiering === 'onRequest' && this.size < limit && this.weight < QUICK_WEIGHT;
  }

  /**
   * A full region ends its blocks between the program's own instructions, so that it need not stop inside a routine.
   */
  shouldEndBlock(frame: VirtualFrame, context: Context): boolean {
    this.width = Math.max(this.width, frame.width);
    return this.weight > (context.outer ? OVERRUN_IN_ROUTINE : 1) * this.capacity;
  }

  /**
   * Whether there is room for another block.
   *
   * Where calls are provided, a region ends with its function. Emulated calls, though, join a whole program into one
   * graph, a hundred times its size, and every region would take all that it could of the same code. So then each block
   * has an *owner*, and a region that is no longer small stops at another's blocks and at cold ones. That keeps the
   * total linear.
   */
  admits(address: number, context: Context): boolean {
    const { machine, owners, profile, traits } = this.environment;
    const { regionSize } = traits;
    if (context.outer) return this.weight <= OVERRUN_IN_ROUTINE * regionSize;
    if (machine.provided[Opcode.FLOW_CALL]) return this.weight <= this.capacity;
    const owner = owners.get(address) ?? this.entry;
    const isOwn = owner === this.entry || (owner === this.donor && address !== owner.address);
    const limit = isOwn && profile.visits[address] >= VISITS_TO_ADMIT ? SHARE_FOR_ROUTINES * regionSize : SMALL_REGION;
    if (this.weight > this.capacity || this.sizeOfRoutines > limit) return false;
    if (isOwn) owners.set(address, this.entry);
    return true;
  }
}

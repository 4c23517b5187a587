// The state of the machine part of the way through a block, in values, and all that an instruction can do to it.
//
// An instruction ends in one of two ways. It *goes on*, by a jump, a branch or falling through, and is then counted as
// a step. Or it *leaves*: the code takes an exit, and the interpreter starts from the last *checkpoint*, which is the
// address and the stack just before the instruction. So an instruction may pop freely, but must make all its checks
// before it emits any effect, or the effect would happen twice.

import { INSTRUCTION_HEADER_BYTES } from '../../../src/image.ts';
import { Flag } from '../profile/profile.ts';
import { type Exit, type ExitReason, type SavedFrame, Status, Word } from '../protocol.ts';
import type { Context } from './context.ts';
import { DeferredMemory } from './deferred-memory.ts';
import type { Environment } from './environment.ts';
import type { VirtualFrame } from './frame.ts';
import {
  assign,
  type Block,
  constant,
  goto,
  intOf,
  load,
  read,
  type Statement,
  store,
  type Value,
  ZERO,
} from './ir.ts';
import type { OperationName, Type } from './operations.ts';
import type { Prologue } from './prologues.ts';
import type { Position, RegionBuilder } from './region-builder.ts';
import { Site } from './site.ts';
import { Values } from './values.ts';

const NO_SITE = new Site(0, new Uint8Array(INSTRUCTION_HEADER_BYTES));

export class BlockBuilder {
  readonly environment: Environment;
  readonly values: Values;
  readonly memory: DeferredMemory;
  /** A value for each word. */
  stack: Value[] = [];
  frame: VirtualFrame;
  context: Context;
  /** The current instruction. */
  site = NO_SITE;
  /** Where execution goes next. Absent once the block has ended. */
  address: number | undefined;
  /** The checkpoint. */
  private addressBefore: number;
  private stackBefore: readonly Value[];
  /** Routines and calls that are deeper than these began in this block, so nothing else can jump into them. */
  private outerContextDepth: number;
  private outerFrameDepth: number;
  /** Those that have not been taken from the fuel yet. */
  private steps = 0;
  /** Whether the current instruction is among the steps yet. */
  private isCounted = false;
  /** The constant that the last check of the fuel compares with. It is set once the steps after it are known. */
  private stepLimit: Value | undefined;

  constructor(
    readonly region: RegionBuilder,
    private readonly block: Block,
    { address, context, frame, shape }: Position,
  ) {
    this.environment = region.environment;
    this.values = new Values(block.statements);
    this.memory = new DeferredMemory(this.values);
    this.frame = frame;
    this.context = context;
    this.address = address;
    this.outerContextDepth = context.depth;
    this.outerFrameDepth = frame.depth;
    for (const type of shape) this.push(this.values.define(read(region.stackVariable(this.stack.length, type))));
    this.addressBefore = address;
    this.stackBefore = this.stack.slice();
  }

  // Starting an instruction.

  /** From here on, an exit gives the interpreter this address, and the stack as it is now. */
  checkpoint(address: number): void {
    this.addressBefore = address;
    this.stackBefore = this.stack.slice();
  }

  begin(site: Site): void {
    this.site = site;
    this.isCounted = false;
    this.region.grow(1);
    this.addTicks(1);
    if (this.context.outer) this.region.sizeOfRoutines++;
  }

  // The stack. It holds words, so a long or a double is split as it is pushed.

  pop(): Value {
    return this.stack.pop() as Value;
  }

  /** The top words, the lowest first. */
  popMany(count: number): Value[] {
    return this.stack.splice(this.stack.length - count);
  }

  popWide(type: Type): Value {
    return this.values.convert(this.combine('join'), type);
  }

  push(value: Value): void {
    if (value.type === 'i32') this.stack.push(value);
    else if (value.type === 'f32') this.stack.push(this.values.op('bitsOfFloat', value));
    else this.stack.push(...this.values.split(value));
  }

  /** Pops two words, and gives the result of an operation on them. */
  combine(name: OperationName): Value {
    const b = this.pop();
    return this.values.op(name, this.pop(), b);
  }

  emit(statement: Statement): void {
    this.values.statements.push(statement);
  }

  addTicks(ticks: number): void {
    this.block.ticks += ticks;
  }

  // Going on. Each of these completes the current instruction.

  /** Goes on to the next instruction, unless the current one has gone elsewhere or left. */
  fallThrough(): void {
    if (this.address === this.site.address && !this.isCounted) this.continueAt(this.site.next, false);
  }

  /**
   * Goes on after the prologue of the current instruction's routine. Its copies become notes, but still count as steps.
   */
  enterRoutine({ routine, patches, steps, end }: Prologue): void {
    const { site, memory } = this;
    const { prologues, saveAreas } = this.environment;
    const addSaveArea = (): number => saveAreas.push({ epc: site.next, operands: site.operands, patches });
    this.context = this.context.enter(routine, site, patches, addSaveArea);
    const note = constant(this.context.saveArea);
    memory.writeDeferred('Int32', Word.saveArea, note);
    if (patches.size > 0) memory.writeDeferred('Int32', prologues.wordOf(routine), note);
    this.outerContextDepth = Math.min(this.outerContextDepth, this.context.depth - 1);
    this.steps += steps;
    this.address = end;
  }

  jump(target: number): void {
    if (target > this.environment.machine.code.length) this.leave();
    else this.continueAt(target, true);
  }

  /** If the condition is not zero. One that is known to be zero does nothing, and so falls through. */
  branch(condition: Value, target: number): void {
    const known = intOf(condition);
    if (known !== undefined) {
      if (known) this.jump(target);
      return;
    }
    if (target > this.environment.machine.code.length) {
      this.leaveIf(condition);
      return;
    }
    this.count();
    this.chargeAndFlush();
    const shape = this.settleStack();
    this.emit({ kind: 'if', args: [condition], body: [goto(this.blockAt(target, shape))] });
    this.end(goto(this.blockAt(this.site.next, shape)));
  }

  /** Goes to the target at an index, or else to the last. Where that is absent, the instruction leaves after all. */
  choose(index: Value, targets: readonly (number | undefined)[], reason: ExitReason): void {
    this.count();
    this.chargeAndFlush();
    const shape = this.settleStack();
    const exit = targets.includes(undefined) ? this.blockThatUndoesChoice(index, shape, reason) : undefined;
    const blocks = targets.map((target) => (target === undefined ? (exit as Block) : this.blockAt(target, shape)));
    this.end({ kind: 'goto', args: [index], targets: blocks });
  }

  /** The TABLE has popped its index and burnt its fuel by the time that it gets here, so both are given back. */
  private blockThatUndoesChoice(index: Value, shape: readonly Type[], reason: ExitReason): Block {
    const { region, context, frame, site } = this;
    this.emit(assign(region.stackVariable(this.stack.length, 'i32'), index));
    const block = region.graph.block();
    const position: Position = { address: site.address, context, frame, shape: [...shape, 'i32'] };
    const builder = new BlockBuilder(region, block, position);
    builder.steps = -1;
    builder.leave(reason);
    return block;
  }

  /** Returns from the region. */
  finish(result: Value): void {
    this.count();
    this.returnUncounted(result);
  }

  /** The same, where other code has executed the current instruction. */
  returnUncounted(result: Value): void {
    this.chargeAndFlush();
    this.end({ kind: 'return', args: [result] });
  }

  /**
   * Goes into an inlined call, or back out of some. Other paths may return from a call that began before this block, so
   * then it ends, and they share what follows.
   */
  switchFrame(frame: VirtualFrame, address: number): void {
    this.frame = frame;
    if (frame.depth >= this.outerFrameDepth) {
      this.jump(address);
      return;
    }
    this.count();
    this.endAt(address);
  }

  /** Counts the current instruction as a step, once. */
  count(): void {
    if (!this.isCounted) this.steps++;
    this.isCounted = true;
  }

  /** A block goes on through a jump where it can, since what it knows is lost at its end. It stops where paths join. */
  continueAt(address: number, hasJumped: boolean): void {
    const { profile } = this.environment;
    this.count();
    if (hasJumped) this.context = this.context.arriveAt(address);
    this.outerContextDepth = Math.min(this.outerContextDepth, this.context.depth);
    const isShared = this.context.depth <= this.outerContextDepth && profile.has(address, Flag.joined);
    if (isShared || profile.has(address, Flag.header)) this.endAt(address);
    else this.address = address;
  }

  // Leaving the current instruction to the interpreter.

  leave(reason: ExitReason = 'other'): void {
    this.end(...this.exitCode(reason));
  }

  leaveIf(condition: Value, reason: ExitReason = 'other'): void {
    if (intOf(condition) !== 0) this.emit({ kind: 'if', args: [condition], body: this.exitCode(reason) });
  }

  /**
   * The statements of an exit from here. Its record is written later (exits.ts), into the group among them.
   * With `call`, the frame is suspended: its callee has the stack, and the status that the callee set stays.
   */
  exitCode(reason: ExitReason, call?: SavedFrame['call']): Statement[] {
    const { region, frame, steps } = this;
    const address = this.addressBefore;
    const stack = call ? [] : this.stackBefore;
    const { constants: writes, stores } = this.memory.outstanding();
    const exit: Exit = {
      frames: [],
      length: 0,
      address,
      words: stack.length,
      writes,
      steps,
      reason,
      entry: region.entry,
    };
    const body: Statement[] = [];
    const within = this.context.outer && this.context.outermostAddress;
    region.pendingExits.push({ exit, frame, call, within, stack, body });
    stores.push({ kind: 'group', args: [], body });
    const hasOwnNote = writes.some(([offset]) => offset === Word.saveArea);
    const excursion = call || hasOwnNote || reason === 'deep' ? undefined : region.excursion;
    if (!call && !excursion) stores.push(store('Int32', ZERO, Word.status, constant(Status.leaving)));
    stores.push(excursion ? goto(excursion) : { kind: 'return', args: [ZERO], isExit: true, hasOwnNote });
    return stores;
  }

  // Fuel. A run of instructions is checked before it starts, and charged when it ends. If there is too little for all
  // of it, the interpreter takes those last steps one by one, and so stops at exactly the right one.

  checkFuel(): void {
    if (!this.environment.countsSteps) return;
    this.stepLimit = constant(0);
    this.leaveIf(this.values.op('lt', load('Int32', ZERO, Word.fuel), this.stepLimit));
  }

  /** Before control goes to other compiled code, which expects the fuel and the deferred places to be up to date. */
  chargeAndFlush(): void {
    this.memory.flush();
    if (this.stepLimit) {
      this.stepLimit.constant = this.steps;
      this.emit(store('Int32', ZERO, Word.fuel, this.values.op('sub', load('Int32', ZERO, Word.fuel), this.steps)));
    }
    this.stepLimit = undefined;
    this.steps = 0;
  }

  // Ending the block.

  endAt(address: number): void {
    this.chargeAndFlush();
    this.end(goto(this.blockAt(address, this.settleStack())));
  }

  private end(...statements: Statement[]): void {
    if (this.stepLimit) this.stepLimit.constant = this.steps;
    for (const statement of statements) this.emit(statement);
    this.address = undefined;
  }

  private blockAt(address: number, shape: readonly Type[]): Block {
    return this.region.blockAt({ address, context: this.context.arriveAt(address), frame: this.frame, shape });
  }

  /** Puts the stack in variables for the next block, keeping each long and double whole, and gives its shape. */
  private settleStack(): Type[] {
    const { stack } = this;
    const shape: Type[] = [];
    for (let index = 0; index < stack.length; ) {
      const low = stack[index];
      const high = stack[index + 1];
      const bits = low.op === 'low' && high?.op === 'high' && low.args[0] === high.args[0] ? low.args[0] : undefined;
      const value = bits?.op === 'bitsOfDouble' ? bits.args[0] : (bits ?? low);
      this.emit(assign(this.region.stackVariable(index, value.type), value));
      shape.push(value.type);
      index += bits ? 2 : 1;
    }
    return shape;
  }
}

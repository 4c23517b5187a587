// Builds one block, by executing instructions on values instead of numbers. The families' meanings are in families/.

import { instructionWithOpcode } from '../../../src/instructions.ts';
import { hasValidOperands } from '../../machine.ts';
import { Flag } from '../profile/profile.ts';
import { type Exit, type SavedFrame, Status, Word } from '../protocol.ts';
import { type Context, Site } from './context.ts';
import { DeferredMemory } from './deferred-memory.ts';
import { compileInstruction } from './families/index.ts';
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
import type { Type } from './operations.ts';
import type { Environment, Position, RegionBuilder } from './region-builder.ts';
import { Values } from './values.ts';

const MAX_STACK_WORDS = 24;
const MAX_BLOCK_SIZE = 1500;
const MAX_EMULATION_DEPTH = 24;
/** So many bytes of a routine's operands and patches cost as much to follow and to keep as one instruction. */
const BYTES_PER_INSTRUCTION = 64;

export class BlockBuilder {
  readonly environment: Environment;
  readonly values: Values;
  readonly memory: DeferredMemory;
  /** A value for each word. */
  stack: Value[] = [];
  frame: VirtualFrame;
  context: Context;
  site = new Site(0, [0, 0, 0]);
  /** Where execution goes next. Absent once the block has ended. */
  private address: number | undefined;
  /** What the interpreter is given if the current instruction is left to it. */
  private before: { address: number; stack: readonly Value[] };
  /** Routines and calls that are deeper than these began in this block, so nothing else can jump into them. */
  private outerContextDepth: number;
  private outerFrameDepth: number;
  private steps = 0;
  /** Whether the current instruction is among the steps yet. */
  private isCounted = false;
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
    this.before = { address, stack: [...this.stack] };
  }

  build(): void {
    const { region, environment } = this;
    const { machine, profile } = environment;
    if (!region.admits(this.before.address, this.context)) {
      this.leave('full');
      return;
    }
    this.checkFuel();
    for (let count = 0, emulations = 0; this.address !== undefined; count++) {
      const isPlaceToStop = count > 0 && region.shouldEndBlock(this.frame, this.context);
      if ((count > MAX_BLOCK_SIZE || isPlaceToStop) && emulations === 0) {
        this.endAt(this.address);
        return;
      }
      this.before = { address: this.address, stack: [...this.stack] };
      if (!profile.has(this.address, Flag.seen)) {
        this.leave('unseen');
        return;
      }
      const site = Site.read(machine.code, profile, this.address, this.context);
      if (!site || this.stack.length > MAX_STACK_WORDS) {
        this.leave();
        return;
      }
      this.site = site;
      region.grow(1);
      this.addTicks(1);
      if (this.context.outer) region.inlinedSize++;
      emulations = machine.provided[site.opcode] ? 0 : emulations + 1;
      if (emulations > MAX_EMULATION_DEPTH) this.leave();
      else if (emulations > 0) this.emulate(site);
      else this.execute(site);
    }
  }

  private execute(site: Site): void {
    const pops = instructionWithOpcode(site.opcode)?.pops ?? 0;
    if (!hasValidOperands(site.opcode, site.operandCount) || pops > this.stack.length) {
      this.leave();
      return;
    }
    this.isCounted = false;
    compileInstruction(this, site.opcode >> 8, site.opcode & 0xff);
    if (this.address === site.address && !this.isCounted) this.continueAt(site.next, false);
  }

  private emulate(site: Site): void {
    const { prologues, saveAreas } = this.environment;
    const prologue = this.context.depth > MAX_EMULATION_DEPTH ? undefined : prologues.of(site);
    if (!prologue) {
      this.leave();
      return;
    }
    const { routine, patches } = prologue;
    this.region.grow(Math.floor((prologue.work + site.operandCount) / BYTES_PER_INSTRUCTION));
    this.context = this.context.enter(routine, site, patches, () =>
      saveAreas.push({ epc: site.next, operands: site.operands, patches }),
    );
    const saveArea = constant(this.context.saveArea);
    this.memory.writeDeferred('Int32', Word.saveArea, saveArea);
    if (patches.size > 0) this.memory.writeDeferred('Int32', prologues.wordOf(routine), saveArea);
    this.outerContextDepth = Math.min(this.outerContextDepth, this.context.depth - 1);
    this.steps += prologue.steps;
    this.address = prologue.end;
  }

  // The stack.

  pop(): Value {
    return this.stack.pop() as Value;
  }

  /** The top words, the lowest first. */
  popMany(count: number): Value[] {
    return this.stack.splice(this.stack.length - count);
  }

  popWide(type: Type): Value {
    return this.values.convert(this.values.op('join', ...this.popMany(2)), type);
  }

  push(...values: Value[]): void {
    for (const value of values) {
      if (value.type === 'i32') this.stack.push(value);
      else if (value.type === 'f32') this.stack.push(this.values.op('bitsOfFloat', value));
      else this.stack.push(...this.values.split(value));
    }
  }

  emit(...statements: Statement[]): void {
    this.values.statements.push(...statements);
  }

  addTicks(ticks: number): void {
    this.block.ticks += ticks;
  }

  // Going on. Each of these completes the current instruction.

  jump(target: number): void {
    if (target > this.environment.machine.code.length) this.leave();
    else this.continueAt(target, true);
  }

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

  /** Where a target is absent, the instruction is left to the interpreter after all, for that reason. */
  choose(index: Value, targets: readonly (number | undefined)[], reason: Exit['reason']): void {
    this.count();
    this.chargeAndFlush();
    const shape = this.settleStack();
    const exit = targets.includes(undefined) ? this.blockThatUndoesChoice(index, shape, reason) : undefined;
    const blocks = targets.map((target) => (target === undefined ? (exit as Block) : this.blockAt(target, shape)));
    this.end({ kind: 'goto', args: [index], targets: blocks });
  }

  private blockThatUndoesChoice(index: Value, shape: readonly Type[], reason: Exit['reason']): Block {
    const { region, context, frame, site } = this;
    this.emit(assign(region.stackVariable(this.stack.length, 'i32'), index));
    const block = region.graph.block();
    const builder = new BlockBuilder(region, block, {
      address: site.address,
      context,
      frame,
      shape: [...shape, 'i32'],
    });
    builder.steps = -1;
    builder.leave(reason);
    return block;
  }

  /** Returns from the region. */
  finish(result: Value): void {
    this.count();
    this.chargeAndFlush();
    this.end({ kind: 'return', args: [result] });
  }

  /** Goes to another frame: into an inlined call, or back out of some. */
  switchFrame(frame: VirtualFrame, address: number): void {
    this.frame = frame;
    if (frame.depth >= this.outerFrameDepth) {
      this.jump(address);
      return;
    }
    this.count();
    this.endAt(address);
  }

  count(): void {
    if (!this.isCounted) this.steps++;
    this.isCounted = true;
  }

  continueAt(address: number, hasJumped: boolean): void {
    const { profile } = this.environment;
    this.count();
    if (hasJumped) this.context = this.context.arriveAt(address);
    this.outerContextDepth = Math.min(this.outerContextDepth, this.context.depth);
    const isShared = this.context.depth <= this.outerContextDepth && profile.has(address, Flag.joined);
    if (isShared || profile.has(address, Flag.header)) this.endAt(address);
    else this.address = address;
  }

  // Leaving the current instruction to the interpreter. Nothing of its effect may have been emitted.

  leave(reason: Exit['reason'] = 'other'): void {
    this.end(...this.exitCode(reason));
  }

  leaveIf(condition: Value, reason: Exit['reason'] = 'other'): void {
    if (intOf(condition) !== 0) this.emit({ kind: 'if', args: [condition], body: this.exitCode(reason) });
  }

  /** From here on, the interpreter would be given the next instruction, not the current one. */
  commit(): void {
    this.before = { address: this.site.next, stack: [...this.stack] };
  }

  /** With `call`, the frame is suspended, and the status that its callee set stays. */
  exitCode(reason: Exit['reason'], call?: SavedFrame['call'], result: Value = ZERO): Statement[] {
    const { region, frame, steps } = this;
    const { address } = this.before;
    const stack = call ? [] : this.before.stack;
    const { constants: writes, stores } = this.memory.outstanding();
    const exit: Exit = { frames: [], address, words: stack.length, writes, steps, reason, entry: region.entry };
    const body: Statement[] = [];
    region.pendingExits.push({
      exit,
      frame,
      call,
      within: this.context.outer && this.context.outermostAddress,
      stack,
      body,
    });
    if (!call) stores.push(store('Int32', ZERO, Word.status, constant(Status.leaving)));
    const hasOwnNote = writes.some(([offset]) => offset === Word.saveArea);
    return [...stores, { kind: 'group', args: [], body }, { kind: 'return', args: [result], isExit: true, hasOwnNote }];
  }

  // Counting steps. A run of instructions is checked before it starts, and charged when it ends.

  checkFuel(): void {
    if (!this.environment.countsSteps) return;
    this.stepLimit = constant(0);
    this.leaveIf(this.values.op('lt', load('Int32', ZERO, Word.fuel), this.stepLimit));
  }

  chargeAndFlush(): void {
    this.memory.flush();
    if (this.stepLimit) {
      this.stepLimit.constant = this.steps;
      this.emit(store('Int32', ZERO, Word.fuel, this.values.op('sub', load('Int32', ZERO, Word.fuel), this.steps)));
    }
    this.stepLimit = undefined;
    this.steps = 0;
  }

  private endAt(address: number): void {
    this.chargeAndFlush();
    this.end(goto(this.blockAt(address, this.settleStack())));
  }

  private end(...statements: Statement[]): void {
    if (this.stepLimit) this.stepLimit.constant = this.steps;
    this.emit(...statements);
    this.address = undefined;
  }

  private blockAt(address: number, shape: readonly Type[]): Block {
    return this.region.blockAt({ address, context: this.context.arriveAt(address), frame: this.frame, shape });
  }

  /** Puts the stack in variables, keeping each long and double whole. */
  private settleStack(): Type[] {
    const { stack } = this;
    const shape: Type[] = [];
    for (let index = 0; index < stack.length; ) {
      const [low, high] = [stack[index], stack[index + 1]];
      const bits = low.op === 'low' && high?.op === 'high' && low.args[0] === high.args[0] ? low.args[0] : undefined;
      const value = bits?.op === 'bitsOfDouble' ? bits.args[0] : (bits ?? low);
      this.emit(assign(this.region.stackVariable(index, value.type), value));
      shape.push(value.type);
      index += bits ? 2 : 1;
    }
    return shape;
  }
}

// WebAssembly's operand stack, at translation. It holds trees that are not yet evaluated, so that each instruction only
// makes a larger one, and the machine's own stack does the work.
//
// A statement *overtakes* the trees that are still waiting. Any whose value or effect that could change is first
// *spilled*: evaluated into a variable of its own. A spilled operand, or a constant, is *settled*.

import { call, isSimple, LARGEST_TREE, matters } from '../../backend/ir/expressions.ts';
import { type Block, Effect, type Expression, type Procedure, type Variable } from '../../backend/ir/nodes.ts';
import { type Builder, newBlock } from '../../backend/ir/procedures.ts';
import { countMentions } from '../../backend/ir/walk.ts';

/** Beneath these all is settled, which bounds the machine's stack, and the work of overtaking. */
const MOST_WAITING = 12;

/** The effects that may not change places with these. */
function clashingWith(effects: number): number {
  if (effects & Effect.writes) return Effect.reads | Effect.writes | Effect.fails;
  return (effects & Effect.reads ? Effect.writes : 0) | (effects & Effect.fails ? Effect.writes | Effect.fails : 0);
}

/** Whether they may be evaluated in either order. */
export const commute = (a: Expression, b: Expression): boolean => (clashingWith(a.effects) & b.effects) === 0;

export class Operands {
  /** The line that a trap or a call here gives in a trace. */
  tracedLine = 0;
  private readonly stack: Expression[] = [];
  /** All below this height is settled. */
  private settled = 0;
  private readonly failing = new Map<Procedure, Map<number, Block>>();
  private readonly failingBlocks: Block[] = [];

  constructor(readonly builder: Builder) {}

  get height(): number {
    return this.stack.length;
  }

  push(value: Expression): void {
    const { stack } = this;
    stack.push(value);
    if (value.size > LARGEST_TREE / 2) this.settle();
    else if (stack.length - this.settled > MOST_WAITING) this.spill(this.settled++);
  }

  pushAll(values: readonly Expression[]): void {
    for (let index = 0; index < values.length; index++) this.push(values[index]);
  }

  pop(): Expression {
    const value = this.stack.pop() as Expression;
    if (this.settled > this.stack.length) this.settled = this.stack.length;
    return value;
  }

  /** The lowest first. */
  popMany(count: number): Expression[] {
    const values = this.stack.splice(this.stack.length - count, count);
    if (this.settled > this.stack.length) this.settled = this.stack.length;
    return values;
  }

  /** Pops values that may be read any number of times and in any order, until a local is next assigned. */
  popSimple(count: number): Expression[] {
    return this.popMany(count).map((value) => (isSimple(value) ? value : this.keep(value)));
  }

  /** For where the ways part or join. */
  settle(): void {
    while (this.settled < this.stack.length) this.spill(this.settled++);
  }

  /** Forgets what is above a height, after an instruction that does not go on. */
  cutTo(height: number): void {
    this.popMany(this.stack.length - height);
  }

  assign(target: Variable, value: Expression): void {
    this.overtake(value.effects, target);
    this.builder.assign(target, value);
  }

  perform(value: Expression): void {
    if (!matters(value)) return;
    this.overtake(value.effects);
    this.builder.perform(value);
  }

  keep(value: Expression): Expression {
    this.overtake(value.effects);
    return this.builder.keep(value);
  }

  /** Before an ending that may leave, and whose argument is this: evaluates whatever must happen in any case. */
  prepareToLeave(argument?: Expression): void {
    this.overtake(Effect.fails | (argument?.effects ?? 0));
  }

  /** The way that fails lies at the procedure's end, and is shared within a line. */
  failUnless(condition: Expression, failure: Procedure): void {
    const { builder } = this;
    const passing = newBlock(builder.origin.position);
    this.prepareToLeave(condition);
    builder.branch(condition, passing, this.failingBlock(failure));
    builder.enter(passing, builder.block.handler);
  }

  finish(): void {
    for (const block of this.failingBlocks) this.builder.enter(block);
  }

  private failingBlock(failure: Procedure): Block {
    const byLine = this.failing.get(failure) ?? new Map<number, Block>();
    this.failing.set(failure, byLine);
    let block = byLine.get(this.tracedLine);
    if (!block) {
      const { position } = this.builder.origin;
      const line = this.tracedLine || this.builder.origin.line;
      block = newBlock();
      block.statements.push({ target: undefined, value: call(failure, [], this.tracedLine), line, position });
      byLine.set(this.tracedLine, block);
      this.failingBlocks.push(block);
    }
    return block;
  }

  /** A tree that is spilled overtakes those beneath it in its turn. */
  private overtake(effects: number, assigned?: Variable): void {
    const { stack, settled } = this;
    let clashing = clashingWith(effects);
    let chosen = 0;
    for (let index = stack.length - 1; index >= settled; index--) {
      const value = stack[index];
      if (!(value.effects & clashing) && !(assigned && countMentions(value, assigned) > 0)) continue;
      clashing |= clashingWith(value.effects);
      chosen |= 1 << (index - settled);
    }
    for (let index = settled; chosen !== 0; index++, chosen >>>= 1) if (chosen & 1) this.spill(index);
  }

  private spill(index: number): void {
    if (this.stack[index].op !== 'constant') this.stack[index] = this.builder.keep(this.stack[index]);
  }
}

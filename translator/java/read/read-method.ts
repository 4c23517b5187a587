// Bytecode to IR, a block at a time. The flow analysis asks for each block once it finds it to be reachable, so a
// branch that is never taken is never read, and links nothing.

import { compute, i32, use, wordOf } from '../../backend/ir/expressions.ts';
import { type Block, Effect, type EndingKind, type Variable } from '../../backend/ir/nodes.ts';
import type { Comparison, Type } from '../../backend/ir/operators.ts';
import { newBlock, newEnding } from '../../backend/ir/procedures.ts';
import { effectsOfBlock } from '../../backend/ir/walk.ts';
import { displayMember, parseMethodDescriptor, slotCount } from '../classfile/descriptors.ts';
import { malformed, printable, reading } from '../classfile/malformed.ts';
import { Access, type Code, type Condition, type Instruction, type JavaMethod } from '../classfile/model.ts';
import { type ReadSoFar, typeOf } from '../link/body.ts';
import { has, type LinkedClass } from '../link/classes.ts';
import { HOST_FUNCTION_RULE } from '../link/host-functions.ts';
import type { World } from '../link/world.ts';
import { Catchers, startsCatcher } from './catchers.ts';
import { Context, Unlinkable } from './context.ts';
import type { Frame } from './frame.ts';
import { literal } from './objects.ts';
import { type Shape, shapeOf } from './shape.ts';
import { step } from './step.ts';

const COMPARISONS: Readonly<Record<Condition, Comparison>> = {
  eq: 'i32.eq',
  ne: 'i32.ne',
  lt: 'i32.lt_s',
  ge: 'i32.ge_s',
  gt: 'i32.gt_s',
  le: 'i32.le_s',
};

/** A block, with the variables that hold the stack at its start. */
interface Place {
  readonly block: Block;
  readonly stack: readonly Variable[];
  isRead: boolean;
}

const NO_STACK: readonly Variable[] = [];

export class MethodReader implements ReadSoFar {
  readonly parameters: readonly Variable[];
  readonly entry: Block;
  private readonly context: Context;
  private readonly code: Code | undefined;
  private readonly shape: Shape;
  private readonly fileName: string;
  /** By first instruction. */
  private readonly found = new Map<number, Place>();
  /** Absent if it has no handlers. */
  private readonly catchers: Catchers | undefined;

  constructor(method: JavaMethod, world: World) {
    this.context = new Context(method, world);
    this.code = world.constantCalls.codeOf(method);
    this.shape = shapeOf(this.code);
    this.fileName = `${printable(method.owner)}.class`;
    this.parameters = this.declareParameters();
    this.entry = this.blockAt(0, []);
    if (this.code?.handlers.length)
      this.catchers = new Catchers(this.code.handlers, this.frame, (index) => this.blockAt(index, ['ref']));
  }

  get owner(): LinkedClass {
    return this.context.owner;
  }

  get frame(): Frame {
    return this.context.frame;
  }

  /** Gives a block its statements, its ending, its successors and its handler. A catcher's are there already. */
  read(block: Block): void {
    const place = this.placeOf(block);
    if (!place) return;
    const { frame, method } = this.context;
    place.isRead = true;
    frame.stack = place.stack.map(use);
    frame.statements = block.statements;
    reading(
      this.fileName,
      () => this.readOrLeaveGap(block),
      () => displayMember(method),
    );
  }

  finish(): Block[] {
    const blocks: Block[] = [];
    for (const { block, isRead } of this.found.values()) if (isRead) blocks.push(block);
    blocks.sort((a, b) => a.position - b.position);
    this.catchers?.addTo(blocks);
    return blocks;
  }

  hasOneWayIn(block: Block): boolean {
    return this.placeOf(block) ? this.shape.waysIn[block.position] <= 1 : !startsCatcher(block);
  }

  stackAt(block: Block): readonly Variable[] {
    return this.placeOf(block)?.stack ?? NO_STACK;
  }

  isLocal({ id }: Variable): boolean {
    return this.frame.slots[id] !== undefined;
  }

  isAssignedOnce(variable: Variable): boolean {
    const slot = this.frame.slots[variable.id];
    if (slot === undefined) return this.frame.temporaries.has(variable);
    return this.shape.stores[slot] === (variable.id < this.parameters.length ? 0 : 1);
  }

  private placeOf(block: Block): Place | undefined {
    const place = this.found.get(block.position);
    return place?.block === block ? place : undefined;
  }

  private readOrLeaveGap(block: Block): void {
    try {
      if (this.code) this.readBlock(block, this.code);
      else throw this.absentBody();
    } catch (error) {
      if (!(error instanceof Unlinkable)) throw error;
      this.leaveGap(error);
    }
    if (this.catchers && (block.ending.op === 'throw' || effectsOfBlock(block) & Effect.fails))
      this.catchers.cover(block);
  }

  private declareParameters(): Variable[] {
    const { method, frame } = this.context;
    let slot = has(method, Access.static) ? 0 : 1;
    const parameters = parseMethodDescriptor(method.descriptor).parameters.map((type) => {
      slot += slotCount(type);
      return frame.variable(slot - slotCount(type), typeOf(type));
    });
    return has(method, Access.static) ? parameters : [...parameters, frame.variable(0, 'ref')];
  }

  private blockAt(index: number, stack: readonly Type[]): Block {
    const known = this.found.get(index);
    if (!known) {
      const block = newBlock(index);
      const variables = stack.map((type, depth) => this.frame.variable(`stack${depth}`, type));
      this.found.set(index, { block, stack: variables, isRead: false });
      return block;
    }
    if (known.stack.length !== stack.length || stack.some((type, depth) => type !== known.stack[depth].type))
      malformed('the operand stack differs between two ways to one instruction');
    return known.block;
  }

  private readBlock(block: Block, { instructions, lines }: Code): void {
    const { frame } = this.context;
    const { isLeader } = this.shape;
    for (let index = block.position; ; index++) {
      if (index > block.position && isLeader[index]) {
        this.jump(block, 'goto', [index]);
        return;
      }
      frame.index = index;
      frame.line = lines[index];
      const each = instructions[index];
      if (each.op === 'branch') {
        this.branch(block, each, index + 1);
        return;
      }
      if (each.op === 'goto') {
        this.jump(block, 'goto', [each.target]);
        return;
      }
      if (each.op === 'switch') {
        this.jump(block, 'switch', [...each.targets, each.defaultTarget], each.keys);
        return;
      }
      if (each.op === 'return' || each.op === 'throw') {
        this.leave(block, each);
        return;
      }
      step(this.context, each);
    }
  }

  private branch(
    block: Block,
    { condition, withZero, target }: Extract<Instruction, { op: 'branch' }>,
    next: number,
  ): void {
    const { frame } = this.context;
    if (withZero) frame.push(i32(0));
    const test = compute(COMPARISONS[condition], ...frame.popMany(2));
    const known = wordOf(test);
    if (known === undefined) {
      frame.push(test);
      this.jump(block, 'branch', [target, next]);
    } else {
      this.jump(block, 'goto', [known ? target : next]);
    }
  }

  private jump(block: Block, op: EndingKind, targets: readonly number[], keys?: readonly number[]): void {
    const { frame } = this.context;
    const operands = op === 'goto' ? 0 : 1;
    const stack = frame.settle(operands);
    block.ending = newEnding(op, frame.popMany(operands), frame.origin, keys);
    block.successors = targets.map((index) => this.blockAt(index, stack));
  }

  private leave(block: Block, each: Extract<Instruction, { op: 'return' | 'throw' }>): void {
    const { frame } = this.context;
    const args = each.op === 'throw' ? [this.context.nonNull(frame.pop())] : frame.popMany(each.kind === 'V' ? 0 : 1);
    for (const value of frame.popMany(frame.stack.length)) frame.discard(value);
    block.ending = newEnding(each.op, args, frame.origin);
  }

  private absentBody(): Unlinkable {
    const { method, owner } = this.context;
    if (has(method, Access.abstract)) return new Unlinkable(displayMember(method), 'abstractMethod');
    const advice = owner.file.origin === 'user' ? `; ${HOST_FUNCTION_RULE}` : '';
    return new Unlinkable(`${displayMember(method)} is not supported (native code)${advice}`);
  }

  private leaveGap({ message, helper, detail, isWarnedOf }: Unlinkable): void {
    const { context } = this;
    const { frame, world, method, owner } = context;
    for (const value of frame.popMany(frame.stack.length)) frame.discard(value);
    context.callHelper(`Fail.${helper}`, [literal(context, { type: 'string', value: detail })]);
    if (!isWarnedOf) return;
    const place = `${owner.file.sourceFile ?? owner.name}${frame.line > 0 ? `:${frame.line}` : ''}`;
    const isFatal = helper === 'missingClass' || this.code?.instructions[frame.index].op === 'unsupported';
    world.gaps.push({ message, place, method, isDirect: owner.file.origin === 'user', isFatal });
  }
}

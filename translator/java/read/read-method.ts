// Bytecode to IR. Blocks are read as they are found to be reachable, so the branch that a constant rules out links
// nothing.

import { caught, compute, i32, use, wordOf } from '../../backend/ir/expressions.ts';
import { type Block, Effect, type EndingKind, type Variable } from '../../backend/ir/nodes.ts';
import type { Comparison, Type } from '../../backend/ir/operators.ts';
import { newBlock, newEnding } from '../../backend/ir/procedures.ts';
import { effectsOfBlock } from '../../backend/ir/walk.ts';
import { displayMember, parseMethodDescriptor, slotCount } from '../classfile/descriptors.ts';
import { malformed, printable, reading } from '../classfile/malformed.ts';
import { Access, type Code, type Condition, type Instruction, type JavaMethod } from '../classfile/model.ts';
import { type Body, typeOf } from '../link/body.ts';
import { has } from '../link/classes.ts';
import { HOST_FUNCTION_RULE } from '../link/host-functions.ts';
import type { World } from '../link/world.ts';
import { Context, Unlinkable } from './context.ts';
import { literal } from './objects.ts';
import { instanceOf } from './pending.ts';
import { step } from './step.ts';

const COMPARISONS: Readonly<Record<Condition, Comparison>> = {
  eq: 'i32.eq',
  ne: 'i32.ne',
  lt: 'i32.lt_s',
  ge: 'i32.ge_s',
  gt: 'i32.gt_s',
  le: 'i32.le_s',
};

export function readMethod(method: JavaMethod, world: World): Body {
  const read = (): Body => new MethodReader(method, world).read();
  return reading(`${printable(method.owner)}.class`, read, () => displayMember(method));
}

function leadersOf({ instructions, handlers }: Code): Set<number> {
  const leaders = new Set(handlers.flatMap(({ start, end, target }) => [start, end, target]));
  for (const each of instructions) {
    if (each.op === 'branch' || each.op === 'goto') leaders.add(each.target);
    else if (each.op === 'switch') for (const target of [...each.targets, each.defaultTarget]) leaders.add(target);
  }
  return leaders;
}

class MethodReader {
  private readonly context: Context;
  private readonly code: Code | undefined;
  /** By first instruction, with the types that are on the stack there. */
  private readonly found = new Map<number, { block: Block; stack: readonly Type[] }>();
  /** By the handlers that apply: the blocks that choose among them. */
  private readonly dispatchers = new Map<string, Block[]>();

  constructor(method: JavaMethod, world: World) {
    this.context = new Context(method, world);
    this.code = world.constantCalls.codeOf(method);
  }

  read(): Body {
    const { frame, callees } = this.context;
    const parameters = this.parameters();
    const leaders = this.code && leadersOf(this.code);
    this.blockAt(0, []);
    for (const { block, stack } of this.found.values()) {
      frame.stack = stack.map((type, depth) => use(frame.variable(`stack${depth}`, type)));
      frame.statements = block.statements;
      try {
        if (this.code && leaders) this.readBlock(block, this.code, leaders);
        else throw this.absentBody();
      } catch (error) {
        if (!(error instanceof Unlinkable)) throw error;
        this.leaveGap(error);
      }
      if (block.ending.op === 'throw' || effectsOfBlock(block) & Effect.fails) this.dispatcherFor(block, true);
    }
    const blocks = [...this.found.values()].map(({ block }) => block).sort((a, b) => a.position - b.position);
    for (const block of blocks) block.handler = this.dispatcherFor(block, false);
    blocks.push(...[...this.dispatchers.values()].flat());
    return { parameters, variables: frame.variables, locals: frame.named, blocks, callees: [...callees] };
  }

  private parameters(): Variable[] {
    const { method, frame } = this.context;
    let slot = has(method, Access.static) ? 0 : 1;
    const parameters = parseMethodDescriptor(method.descriptor).parameters.map((type) => {
      slot += slotCount(type);
      return frame.variable(slot - slotCount(type), typeOf(type));
    });
    return has(method, Access.static) ? parameters : [...parameters, frame.variable(0, 'ref')];
  }

  private blockAt(index: number, stack: readonly Type[]): Block {
    const known = this.found.get(index) ?? { block: newBlock(index), stack };
    if (known.stack.length !== stack.length || stack.some((type, depth) => type !== known.stack[depth]))
      malformed('the operand stack differs between two ways to one instruction');
    this.found.set(index, known);
    return known.block;
  }

  private readBlock(block: Block, { instructions, lines }: Code, leaders: ReadonlySet<number>): void {
    const { frame } = this.context;
    for (let index = block.position; ; index++) {
      if (index > block.position && leaders.has(index)) {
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
    world.gaps.push({ message, place, chain: world.chainTo(method), isDirect: owner.file.origin === 'user', isFatal });
  }

  /** The block that takes the exceptions of `block`, tests them against each handler in turn, and throws the rest on. */
  private dispatcherFor(block: Block, create: boolean): Block | undefined {
    const all = this.code?.handlers ?? [];
    if (all.length === 0) return undefined;
    const handlers = all.filter(({ start, end }) => block.position >= start && block.position < end);
    const key = handlers.map(({ target, catchType }) => `${target} ${catchType}`).join();
    if (handlers.length === 0 || this.dispatchers.has(key) || !create) return this.dispatchers.get(key)?.[0];

    const exception = this.context.frame.variable('stack0', 'ref');
    const blocks = [newBlock(block.position)];
    blocks[0].statements.push({ target: exception, value: caught('ref'), line: 0, position: block.position });
    this.dispatchers.set(key, blocks);
    for (const { target, catchType } of handlers) {
      const test = blocks[blocks.length - 1];
      test.successors = [this.blockAt(target, ['ref'])];
      test.ending = newEnding('goto');
      if (catchType === undefined || catchType === 'java/lang/Throwable') return blocks[0];
      test.ending = newEnding('branch', [instanceOf(use(exception), catchType)]);
      blocks.push(newBlock(block.position));
      test.successors.push(blocks[blocks.length - 1]);
    }
    blocks[blocks.length - 1].ending = newEnding('throw', [use(exception)]);
    return blocks[0];
  }
}

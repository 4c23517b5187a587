// Structured control as blocks and jumps. A *construct* is a `block`, `loop`, `if` or `try` that is open, or the
// function itself. Its *label* is where a branch to it goes, and the branch leaves its values in the label's variables.
//
// A thrown word is its tag's index, and the exception's values are in the transfer area.

import { caught, compute, i32, retype, use } from '../../backend/ir/expressions.ts';
import type { Block, Expression, Variable } from '../../backend/ir/nodes.ts';
import { type Builder, newBlock } from '../../backend/ir/procedures.ts';
import type { Signature, ValueType } from '../module/model.ts';
import type { Operands } from './operands.ts';
import type { Transfer } from './transfer.ts';
import { bytesOf, typeOf } from './values.ts';

interface Exception {
  readonly tag: Expression;
  /** A copy of the transfer area, for `rethrow`. */
  readonly words: readonly Expression[];
}

interface Construct {
  readonly isLoop: boolean;
  /** What a branch to it takes. */
  readonly types: readonly ValueType[];
  /** Of the operands beneath it. */
  readonly height: number;
  /** Where a throw inside it goes. */
  handler: Block | undefined;
  /** It is made by the first branch. */
  label: { readonly block: Block; readonly variables: readonly Variable[] } | undefined;
  /** Where the next arm starts: the `else` of an `if`, or a `try`'s test for its next tag. */
  otherwise: Block | undefined;
  /** What an `else` starts with. */
  readonly params: readonly Expression[];
  exception: Exception | undefined;
}

export class Control {
  /** False after an instruction that does not go on, until a label that something branches to. */
  isReachable = true;
  private readonly constructs: Construct[] = [];
  private readonly builder: Builder;

  constructor(
    private readonly operands: Operands,
    private readonly transfer: Transfer,
    private readonly results: readonly ValueType[],
  ) {
    this.builder = operands.builder;
    this.block({ params: [], results });
  }

  get isFinished(): boolean {
    return this.constructs.length === 0;
  }

  block(signature: Signature): void {
    this.open(signature, false);
  }

  /** The values are copied out of the label's variables, since a branch assigns those whether or not it is taken. */
  loop(signature: Signature): void {
    const construct = this.open(signature, true);
    this.branch(0);
    this.arriveAt(construct);
    this.operands.settle();
  }

  if(signature: Signature): void {
    const condition = this.operands.pop();
    const construct = this.open(signature, false);
    construct.otherwise = newBlock();
    this.goOnIf(condition, construct.otherwise);
  }

  else(): void {
    const construct = this.at(0);
    this.startArm(construct, construct.handler);
    this.operands.pushAll(construct.params);
  }

  try(signature: Signature): void {
    const construct = this.open(signature, false);
    construct.handler = construct.otherwise = newBlock();
    const body = this.newBlock();
    this.builder.goto(body);
    this.enter(body);
  }

  /** Without a tag, it is `catch_all`. */
  catch(tag?: { readonly index: number; readonly signature: Signature }): void {
    const construct = this.at(0);
    const { tag: thrown, words } = this.startCatching(construct, this.at(1).handler);
    if (!tag) return;
    construct.otherwise = newBlock();
    this.goOnIf(compute('i32.eq', thrown, i32(tag.index)), construct.otherwise);
    let next = 0;
    for (const type of tag.signature.params) {
      const isWide = bytesOf(type) === 8;
      const bits = isWide ? compute('i64.from_low_and_high', words[next], words[next + 1]) : words[next];
      this.operands.push(retype(bits, typeOf(type)));
      next += isWide ? 2 : 1;
    }
  }

  delegate(depth: number): void {
    this.passOn(this.at(depth + 1).handler);
    this.end();
  }

  throw(tag: number, count: number): void {
    this.raise(i32(tag), this.operands.popSimple(count));
  }

  rethrow(depth: number): void {
    const { tag, words } = this.at(depth).exception as Exception;
    this.raise(tag, words);
  }

  end(): void {
    const construct = this.at(0);
    if (construct.otherwise) {
      const isTry = construct.exception !== undefined || construct.handler === construct.otherwise;
      if (isTry) this.passOn(this.at(1).handler);
      else this.else();
    }
    const isFunction = this.constructs.length === 1;
    const joins = !construct.isLoop && construct.label !== undefined;
    if (joins && this.isReachable) this.branch(0);
    this.constructs.pop();
    if (joins) this.arriveAt(construct);
    if (isFunction && this.isReachable) this.return();
  }

  branch(depth: number): void {
    const construct = this.at(depth);
    if (construct === this.constructs[0]) {
      this.return();
      return;
    }
    const values = this.operands.popMany(construct.types.length);
    this.operands.prepareToLeave();
    this.builder.goto(this.prepareBranch(construct, values));
    this.isReachable = false;
  }

  branchIf(depth: number): void {
    const { operands } = this;
    const construct = this.at(depth);
    const condition = operands.pop();
    const values = operands.popSimple(construct.types.length);
    operands.pushAll(values);
    operands.prepareToLeave(condition);
    const next = this.newBlock();
    this.builder.branch(condition, this.prepareBranch(construct, values), next);
    this.enter(next);
  }

  branchByTable(depths: readonly number[], otherwise: number): void {
    const { operands } = this;
    const index = operands.pop();
    const values = operands.popSimple(this.at(otherwise).types.length);
    operands.prepareToLeave(index);
    const blocks = new Map<number, Block>();
    const successors = [...depths, otherwise].map((depth) => {
      if (!blocks.has(depth)) blocks.set(depth, this.prepareBranch(this.at(depth), values));
      return blocks.get(depth) as Block;
    });
    this.builder.end('switch', [index], successors, [...depths.keys()]);
    this.isReachable = false;
  }

  return(): void {
    const { operands, results } = this;
    const [first, ...others] =
      results.length > 1 ? operands.popSimple(results.length) : operands.popMany(results.length);
    operands.prepareToLeave(first);
    for (const store of this.transfer.stores(others)) this.builder.perform(store);
    this.builder.end('return', first ? [first] : []);
    this.isReachable = false;
  }

  private at(depth: number): Construct {
    return this.constructs[this.constructs.length - 1 - depth];
  }

  private open({ params, results }: Signature, isLoop: boolean): Construct {
    const { operands } = this;
    operands.settle();
    const construct: Construct = {
      isLoop,
      types: isLoop ? params : results,
      height: operands.height - params.length,
      handler: this.builder.block.handler,
      label: undefined,
      otherwise: undefined,
      params: operands.popMany(params.length),
      exception: undefined,
    };
    operands.pushAll(construct.params);
    this.constructs.push(construct);
    return construct;
  }

  private newBlock(): Block {
    return newBlock(this.builder.origin.position);
  }

  private enter(block: Block): void {
    this.builder.enter(block, this.constructs.at(-1)?.handler);
    this.isReachable = true;
  }

  private goOnIf(condition: Expression, otherwise: Block): void {
    const next = this.newBlock();
    this.builder.branch(condition, next, otherwise);
    this.enter(next);
  }

  private prepareBranch(construct: Construct, values: readonly Expression[]): Block {
    construct.label ??= {
      block: newBlock(),
      variables: construct.types.map((type) => this.builder.variable(typeOf(type))),
    };
    const { block, variables } = construct.label;
    for (let index = 0; index < values.length; index++) this.operands.assign(variables[index], values[index]);
    return block;
  }

  private arriveAt({ label, height }: Construct): void {
    if (!label) return;
    this.operands.cutTo(height);
    this.enter(label.block);
    this.operands.pushAll(label.variables.map(use));
  }

  /** Ends the arm in hand. */
  private startArm(construct: Construct, handler: Block | undefined): void {
    if (this.isReachable) this.branch(0);
    this.operands.cutTo(construct.height);
    construct.handler = handler;
    this.enter(construct.otherwise as Block);
    construct.otherwise = undefined;
  }

  private startCatching(construct: Construct, handler: Block | undefined): Exception {
    const { builder, transfer } = this;
    this.startArm(construct, handler);
    construct.exception ??= {
      tag: builder.keep(caught('i32')),
      words: transfer.loads(transfer.payload).map((word) => builder.keep(word)),
    };
    return construct.exception;
  }

  /** The last arm of a `try`, for an exception that no other took. Its values are still in the transfer area. */
  private passOn(handler: Block | undefined): void {
    this.raise(this.startCatching(this.at(0), handler).tag, []);
  }

  private raise(tag: Expression, values: readonly Expression[]): void {
    this.operands.prepareToLeave();
    for (const store of this.transfer.stores(values)) this.builder.perform(store);
    this.builder.end('throw', [tag]);
    this.isReachable = false;
  }
}

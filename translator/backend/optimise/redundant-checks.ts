// Drops the checks for zero, and the calls to procedures that run once, that an earlier one has made needless.
//
// A *fact* is that a variable is not zero, or that such a procedure has run. A block starts with the facts that all the
// ways to it agree on, and blocks are visited again until those stop shrinking. Unlike a walk in SSA form, this finds
// what holds on every way for a different reason on each.

import { BitSets } from '../analysis/bit-sets.ts';
import { SharedVariables } from '../analysis/shared.ts';
import { wordOf } from '../ir/expressions.ts';
import { type Block, Contents, type Expression, type Procedure, type Variable } from '../ir/nodes.ts';
import { rewriteArgs } from '../ir/walk.ts';

/** `hasCycles` says whether any block leads to itself or to an earlier one. */
export function dropRedundantChecks(procedure: Procedure, hasCycles: boolean): void {
  const { blocks } = procedure;
  const facts = new Facts(procedure);
  // Otherwise every way to a block has been followed by the time that its turn comes.
  if (hasCycles) facts.settle();
  for (let index = 0; index < blocks.length; index++) facts.follow(blocks[index], true);
}

class Facts {
  /** Facts about a variable that never leaves its block would only make the sets large, so they are kept by its id. */
  private readonly isLocallyNonZero: boolean[];
  /** The other facts have numbers. */
  private readonly ofVariables: readonly (number | undefined)[];
  private ofCallees: Map<Procedure, number> | undefined = undefined;
  /** A row for the start of each block, one for `now`, and one for what a handler is offered. */
  private readonly sets: BitSets;
  private readonly now: number;
  /** By block index. A block that has not been offered any facts is neither waiting nor done. */
  private readonly isWaiting: (boolean | undefined)[];
  private readonly waiting: Block[];
  private rewrites = false;

  constructor(procedure: Procedure) {
    const { blocks, variables, parameters } = procedure;
    const shared = blocks.length > 1 || blocks[0].successors.length > 0 ? new SharedVariables(procedure) : undefined;
    this.isLocallyNonZero = new Array(variables.length);
    this.ofVariables = shared?.numbers ?? new Array(variables.length);
    let count = shared?.all.length ?? 0;
    for (let block = 0; block < blocks.length; block++) {
      for (let index = 0, { statements } = blocks[block]; index < statements.length; index++) {
        const { value } = statements[index];
        if (value.op !== 'call' || !value.callee.isOnce) continue;
        this.ofCallees ??= new Map();
        if (!this.ofCallees.has(value.callee)) this.ofCallees.set(value.callee, count++);
      }
    }
    this.sets = new BitSets(blocks.length + 2, count);
    this.now = blocks.length;
    this.isWaiting = new Array(blocks.length);
    this.isWaiting[0] = true;
    this.waiting = [blocks[0]];
    for (let index = 0; index < parameters.length; index++)
      if (parameters[index].readableBytes > 0) this.learn(parameters[index], true);
    this.sets.copy(0, this.now);
  }

  settle(): void {
    for (const block of this.waiting) {
      this.isWaiting[block.index] = false;
      if (block.successors.length > 0 || block.handler) this.follow(block, false);
    }
  }

  /** Takes the facts through a block to those after it, and with `rewrites`, drops what they make needless. */
  follow(block: Block, rewrites: boolean): void {
    const { sets, now } = this;
    const { statements, ending, successors, handler } = block;
    this.rewrites = rewrites;
    sets.copy(now, block.index);
    if (handler) this.offerToHandler(block, handler);
    let kept = 0;
    for (let index = 0; index < statements.length; index++) {
      const statement = statements[index];
      const value = this.visit(statement.value);
      if (statement.target) this.learn(statement.target, this.isNonZero(value));
      if (value.op === 'call' && value.callee.isOnce) {
        const fact = this.ofCallees?.get(value.callee) as number;
        if (sets.has(now, fact)) continue;
        sets.add(now, fact);
      }
      if (!rewrites) continue;
      statement.value = value;
      statements[kept++] = statement;
    }
    if (rewrites && kept < statements.length) statements.length = kept;
    const edge = ending.op === 'branch' ? nonZeroEdge(ending.args[0]) : -1;
    const tested = edge < 0 ? undefined : this.ofVariables[testedBy(ending.args[0]).id];
    if (ending.args.length > 0) {
      const value = this.visit(ending.args[0]);
      if (value !== ending.args[0]) ending.args = [value];
    }
    for (let index = 0; index < successors.length; index++) {
      const isLearnt = index === edge && tested !== undefined && !sets.has(now, tested);
      if (isLearnt) sets.add(now, tested);
      this.offer(successors[index], now);
      if (isLearnt) sets.delete(now, tested);
    }
  }

  private offerToHandler({ statements }: Block, handler: Block): void {
    const lasting = this.now + 1;
    this.sets.copy(lasting, this.now);
    for (const { target } of statements) {
      const fact = target && this.ofVariables[target.id];
      if (fact !== undefined) this.sets.delete(lasting, fact);
    }
    this.offer(handler, lasting);
  }

  private offer(block: Block, row: number): void {
    const { index } = block;
    const isWaiting = this.isWaiting[index];
    if (isWaiting === undefined) this.sets.copy(index, row);
    else if (!this.sets.intersect(index, row) || isWaiting) return;
    this.isWaiting[index] = true;
    this.waiting.push(block);
  }

  private readonly visit = (node: Expression): Expression => {
    if (!(node.contents & Contents.check)) return node;
    let value = node;
    if (this.rewrites) value = rewriteArgs(node, this.visit);
    else for (let index = 0; index < node.args.length; index++) this.visit(node.args[index]);
    if (value.op !== 'check' && value.op !== 'element') return value;
    const tested = value.args[0];
    if (value.op === 'check' && this.isNonZero(tested)) return this.rewrites ? tested : value;
    if (tested.op === 'variable') this.learn(tested.variable, true);
    return value;
  };

  private learn({ id }: Variable, isNonZero: boolean): void {
    const fact = this.ofVariables[id];
    if (fact === undefined) this.isLocallyNonZero[id] = isNonZero;
    else if (isNonZero) this.sets.add(this.now, fact);
    else this.sets.delete(this.now, fact);
  }

  private isNonZero(value: Expression): boolean {
    if (value.op === 'variable') {
      const fact = this.ofVariables[value.variable.id];
      return fact === undefined ? this.isLocallyNonZero[value.variable.id] === true : this.sets.has(this.now, fact);
    }
    if (value.op === 'call') return value.callee.returnsNonZero === true;
    return value.op === 'check' || (value.op === 'caught' && value.type === 'ref') || Boolean(wordOf(value));
  }
}

/** The successor of a branch in which a variable is known not to be zero, or -1. */
function nonZeroEdge(test: Expression): number {
  if (test.op === 'variable') return 0;
  if (test.op !== 'compute' || test.args[0].op !== 'variable') return -1;
  const edge = test.operator === 'i32.ne' ? 0 : test.operator === 'i32.eq' ? 1 : -1;
  return edge >= 0 && wordOf(test.args[1]) === 0 ? edge : -1;
}

const testedBy = (test: Expression): Variable => (test.op === 'variable' ? test.variable : testedBy(test.args[0]));

// Drops the checks for zero, and the calls to procedures that run once, that an earlier one has made needless.
//
// A *fact* is that a variable is not zero, or that such a procedure has run. A block starts with the facts that all the
// ways to it agree on, and blocks are visited again until those stop shrinking. Unlike a walk in SSA form, this finds
// what holds on every way for a different reason on each.

import { wordOf } from '../ir/expressions.ts';
import { type Block, Effect, type Expression, type Procedure, type Variable } from '../ir/nodes.ts';
import { forEachVariable, rewriteArgs } from '../ir/walk.ts';

type Facts = Set<Variable | Procedure>;

export function dropRedundantChecks({ blocks, parameters, variables }: Procedure): void {
  if (!blocks.some(hasCandidate)) return;
  // Facts about a variable that never leaves its block would only make the sets large.
  const isShared = blocks.length > 1 ? readByOthers(blocks, variables) : [];
  const start: Facts = new Set(parameters.filter(({ readableBytes }) => readableBytes > 0));
  const entering = new Map<Block, Facts>([[blocks[0], start]]);
  const changed = new Set([blocks[0]]);

  const offer = (block: Block, facts: Facts, extra?: Variable): void => {
    const known = entering.get(block);
    if (known) {
      for (const fact of known) if (fact !== extra && !facts.has(fact) && known.delete(fact)) changed.add(block);
      return;
    }
    const useful: Facts = new Set(extra ? [extra] : []);
    for (const fact of facts) if ('blocks' in fact || isShared[fact.id]) useful.add(fact);
    entering.set(block, useful);
    changed.add(block);
  };

  for (const block of changed) {
    changed.delete(block);
    if (block.successors.length === 0 && !block.handler) continue;
    const facts = new Set(entering.get(block));
    if (block.handler) {
      const lasting = new Set(facts);
      for (const { target } of block.statements) if (target) lasting.delete(target);
      offer(block.handler, lasting);
    }
    follow(block, facts, false);
    for (const [index, successor] of block.successors.entries()) offer(successor, facts, nonZeroOnEdge(block, index));
  }
  for (const block of blocks) if (hasCandidate(block)) follow(block, entering.get(block) ?? new Set(), true);
}

function isOrHasCandidate(node: Expression): boolean {
  if (!(node.effects & Effect.fails)) return false;
  return node.op === 'check' || (node.op === 'call' && node.callee.isOnce) || node.args.some(isOrHasCandidate);
}

const hasCandidate = ({ statements, ending }: Block): boolean =>
  statements.some(({ value }) => isOrHasCandidate(value)) || ending.args.some(isOrHasCandidate);

/** By variable id, whether a block may read a value that it did not assign. */
function readByOthers(blocks: readonly Block[], variables: readonly Variable[]): Uint8Array {
  const isShared = new Uint8Array(variables.length);
  const assignedIn = new Array<Block | undefined>(variables.length);
  for (const block of blocks) {
    const read = ({ id }: Variable): void => {
      if (assignedIn[id] !== block) isShared[id] = 1;
    };
    for (const { target, value } of block.statements) {
      forEachVariable(value, read);
      if (target) assignedIn[target.id] = block;
    }
    for (const value of block.ending.args) forEachVariable(value, read);
  }
  return isShared;
}

function nonZeroOnEdge({ ending }: Block, successor: number): Variable | undefined {
  if (ending.op !== 'branch') return undefined;
  const [test] = ending.args;
  if (test.op === 'variable') return successor === 0 ? test.variable : undefined;
  if (test.op !== 'compute' || test.operator !== (successor === 0 ? 'i32.ne' : 'i32.eq')) return undefined;
  const [a, b] = test.args;
  return a.op === 'variable' && wordOf(b) === 0 ? a.variable : undefined;
}

function isNonZero(value: Expression, facts: Facts): boolean {
  if (value.op === 'variable') return facts.has(value.variable);
  if (value.op === 'call') return value.callee.returnsNonZero === true;
  return value.op === 'check' || (value.op === 'caught' && value.type === 'ref') || Boolean(wordOf(value));
}

/** Updates the facts through a block, and with `rewrites`, drops what they make needless. */
function follow(block: Block, facts: Facts, rewrites: boolean): void {
  const visit = (node: Expression): Expression => {
    if (!(node.effects & Effect.fails)) return node;
    let value = node;
    if (rewrites) value = rewriteArgs(node, visit);
    else node.args.forEach(visit);
    if (value.op !== 'check' && value.op !== 'element') return value;
    const [tested] = value.args;
    if (value.op === 'check' && isNonZero(tested, facts)) return tested;
    if (tested.op === 'variable') facts.add(tested.variable);
    return value;
  };
  const kept = block.statements.filter((statement) => {
    const value = visit(statement.value);
    const { target } = statement;
    if (rewrites) statement.value = value;
    if (target && isNonZero(value, facts)) facts.add(target);
    else if (target) facts.delete(target);
    return value.op !== 'call' || !value.callee.isOnce || (!facts.has(value.callee) && facts.add(value.callee));
  });
  const args = block.ending.args.map(visit);
  if (rewrites) {
    block.statements = kept;
    block.ending.args = args;
  }
}

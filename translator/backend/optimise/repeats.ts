// Evaluates nothing twice where once is shorter: loads, range checks and arithmetic.
//
// Expressions that must be equal get the same *number*: that of a variable is its version in SSA form, and that of any
// other follows from its operation, its arguments' numbers and the versions of the memory that it reads. This is the
// dominator-based value numbering of Briggs, Cooper and Simpson.
//
// An expression is a *repeat* if one with its number has been evaluated on every way to it. It becomes a read of a
// variable that still holds the value. If there is none, the *first* evaluation is saved in a new one, where that pays.

import { type DominatorTree, dominates, type Vertex } from '../analysis/dominators.ts';
import { zonesRead, zonesWritten } from '../analysis/places.ts';
import { SsaWalk } from '../analysis/ssa.ts';
import { load, Size, use } from '../ir/expressions.ts';
import type { Block, Expression, Origin, Procedure, Statement, Variable } from '../ir/nodes.ts';
import { isComparison, type Type, wordsOf } from '../ir/operators.ts';
import { newVariable } from '../ir/procedures.ts';
import { forEachNode, forEachTree, rewriteArgs } from '../ir/walk.ts';

/** The bytes that it takes to load a variable of the same type, or to store one. */
const moveSize = ({ type }: Expression): number => Size.variable + wordsOf(type) - 1;

interface Occurrence {
  readonly node: Expression;
  readonly vertex: Vertex;
  /** For a repeat: the variable that holds its value, or else the first evaluation. */
  readonly source: Variable | Occurrence | undefined;
  /** For a first evaluation: the bytes that its repeats would save. */
  saving: number;
  /** It lies inside a repeat, and so may never be evaluated. */
  isCancelled: boolean;
}

/** Many procedures are a few calls in a row, and this is a quick way to pass them by. */
export function mayRepeat({ blocks }: Procedure): boolean {
  let candidates = 0;
  const count = ({ op }: Expression): void => {
    if (op === 'load' || op === 'store' || op === 'compute' || op === 'element') candidates++;
  };
  return blocks.some((block) => {
    forEachTree(block, (tree) => forEachNode(tree, count));
    return candidates > 1;
  });
}

export function reuseRepeats(procedure: Procedure, tree: DominatorTree): void {
  const occurrences = new Numbering(procedure, tree).findOccurrences();
  for (const { node, source } of occurrences) {
    if (source && 'node' in source) source.saving += node.size - moveSize(node);
  }
  const costOfFrame = procedure.variables.length === 0 ? Size.enter : 0;
  const saved = new Map<Expression, Variable>();
  const replaced = new Map<Expression, Variable>();
  const changed = new Set<Block | undefined>();
  for (const { node, vertex, source, saving } of occurrences) {
    const holder = source && ('node' in source ? saved.get(source.node) : source);
    if (holder) replaced.set(node, holder);
    else if (saving > 2 * moveSize(node) + costOfFrame)
      saved.set(node, newVariable(procedure.variables, node.type as Type));
    else continue;
    changed.add(vertex.block);
  }
  for (const block of changed) rewrite(block as Block, saved, replaced);
}

function rewrite(block: Block, saved: Map<Expression, Variable>, replaced: Map<Expression, Variable>): void {
  const statements: Statement[] = [];
  let origin: Origin;
  const visit = (node: Expression): Expression => {
    const holder = replaced.get(node);
    if (holder) return use(holder);
    const value = rewriteArgs(node, visit);
    const target = saved.get(node);
    if (target) statements.push({ target, value, line: origin.line, position: origin.position });
    return target ? use(target) : value;
  };
  for (const statement of block.statements) {
    origin = statement;
    statement.value = visit(statement.value);
    statements.push(statement);
  }
  origin = block.ending;
  block.ending.args = block.ending.args.map(visit);
  block.statements = statements;
}

class Numbering {
  private readonly ssa: SsaWalk;
  /** By what makes expressions equal. */
  private readonly numbers = new Map<string, number>();
  private readonly leaves = new Map<unknown, number>();
  /** By number. */
  private readonly holders: (Variable | undefined)[] = [];
  private readonly firsts: (Occurrence | undefined)[] = [];
  private readonly occurrences: Occurrence[] = [];

  private vertex!: Vertex;
  /** Counts what cannot be left out of a tree: checks, and whatever writes. */
  private obstacles = 0;
  /** Whether anything in this statement so far may fail or write, so that nothing can be saved ahead of it. */
  private isUnderway = false;
  private line = -1;

  constructor(
    private readonly procedure: Procedure,
    tree: DominatorTree,
  ) {
    this.ssa = new SsaWalk(tree);
  }

  /** In the order of the walk, so a first evaluation comes before its repeats. */
  findOccurrences(): Occurrence[] {
    this.ssa.forEachBlock(({ statements, ending }, vertex) => {
      this.vertex = vertex;
      this.line = -1;
      for (const { target, value, line } of statements) {
        const number = this.numberTree(value, line);
        if (!target) continue;
        this.ssa.change(target, number);
        if (!this.holderOf(number, target.type)) this.holders[number] = target;
      }
      for (const value of ending.args) this.numberTree(value, ending.line);
    });
    return this.occurrences;
  }

  private numberTree(tree: Expression, line: number): number {
    // A debugger may change anything between two lines.
    if (this.procedure.source?.isDebuggable && line !== this.line) this.numbers.clear();
    this.line = line;
    this.isUnderway = false;
    return this.number(tree);
  }

  private holderOf(number: number, type: Expression['type']): Variable | undefined {
    const holder = this.holders[number];
    return holder?.type === type && this.ssa.versionOf(holder) === number ? holder : undefined;
  }

  private number(node: Expression): number {
    const { ssa } = this;
    if (node.op === 'variable') return this.numberVariable(node.variable);
    if (node.op === 'constant') return this.numberOfKey(this.leaves, node.bits);
    if (node.op === 'named') return this.numberOfKey(this.leaves, node.named);

    const { obstacles, isUnderway } = this;
    const inner = this.occurrences.length;
    const args = node.args.map((arg) => this.number(arg));
    const operation = operationOf(node);
    if (operation === undefined) {
      this.obstacles++;
      this.isUnderway = true;
      for (const zone of zonesWritten(node)) ssa.change(zone);
      // A load straight after a store gives what was stored.
      if (node.op === 'store' && !node.access.narrow)
        this.numbers.set(this.keyOf(load(node.access, node.args[1]), [args[1]]), args[0]);
      return node.op === 'check' ? args[0] : ssa.newVersion();
    }
    if (node.op === 'element') this.isUnderway = true;
    // Comparing again is no longer than keeping the outcome.
    if (node.op === 'compute' && isComparison(node.operator)) return ssa.newVersion();
    const number = this.numberOfKey(this.numbers, this.keyOf(node, args));
    if (node.size > moveSize(node)) this.note(node, number, obstacles === this.obstacles, !isUnderway, inner);
    return number;
  }

  /** A variable that was never assigned here, such as a parameter, holds its own value. */
  private numberVariable(variable: Variable): number {
    const number = this.ssa.versionOf(variable);
    if (!this.holderOf(number, variable.type)) this.holders[number] = variable;
    return number;
  }

  private note(node: Expression, number: number, mayGo: boolean, mayBeSaved: boolean, inner: number): void {
    const { vertex, occurrences } = this;
    const earlier = this.firsts[number];
    const isAvailable = earlier?.node.type === node.type && !earlier.isCancelled && dominates(earlier.vertex, vertex);
    const source = mayGo ? (this.holderOf(number, node.type) ?? (isAvailable ? earlier : undefined)) : undefined;
    const occurrence = { node, vertex, source, saving: 0, isCancelled: false };
    if (source) {
      for (const each of occurrences.splice(inner)) each.isCancelled = true;
      occurrences.push(occurrence);
    } else if (mayBeSaved && !isAvailable) {
      this.firsts[number] = occurrence;
      occurrences.push(occurrence);
    }
  }

  private keyOf(node: Expression, args: readonly number[]): string {
    let key = operationOf(node) as string;
    for (const arg of args) key += ` ${arg}`;
    for (const zone of zonesRead(node)) key += ` ${this.ssa.versionOf(zone)}`;
    return key;
  }

  private numberOfKey<Key>(numbers: Map<Key, number>, key: Key): number {
    let number = numbers.get(key);
    if (number === undefined) {
      number = this.ssa.newVersion();
      numbers.set(key, number);
    }
    return number;
  }
}

/** Names an operation that gives equal values for equal arguments and memory. */
function operationOf(node: Expression): string | undefined {
  if (node.op === 'compute') return node.operator;
  if (node.op === 'load') return `${node.access.narrow ?? node.type}+${node.access.offset}`;
  if (node.op === 'element') return `element${node.shift}`;
  return node.op === 'retype' ? node.type : undefined;
}

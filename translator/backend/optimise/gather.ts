// Gathers trees from code that keeps every value in a variable of its own, and simplifies them as they grow.
//
// Within a block, a read of a copy becomes a read of the original, and that of a variable which is only ever given one
// constant becomes the constant. A *temporary* is assigned once and read once. Its tree takes the place of the read, if
// it only computes and loads, and nothing that it reads has changed. forward.ts moves the other trees, a shorter way.

import { LARGEST_TREE, matters } from '../ir/expressions.ts';
import { type Block, Effect, type Expression, type Procedure, type Statement } from '../ir/nodes.ts';
import { rewriteArgs } from '../ir/walk.ts';
import { simplify } from './algebra.ts';

export function gatherTrees(procedure: Procedure): void {
  const gatherer = new Gatherer(procedure);
  for (let index = 0, { blocks } = procedure; index < blocks.length; index++) gatherer.gatherIn(blocks[index]);
}

class Gatherer {
  /** By variable id: how often the procedure reads it and assigns it, and its last assignment so far, with its time. */
  private readonly reads: number[];
  private readonly assignments: number[];
  private readonly latest: (Statement | undefined)[];
  private readonly assignedAt: number[];
  /** The time counts statements. */
  private now = 0;
  private blockStartedAt = 0;
  private writtenAt = 0;
  /** Of the statement at hand: its line, and how much its tree may still grow. */
  private line = 0;
  private room = 0;
  private readonly isDebuggable: boolean;

  constructor({ blocks, variables, source }: Procedure) {
    this.reads = new Array(variables.length).fill(0);
    this.assignments = this.reads.slice();
    this.assignedAt = this.reads.slice();
    this.latest = new Array(variables.length);
    this.isDebuggable = source?.isDebuggable === true;
    for (let block = 0; block < blocks.length; block++) {
      const { statements, ending } = blocks[block];
      for (let index = 0; index < statements.length; index++) {
        const { target, value } = statements[index];
        if (target) this.assignments[target.id]++;
        this.countReads(value);
      }
      if (ending.args.length > 0) this.countReads(ending.args[0]);
    }
  }

  gatherIn(block: Block): void {
    const { statements, ending } = block;
    this.blockStartedAt = ++this.now;
    for (let index = 0; index < statements.length; index++, this.now++) {
      const statement = statements[index];
      statement.value = this.gather(statement.value, statement.line);
      if (!statement.target) continue;
      this.latest[statement.target.id] = statement;
      this.assignedAt[statement.target.id] = this.now;
    }
    if (ending.args.length > 0) {
      const value = this.gather(ending.args[0], ending.line);
      if (value !== ending.args[0]) ending.args = [value];
    }
    let kept = 0;
    for (let index = 0; index < statements.length; index++) {
      const { target, value } = statements[index];
      if (!target || target.isObserved || this.reads[target.id] > 0 || matters(value))
        statements[kept++] = statements[index];
    }
    if (kept < statements.length) statements.length = kept;
  }

  private countReads(node: Expression): void {
    if (node.op === 'variable') this.reads[node.variable.id]++;
    else for (let index = 0, { args } = node; index < args.length; index++) this.countReads(args[index]);
  }

  private gather(tree: Expression, line: number): Expression {
    this.line = line;
    this.room = LARGEST_TREE - tree.size;
    return this.visit(tree);
  }

  private readonly visit = (node: Expression): Expression => {
    if (node.op === 'variable') return this.valueOf(node);
    const value = node.args.length > 0 ? simplify(rewriteArgs(node, this.visit)) : node;
    if (node.effects & Effect.writes) this.writtenAt = this.now;
    return value;
  };

  private valueOf(read: Extract<Expression, { op: 'variable' }>): Expression {
    const { id, isObserved } = read.variable;
    const time = this.assignedAt[id];
    if (time < this.blockStartedAt || isObserved) return read;
    const { value, line } = this.latest[id] as Statement;
    if (value.op === 'constant') {
      if (this.assignments[id] > 1) return read;
    } else {
      if (value.op !== 'variable' && (this.assignments[id] > 1 || this.reads[id] > 1 || matters(value))) return read;
      if (this.isDebuggable && line !== this.line && line !== 0) return read;
      if (value.effects & Effect.reads && this.writtenAt > time) return read;
      if (value.size > this.room || !this.isUnchanged(value, time)) return read;
      if (value.op === 'variable') this.reads[value.variable.id]++;
    }
    this.room -= value.size - read.size;
    this.reads[id]--;
    return value;
  }

  /** Whether no variable that it reads has been assigned since. */
  private isUnchanged(node: Expression, time: number): boolean {
    if (node.op === 'variable') return this.assignedAt[node.variable.id] < time;
    for (let index = 0, { args } = node; index < args.length; index++)
      if (!this.isUnchanged(args[index], time)) return false;
    return true;
  }
}

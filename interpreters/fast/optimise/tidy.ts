// Prepares blocks for emitting: drops values that nothing uses, and gives a local only to those that need one. The rest
// are computed where they are used, which makes the code a third of the size.
//
// A value needs a local if it is used more than once, or if computing it later would give something else: the variable
// or the memory that it reads has changed by then, or it might fault out of turn. Each block is read twice: backwards
// to count the uses, and then forwards to see what has changed between each definition and its use.

import type { Work } from '../../machine.ts';
import { type Block, type Graph, isFlat, type Statement, type Value, type Variable } from '../build/ir.ts';
import type { Type } from '../build/operations.ts';
import { BLOCKS_BETWEEN_YIELDS, DEEPEST_TREE } from '../tuning.ts';

export function* tidy(graph: Graph): Work {
  const tidier = new Tidier(graph);
  for (let index = 0; index < graph.blocks.length; index++) {
    tidier.run(graph.blocks[index]);
    if (index % BLOCKS_BETWEEN_YIELDS === 0) yield;
  }
}

/** Puts the statements of each group in its place. The emitters never see one. */
function flatten(statements: readonly Statement[], into: Statement[]): Statement[] {
  for (let index = 0; index < statements.length; index++) {
    const statement = statements[index];
    if (statement.kind === 'group') flatten(statement.body, into);
    else if (statement.kind === 'if')
      into.push({ kind: 'if', args: statement.args, body: flatten(statement.body, []) });
    else into.push(statement);
  }
  return into;
}

function countUses(values: readonly Value[]): void {
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value.isDefined) value.uses++;
    else if (value.args.length > 0) countUses(value.args);
  }
}

/** Counts what it uses, if it is needed. A read of flat memory always is, because it may fault. */
function isNeeded(statement: Statement): boolean {
  if (statement.kind !== 'define') {
    countUses(statement.args);
    if (statement.kind === 'if') statement.body.forEach(isNeeded);
    return true;
  }
  const value = statement.args[0];
  if (value.uses === 0 && !isFlat(value.place)) return false;
  countUses(value.args);
  return true;
}

/** Words that hold floats have a pool of their own. */
type Pool = Type | 'bits';

class Tidier {
  /** No value outlives its block, so all blocks take their locals from the same pools. */
  private readonly pools: Record<Pool, Variable[]> = { bits: [], i32: [], i64: [], f32: [], f64: [] };
  private taken: Record<Pool, number> = { bits: 0, i32: 0, i64: 0, f32: 0, f64: 0 };
  /** Of the current statement. It goes on rising from block to block, so what an earlier one changed is never later. */
  private position = 0;
  /** The position of the last statement so far that changed memory. */
  private memoryChangedAt = -1;
  /** Reads of flat memory stay in order, so that of two that would fault, the first does. */
  private flatReadAt = -1;

  constructor(private readonly graph: Graph) {}

  run(block: Block): void {
    this.taken = { bits: 0, i32: 0, i64: 0, f32: 0, f64: 0 };
    const all = flatten(block.statements, []);
    const live: Statement[] = [];
    for (let index = all.length - 1; index >= 0; index--) if (isNeeded(all[index])) live.push(all[index]);
    live.reverse();
    for (let index = 0; index < live.length; index++, this.position++) {
      const statement = live[index];
      if (statement.kind === 'define') this.define(statement.args[0]);
      else this.useAll(statement, false);
    }
    block.statements = live.filter(({ kind, args }) => kind !== 'define' || args[0].local);
  }

  private define(value: Value): void {
    value.definedAt = this.position;
    // Reading a variable again is as cheap as reading a local.
    if (value.uses !== 1 && value.op !== 'read') this.keep(value);
    if (isFlat(value.place)) this.flatReadAt = this.position;
  }

  /** Notes what a statement uses, and then what it may change. `isConditional` is true in the body of an `if`. */
  private useAll(statement: Statement, isConditional: boolean): void {
    const { kind } = statement;
    this.use(statement.args, 0, isConditional);
    if (kind === 'if') for (const inner of statement.body) this.useAll(inner, true);
    if (kind === 'assign') statement.variable.assignedAt = this.position;
    else if (kind !== 'goto') this.memoryChangedAt = this.position;
    if (kind === 'call' || kind === 'helper') statement.result.local = this.newLocal('i32');
  }

  /** A value that is used here is computed here, unless what it reads has changed since it was defined. */
  private use(values: readonly Value[], depth: number, isConditional: boolean): void {
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (value.local) continue;
      if (value.isDefined && (depth > DEEPEST_TREE || this.isStale(value, isConditional))) this.keep(value);
      else if (value.args.length > 0) this.use(value.args, depth + 1, isConditional);
    }
  }

  private isStale({ variable, place, definedAt }: Value, isConditional: boolean): boolean {
    if (variable) return variable.assignedAt > definedAt;
    if (!place) return false;
    return isConditional || this.memoryChangedAt > definedAt || (isFlat(place) && this.flatReadAt > definedAt);
  }

  /** Computes it where it was defined. That is no later than here, so checking its operands from here is enough. */
  private keep(value: Value): void {
    value.local = this.newLocal(value.holdsFloat ? 'bits' : value.type);
    this.use(value.args, 1, false);
  }

  private newLocal(name: Pool): Variable {
    const pool = this.pools[name];
    const index = this.taken[name]++;
    pool[index] ??= this.graph.variable(name === 'bits' ? 'i32' : name);
    if (name === 'bits') pool[index].floatVotes = 1;
    return pool[index];
  }
}

// Prepares blocks for emitting: drops values that nothing uses, and gives a local only to those that need one. The rest
// are computed where they are used, which makes the code a third of the size.
//
// A value needs a local if it is used more than once, or if computing it later would give something else: the variable
// or the memory that it reads has changed by then, or it might fault out of turn. Each block is read twice: backwards
// to count the uses, and then forwards to see what has changed between each definition and its use.

import type { Work } from '../../machine.ts';
import { type Block, type Graph, isFlat, type Statement, type Value, type Variable } from '../build/ir.ts';
import type { Type } from '../build/operations.ts';
import { DEEPEST_TREE } from '../tuning.ts';

export function* tidy(graph: Graph): Work {
  // No value outlives its block, so all blocks take their locals from the same pools.
  const pools = new Map<Type, Variable[]>();
  for (const block of graph.blocks) {
    block.statements = flatten(block.statements);
    const taken = new Map<Type, number>();
    new BlockTidier(block, (type) => {
      const pool = pools.get(type) ?? [];
      const index = taken.get(type) ?? 0;
      pools.set(type, pool);
      taken.set(type, index + 1);
      pool[index] ??= graph.variable(type);
      return pool[index];
    }).run();
    yield;
  }
}

/** Puts the statements of each group in its place. The emitters never see one. */
function flatten(statements: readonly Statement[], into: Statement[] = []): Statement[] {
  for (const statement of statements) {
    if (statement.kind === 'group') flatten(statement.body, into);
    else into.push(statement.kind === 'if' ? { ...statement, body: flatten(statement.body) } : statement);
  }
  return into;
}

class BlockTidier {
  private readonly defined = new Set<Value>();
  /** The position of the last statement so far that changed a variable, or memory. */
  private readonly assignedAt = new Map<Variable, number>();
  private memoryChangedAt = -1;
  /** Reads of flat memory stay in order, so that of two that would fault, the first does. */
  private flatReadAt = -1;

  constructor(
    private readonly block: Block,
    private readonly newLocal: (type: Type) => Variable,
  ) {}

  run(): void {
    const { block, defined } = this;
    for (const { kind, args } of block.statements) if (kind === 'define') defined.add(args[0]);
    const live = block.statements
      .toReversed()
      .filter((statement) => this.countUses(statement))
      .reverse();
    for (const [position, statement] of live.entries()) {
      const [value] = statement.args;
      if (statement.kind === 'define') {
        value.definedAt = position;
        // Reading a variable again is as cheap as reading a local.
        if (value.uses !== 1 && value.op !== 'read') this.keep(value);
        if (isFlat(value.place)) this.flatReadAt = position;
      } else {
        this.useAll(statement, position, false);
      }
    }
    block.statements = live.filter(({ kind, args }) => kind !== 'define' || args[0].local);
  }

  /** Says whether the statement is needed. A read of flat memory always is, because it may fault. */
  private countUses(statement: Statement): boolean {
    const count = (value: Value): void => {
      if (this.defined.has(value)) value.uses++;
      else value.args.forEach(count);
    };
    if (statement.kind !== 'define') {
      statement.args.forEach(count);
      if (statement.kind === 'if') for (const inner of statement.body) this.countUses(inner);
      return true;
    }
    const [value] = statement.args;
    if (value.uses === 0 && !isFlat(value.place)) return false;
    value.args.forEach(count);
    return true;
  }

  /** Notes what a statement uses, and then what it may change. `isConditional` is true in the body of an `if`. */
  private useAll(statement: Statement, position: number, isConditional: boolean): void {
    for (const value of statement.args) this.use(value, 0, isConditional);
    if (statement.kind === 'if') for (const inner of statement.body) this.useAll(inner, position, true);
    if (statement.kind === 'assign') this.assignedAt.set(statement.variable, position);
    else if (statement.kind !== 'goto') this.memoryChangedAt = position;
    if ('result' in statement) statement.result.local = this.newLocal('i32');
  }

  /** A value that is used here is computed here, unless what it reads has changed since it was defined. */
  private use(value: Value, depth: number, isConditional: boolean): void {
    if (value.local) return;
    if (this.defined.has(value)) {
      const changedAt = value.variable ? this.assignedAt.get(value.variable) : value.place && this.memoryChangedAt;
      const isStale = (changedAt ?? -1) > value.definedAt || (isConditional && value.place !== undefined);
      const isOvertaken = isFlat(value.place) && this.flatReadAt > value.definedAt;
      if (isStale || isOvertaken || depth > DEEPEST_TREE) {
        this.keep(value);
        return;
      }
    }
    for (const arg of value.args) this.use(arg, depth + 1, isConditional);
  }

  /** Computes it where it was defined. That is no later than here, so checking its operands from here is enough. */
  private keep(value: Value): void {
    value.local = this.newLocal(value.type);
    for (const arg of value.args) this.use(arg, 1, false);
  }
}

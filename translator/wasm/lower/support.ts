// For writing *support procedures*: those that a module's code calls for what takes more than a tree.

import { call, compute } from '../../backend/ir/expressions.ts';
import type { Expression, Procedure, ResultType } from '../../backend/ir/nodes.ts';
import type { Type } from '../../backend/ir/operators.ts';
import { Builder, newBlock, newProcedure } from '../../backend/ir/procedures.ts';

export type Write = (builder: Builder, args: Expression[]) => void;

/** After the module's own code. */
const SUPPORT_RANK = 1;

/** Makes each procedure once, by its name, and writes it only if the image needs it. */
export class Support {
  private readonly made = new Map<string, Procedure>();
  private readonly unwritten = new Map<Procedure, Write>();

  get(name: string, parameters: readonly Type[], result: ResultType, write: Write): Procedure {
    let procedure = this.made.get(name);
    if (!procedure) {
      procedure = newProcedure(`<${name}>`, parameters, result);
      procedure.isQuiet = true;
      procedure.rank = SUPPORT_RANK;
      this.made.set(name, procedure);
      this.unwritten.set(procedure, write);
    }
    return procedure;
  }

  define(procedure: Procedure): void {
    const write = this.unwritten.get(procedure);
    if (!write) return;
    const builder = new Builder(procedure);
    write(builder, builder.args);
  }
}

/** Goes on in a new block if the condition holds. */
export function failUnless(builder: Builder, condition: Expression, failure: Procedure): void {
  const [failing, passing] = [newBlock(), newBlock()];
  builder.branch(condition, passing, failing);
  builder.enter(failing);
  builder.perform(call(failure));
  builder.enter(passing);
}

/** Fails unless `count` items from `start` on lie within `size`. All three must be simple. */
export function failUnlessWithin(
  builder: Builder,
  [start, count, size]: readonly Expression[],
  failure: Procedure,
): void {
  failUnless(builder, compute('i32.le_u', count, size), failure);
  failUnless(builder, compute('i32.le_u', start, compute('i32.sub', size, count)), failure);
}

/** `body` may make blocks of its own. */
export function repeatWhile(builder: Builder, condition: () => Expression, body: () => void): void {
  const [test, turn, done] = [newBlock(), newBlock(), newBlock()];
  builder.goto(test);
  builder.enter(test);
  builder.branch(condition(), turn, done);
  builder.enter(turn);
  body();
  builder.goto(test);
  builder.enter(done);
}

export function onlyIf(builder: Builder, condition: Expression, body: () => void): void {
  const [taken, done] = [newBlock(), newBlock()];
  builder.branch(condition, taken, done);
  builder.enter(taken);
  body();
  builder.goto(done);
  builder.enter(done);
}

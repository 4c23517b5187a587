// Makes procedures, their variables and their blocks.

import { call, use } from './expressions.ts';
import type { Block, Ending, EndingKind, Expression, Origin, Procedure, ResultType, Variable } from './nodes.ts';
import type { Type } from './operators.ts';

const NONE: readonly never[] = [];
export const NOWHERE: Origin = { line: 0, position: -1 };

export function newVariable(variables: Variable[], type: Type): Variable {
  const variable = { id: variables.length, type, isObserved: false, readableBytes: 0 };
  variables.push(variable);
  return variable;
}

/** It can be called at once, and given its blocks later. */
export function newProcedure(name: string, parameterTypes: readonly Type[], result: ResultType): Procedure {
  const variables: Variable[] = [];
  const parameters = parameterTypes.map((type) => newVariable(variables, type));
  // With every property present, all procedures have one shape, and V8 reads them faster.
  return {
    name,
    result,
    parameters,
    variables,
    blocks: [],
    assembly: undefined,
    data: undefined,
    label: undefined,
    comment: undefined,
    source: undefined,
    rank: undefined,
    isQuiet: undefined,
    comesFirst: undefined,
    isOnce: undefined,
    returnsNonZero: undefined,
    neverReturns: undefined,
    isTransparent: undefined,
    depthLimit: undefined,
  };
}

export function newEnding(
  op: EndingKind,
  args: readonly Expression[] = NONE,
  origin = NOWHERE,
  keys: readonly number[] = NONE,
): Ending {
  return { op, args, keys, line: origin.line, position: origin.position };
}

/** The index of the successor that a `branch`, `switch` or `ranges` takes for this value of its argument. */
export function successorFor({ op, keys }: Ending, word: number): number {
  if (op === 'branch') return word === 0 ? 1 : 0;
  if (op === 'ranges') return keys.findLastIndex((start) => start <= word);
  const index = keys[word] === word ? word : keys.indexOf(word);
  return index < 0 ? keys.length : index;
}

export function newBlock(position = NOWHERE.position): Block {
  return { index: -1, position, statements: [], ending: newEnding('unreachable'), successors: [], handler: undefined };
}

/** For whatever has added or removed some. */
export function numberBlocks(blocks: readonly Block[]): void {
  for (let index = 0; index < blocks.length; index++) blocks[index].index = index;
}

/** Writes a procedure from top to bottom. A front end with a better way to fill blocks need not use it. */
export class Builder {
  /** Where statements go. `end` closes it, and `enter` starts the next. */
  block = newBlock();
  /** Given to what is added from now on. */
  origin = NOWHERE;

  constructor(readonly procedure: Procedure) {
    this.enter(this.block);
  }

  /** The parameters' values. */
  get args(): Expression[] {
    return this.procedure.parameters.map(use);
  }

  variable(type: Type): Variable {
    return newVariable(this.procedure.variables, type);
  }

  /** A throw in the block goes to `handler`. */
  enter(block: Block, handler?: Block): void {
    this.procedure.blocks.push(block);
    block.handler = handler;
    this.block = block;
  }

  assign(target: Variable | undefined, value: Expression): void {
    this.block.statements.push({ target, value, line: this.origin.line, position: this.origin.position });
  }

  perform(value: Expression): void {
    this.assign(undefined, value);
  }

  /** Evaluates it now, and gives an expression that can stand anywhere, any number of times. */
  keep(value: Expression): Expression {
    const variable = this.variable(value.type as Type);
    this.assign(variable, value);
    return use(variable);
  }

  end(op: EndingKind, args: readonly Expression[], successors: Block[] = [], keys?: readonly number[]): void {
    this.block.ending = newEnding(op, args, this.origin, keys);
    this.block.successors = successors;
  }

  goto(target: Block): void {
    this.end('goto', [], [target]);
  }

  branch(condition: Expression, ifTrue: Block, ifFalse: Block): void {
    this.end('branch', [condition], [ifTrue, ifFalse]);
  }

  return(...result: Expression[]): void {
    this.end('return', result);
  }

  /** Goes on in a new block otherwise. */
  returnIf(condition: Expression, ...result: Expression[]): void {
    const [leaving, staying] = [newBlock(), newBlock()];
    this.branch(condition, leaving, staying);
    const { handler } = this.block;
    this.enter(leaving, handler);
    this.return(...result);
    this.enter(staying, handler);
  }
}

/**
 * Gives a procedure an ending that chooses among others, each of which is called with `args` and gives the result.
 * Where those are its first parameters, this takes no frame.
 */
export function chooseCallee(
  builder: Builder,
  op: 'switch' | 'ranges',
  key: Expression,
  keys: readonly number[],
  callees: readonly Procedure[],
  args: readonly Expression[],
): void {
  builder.procedure.isTransparent = true;
  const blocks = new Map(callees.map((callee) => [callee, newBlock()]));
  builder.end(
    op,
    [key],
    callees.map((callee) => blocks.get(callee) as Block),
    keys,
  );
  for (const [callee, block] of blocks) {
    builder.enter(block);
    builder.return(call(callee, args));
  }
}

/**
 * A procedure for calls through a table. It takes the entries' arguments and then an index. An index with no entry goes
 * to `missing`, whose parameters and result are those of every entry.
 */
export function callTable(name: string, entries: readonly (Procedure | undefined)[], missing: Procedure): Procedure {
  const types = missing.parameters.map(({ type }) => type);
  const builder = new Builder(newProcedure(name, [...types, 'i32'], missing.result));
  const keys = [...entries.keys()].filter((index) => entries[index]);
  const callees = [...keys.map((index) => entries[index] as Procedure), missing];
  const { args } = builder;
  chooseCallee(builder, 'switch', args[types.length], keys, callees, args.slice(0, -1));
  builder.procedure.isQuiet = callees.every(({ isQuiet }) => isQuiet);
  return builder.procedure;
}

// The graph that the build stage makes, and all that the later stages know of a region.
//
//   graph       One function of the host: its variables and its blocks. It starts at the first block.
//   block       A list of statements, of which the last is a `goto` or a `return`.
//   statement   Something that happens, in order.
//   value       An expression: a constant, a read of a variable or of memory, or an operation on other values.
//   variable    What a statement can assign. They hold the slots, and the stack between blocks.
//
// A value belongs to one block and never changes. A `define` statement fixes the moment at which it is computed, so a
// later assignment or store does not affect it. One that no statement defines is computed wherever it is used. Whatever
// crosses blocks is in a variable, so there are no phi nodes: the host makes those for itself.

import { ACCESSES, type AccessName, type OperationName, type Type } from './operations.ts';

export interface Variable {
  readonly type: Type;
  /** Parameters come first. */
  readonly index: number;
  /** For optimise/tidy.ts: the position of the last statement so far that changed it. */
  assignedAt: number;
  /** How much more often it is used for a float's bits than for an integer. See `Value.holdsFloat`. */
  floatVotes: number;
}

/** Memory at a value plus a fixed offset: in the machine's buffer, or in flat memory, where an access may fault. */
export interface Place {
  readonly access: AccessName;
  readonly offset: number;
  /** For flat memory only: the number of its Hazard. */
  readonly hazard: number | undefined;
}

export const isFlat = (place: Place | undefined): boolean => place?.hazard !== undefined;

export class Value {
  // Which of these three is set depends on `op`: `constant`, `read` or `load`.
  constant: number | bigint = 0;
  variable: Variable | undefined;
  place: Place | undefined;
  /** For a three-way comparison: what it compares, and its result if they are unordered. */
  compares: { a: Value; b: Value; unordered: number } | undefined;

  /** Whether a statement defines it. */
  isDefined = false;
  /** A guess that this word is a float's bits. An emitter may then keep it where the host keeps floats. */
  holdsFloat = false;

  // The rest is for optimise/tidy.ts to fill in.
  uses = 0;
  /** Where it is kept once computed. Without one, it is computed where it is used. */
  local: Variable | undefined;
  /** The position of its definition among all the statements. */
  definedAt = -1;

  constructor(
    /** A `result` is that of a call or a helper, and is computed by that statement. */
    readonly op: OperationName | 'constant' | 'read' | 'load' | 'result',
    readonly type: Type,
    readonly args: readonly Value[] = NO_ARGS,
  ) {}
}

const NO_ARGS: readonly Value[] = [];

/**
 * The functions that a region may call by name, and how many arguments they take. The first six are among the
 * Callbacks of emit/emitter.ts. Each emitter has its own `copy(to, from, count, address)` and `fill(to, byte, count,
 * address)`, for ranges of the buffer that have been checked; the address is the instruction's.
 */
export const HELPERS = { system: 3, send: 3, receive: 3, poll: 1, outside: 1, finish: 2, copy: 4, fill: 4 } as const;
export type HelperName = keyof typeof HELPERS;

/** The simplest is `define`, which computes its argument now. */
export type Statement = { readonly args: readonly Value[] } & (
  | { readonly kind: 'define' }
  // An exit leaves the rest to the interpreter. With its own note, it says which save area is the machine's.
  | { readonly kind: 'return'; readonly isExit?: boolean; readonly hasOwnNote?: boolean }
  | { readonly kind: 'assign'; readonly variable: Variable }
  // Takes the address, then the value.
  | { readonly kind: 'store'; readonly place: Place }
  // Runs the body if its argument is not zero. The body does not come back.
  | { readonly kind: 'if'; readonly body: Statement[] }
  // Stands for statements that can be written only when the whole region is known.
  | { readonly kind: 'group'; readonly body: Statement[] }
  // Appends its arguments to the transfer area.
  | { readonly kind: 'save' }
  // Calls a region, by its call index, or this one. Takes the level, then words of the stack.
  | { readonly kind: 'call'; readonly callee: number | 'self'; readonly result: Value }
  | { readonly kind: 'helper'; readonly name: HelperName; readonly result: Value }
  // With an argument, it goes to the target at that position, or else to the last.
  | { readonly kind: 'goto'; targets: Block[] }
);

export interface Block {
  statements: Statement[];
  /** Where it starts in the machine's code, if it has such a place. */
  readonly address?: number;
  /** About how long it takes: see optimise/polls.ts. */
  ticks: number;
  /** For optimise/flow-graph.ts: its place in the latest order, and the number of that order. */
  rank: number;
  orderedIn: number;
}

export const newBlock = (statements: Statement[] = [], address?: number): Block => ({
  statements,
  address,
  ticks: 0,
  rank: 0,
  orderedIn: 0,
});

export class Graph {
  readonly blocks: Block[] = [];
  readonly variables: Variable[] = [];
  /** A guess at its frame on the host's stack. It gets its value once the optimiser has added its variables. */
  readonly frameBytes = constant(1);

  constructor(readonly parameterCount: number) {
    for (let index = 0; index < parameterCount; index++) this.variable('i32');
  }

  variable(type: Type): Variable {
    return this.variables[
      this.variables.push({ type, index: this.variables.length, assignedAt: -1, floatVotes: 0 }) - 1
    ];
  }

  block(statements: Statement[] = [], address?: number): Block {
    return this.blocks[this.blocks.push(newBlock(statements, address)) - 1];
  }
}

export function constant(value: number | bigint, type: Type = 'i32'): Value {
  const result = new Value('constant', type);
  result.constant = type === 'i32' ? Number(value) | 0 : value;
  return result;
}

export const ZERO = constant(0);

/** Its number, if it is a 32-bit constant. */
export const intOf = (value: Value): number | undefined =>
  value.op === 'constant' && value.type === 'i32' ? (value.constant as number) : undefined;

export function read(variable: Variable): Value {
  const result = new Value('read', variable.type);
  result.variable = variable;
  return result;
}

export function load(access: AccessName, address: Value, offset: number, hazard?: number): Value {
  const result = new Value('load', ACCESSES[access].type, [address]);
  result.place = { access, offset, hazard };
  return result;
}

export function store(access: AccessName, address: Value, offset: number, value: Value, hazard?: number): Statement {
  return { kind: 'store', args: [address, value], place: { access, offset, hazard } };
}

export function helper(name: HelperName, ...args: Value[]): Statement & { kind: 'helper' } {
  return { kind: 'helper', name, args, result: new Value('result', 'i32') };
}

export function assign(variable: Variable, value: Value): Statement {
  if (value.holdsFloat) variable.floatVotes++;
  return { kind: 'assign', args: [value], variable };
}

export const goto = (target: Block): Statement => ({ kind: 'goto', args: [], targets: [target] });

export function forEachGoto(
  statements: readonly Statement[],
  visit: (jump: Statement & { kind: 'goto' }) => void,
): void {
  for (let index = 0; index < statements.length; index++) {
    const statement = statements[index];
    if (statement.kind === 'goto') visit(statement);
    else if (statement.kind === 'if' || statement.kind === 'group') forEachGoto(statement.body, visit);
  }
}

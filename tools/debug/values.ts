// What the debugger asks about a program's values. java-values.ts answers for Java and assembly, and c/ for whatever
// has a description of its data. Each throws a `UsageError` for an expression that means nothing.

import { Trap } from '../../interpreters/fault.ts';
import { UsageError } from '../../src/errors.ts';

/** A call that is under way. Its level is how many lie beneath it. */
export interface Frame {
  readonly address: number;
  readonly level: number;
}

export type VariableGroup = 'locals' | 'args' | 'globals';

/** As seen from one frame. */
export interface Values {
  /** A `format` is gdb's letter, as in `print/x`. */
  show(expression: string, format?: string): string;
  assign(target: string, expression: string): void;
  holds(condition: string): boolean;
  /** Whether it means anything only as long as the frame lasts. */
  isLocal(expression: string): boolean;
  /** Each as `name = value`. The locals include the arguments. */
  list(group: VariableGroup): string[];
  /** As `n=3, p=...`, if they are known. */
  showArguments(): string | undefined;
  /** What the frame's function has left on the stack, now that it has returned. */
  showResult(): string | undefined;
}

/** Nothing while the expression means nothing. */
export function ifMeaningful<Result>(ask: () => Result): Result | undefined {
  try {
    return ask();
  } catch (error) {
    if (error instanceof UsageError || error instanceof Trap) return undefined;
    throw error;
  }
}

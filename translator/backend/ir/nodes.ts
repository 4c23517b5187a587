// The translator's IR: blocks of statements over expression trees, close to the machine.
//
// Two rules make exceptions and garbage collection cheap. A call is evaluated with nothing beneath its arguments on
// the stack, and a reference that must survive a call is in a variable. So THROW need not unwind the stack, and the
// collector finds every reference in a root slot.

import { findInstruction, type Instruction as MachineInstruction } from '../../../src/instructions.ts';
import type { Condition, JavaField, JavaMethod, ValueKind } from '../../java/classfile/model.ts';
import type { LinkedClass } from '../../java/link/classes.ts';
import type { StaticValue } from '../../java/link/constant-initializer.ts';

export type ResultKind = ValueKind | 'V';

export interface Variable {
  readonly id: number;
  readonly kind: ValueKind;
  /** Assigned exactly once. */
  readonly isTemporary: boolean;
}

/** A virtual call: the method it names, and what each instantiated class runs. */
export interface Selector {
  readonly resolved: JavaMethod;
  readonly caller: JavaMethod | undefined;
  readonly targets: Map<LinkedClass, JavaMethod>;
}

export type Target =
  | { readonly type: 'method'; readonly method: JavaMethod }
  | { readonly type: 'virtual'; readonly selector: Selector }
  | { readonly type: 'initialize'; readonly owner: LinkedClass }
  | { readonly type: 'cast'; readonly className: string }
  | { readonly type: 'enumConstants' };

/** A constant. Those after the first are known only once the whole program is linked. */
export type Value =
  | StaticValue
  | { readonly type: 'classId'; readonly owner: LinkedClass }
  | { readonly type: 'staticField'; readonly field: JavaField }
  | { readonly type: 'image'; readonly name: string };

interface Node {
  readonly kind: ResultKind;
  /** In the order in which they are evaluated and pushed. */
  args: Expression[];
  /** Whether anything in the tree may throw, and whether its value could change across a write or a call. */
  readonly fails: boolean;
  readonly reads: boolean;
  /** For what may start a frame: its line in a stack trace. */
  line?: number;
}

export type Expression = Node &
  Readonly<
    | { op: 'constant'; value: Value }
    | { op: 'variable'; variable: Variable }
    // With no instruction, it only gives its argument another kind. `fieldClass` is that of a runtime's field that it reads.
    | { op: 'machine'; instruction: MachineInstruction | undefined; operands: readonly number[]; fieldClass?: string }
    // Calls `failure` if the argument is zero.
    | { op: 'check'; failure: JavaMethod }
    | { op: 'element'; shift: number; failure: JavaMethod }
    | { op: 'instanceOf'; className: string }
    | { op: 'call'; target: Target; isNonNull: boolean }
    // The exception, which is on the stack when a handler starts.
    | { op: 'caught' }
  >;

export interface Statement {
  /** Where the value goes. Without one, it is dropped. */
  target: Variable | undefined;
  value: Expression;
  readonly line: number;
  /** The index of the JVM instruction, which decides what local variables are in scope. */
  readonly index: number;
}

/** How a block ends. `args` are its operands, and the block's successors are its destinations. */
export type Exit = { args: Expression[]; readonly line: number; readonly index?: number } & Readonly<
  | { op: 'goto' | 'return' | 'throw' | 'unreachable' }
  // To the first successor if the condition holds, otherwise to the second.
  | { op: 'branch'; condition: Condition }
  // To the successor at a key's position, otherwise to the last.
  | { op: 'switch'; keys: readonly number[] }
>;

export interface Block {
  /** The index of its first JVM instruction. */
  readonly index: number;
  statements: Statement[];
  exit: Exit;
  successors: Block[];
  /** Where an exception goes. */
  handler: Block | undefined;
}

export interface Body {
  readonly method: JavaMethod;
  /** In the order in which they are pushed: the receiver comes last, where a dispatcher can see it. */
  readonly parameters: readonly Variable[];
  readonly variables: Variable[];
  /** The variable for a JVM local, by `slot` and kind letter. */
  readonly locals: ReadonlyMap<string, Variable>;
  readonly blocks: readonly Block[];
  readonly callees: readonly (JavaMethod | Selector)[];
}

export const wordsOf = (kind: ResultKind): number => (kind === 'V' ? 0 : kind === 'J' || kind === 'D' ? 2 : 1);
export const isSimple = ({ op }: Expression): boolean => op === 'constant' || op === 'variable';
export const failing = (args: readonly Expression[]): boolean => args.some((arg) => arg.fails);

const KINDS: Readonly<Record<string, ValueKind>> = {
  long: 'J',
  float: 'F',
  double: 'D',
  string: 'A',
  class: 'A',
  null: 'A',
  array: 'A',
};

export function constant(value: Value): Expression {
  return { op: 'constant', kind: KINDS[value.type] ?? 'I', args: [], fails: false, reads: false, value };
}

export const int = (value: number): Expression => constant({ type: 'int', value });

export function intValueOf(expression: Expression): number | undefined {
  if (expression.op !== 'constant') return undefined;
  const { value } = expression;
  return value.type === 'int' ? value.value : value.type === 'null' ? 0 : undefined;
}

export function use(variable: Variable): Expression {
  return { op: 'variable', kind: variable.kind, args: [], fails: false, reads: false, variable };
}

const instructions = new Map<string, MachineInstruction>();

/** By a name such as `stk32 add`. */
export function instructionNamed(name: string): MachineInstruction {
  let found = instructions.get(name);
  if (!found) {
    found = findInstruction(name.replace(' ', ':')) as MachineInstruction;
    instructions.set(name, found);
  }
  return found;
}

export function machine(name: string, kind: ResultKind, args: Expression[], ...operands: number[]): Expression {
  const instruction = instructionNamed(name);
  const reads = instruction.name.startsWith('READ') || args.some((arg) => arg.reads);
  return { op: 'machine', kind, args, fails: failing(args), reads, instruction, operands };
}

/** The same bits as another kind. It counts as reading, because the collector changes what an address means. */
export function retype(value: Expression, kind: ValueKind): Expression {
  return { op: 'machine', kind, args: [value], fails: value.fails, reads: true, instruction: undefined, operands: [] };
}

export function call(target: Target, kind: ResultKind, args: Expression[], isNonNull = false): Expression {
  return { op: 'call', kind, args, fails: true, reads: true, target, isNonNull };
}

export function instanceOf(value: Expression, className: string): Expression {
  return { op: 'instanceOf', kind: 'I', args: [value], fails: value.fails, reads: value.reads, className };
}

export function forEachVariable(expression: Expression, visit: (variable: Variable) => void): void {
  if (expression.op === 'variable') visit(expression.variable);
  else for (const arg of expression.args) forEachVariable(arg, visit);
}

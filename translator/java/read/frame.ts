// The JVM's operand stack, at translation: it holds expressions that have not been evaluated yet. One is spilled to a
// temporary only when a statement would otherwise overtake it.

import { type Expression, isSimple, type Statement, use, type Variable, wordsOf } from '../../backend/ir/nodes.ts';
import { malformed } from '../classfile/malformed.ts';
import type { StackOp, ValueKind } from '../classfile/model.ts';

/** For each, the words that are copied and the words that the copy goes beneath. */
const DUPLICATIONS: Partial<Record<StackOp, readonly [number, number]>> = {
  dup: [1, 0],
  dup_x1: [1, 1],
  dup_x2: [1, 2],
  dup2: [2, 0],
  dup2_x1: [2, 1],
  dup2_x2: [2, 2],
};

function mentions(expression: Expression, variable: Variable): boolean {
  if (expression.op === 'variable') return expression.variable === variable;
  return expression.args.some((arg) => mentions(arg, variable));
}

export class Frame {
  readonly variables: Variable[] = [];
  readonly named = new Map<string, Variable>();
  stack: Expression[] = [];
  statements: Statement[] = [];
  line = 0;
  index = 0;

  /** The variable of a JVM local, or of a place on the stack between blocks. */
  variable(place: number | string, kind: ValueKind): Variable {
    const key = place + kind;
    const found = this.named.get(key) ?? this.create(kind, false);
    this.named.set(key, found);
    return found;
  }

  push(value: Expression): void {
    this.stack.push(value);
  }

  pop(): Expression {
    return this.stack.pop() ?? malformed('the operand stack underflows');
  }

  popMany(count: number): Expression[] {
    if (count > this.stack.length) malformed('the operand stack underflows');
    return this.stack.splice(this.stack.length - count);
  }

  /** Makes the top values constants or variables, so that they can be used twice or in another order. */
  simplify(count: number): void {
    const first = this.stack.length - count;
    this.spillWhere((entry, index) => (index >= first && !isSimple(entry)) || entry.fails);
  }

  /** Pops values, and gives them with the lowest `moved` of them last. Only one of those that trade places may fail. */
  popRotated(count: number, moved: number): Expression[] {
    const first = this.stack.length - count;
    if (this.stack.slice(first + moved).some((entry) => entry.fails)) {
      this.spillWhere((entry, index) => index < first + moved && entry.fails);
    }
    const values = this.popMany(count);
    return [...values.slice(moved), ...values.slice(0, moved)];
  }

  assign(target: Variable, value: Expression): void {
    this.spillWhere((entry) => entry.fails || mentions(entry, target));
    this.add(target, value);
  }

  /** Evaluates something that writes or calls, now, and pushes its result if it has one. */
  perform(effect: Expression): void {
    effect.line = this.line;
    this.spillWhere((entry) => entry.fails || entry.reads);
    if (effect.kind === 'V') this.add(undefined, effect);
    else this.push(this.temporary(effect));
  }

  /** Evaluates a value only for what it may throw. */
  discard(value: Expression): void {
    if (!value.fails) return;
    this.spillWhere((entry) => entry.fails);
    this.add(undefined, value);
  }

  /** Leaves everything but the top `kept` values in the variables where the next block expects them. */
  settle(kept: number): ValueKind[] {
    const kinds: ValueKind[] = [];
    for (let depth = 0; depth < this.stack.length - kept; depth++) {
      const kind = this.stack[depth].kind as ValueKind;
      const target = this.variable(`stack${depth}`, kind);
      const value = this.stack[depth];
      kinds.push(kind);
      if (value.op === 'variable' && value.variable === target) continue;
      const isOverwritten = this.stack.some((entry, index) => index > depth && mentions(entry, target));
      if (isOverwritten) this.spillWhere((entry, index) => index >= depth && (entry.fails || mentions(entry, target)));
      this.add(target, this.stack[depth]);
      this.stack[depth] = use(target);
    }
    return kinds;
  }

  shuffle(action: StackOp): void {
    const duplication = DUPLICATIONS[action];
    if (duplication) {
      const copied = this.countValues(duplication[0]);
      const passed = this.countValues(duplication[0] + duplication[1]);
      this.simplify(passed);
      this.stack.splice(this.stack.length - passed, 0, ...this.stack.slice(-copied));
    } else if (action === 'swap') {
      this.stack.push(...this.popRotated(2, 1));
    } else {
      for (const value of this.popMany(this.countValues(action === 'pop' ? 1 : 2))) this.discard(value);
    }
  }

  /** How many values the top words hold. */
  private countValues(words: number): number {
    let count = 0;
    for (let left = words; left > 0; ) {
      left -= wordsOf((this.stack.at(-++count) ?? malformed('the operand stack underflows')).kind);
    }
    return count;
  }

  private spillWhere(isNeeded: (entry: Expression, index: number) => boolean): void {
    const { stack } = this;
    for (let index = 0; index < stack.length; index++) {
      const entry = stack[index];
      const isFixed = entry.op === 'constant' || (entry.op === 'variable' && entry.variable.isTemporary);
      if (!isFixed && isNeeded(entry, index)) stack[index] = this.temporary(entry);
    }
  }

  private temporary(value: Expression): Expression {
    const variable = this.create(value.kind as ValueKind, true);
    this.add(variable, value);
    return use(variable);
  }

  private add(target: Variable | undefined, value: Expression): void {
    this.statements.push({ target, value, line: this.line, index: this.index });
  }

  private create(kind: ValueKind, isTemporary: boolean): Variable {
    const variable = { id: this.variables.length, kind, isTemporary };
    this.variables.push(variable);
    return variable;
  }
}

// The JVM's operand stack, at translation: it holds expressions that have not been evaluated yet. One is spilled to a
// temporary only when a statement would otherwise overtake it.

import { isSimple, LARGEST_TREE, use } from '../../backend/ir/expressions.ts';
import { Effect, type Expression, type Origin, type Statement, type Variable } from '../../backend/ir/nodes.ts';
import { type Type, wordsOf } from '../../backend/ir/operators.ts';
import { newVariable } from '../../backend/ir/procedures.ts';
import { countMentions } from '../../backend/ir/walk.ts';
import { malformed } from '../classfile/malformed.ts';
import type { StackOp } from '../classfile/model.ts';
import { SHUFFLES } from '../classfile/stack-effects.ts';

const mentions = (value: Expression, variable: Variable): boolean => countMentions(value, variable) > 0;
const fails = ({ effects }: Expression): boolean => (effects & Effect.fails) !== 0;

export class Frame {
  readonly variables: Variable[] = [];
  readonly named = new Map<string, Variable>();
  stack: Expression[] = [];
  statements: Statement[] = [];
  line = 0;
  /** Of the JVM instruction that is being read. */
  index = 0;
  /** By the id of a variable that is a JVM local: its slot. */
  readonly slots: (number | undefined)[] = [];
  /** Each is assigned once, so a read of one can wait on the stack. */
  readonly temporaries = new Set<Variable>();

  get origin(): Origin {
    return { line: this.line, position: this.index };
  }

  /** The variable of a JVM local, or of a place on the stack between blocks. */
  variable(place: number | string, type: Type): Variable {
    const key = place + type;
    let found = this.named.get(key);
    if (!found) {
      found = newVariable(this.variables, type);
      this.named.set(key, found);
      if (typeof place === 'number') this.slots[found.id] = place;
    }
    return found;
  }

  push(value: Expression): void {
    this.stack.push(value);
    if (value.size > LARGEST_TREE) this.simplify(1);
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
    this.spillWhere((entry, index) => (index >= first && !isSimple(entry)) || fails(entry));
  }

  /** Pops values, and gives them with the lowest `moved` of them last. Only one of those that trade places may fail. */
  popRotated(count: number, moved: number): Expression[] {
    const first = this.stack.length - count;
    if (this.stack.slice(first + moved).some(fails)) {
      this.spillWhere((entry, index) => index < first + moved && fails(entry));
    }
    const values = this.popMany(count);
    return [...values.slice(moved), ...values.slice(0, moved)];
  }

  assign(target: Variable, value: Expression): void {
    this.spillWhere((entry) => fails(entry) || mentions(entry, target));
    if (!this.assignInstead(target, value)) this.add(target, value);
  }

  /** Evaluates something that writes or calls, now, and pushes its result if it has one. */
  perform(effect: Expression): void {
    this.spillWhere((entry) => entry.effects !== 0);
    if (effect.type === 'void') this.add(undefined, effect);
    else this.push(this.temporary(effect));
  }

  /** Evaluates a value only for what it may throw. */
  discard(value: Expression): void {
    if (!fails(value)) return;
    this.spillWhere(fails);
    this.add(undefined, value);
  }

  /** Leaves everything but the top `kept` values in the variables where the next block expects them. */
  settle(kept: number): Type[] {
    const types: Type[] = [];
    for (let depth = 0; depth < this.stack.length - kept; depth++) {
      const type = this.stack[depth].type as Type;
      const target = this.variable(`stack${depth}`, type);
      const value = this.stack[depth];
      types.push(type);
      if (value.op === 'variable' && value.variable === target) continue;
      const isOverwritten = this.stack.some((entry, index) => index > depth && mentions(entry, target));
      if (isOverwritten) this.spillWhere((entry, index) => index >= depth && (fails(entry) || mentions(entry, target)));
      this.add(target, this.stack[depth]);
      this.stack[depth] = use(target);
    }
    return types;
  }

  shuffle(action: StackOp): void {
    const [taken, left] = SHUFFLES[action];
    if (left > taken) {
      const copied = this.countValues(left - taken);
      const passed = this.countValues(taken);
      this.simplify(passed);
      this.stack.splice(this.stack.length - passed, 0, ...this.stack.slice(-copied));
    } else if (action === 'swap') {
      this.stack.push(...this.popRotated(2, 1));
    } else {
      for (const value of this.popMany(this.countValues(taken))) this.discard(value);
    }
  }

  /** In `(a = b.next) != null`, the value need not pass through a temporary: what waits for it can read `a`. */
  private assignInstead(target: Variable, value: Expression): boolean {
    const last = this.statements.at(-1);
    const temporary = last?.line === this.line ? last.target : undefined;
    if (!last || value.op !== 'variable' || value.variable !== temporary || !this.temporaries.has(temporary))
      return false;
    if (this.stack.some((entry) => !isSimple(entry) && mentions(entry, temporary))) return false;
    last.target = target;
    this.stack = this.stack.map((entry) => (mentions(entry, temporary) ? use(target) : entry));
    return true;
  }

  /** How many values the top words hold. */
  private countValues(words: number): number {
    let count = 0;
    for (let left = words; left > 0; ) {
      left -= wordsOf((this.stack.at(-++count) ?? malformed('the operand stack underflows')).type);
    }
    return count;
  }

  private spillWhere(isNeeded: (entry: Expression, index: number) => boolean): void {
    const { stack } = this;
    for (let index = 0; index < stack.length; index++) {
      const entry = stack[index];
      const isFixed = entry.op === 'variable' ? this.temporaries.has(entry.variable) : isSimple(entry);
      if (!isFixed && isNeeded(entry, index)) stack[index] = this.temporary(entry);
    }
  }

  private temporary(value: Expression): Expression {
    const variable = newVariable(this.variables, value.type as Type);
    this.temporaries.add(variable);
    this.add(variable, value);
    return use(variable);
  }

  private add(target: Variable | undefined, value: Expression): void {
    this.statements.push({ target, value, line: this.line, position: this.index });
  }
}

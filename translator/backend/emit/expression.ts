// Writes trees as instructions. The machine is a stack machine, so each node is its arguments and then one instruction.

import { wordsOfBits } from '../ir/expressions.ts';
import type { Expression, MemoryAccess, Procedure, ResultType, Statement, Variable } from '../ir/nodes.ts';
import { isComparison, OPERATORS, OPPOSITES, type Operator, wordsOf } from '../ir/operators.ts';
import type { FrameLayout } from '../slots/frames.ts';
import type { Assembly } from './assembly.ts';
import type { TraceSites } from './trace-sites.ts';

const WORD = {
  constant: 'stk32 const',
  load: 'stk32 load',
  store: 'stk32 store',
  read: 'mem read32',
  write: 'mem write32',
};
const LONG = { constant: 'long const', load: 'long load', store: 'long store', read: 'long read', write: 'long write' };
const DOUBLE = {
  constant: 'double const',
  load: 'double load',
  store: 'double store',
  read: 'double read',
  write: 'double write',
};
const NARROW_READS = { s8: 'mem read8s', u8: 'mem read8u', s16: 'mem read16s', u16: 'mem read16u' };
const NARROW_WRITES = { s8: 'mem write8', u8: 'mem write8', s16: 'mem write16', u16: 'mem write16' };

/** The instructions that move a value of a type. */
const movesOf = (type: ResultType): typeof WORD => (type === 'i64' ? LONG : type === 'f64' ? DOUBLE : WORD);
const readOf = ({ type, narrow }: MemoryAccess): string => (narrow ? NARROW_READS[narrow] : movesOf(type).read);
const writeOf = ({ type, narrow }: MemoryAccess): string => (narrow ? NARROW_WRITES[narrow] : movesOf(type).write);

export class ExpressionEmitter {
  /** In a frameless procedure: whether the parameters that a tree reads are still needed after it. */
  isPeeking = false;

  constructor(
    private readonly assembly: Assembly,
    private readonly sites: TraceSites,
    private readonly procedure: Procedure,
    private readonly frame: FrameLayout,
  ) {}

  evaluate({ target, value }: Statement): void {
    const { first } = this.frame;
    // A copy costs nothing where one variable takes over the other's slot.
    if (target && value.op === 'variable' && !target.isObserved && first[target.id] === first[value.variable.id])
      return;
    this.push(value);
    if (target) this.assign(target);
    else this.drop(wordsOf(value.type));
  }

  /** Leaves the value on the stack. */
  push(value: Expression): void {
    const { assembly } = this;
    const beneath = assembly.depth;
    if (value.op === 'compute' && isComparison(value.operator)) this.pushOutcome(value);
    else {
      for (const arg of value.args) this.push(arg);
      this.operate(value, beneath);
    }
    assembly.depth = beneath + wordsOf(value.type);
  }

  /** Jumps if the condition's being other than zero is as `wanted`. */
  jumpIf(condition: Expression, wanted: boolean, target: string): void {
    if (condition.op === 'compute' && isComparison(condition.operator)) {
      for (const arg of condition.args) this.push(arg);
      this.apply(wanted ? condition.operator : OPPOSITES[condition.operator], target);
    } else {
      this.push(condition);
      this.assembly.emit('stk32 const', 0);
      this.apply(wanted ? 'i32.ne' : 'i32.eq', target);
    }
  }

  /** Takes the value from the stack. */
  assign(variable: Variable): void {
    if (this.frame.first[variable.id] < 0) this.drop(wordsOf(variable.type));
    else this.move('store', variable);
  }

  drop(words: number): void {
    for (let count = 0; count < words; count++) this.assembly.emit('stk32 pop');
  }

  /** `beneath` counts the words under the arguments, which a failing check has to drop. */
  private operate(value: Expression, beneath: number): void {
    const { assembly } = this;
    if (value.op === 'check' || value.op === 'element' || value.op === 'call')
      this.sites.note(this.procedure, value.line);
    // biome-ignore format: a line per operation
    switch (value.op) {
      case 'constant': assembly.emit(movesOf(value.type).constant, ...wordsOfBits(value.bits)); break;
      case 'named': assembly.emit('stk32 const', assembly.aliasOf(value.named)); break;
      case 'variable': this.read(value.variable); break;
      case 'compute': this.apply(value.operator); break;
      case 'load': assembly.emit(readOf(value.access), value.access.offset); break;
      case 'store': assembly.emit(writeOf(value.access), value.access.offset); break;
      case 'check': assembly.emit('flow check', beneath, assembly.labelOf(value.failure)); break;
      case 'element': assembly.emit('mem element', value.shift, beneath, assembly.labelOf(value.failure)); break;
      case 'call': assembly.emit('flow call', assembly.labelOf(value.callee)); break;
      case 'instruction': assembly.instruction(value.instruction, value.operands); break;
      // What is retyped, or was caught, is on the stack already.
    }
  }

  private read(variable: Variable): void {
    if (!this.frame.taken) this.move('load', variable);
    else if (this.isPeeking) this.assembly.emit('stk32 dup');
  }

  /** The machine compares only by jumping. */
  private pushOutcome(comparison: Expression): void {
    const { assembly } = this;
    const [holds, done] = [assembly.unique('holds'), assembly.unique('compared')];
    this.jumpIf(comparison, true, holds);
    assembly.emit('stk32 const', 0);
    assembly.emit('stk32 goto', done);
    assembly.label(holds);
    assembly.emit('stk32 const', 1);
    assembly.label(done);
  }

  private apply(operator: Operator, ...operands: string[]): void {
    const { instruction } = OPERATORS[operator];
    if (instruction) this.assembly.emit(instruction, ...operands);
  }

  private move(direction: 'load' | 'store', { id, type }: Variable): void {
    const slot = this.frame.first[id];
    const name = movesOf(type)[direction];
    if (wordsOf(type) === 2) this.assembly.emit(name, slot, slot + 1);
    else this.assembly.emit(name, slot);
  }
}

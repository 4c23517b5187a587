// Writes trees as instructions. The machine is a stack machine, so each node is its arguments and then one instruction.
//
// `beneath` counts the words on the stack under a tree, which a failing check has to drop.

import type { Target } from '../../../src/assembler/packed.ts';
import type { Instruction } from '../../../src/instructions.ts';
import { commute, instructionNamed, wordOf, wordsOfBits } from '../ir/expressions.ts';
import {
  Effect,
  type Expression,
  type MemoryAccess,
  type Procedure,
  type ResultType,
  type Statement,
  type Variable,
} from '../ir/nodes.ts';
import {
  type Comparison,
  isComparison,
  MIRRORS,
  OPERATORS,
  OPPOSITES,
  type Operator,
  wordsOf,
} from '../ir/operators.ts';
import type { FrameLayout } from '../slots/frames.ts';
import { type Assembly, CONST, GOTO, POP } from './assembly.ts';
import type { References } from './references.ts';

type Moves = Readonly<Record<'constant' | 'load' | 'store', Instruction>>;

const moves = (family: string): Moves => ({
  constant: instructionNamed(`${family} const`),
  load: instructionNamed(`${family} load`),
  store: instructionNamed(`${family} store`),
});

/** The instructions for one kind of value in memory, and what the first two need an address to be a multiple of. */
type Accesses = Readonly<Record<'read' | 'write' | 'readAny' | 'writeAny', Instruction> & { alignment: number }>;

function accesses(family: string, alignment: number, width = '', sign = ''): Accesses {
  const any = alignment > 1 ? 'any' : '';
  return {
    alignment,
    read: instructionNamed(`${family} read${width}${sign}`),
    write: instructionNamed(`${family} write${width}`),
    readAny: instructionNamed(`${family} read${any}${width}${sign}`),
    writeAny: instructionNamed(`${family} write${any}${width}`),
  };
}

const WORD = moves('stk32');
const LONG = moves('long');
const DOUBLE = moves('double');
const ACCESSES = {
  s8: accesses('mem', 1, '8', 's'),
  u8: accesses('mem', 1, '8', 'u'),
  s16: accesses('mem', 2, '16', 's'),
  u16: accesses('mem', 2, '16', 'u'),
  i32: accesses('mem', 4, '32'),
  f32: accesses('mem', 4, '32'),
  ref: accesses('mem', 4, '32'),
  i64: accesses('long', 4),
  f64: accesses('double', 4),
};
/** For a comparison as a value. The rest are mirrors of these, or the opposites of either. */
const OUTCOMES: Readonly<Partial<Record<Comparison, Instruction>>> = {
  'i32.eq': instructionNamed('flow iseq'),
  'i32.ne': instructionNamed('flow isne'),
  'i32.lt_s': instructionNamed('flow islt'),
  'i32.lt_u': instructionNamed('flow isltu'),
};
const SWAP = instructionNamed('stk32 swap');
const CHECK = instructionNamed('flow check');
const ELEMENT = instructionNamed('mem element');
const DUP = instructionNamed('stk32 dup');

const COMPUTING = new Map<Operator, Instruction>();
for (const operator in OPERATORS) {
  const { instruction } = OPERATORS[operator as Operator];
  if (instruction) COMPUTING.set(operator as Operator, instructionNamed(instruction));
}

/** The instructions that move a value of a type. */
const movesOf = (type: ResultType): Moves => (type === 'i64' ? LONG : type === 'f64' ? DOUBLE : WORD);

function startsWith(tree: Expression, variable: Variable): boolean {
  let first = tree;
  while (first.args.length > 0) first = first.args[0];
  return first.op === 'variable' && first.variable === variable;
}

export class ExpressionEmitter {
  /** In a frameless procedure: whether the parameters that a tree reads are still needed after it. */
  isPeeking = false;
  /** Hears the line of each call or check, just before its instruction. */
  onSite: ((line: number) => void) | undefined = undefined;
  /** The variable that is read next is on the stack already. */
  private hasCopy = false;
  private readonly traced: Procedure | undefined;

  constructor(
    private readonly assembly: Assembly,
    private readonly references: References,
    procedure: Procedure,
    private readonly frame: FrameLayout,
    private readonly comparesByInstruction: boolean,
  ) {
    this.traced = procedure.source?.isTraced ? procedure : undefined;
  }

  /** If the `next` tree starts by reading what is assigned here, it finds a copy on the stack. */
  evaluate({ target, value }: Statement, next: Expression | undefined): void {
    const { first } = this.frame;
    // A copy costs nothing where one variable takes over the other's slot.
    const isInPlace =
      target && value.op === 'variable' && !target.isObserved && first[target.id] === first[value.variable.id];
    if (isInPlace && !this.hasCopy) return;
    this.push(value, 0);
    this.hasCopy = next !== undefined && wordsOf(value.type) === 1 && target !== undefined && startsWith(next, target);
    if (this.hasCopy) this.assembly.add(DUP);
    if (target) this.assign(target);
    else this.drop(value.type);
  }

  /** Leaves the value on the stack. */
  push(value: Expression, beneath: number): void {
    if (value.op === 'variable') this.read(value.variable);
    else if (value.op === 'constant') this.constant(value.type, value.bits);
    else if (value.op === 'compute' && isComparison(value.operator)) this.pushOutcome(value, value.operator, beneath);
    else {
      this.pushAll(value.args, beneath);
      this.operate(value, beneath);
    }
  }

  pushAll(values: readonly Expression[], beneath: number): void {
    let depth = beneath;
    for (let index = 0; index < values.length; index++) {
      if (index > 0) depth += wordsOf(values[index - 1].type);
      this.push(values[index], depth);
    }
  }

  /** Jumps if the condition's being other than zero is as `wanted`. */
  jumpIf(condition: Expression, wanted: boolean, target: Target, beneath: number): void {
    let comparison: Comparison = 'i32.ne';
    if (condition.op === 'compute' && isComparison(condition.operator)) {
      comparison = condition.operator;
      this.pushAll(condition.args, beneath);
    } else {
      this.push(condition, beneath);
      this.assembly.constant(0);
    }
    this.assembly.jump(COMPUTING.get(wanted ? comparison : OPPOSITES[comparison]) as Instruction, target);
  }

  /** Takes the value from the stack. */
  assign({ id, type }: Variable): void {
    const slot = this.frame.first[id];
    if (slot < 0) this.drop(type);
    else this.move(type, slot, true);
  }

  drop(type: ResultType): void {
    for (let count = wordsOf(type); count > 0; count--) this.assembly.add(POP);
  }

  private operate(value: Expression, beneath: number): void {
    const { assembly, references } = this;
    switch (value.op) {
      case 'load':
      case 'store':
        this.access(value.access, value.args[value.args.length - 1], value.op === 'store');
        break;
      case 'call':
        this.markSite(value.line);
        assembly.call(references.procedure(value.callee));
        break;
      case 'check':
      case 'element':
        this.markSite(value.line);
        if (value.op === 'check') assembly.add(CHECK);
        else assembly.add(ELEMENT).byte(value.shift);
        assembly.byte(beneath).address(references.procedure(value.failure));
        assembly.markBoundary();
        break;
      case 'compute': {
        const instruction = COMPUTING.get(value.operator);
        if (instruction) assembly.add(instruction);
        break;
      }
      case 'named':
        assembly.add(CONST).wordOf(references.value(value.named));
        break;
      case 'instruction':
        this.instruction(value.instruction, value.operands);
      // What is retyped, or was caught, is on the stack already.
    }
  }

  private access({ type, narrow, offset, isUnaligned }: MemoryAccess, address: Expression, isStore: boolean): void {
    const { read, write, readAny, writeAny, alignment } = ACCESSES[narrow ?? type];
    const known = wordOf(address);
    const isAligned = !isUnaligned || (known !== undefined && (known + offset) % alignment === 0);
    this.assembly.add(isAligned ? (isStore ? write : read) : isStore ? writeAny : readAny).short(offset);
  }

  private markSite(line: number): void {
    this.assembly.markSite(this.traced, this.traced ? line : 0);
    this.onSite?.(line);
  }

  private instruction(instruction: Instruction, operands: readonly number[]): void {
    const assembly = this.assembly.add(instruction);
    instruction.operands.forEach(({ width }, index) => {
      if (width === 'x') throw new Error(`${instruction.fullName} takes an address, which the IR cannot give`);
      assembly[width === 1 ? 'byte' : width === 2 ? 'short' : 'word'](operands[index]);
    });
  }

  private constant(type: ResultType, bits: number | bigint): void {
    if (typeof bits === 'number') this.assembly.add(CONST).word(bits);
    else this.instruction(movesOf(type).constant, wordsOfBits(bits));
  }

  private read({ id, type }: Variable): void {
    if (this.hasCopy) this.hasCopy = false;
    else if (!this.frame.taken) this.move(type, this.frame.first[id], false);
    else if (this.isPeeking) this.assembly.add(DUP);
  }

  private move(type: ResultType, slot: number, isStore: boolean): void {
    const moving = movesOf(type);
    const assembly = this.assembly.add(isStore ? moving.store : moving.load).byte(slot);
    if (moving !== WORD) assembly.byte(slot + 1);
  }

  private pushOutcome(comparison: Expression, operator: Comparison, beneath: number): void {
    if (!this.comparesByInstruction) {
      this.jumpToOutcome(comparison, beneath);
      return;
    }
    if (!OUTCOMES[operator] && !OUTCOMES[MIRRORS[operator]]) {
      this.pushOutcome(comparison, OPPOSITES[operator], beneath);
      this.assembly.constant(0);
      this.assembly.add(OUTCOMES['i32.eq'] as Instruction);
      return;
    }
    const { args, effects } = comparison;
    const isMirrored = !OUTCOMES[operator];
    const mayReorder = !this.frame.taken && !this.hasCopy && !(effects & Effect.unwinds) && commute(args[0], args[1]);
    this.pushAll(isMirrored && mayReorder ? args.toReversed() : args, beneath);
    if (isMirrored && !mayReorder) this.assembly.add(SWAP);
    this.assembly.add(OUTCOMES[isMirrored ? MIRRORS[operator] : operator] as Instruction);
  }

  private jumpToOutcome(comparison: Expression, beneath: number): void {
    const { assembly } = this;
    const holds = assembly.labels.add('holds');
    const done = assembly.labels.add('compared');
    this.jumpIf(comparison, true, holds, beneath);
    assembly.constant(0);
    assembly.jump(GOTO, done);
    assembly.label(holds);
    assembly.constant(1);
    assembly.label(done);
  }
}

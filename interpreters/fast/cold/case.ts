// What the case of one instruction is written with. All that the instruction table says is done here: where the
// operands are, that the stack has the inputs and room for the outputs, and how far it and the pc then move.
//
// A case *leaves* its instruction to the plain interpreter if anything is unusual, so it must make all its checks
// before it changes anything. It branches only at its own top level, where the depths of the labels are known.

import type { Instruction } from '../../../src/instructions.ts';
import { Layout } from '../../memory.ts';
import type { Code } from '../emit/wasm-expressions.ts';
import { Wasm } from '../emit/wasm-opcodes.ts';
import { STACK_BIAS, State } from './state.ts';
import {
  above,
  add,
  b,
  branch,
  branchIf,
  Local,
  load,
  loadByte,
  type Operand,
  op,
  pc,
  set,
  shl,
  state,
  store,
  sub,
  top,
} from './words.ts';

/** Writes what is particular to an instruction. */
export type Body = (it: Case) => Code[];
/** By opcode. */
export type Cases = Readonly<Record<number, Body>>;

/** Where a case can go, by how many labels lie between it and the innermost. module.ts has the code at each. */
export const Label = { jumped: 0, arrived: 1, step: 2, leave: 3 } as const;

/** An instruction starts with its family, its number, and the count of its operand bytes. */
export const HEAD_BYTES = 3;
export const operandBytes = loadByte(pc, Layout.code + 2);

const LOADS: Readonly<Record<number, number>> = { 1: Wasm.i32Load8U, 2: Wasm.i32Load16U, 4: Wasm.i32Load };

/** The bytes of its operands, but for a code address. */
export const fixedBytesOf = ({ operands }: Pick<Instruction, 'operands'>): number =>
  operands.reduce((sum, { width }) => sum + (width === 'x' ? 0 : width), 0);

export const hasTarget = ({ operands }: Instruction): boolean => operands.at(-1)?.width === 'x';

/** The code address that takes the current instruction's operand bytes from `offset` on. */
export function targetAt(offset: Operand): Code {
  const mask = op(Wasm.i32ShrU, -1, shl(sub(add(offset, 4), operandBytes), 3));
  return op(Wasm.i32And, load(add(pc, offset), Layout.code + HEAD_BYTES), mask);
}

export class Case {
  /** `depth` is that of the innermost Label. */
  constructor(
    readonly instruction: Instruction,
    private readonly depth: number,
  ) {}

  /** By its name in the table. With a load of its own, it may take in those after it. */
  operand(name: string, instruction?: number): Code {
    const { operands } = this.instruction;
    const index = operands.findIndex((each) => each.name === name);
    const offset = fixedBytesOf({ operands: operands.slice(0, index) });
    const { width } = operands[index];
    return width === 'x' ? targetAt(offset) : load(pc, Layout.code + HEAD_BYTES + offset, instruction ?? LOADS[width]);
  }

  /** The address of the instruction after it. */
  get next(): Code {
    const { instruction } = this;
    if (hasTarget(instruction)) return add(add(pc, HEAD_BYTES), operandBytes);
    return add(pc, HEAD_BYTES + fixedBytesOf(instruction));
  }

  /** Words are numbered from the lowest that it pops. The outputs take the places of the inputs. */
  input(word: number, instruction?: number): Code {
    return load(top, this.offsetOf(word), instruction);
  }

  output(word: number, value: Operand, instruction?: number): Code {
    return store(top, this.offsetOf(word), value, instruction);
  }

  leaveIf(condition: Code): Code {
    return branchIf(this.depth + Label.leave, condition);
  }

  /** Goes to the label at once, so the stack and the pc must have been moved. */
  goTo(label: number): Code {
    return branch(this.depth + label);
  }

  /** Ends the instruction with a jump, if the condition holds. The address must be within the code. */
  jump(address: Code, condition?: Code): Code[] {
    if (!condition) return [set(Local.a, address), ...this.ending(), this.goTo(Label.jumped)];
    return [
      set(Local.b, condition),
      set(Local.a, address),
      ...this.ending(),
      branchIf(this.depth + Label.jumped, b),
      this.goTo(Label.step),
    ];
  }

  /** The whole case. A body that does not end in a branch of its own goes on to the next instruction. */
  around(body: readonly Code[]): Code {
    const { pops, pushes } = this.instruction;
    const lacksInputs = this.leaveIf(above(add(state(State.stackBottom), 4 * pops), top));
    const lacksRoom = this.leaveIf(above(add(top, 4 * (pushes - pops)), state(State.stackPaid)));
    const ending = body.at(-1)?.[0] === Wasm.br ? [] : [...this.ending(), this.goTo(Label.step)];
    return [pops > 0 ? lacksInputs : [], pushes > pops ? lacksRoom : [], ...body, ...ending].flat();
  }

  private ending(): Code[] {
    const { pops, pushes } = this.instruction;
    return [pushes === pops ? [] : set(Local.top, add(top, 4 * (pushes - pops))), set(Local.pc, this.next)];
  }

  private offsetOf(word: number): number {
    return STACK_BIAS + 4 * (word - this.instruction.pops);
  }
}

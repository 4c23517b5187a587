// The code at the start of an image, which asks the interpreter what it has and binds routines to the rest.
//
// It scans the rules in order of preference and starts again after each one it binds. A rule that is bound is never
// bound again, so the scans end.

import { GENERATED, type OperandValue, type Statement } from '../src/assembler/index.ts';
import { findInstruction, type Instruction, instructionWithOpcode } from '../src/instructions.ts';
import { isInTable, needsOf, type Routine, type Rule } from './library.ts';

const JIMPL = findInstruction('uni:jimpl') as Instruction;
const JNIMPL = findInstruction('uni:jnimpl') as Instruction;
const BIND = findInstruction('uni:bind') as Instruction;
const { file, line, offset } = GENERATED;

export class BindingSequence {
  readonly statements: Statement[] = [];
  private readonly instructions = new Map<number, Instruction>();
  private readonly entryOf: (routine: Routine) => string;

  constructor(declared: readonly Instruction[], entryOf: (routine: Routine) => string) {
    for (const instruction of declared) this.instructions.set(instruction.opcode, instruction);
    this.entryOf = entryOf;
  }

  /** For any machine. */
  scan(rules: readonly Rule[]): void {
    this.label('scan');
    for (const [index, rule] of rules.entries()) {
      const next = `rule${index + 1}`;
      const own = rule.routines.map(({ opcode }) => opcode).filter((opcode) => rule.unless.includes(opcode));
      // A group's init routine comes first: it shows at once that the group is bound already.
      for (const opcode of new Set([rule.init ?? own[0] ?? rule.routines[0].opcode, ...rule.unless])) {
        this.uni(JIMPL, opcode, next);
      }
      for (const opcode of needsOf(rule)) this.uni(JNIMPL, opcode, next);
      this.bind(rule);
      this.jump('scan');
      this.label(next);
    }
  }

  bind({ routines, init }: Rule): void {
    for (const routine of routines) this.uni(BIND, routine.opcode, this.entryOf(routine));
    if (init !== undefined) this.add(this.instruction(init), []);
  }

  /** Executes whichever is still missing, so that the interpreter reports it before the program starts. */
  demand(opcodes: readonly number[]): void {
    for (const opcode of opcodes.filter(isInTable)) {
      const present = `has.${this.instruction(opcode).fullName.replace(':', '.')}`;
      this.uni(JIMPL, opcode, present);
      this.statements.push({ kind: 'bytes', file, line, offset, bytes: [opcode >> 8, opcode & 0xff, 0] });
      this.label(present);
    }
  }

  jump(target: string): void {
    this.uni(JIMPL, JIMPL.opcode, target);
  }

  private uni(asking: Instruction, opcode: number, target: string): void {
    const instruction = this.instruction(opcode);
    this.add(asking, instruction ? [{ kind: 'opcode', instruction }, target] : [opcode >> 8, opcode & 0xff, target]);
  }

  private add(instruction: Instruction, operands: OperandValue[]): void {
    this.statements.push({ kind: 'instruction', file, line, offset, instruction, operands });
  }

  private label(name: string): void {
    this.statements.push({ kind: 'label', file, line, offset, name });
  }

  private instruction(opcode: number): Instruction {
    return instructionWithOpcode(opcode) ?? (this.instructions.get(opcode) as Instruction);
  }
}

// The code at the start of an image, which asks the interpreter what it has and binds routines to the rest.
//
// A *scan* goes through rules in order of preference, and starts again when it binds what an earlier one needs. A rule
// that is bound is never bound again, so it ends. Where rules in a row need the same instruction, it asks about that
// once. The first scan completes the base families, and the second builds the rest on them.

import { GENERATED, type OperandValue, type Statement } from '../src/assembler/index.ts';
import { findInstruction, type Instruction, instructionWithOpcode } from '../src/instructions.ts';
import { Knowledge } from './knowledge.ts';
import { isBasic, isBasicOpcode, isInTable, type Routine, type Rule } from './library.ts';

const JIMPL = findInstruction('uni:jimpl') as Instruction;
const JNIMPL = findInstruction('uni:jnimpl') as Instruction;
const BIND = findInstruction('uni:bind') as Instruction;
const { file, line, offset } = GENERATED;

/** Whether the machine has an instruction that every rule up to `end` needs. If not, the scan goes on from there. */
interface Question {
  readonly opcode: number;
  readonly end: number;
}

/** What a rule has yet to ask, the longest lasting first. None outlasts `limit`, where a jump may have passed it by. */
function questionsAt(index: number, needs: readonly number[][], open: readonly Question[], limit: number): Question[] {
  const questions: Question[] = [];
  for (const opcode of needs[index]) {
    if (open.some((question) => question.opcode === opcode)) continue;
    let end = index + 1;
    while (end < limit && needs[end].includes(opcode)) end++;
    questions.push({ opcode, end });
  }
  return questions.sort((a, b) => b.end - a.end);
}

function reasonsToPassOver({ routines, unless, init }: Rule): Iterable<number> {
  if (unless.length === 1 && unless[0] === routines[0].opcode && init === undefined) return unless;
  // A group's init routine comes first: it shows at once that the group is bound already.
  const own = routines.find(({ opcode }) => unless.includes(opcode)) ?? routines[0];
  return new Set([init ?? own.opcode, ...unless]);
}

export class BindingSequence {
  readonly statements: Statement[] = [];
  private readonly instructions = new Map<number, Instruction>();
  private readonly knowledge = new Knowledge();
  private readonly entryOf: (routine: Routine) => string;

  constructor(declared: readonly Instruction[], entryOf: (routine: Routine) => string) {
    for (const instruction of declared) this.instructions.set(instruction.opcode, instruction);
    this.entryOf = entryOf;
  }

  /** For any machine. It stops one that still lacks any of the `demanded` instructions. */
  ask(rules: readonly Rule[], demanded: readonly number[]): void {
    // A program's own routine for a base instruction may need any family, and then one scan takes all the rules.
    const hasOneScan = rules.some(
      (rule) => !rule.name && isBasic(rule) && !rule.routines[0].needs.every(isBasicOpcode),
    );
    const isFirst = (rule: Rule): boolean => hasOneScan || isBasic(rule);
    this.scan('first', rules.filter(isFirst));
    this.demand(demanded.filter(isBasicOpcode));
    this.scan(
      'second',
      rules.filter((rule) => !isFirst(rule)),
    );
    this.demand(demanded);
  }

  private scan(name: string, rules: readonly Rule[]): void {
    const needs = rules.map((rule) => this.knowledge.pass(rule));
    /** What the rules so far may have been passed over for. */
    const awaited = new Set<number>();
    /** The questions that hold for this rule too, with the one that ends soonest last. */
    const open: Question[] = [];
    this.label(`${name}.rule0`);
    for (let index = 0; index < rules.length; index++) {
      const rule = rules[index];
      const next = `${name}.rule${index + 1}`;
      while (open.at(-1)?.end === index) open.pop();
      const questions = questionsAt(index, needs, open, open.at(-1)?.end ?? rules.length);
      for (const question of questions) {
        if (question.end === index + 1) break;
        this.uni(JNIMPL, question.opcode, `${name}.rule${question.end}`);
        open.push(question);
      }
      for (const opcode of reasonsToPassOver(rule)) this.uni(JIMPL, opcode, next);
      for (const { opcode, end } of questions) if (end === index + 1) this.uni(JNIMPL, opcode, next);
      this.bind(rule);
      if (rule.routines.some(({ opcode }) => awaited.has(opcode))) this.jump(`${name}.rule0`);
      for (const opcode of needs[index]) awaited.add(opcode);
      this.label(next);
    }
  }

  /** A machine with more than the target may keep a group's state itself, and must then not get a second home for it. */
  bindForTarget(rule: Rule): void {
    const kept = rule.name === undefined ? undefined : rule.routines.find(({ opcode }) => rule.unless.includes(opcode));
    const after = `after.${rule.name?.replaceAll('-', '.')}`;
    if (kept) this.uni(JIMPL, kept.opcode, after);
    this.bind(rule);
    if (kept) this.label(after);
  }

  bind({ routines, init }: Rule): void {
    for (const routine of routines) this.uni(BIND, routine.opcode, this.entryOf(routine));
    if (init !== undefined) this.add(this.instruction(init), []);
  }

  /** Executes whichever is still missing, so that the interpreter reports it before the program starts. */
  demand(opcodes: readonly number[]): void {
    for (const opcode of opcodes.filter(isInTable)) {
      if (this.knowledge.isPresent(opcode)) continue;
      const present = `has.${this.instruction(opcode).fullName.replace(':', '.')}`;
      this.uni(JIMPL, opcode, present);
      this.statements.push({ kind: 'bytes', file, line, offset, bytes: [opcode >> 8, opcode & 0xff, 0] });
      this.label(present);
      this.knowledge.add(opcode);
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

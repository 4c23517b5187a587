// Collects assembly statements, and gives out labels that are readable and unique.

import { GENERATED, type OperandValue, type Statement } from '../../../src/assembler/statements.ts';
import type { Instruction } from '../../../src/instructions.ts';
import type { Field } from '../../../src/symbols.ts';
import { instructionNamed } from '../ir/expressions.ts';
import type { NamedValue, Procedure } from '../ir/nodes.ts';

const { file, line, offset } = GENERATED;

const startsFrame = (statement: Statement): boolean =>
  statement.kind === 'instruction' && ['CALL', 'CHECK', 'ELEMENT'].includes(statement.instruction.name);

export class Assembly {
  statements: Statement[] = [];
  /** Words on the stack after the last instruction, which a failing check must drop. */
  depth = 0;
  private statementStart = 0;
  /** How often each name was wanted. The assembler has two of its own. */
  private readonly taken = new Map(['AddressWidth', 'ImageSize'].map((name) => [name, 1]));
  private readonly labels = new Map<Procedure, string>();
  private readonly aliases = new Map<NamedValue, string>();

  /** By a name such as `stk32 add`. */
  emit(name: string, ...operands: OperandValue[]): void {
    this.instruction(instructionNamed(name), operands);
  }

  instruction(instruction: Instruction, operands: readonly OperandValue[]): void {
    this.depth += instruction.pushes - instruction.pops;
    this.statements.push({ kind: 'instruction', file, line, offset, instruction, operands });
  }

  /** For a place that nothing can reach. */
  stop(): void {
    this.statements.push({ kind: 'bytes', file, line, offset, bytes: [0, 63, 0] });
  }

  label(name: string): void {
    this.statements.push({ kind: 'label', file, line, offset, name });
  }

  startStatement(): void {
    this.depth = 0;
    this.statementStart = this.statements.length;
  }

  /** Goes as early as it can, so that it divides no expression: after the last call or label of this statement. */
  labelStatement(name: string): void {
    const { statements } = this;
    let at = statements.length;
    while (at > this.statementStart && !startsFrame(statements[at - 1]) && statements[at - 1].kind !== 'label') at--;
    statements.splice(at, 0, { kind: 'label', file, line, offset, name });
  }

  /** Defines every name that `aliasOf` gave out, with the value that it has now. */
  defineAliases(): void {
    for (const [{ value }, name] of this.aliases)
      this.statements.push({ kind: 'alias', file, line, offset, name, value });
  }

  comment(text: string): void {
    this.statements.push({ kind: 'comment', file, line, offset, text });
  }

  startFunction(name: string): void {
    this.statements.push({ kind: 'function', file, line, offset, name });
  }

  source(sourceFile: string, sourceLine: number): void {
    this.statements.push({ kind: 'source', file, line, offset, sourceFile, sourceLine });
  }

  local(slot: number, name: string, type: string): void {
    this.statements.push({ kind: 'local', file, line, offset, slot, name, type });
  }

  field(field: Field): void {
    this.statements.push({ kind: 'field', file, line, offset, field });
  }

  section(name: string): void {
    this.statements.push({ kind: 'section', file, line, offset, name });
  }

  /** A program may name things with any characters, so all but the harmless ones are replaced. */
  unique(wanted: string): string {
    const name = wanted.replace(/(?!^@)[^\w.$<>[]|^\d|^$/g, '_');
    const count = (this.taken.get(name) ?? 0) + 1;
    this.taken.set(name, count);
    return count === 1 ? name : `${name}#${count}`;
  }

  labelOf(procedure: Procedure): string {
    if (procedure.assembly) return procedure.label as string;
    return this.nameOnce(this.labels, procedure, procedure.label ?? procedure.name);
  }

  aliasOf(named: NamedValue): string {
    return this.nameOnce(this.aliases, named, named.name);
  }

  private nameOnce<Key>(names: Map<Key, string>, key: Key, wanted: string): string {
    let name = names.get(key);
    if (name === undefined) {
      name = this.unique(wanted);
      names.set(key, name);
    }
    return name;
  }
}

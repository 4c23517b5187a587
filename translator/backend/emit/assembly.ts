// Packed code, with what the emitter has to remember while it writes some.

import { type Label, type LabelGroup, PackedCode, type Target } from '../../../src/assembler/packed.ts';
import { GENERATED } from '../../../src/assembler/statements.ts';
import { type Instruction, STOP_OPCODE } from '../../../src/instructions.ts';
import { instructionNamed } from '../ir/expressions.ts';
import type { Procedure } from '../ir/nodes.ts';
import type { TraceSite } from '../ir/program.ts';

const { file, line, offset } = GENERATED;

export const CONST = instructionNamed('stk32 const');
export const POP = instructionNamed('stk32 pop');
export const GOTO = instructionNamed('stk32 goto');
export const CALL = instructionNamed('flow call');

export class Assembly extends PackedCode {
  /** The places where a procedure's line changes, as far as return addresses can tell, for stack traces. */
  readonly sites: TraceSite[] = [];
  /** Where a site can go without dividing an expression: after the last call or label of this statement. */
  private boundary = 0;
  private boundaryAddresses = 0;

  constructor(readonly labels: LabelGroup) {
    super(GENERATED);
  }

  constant(value: number): void {
    this.add(CONST).word(value);
  }

  jump(instruction: Instruction, target: Target): void {
    this.add(instruction).address(target);
  }

  call(target: Target): void {
    this.add(CALL).address(target).markDestination();
    this.markBoundary();
  }

  /** For a place that nothing can reach. */
  stop(): void {
    this.addOpcode(STOP_OPCODE);
  }

  label(label: Label): void {
    this.place(label);
    this.markBoundary();
  }

  markBoundary(): void {
    this.boundary = this.fixed;
    this.boundaryAddresses = this.addresses;
  }

  /** The next instruction may start a frame. Code that is not traced has no procedure, and line 0. */
  markSite(procedure: Procedure | undefined, sourceLine: number): void {
    const { sites } = this;
    const last = sites.length > 0 ? sites[sites.length - 1] : undefined;
    if (last && last.procedure === procedure && last.line === sourceLine) return;
    const label = this.labels.add('at');
    this.place(label, this.boundary, this.boundaryAddresses);
    sites.push({ label, procedure, line: sourceLine });
  }

  startFunction(name: string): void {
    this.note({ kind: 'function', file, line, offset, name });
  }

  source(sourceFile: string, sourceLine: number): void {
    this.note({ kind: 'source', file, line, offset, sourceFile, sourceLine });
  }

  scope(scope: number): void {
    this.note({ kind: 'scope', file, line, offset, scope });
  }

  local(slot: number, name: string, type: string): void {
    this.note({ kind: 'local', file, line, offset, slot, name, type });
  }
}

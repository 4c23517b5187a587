// The library as the build leaves it: parsed and sorted into rules already, as JSON. Each routine and each fragment is a
// text within that, which is decoded only if an image needs it.

import { forEachStatement, type OperandValue, type Statement } from '../src/assembler/statements.ts';
import type { SourceFile } from '../src/diagnostics.ts';
import { type Instruction, instructionWithOpcode } from '../src/instructions.ts';
import { type Fragment, isInTable, type Library, type Routine, type Rule } from './library.ts';

/** `block` and `fragments` are indexes into `blocks`. */
type StoredRoutine = Omit<Routine, 'block' | 'fragments'> & { block: number; fragments: number[] };

interface Stored {
  readonly rules: readonly (Omit<Rule, 'routines'> & { routines: StoredRoutine[] })[];
  readonly aliases: readonly (readonly [file: number, alias: StoredStatement])[];
  readonly declared: readonly Instruction[];
  /** Those that routines execute and the table lacks. */
  readonly outsideTable: readonly Instruction[];
  readonly files: readonly string[];
  readonly blocks: readonly (readonly [file: number, json: string])[];
}

/** An instruction is its opcode, and as an operand, that in a list. */
type StoredOperand = Exclude<OperandValue, { kind: 'opcode' }> | [opcode: number];
type StoredStatement =
  | [line: number, opcode: number, operands: StoredOperand[]]
  | [line: number, label: string]
  | [line: number, other: { instruction?: number; body?: StoredStatement[] }];

function store(statement: Statement): StoredStatement {
  const { file, line, offset, ...rest } = statement;
  if (statement.kind === 'label') return [line, statement.name];
  if (statement.kind === 'instruction') {
    const operands = statement.operands.map((operand): StoredOperand => {
      return typeof operand === 'object' && operand.kind === 'opcode' ? [operand.instruction.opcode] : operand;
    });
    return [line, statement.instruction.opcode, operands];
  }
  const instruction = 'instruction' in statement ? statement.instruction.opcode : undefined;
  // The linker makes the generated routines afresh, so what is packed in them is never read.
  const body = 'body' in statement ? statement.body.filter(({ kind }) => kind !== 'packed').map(store) : undefined;
  return [line, { ...rest, instruction, body }];
}

export function prepareLibrary({ rules, aliases, declared }: Library): string {
  const routines = rules.flatMap((rule) => rule.routines);
  const blocks = [...new Set(routines.flatMap(({ block, fragments }) => [block, ...fragments]))];
  const files = [...new Set([...aliases, ...blocks].map(({ file }) => file.name))];
  const outsideTable = new Map(declared.map((instruction) => [instruction.opcode, instruction]));
  forEachStatement(blocks, (each) => {
    if (each.kind === 'instruction' && !isInTable(each.instruction.opcode))
      outsideTable.set(each.instruction.opcode, each.instruction);
  });
  const storeRoutine = ({ block, fragments, ...rest }: Routine): StoredRoutine => ({
    ...rest,
    block: blocks.indexOf(block),
    fragments: fragments.map((fragment) => blocks.indexOf(fragment)),
  });
  const stored: Stored = {
    rules: rules.map((rule) => ({ ...rule, routines: rule.routines.map(storeRoutine) })),
    aliases: aliases.map((alias) => [files.indexOf(alias.file.name), store(alias)]),
    declared,
    outsideTable: [...outsideTable.values()],
    files,
    blocks: blocks.map((block) => [files.indexOf(block.file.name), JSON.stringify(store(block))]),
  };
  return JSON.stringify(stored);
}

export function readPreparedLibrary(text: string): Library {
  const stored: Stored = JSON.parse(text);
  const decoder = new Decoder(stored);
  return {
    rules: stored.rules.map(({ routines, name, unless, init, edge }) => ({
      routines: routines.map((routine) => new PreparedRoutine(routine, decoder)),
      name,
      unless,
      init,
      edge,
    })),
    aliases: stored.aliases.map((alias) => decoder.statement(alias[1], decoder.files[alias[0]])),
    declared: stored.declared,
  };
}

class PreparedRoutine implements Routine {
  readonly opcode: number;
  readonly needs: readonly number[];

  constructor(
    private readonly stored: StoredRoutine,
    private readonly decoder: Decoder,
  ) {
    this.opcode = stored.opcode;
    this.needs = stored.needs;
  }

  get block(): Routine['block'] {
    return this.decoder.block(this.stored.block) as Routine['block'];
  }

  get fragments(): Fragment[] {
    return this.stored.fragments.map((index) => this.decoder.block(index) as Fragment);
  }
}

class Decoder {
  /** The build has found them to be free of errors, so no message will quote their text. */
  readonly files: readonly SourceFile[];
  private readonly outsideTable = new Map<number, Instruction>();
  private readonly decoded: Statement[];

  constructor(private readonly stored: Stored) {
    this.files = stored.files.map((name) => ({ name, text: '' }));
    this.decoded = new Array(stored.blocks.length);
    for (const instruction of stored.outsideTable) this.outsideTable.set(instruction.opcode, instruction);
  }

  block(index: number): Statement {
    const block = this.stored.blocks[index];
    this.decoded[index] ??= this.statement(JSON.parse(block[1]), this.files[block[0]]);
    return this.decoded[index];
  }

  statement(stored: StoredStatement, file: SourceFile): Statement {
    const line = stored[0];
    const what = stored[1];
    if (typeof what === 'string') return { kind: 'label', file, line, offset: 0, name: what };
    if (typeof what === 'number') {
      const operands = stored[2] as OperandValue[];
      for (let index = 0; index < operands.length; index++) {
        const operand = operands[index];
        if (Array.isArray(operand)) operands[index] = { kind: 'opcode', instruction: this.instruction(operand[0]) };
      }
      return { kind: 'instruction', file, line, offset: 0, instruction: this.instruction(what), operands };
    }
    const statement: Record<string, unknown> = Object.assign(what, { file, line, offset: 0 });
    if (what.instruction !== undefined) statement.instruction = this.instruction(what.instruction);
    if (what.body) statement.body = what.body.map((each) => this.statement(each, file));
    return statement as unknown as Statement;
  }

  private instruction(opcode: number): Instruction {
    return instructionWithOpcode(opcode) ?? (this.outsideTable.get(opcode) as Instruction);
  }
}

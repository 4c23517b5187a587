// The library as the build leaves it: parsed and sorted into rules already, as lines of JSON. The first is an index.
// Each of the others is a routine or a fragment, and is decoded only if an image needs it.

import { forEachStatement, type OperandValue, type Statement } from '../src/assembler/statements.ts';
import type { SourceFile } from '../src/diagnostics.ts';
import { type Instruction, instructionWithOpcode } from '../src/instructions.ts';
import { type Fragment, isInTable, type Library, type Routine, type Rule } from './library.ts';

/** `block` and `fragments` are indexes of the later lines. */
type StoredRoutine = Omit<Routine, 'block' | 'fragments'> & { block: number; fragments: number[] };

interface Stored {
  readonly rules: readonly (Omit<Rule, 'routines'> & { routines: StoredRoutine[] })[];
  readonly aliases: readonly (readonly [file: number, alias: StoredStatement])[];
  readonly declared: readonly Instruction[];
  /** Those that routines name by number alone. */
  readonly unnamed: readonly Instruction[];
  readonly files: readonly string[];
  readonly filesOfBlocks: readonly number[];
}

/** An instruction is its opcode, and as an operand, that in a list. */
type StoredOperand = Exclude<OperandValue, { kind: 'opcode' }> | [opcode: number];
type StoredStatement =
  | [line: number, opcode: number, operands: StoredOperand[]]
  | [line: number, label: string]
  | [line: number, routine: [opcode: number], body: StoredStatement[]]
  | [line: number, other: { body?: StoredStatement[] }];

function store(statement: Statement): StoredStatement {
  const { file, line, offset, ...rest } = statement;
  if (statement.kind === 'label') return [line, statement.name];
  if (statement.kind === 'instruction') {
    const operands = statement.operands.map((operand): StoredOperand => {
      return typeof operand === 'object' && operand.kind === 'opcode' ? [operand.instruction.opcode] : operand;
    });
    return [line, statement.instruction.opcode, operands];
  }
  // The linker makes the generated routines afresh, so what is packed in them is never read.
  const body = 'body' in statement ? statement.body.filter(({ kind }) => kind !== 'packed').map(store) : undefined;
  return statement.kind === 'routine' ? [line, [statement.instruction.opcode], body ?? []] : [line, { ...rest, body }];
}

export function prepareLibrary({ rules, aliases, declared }: Library): string {
  const routines = rules.flatMap((rule) => rule.routines);
  const blocks = [...new Set(routines.flatMap(({ block, fragments }) => [block, ...fragments]))];
  const files = [...new Set([...aliases, ...blocks].map(({ file }) => file.name))];
  const isKnown = (opcode: number): boolean => isInTable(opcode) || declared.some((each) => each.opcode === opcode);
  const unnamed = new Map<number, Instruction>();
  forEachStatement(blocks, (each) => {
    if (each.kind === 'instruction' && !isKnown(each.instruction.opcode))
      unnamed.set(each.instruction.opcode, each.instruction);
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
    unnamed: [...unnamed.values()],
    files,
    filesOfBlocks: blocks.map((block) => files.indexOf(block.file.name)),
  };
  return [stored, ...blocks.map(store)].map((each) => JSON.stringify(each)).join('\n');
}

export function readPreparedLibrary(text: string): Library {
  const lines = text.split('\n');
  const stored: Stored = JSON.parse(lines[0]);
  const decoder = new Decoder(stored, lines.slice(1));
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

  constructor(
    private readonly stored: Stored,
    private readonly blocks: readonly string[],
  ) {
    this.files = stored.files.map((name) => ({ name, text: '' }));
    this.decoded = new Array(blocks.length);
    for (const instruction of stored.declared.concat(stored.unnamed))
      this.outsideTable.set(instruction.opcode, instruction);
  }

  block(index: number): Statement {
    this.decoded[index] ??= this.statement(
      JSON.parse(this.blocks[index]),
      this.files[this.stored.filesOfBlocks[index]],
    );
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
    if (Array.isArray(what)) {
      const body = this.body(stored[2] as StoredStatement[], file);
      return { kind: 'routine', file, line, offset: 0, instruction: this.instruction(what[0]), body };
    }
    const other = { file, line, offset: 0, ...what };
    return (what.body ? { ...other, body: this.body(what.body, file) } : other) as Statement;
  }

  private body(stored: readonly StoredStatement[], file: SourceFile): Statement[] {
    const body: Statement[] = [];
    for (let index = 0; index < stored.length; index++) body.push(this.statement(stored[index], file));
    return body;
  }

  private instruction(opcode: number): Instruction {
    return instructionWithOpcode(opcode) ?? (this.outsideTable.get(opcode) as Instruction);
  }
}

// The statements that are a keyword and its arguments. Each reader starts with the keyword as the current word.

import { quote } from '../diagnostics.ts';
import type { Instruction, Operand } from '../instructions.ts';
import { LAST_FAMILY, LAST_NUMBER } from '../instructions.ts';
import { isDataDescription } from '../symbol-checks.ts';
import { parseJson } from '../symbol-file.ts';
import { LineError, type LineReader } from './line-reader.ts';
import type { Statement } from './statements.ts';
import { type FamilyWords, FIRST_DECLARED_FAMILY } from './vocabulary.ts';
import type { WordTable } from './word-table.ts';

const MAX_OPERAND_BYTES = 255;
const WIDEST_OPERAND = 4;

type DirectiveReader = (reader: LineReader, families: WordTable<FamilyWords>) => Statement;

export const DIRECTIVES = {
  alias(reader: LineReader): Statement {
    const at = reader.position();
    const name = reader.nextName('a name');
    if (!reader.nextWord()) return { kind: 'alias', ...at, name, value: undefined };
    const isName = reader.number() === undefined && reader.commentHint() === '';
    const value = isName ? reader.name(reader.end) : reader.integer('a number', -(2 ** 31), 2 ** 32 - 1);
    return { kind: 'alias', ...at, name, value };
  },

  Bytes(reader: LineReader): Statement {
    const at = reader.position();
    const bytes: number[] = [];
    while (reader.nextWord()) bytes.push(reader.integer('a byte', -128, 255) & 0xff);
    return { kind: 'bytes', ...at, bytes };
  },

  Instruction(reader: LineReader, families: WordTable<FamilyWords>): Statement {
    return { kind: 'declaration', ...reader.position(), instruction: declare(reader, families) };
  },

  AddressWidth(reader: LineReader): Statement {
    return { kind: 'addressWidth', ...reader.position(), width: reader.nextInteger('a width', 2, 4) };
  },

  Section(reader: LineReader): Statement {
    return { kind: 'section', ...reader.position(), name: reader.nextString('a name') };
  },

  Source(reader: LineReader): Statement {
    // The one directive that is common enough for a spread to cost.
    const { file, line, start: offset } = reader;
    const sourceFile = reader.nextString('a file name');
    return { kind: 'source', file, line, offset, sourceFile, sourceLine: reader.nextInteger('a line', 0, 2 ** 31 - 1) };
  },

  Function(reader: LineReader): Statement {
    return { kind: 'function', ...reader.position(), name: reader.nextString('a name') };
  },

  Local(reader: LineReader): Statement {
    const at = reader.position();
    const slot = reader.nextInteger('a slot', 0, 0xffff);
    return { kind: 'local', ...at, slot, name: reader.nextString('a name'), type: reader.nextString('a type') };
  },

  Field: (reader: LineReader): Statement => readField(reader, false),
  Static: (reader: LineReader): Statement => readField(reader, true),

  Scope(reader: LineReader): Statement {
    return { kind: 'scope', ...reader.position(), scope: reader.nextInteger('a scope', 0, 2 ** 31 - 1) };
  },

  Data(reader: LineReader): Statement {
    const at = reader.position();
    const data = parseJson(reader.nextString('a description'));
    if (!isDataDescription(data))
      throw new LineError('this is not a description of data, as src/symbol-data.ts has it');
    return { kind: 'data', ...at, describe: () => data };
  },
} satisfies Record<string, DirectiveReader>;

function readField(reader: LineReader, isStatic: boolean): Statement {
  const at = reader.position();
  const offset = reader.nextInteger(isStatic ? 'an address' : 'an offset', 0, 2 ** 32 - 1);
  return {
    kind: 'field',
    ...at,
    field: { offset, name: reader.nextString('a name'), type: reader.nextString('a type'), isStatic },
  };
}

/** Repeating a declaration is allowed, so that files which share one can be joined. */
function declare(reader: LineReader, families: WordTable<FamilyWords>): Instruction {
  reader.expectWord('a family');
  const family = reader.family(families);
  if (family.number < FIRST_DECLARED_FAMILY) {
    throw new LineError(`only families ${FIRST_DECLARED_FAMILY} to ${LAST_FAMILY} take new instructions; try "own"`);
  }
  const number = reader.nextInteger('an instruction number', 0, LAST_NUMBER);
  const name = reader.nextName('a name');
  const nameStart = reader.start;
  const instruction = family.invent(number, name.toUpperCase(), readWidths(reader));

  const earlier = family.byNumber.get(number) ?? family.byName.get(name);
  if (!earlier) family.add(instruction);
  else if (declarationOf(earlier) !== declarationOf(instruction)) {
    reader.start = nameStart;
    throw new LineError(`this conflicts with the earlier ${quote(declarationOf(earlier))}`);
  }
  return earlier ?? instruction;
}

function readWidths(reader: LineReader): Operand['width'][] {
  const widths: Operand['width'][] = [];
  let total = 0;
  while (reader.nextWord()) {
    const width = /^[ax]$/i.test(reader.word()) ? 'x' : reader.integer('x, a, or a width', 1, WIDEST_OPERAND);
    total += width === 'x' ? WIDEST_OPERAND : width;
    if (total > MAX_OPERAND_BYTES)
      throw new LineError(`an instruction holds at most ${MAX_OPERAND_BYTES} operand bytes`);
    widths.push(width);
  }
  return widths;
}

export function declarationOf({ familyName, number, name, operands }: Instruction): string {
  const widths = operands.map(({ width }, index) => (width === 'x' && index < operands.length - 1 ? 'a' : width));
  return ['Instruction', familyName, number, name, ...widths].join(' ');
}

// Reads the parts of a statement: numbers, names, strings, mnemonics and operands.

import { quote } from '../diagnostics.ts';
import { INSTRUCTIONS, type Instruction, LAST_NUMBER } from '../instructions.ts';
import { didYouMean } from '../suggest.ts';
import { readNumber, Scanner } from './scanner.ts';
import { isLinkName, type OperandValue } from './statements.ts';
import type { FamilyWords } from './vocabulary.ts';
import type { WordTable } from './word-table.ts';

/** Abandons a line. The parser reports it at the current word and carries on with the next line. */
export class LineError extends Error {}

const NO_OPERANDS: readonly OperandValue[] = [];

export class LineReader extends Scanner {
  expectWord(what: string): void {
    if (!this.nextWord()) throw new LineError(`expected ${what}`);
  }

  expectEnd(): void {
    if (this.nextWord()) throw new LineError(`unexpected ${quote(this.word())}${this.commentHint()}`);
  }

  /** Helps those who come from a language with other comments. */
  commentHint(): string {
    return /^(;|#|\/\/|--|‘|’)/.test(this.word()) ? "; a comment starts with '" : '';
  }

  integer(what: string, least: number, most: number): number {
    const value = this.number();
    if (value !== undefined && value >= least && value <= most) return value;
    throw new LineError(`expected ${what} from ${least} to ${most}${this.commentHint()}`);
  }

  nextInteger(what: string, least: number, most: number): number {
    this.nextWord();
    return this.integer(what, least, most);
  }

  /** The word up to `end`, as a name that is being defined. */
  name(end: number): string {
    const name = this.text.slice(this.start, end);
    if (name === '') throw new LineError('expected a name before the colon');
    if (this.colon >= 0 && this.colon < end) throw new LineError('a name cannot contain a colon');
    if (readNumber(name) !== undefined) throw new LineError(`${quote(name)} is a number, so it cannot be a name`);
    if (isLinkName(name)) unquote(name);
    return name;
  }

  nextName(what: string): string {
    this.expectWord(what);
    return this.name(this.end);
  }

  nextString(what: string): string {
    this.expectWord(what);
    const word = this.word();
    if (!word.startsWith('"')) throw new LineError(`expected ${what} in double quotes`);
    return unquote(word);
  }

  /** A path in quotes, or all the words that are left. A backslash in it is a separator, not an escape. */
  nextPath(): string {
    this.expectWord('a file name');
    const start = this.start;
    while (this.nextWord());
    this.start = start;
    return this.word().replace(/^"(.*)"$/, '$1');
  }

  family(families: WordTable<FamilyWords>, end = this.end): FamilyWords {
    const family = families.get(this.text, this.start, end);
    if (family) return family;
    const word = this.text.slice(this.start, end);
    const names = INSTRUCTIONS.map((instruction) => instruction.familyName);
    throw new LineError(`unknown family ${quote(word)}${didYouMean(word, [...new Set(names), 'own', 'lib'])}`);
  }

  /** The word from `start` on, as a mnemonic or an instruction's number. */
  mnemonic(family: FamilyWords, start = this.start): Instruction {
    if (start === this.end) throw new LineError(`expected an instruction of ${family.name.toUpperCase()}`);
    const named = family.byName.get(this.text, start, this.end);
    if (named) return named;
    const number = readNumber(this.text, start, this.end);
    if (number !== undefined && number >= 0 && number <= LAST_NUMBER) {
      return family.byNumber.get(number) ?? family.invent(number, String(number), []);
    }
    const word = this.text.slice(start, this.end);
    const names = [...family.byNumber.values()].map((instruction) => instruction.name.toLowerCase());
    const hint = names.length === 0 ? '; declare it first, with Instruction' : didYouMean(word, names);
    throw new LineError(
      `${family.name.toUpperCase()} has no instruction ${quote(word)}${hint || otherFamilyHint(word)}`,
    );
  }

  /** All the words that are left, which must be as many as the instruction takes. */
  operands(instruction: Instruction, families: WordTable<FamilyWords>): readonly OperandValue[] {
    const expected = instruction.operands;
    let operands = NO_OPERANDS;
    for (let index = 0; index < expected.length; index++) {
      if (!this.nextWord()) throw new LineError(`too few operands: ${usage(instruction)}`);
      const operand = this.operand(families);
      // An array made this way has no spare capacity, unlike one that is pushed to.
      operands = index === 0 ? [operand] : operands.concat(operand);
      if (typeof operand === 'object' && operand.kind === 'opcode' && expected[index].width === 1) {
        if (expected[++index]?.width !== 1) throw new LineError(`${quote(this.word())} is two bytes; one fits here`);
      }
    }
    if (this.nextWord()) throw new LineError(`too many operands: ${usage(instruction)}${this.commentHint()}`);
    return operands;
  }

  private operand(families: WordTable<FamilyWords>): OperandValue {
    if (this.colon < 0) return this.number() ?? this.word();
    if (this.colon === this.end - 1) return { kind: 'blank', name: this.name(this.colon) };
    if (this.colon === this.start) throw new LineError('expected a family before the colon');
    const initial = readNumber(this.text, this.colon + 1, this.end);
    if (initial !== undefined && !families.get(this.text, this.start, this.colon)) {
      return { kind: 'blank', name: this.name(this.colon), initial };
    }
    return { kind: 'opcode', instruction: this.mnemonic(this.family(families, this.colon), this.colon + 1) };
  }
}

/** Says which families do have a mnemonic. */
export function otherFamilyHint(word: string): string {
  const name = word.toLowerCase();
  const matches = INSTRUCTIONS.filter((instruction) => instruction.name.toLowerCase() === name).slice(0, 3);
  if (matches.length === 0) return '';
  return `; did you mean ${matches.map((instruction) => `"${instruction.familyName} ${name}"`).join(' or ')}?`;
}

function usage({ fullName, operands }: Instruction): string {
  if (operands.length === 0) return `${fullName} takes none`;
  return `${fullName} takes ${operands.length} (${operands.map((operand) => operand.name).join(' ')})`;
}

function unquote(word: string): string {
  if (word.indexOf('"', 1) === word.length - 1 && !word.includes('\\')) return word.slice(1, -1);
  try {
    return JSON.parse(word);
  } catch {
    throw new LineError('a string must end with a double quote, and use only the escapes of JSON');
  }
}

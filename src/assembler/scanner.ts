// Splits text into words, a line at a time. A translated program has hundreds of thousands of lines, so a word
// is only a range of the text: it is looked up and read as a number in place, and copied only if it is a name.

import type { Diagnostics, Position, SourceFile } from '../diagnostics.ts';

const NEWLINE = 0x0a;
const SPACE = 0x20;
const DOUBLE_QUOTE = 0x22;
const APOSTROPHE = 0x27;
const MINUS = 0x2d;
const ZERO = 0x30;
const COLON = 0x3a;
const BACKSLASH = 0x5c;
const LOWER_A = 0x61;
const LOWER_X = 0x78;
const NO_BREAK_SPACE = 0xa0;
const LOWER_CASE_BIT = 0x20;

export class Scanner {
  readonly file: SourceFile;
  readonly text: string;
  line = 1;
  /** The current word. At the end of a line both stand just after the last word. */
  start: number;
  end: number;
  /** Where the word's first colon is, or -1. */
  colon = -1;

  constructor(file: SourceFile, offset = 0) {
    this.file = file;
    this.text = file.text;
    this.start = offset;
    this.end = offset;
  }

  /** Moves to the next word of this line, if there is one before any comment. */
  nextWord(): boolean {
    const text = this.text;
    const length = text.length;
    let index = this.end;
    let code = NEWLINE;
    for (; index < length; index++) {
      code = text.charCodeAt(index);
      if (code > SPACE ? code !== NO_BREAK_SPACE : code === NEWLINE) break;
    }
    this.colon = -1;
    if (index === length || code === NEWLINE || code === APOSTROPHE) {
      this.start = this.end;
      return false;
    }
    this.start = index;
    if (code === DOUBLE_QUOTE) index = this.endOfString(index);
    for (; index < length; index++) {
      code = text.charCodeAt(index);
      if (code <= SPACE || code === APOSTROPHE || code === NO_BREAK_SPACE) break;
      if (code === COLON && this.colon < 0) this.colon = index;
    }
    this.end = index;
    return true;
  }

  /** Skips what is left of this line; false at the end of the text. */
  nextLine(): boolean {
    const { text, end } = this;
    const newline = end < text.length && text.charCodeAt(end) === NEWLINE ? end : text.indexOf('\n', end);
    if (newline < 0) return false;
    this.end = newline + 1;
    this.line++;
    return true;
  }

  word(): string {
    return this.text.slice(this.start, this.end);
  }

  position(): Position {
    return { file: this.file, line: this.line, offset: this.start };
  }

  /** The word as a decimal or hex number, if it is one. */
  number(): number | undefined {
    return readNumber(this.text, this.start, this.end);
  }

  private endOfString(start: number): number {
    const text = this.text;
    let escaped = false;
    for (let index = start + 1; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code === NEWLINE) return index;
      if (code === DOUBLE_QUOTE && !escaped) return index + 1;
      escaped = code === BACKSLASH && !escaped;
    }
    return text.length;
  }
}

export function readNumber(text: string, start = 0, end = text.length): number | undefined {
  const negative = text.charCodeAt(start) === MINUS;
  let index = negative ? start + 1 : start;
  if (index >= end) return undefined;
  const hex =
    end - index > 2 && text.charCodeAt(index) === ZERO && (text.charCodeAt(index + 1) | LOWER_CASE_BIT) === LOWER_X;
  if (hex) index += 2;
  let value = 0;
  for (; index < end; index++) {
    const code = text.charCodeAt(index);
    let digit = code - ZERO;
    if (digit < 0 || digit > 9) {
      digit = (code | LOWER_CASE_BIT) - LOWER_A + 10;
      if (!hex || digit < 10 || digit > 15) return undefined;
    }
    value = value * (hex ? 16 : 10) + digit;
  }
  return negative ? 0 - value : value;
}

/** Reports an error at a statement's word, counted from 0. Statements keep no columns, so it scans the line again. */
export function reportAtWord(diagnostics: Diagnostics, at: Position, word: number, message: string): void {
  const scanner = new Scanner(at.file, at.offset);
  for (let index = 0; index <= word; index++) scanner.nextWord();
  diagnostics.report({ file: at.file, line: at.line, offset: scanner.start }, scanner.end - scanner.start, message);
}

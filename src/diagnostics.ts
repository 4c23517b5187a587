// Errors in source text: collected, so that one run reports several, and shown with the line and a caret.

import { InputError } from './errors.ts';

export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

export interface Position {
  readonly file: SourceFile;
  /** From 1; 0 in generated code. */
  readonly line: number;
  /** Into the file's text. */
  readonly offset: number;
}

export interface Diagnostic {
  readonly file: string;
  readonly line: number;
  /** From 1. */
  readonly column: number;
  readonly length: number;
  /** The whole line. */
  readonly text: string;
  readonly message: string;
}

const MAX_DIAGNOSTICS = 20;
const SHOWN_COLUMNS = 120;

export class SourceError extends InputError {
  override readonly name: string = 'SourceError';
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    const ending = diagnostics.length >= MAX_DIAGNOSTICS ? [`stopped after ${MAX_DIAGNOSTICS} errors`] : [];
    super([...diagnostics.map(formatDiagnostic), ...ending].join('\n'));
    this.diagnostics = diagnostics;
  }
}

export class Diagnostics {
  private readonly found: Diagnostic[] = [];

  get any(): boolean {
    return this.found.length > 0;
  }

  /** Notes an error at `length` characters from `at`. Throws once there are too many to be useful. */
  report(at: Position, length: number, message: string): void {
    const { name, text } = at.file;
    const start = at.offset === 0 ? 0 : text.lastIndexOf('\n', at.offset - 1) + 1;
    const end = text.indexOf('\n', at.offset);
    const line = text.slice(start, end < 0 ? text.length : end);
    this.found.push({ file: name, line: at.line, column: at.offset - start + 1, length, text: line, message });
    if (this.found.length >= MAX_DIAGNOSTICS) this.throwIfAny();
  }

  throwIfAny(): void {
    if (!this.any) return;
    const files = this.found.map((diagnostic) => diagnostic.file);
    const inReadingOrder = (a: Diagnostic, b: Diagnostic): number =>
      files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column;
    throw new SourceError(this.found.toSorted(inReadingOrder));
  }
}

/** A word from the source, in quotes and short enough for a message. */
export function quote(word: string): string {
  const shown = word.length > SHOWN_COLUMNS ? `${word.slice(0, SHOWN_COLUMNS)}…` : word;
  return shown.startsWith('"') ? shown : `"${shown}"`;
}

function formatDiagnostic({ file, line, column, length, text, message }: Diagnostic): string {
  if (line === 0) return printable(`${file}: error: ${message}`);
  const from = column > SHOWN_COLUMNS ? column - SHOWN_COLUMNS / 2 : 0;
  const shown = printable(text.slice(from, from + SHOWN_COLUMNS));
  // Tabs are kept, so that the caret lines up whatever the terminal's tab stops are.
  const indent = shown.slice(0, column - 1 - from).replace(/[^\t]/gu, ' ');
  const caret = '^'.padEnd(Math.min(length, shown.length - indent.length), '~');
  return `${printable(`${file}:${line}:${column}: error: ${message}`)}\n  ${shown}\n  ${indent}${caret}`;
}

/** Control characters in a file must not reach the terminal. */
function printable(text: string): string {
  return text.replace(/(?!\t)\p{Cc}/gu, '\ufffd');
}

export function placeOf({ file, line }: Position): string {
  return `${file.name}:${line}`;
}

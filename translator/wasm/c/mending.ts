// Mends two things in a source that gcc takes on Linux, wherever clang's report points at one.
//
// - A format that is right only because `long` has 64 bits, as in printf("%ld", an_int64_t). Here the wrong width would
//   also spoil every later argument.
// - A label with a declaration or a closing brace after it, which clang takes only from version 18 on.
//
// The file is then compiled again. An *overlay* makes clang read the mended copy under the original's name.

import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

interface Edit {
  readonly path: string;
  /** These count from zero. */
  readonly line: number;
  readonly column: number;
  /** Given the file's text before the place, and the rest of the line, gives the new rest. */
  mend(before: string, rest: string): string;
}

/** The file, the line, the first column, the column after the last, and the new text. */
const SUGGESTION = /^fix-it:"(.*)":\{(\d+):(\d+)-\2:(\d+)\}:"(%.*)"\r?$/gm;
/** What comes before the width of the argument, the letters for that width, and the conversion. */
const CONVERSION = /^(%[^a-zA-Z]*)(l|ll|j|z|t|)([diouxXps])$/;
const NO_STATEMENT = /^(.+):(\d+):(\d+): error: (?:.*: )?expected (?:expression|statement)\r?$/gm;
const COLON_AND_COMMENTS = /:(?:\s|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*$/;
/** How far back a label is looked for. */
const LINES_BEFORE = 20;

/** The mended copies of one compilation's files. */
export class Mender {
  private readonly files = new Map<string, string[]>();

  /** Gives whether it has changed anything. */
  mend(report: string): boolean {
    const found = [...editsOfFormats(report), ...editsOfLabels(report)];
    const edits = [...new Map(found.map((edit) => [[edit.path, edit.line, edit.column].join(), edit])).values()];
    let hasChanged = false;
    // From the right, so that the columns of the rest stay true.
    for (const { path, line, column, mend } of edits.sort((a, b) => b.column - a.column)) {
      const lines = this.files.get(path) ?? (existsSync(path) ? readFileSync(path, 'latin1').split('\n') : []);
      if (line >= lines.length) continue;
      const [start, rest] = [lines[line].slice(0, column), lines[line].slice(column)];
      const mended = mend([...lines.slice(Math.max(0, line - LINES_BEFORE), line), start].join('\n'), rest);
      if (mended === rest) continue;
      lines[line] = start + mended;
      this.files.set(path, lines);
      hasChanged = true;
    }
    return hasChanged;
  }

  /** `save` puts a text in a new file, and gives its path. */
  overlay(save: (text: Uint8Array) => string): string {
    const roots = [...this.files].map(([name, lines]) => ({
      type: 'file',
      name,
      'external-contents': save(Buffer.from(lines.join('\n'), 'latin1')),
    }));
    return JSON.stringify({ version: 0, 'use-external-names': false, roots });
  }
}

const placeOf = (file: string, line: string, column: string): Omit<Edit, 'mend'> => ({
  path: resolve(file),
  line: Number(line) - 1,
  column: Number(column) - 1,
});

function editsOfLabels(report: string): Edit[] {
  const mend = (before: string, rest: string): string =>
    COLON_AND_COMMENTS.test(before) && /^([A-Za-z_}/\s]|$)/.test(rest) ? `;${rest}` : rest;
  return [...report.matchAll(NO_STATEMENT)].map(([, file, line, column]) => ({ ...placeOf(file, line, column), mend }));
}

function editsOfFormats(report: string): Edit[] {
  return [...report.matchAll(SUGGESTION)].map(([, file, line, from, to, suggested]) => {
    const length = Number(to) - Number(from);
    const mend = (_: string, rest: string): string =>
      withWidthOf(suggested, rest.slice(0, length)) + rest.slice(length);
    return { ...placeOf(unescaped(file), line, from), mend };
  });
}

/** In a suggestion, clang escapes quotes and backslashes, and writes other bytes in octal. */
function unescaped(name: string): string {
  const bytes = name.replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(Number.parseInt(code, 8)) : ({ n: '\n', t: '\t' }[code] ?? code),
  );
  return Buffer.from(bytes, 'latin1').toString();
}

const isWide = (letters: string): boolean => letters === 'll' || letters === 'j';

/** Only the width is taken from the suggestion, since gcc's build keeps the conversion that was written. */
function withWidthOf(suggested: string, written: string): string {
  const [old, wanted] = [CONVERSION.exec(written), CONVERSION.exec(suggested)];
  if (!old || !wanted || /[ps]/.test(old[3]) || isWide(old[2]) === isWide(wanted[2])) return written;
  return `${old[1]}${isWide(wanted[2]) ? 'll' : 'l'}${old[3]}`;
}

// Mends formats that are right on Linux only because `long` has 64 bits there, as in printf("%ld", an_int64_t).
//
// Here the wrong width would also spoil every later argument. clang finds each such place and suggests a change, so the
// file is compiled again with the widths changed. An *overlay* makes clang read the copy under the original's name.

import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** The file, the line, the first column, the column after the last, and the new text. */
const SUGGESTION = /^fix-it:"(.*)":\{(\d+):(\d+)-\2:(\d+)\}:"(%.*)"\r?$/gm;
/** What comes before the width of the argument, the letters for that width, and the conversion. */
const CONVERSION = /^(%[^a-zA-Z]*)(l|ll|j|z|t|)([diouxXps])$/;

const isWide = (letters: string): boolean => letters === 'll' || letters === 'j';

/** clang escapes quotes and backslashes, and writes other bytes in octal. */
function unescaped(name: string): string {
  const bytes = name.replace(/\\([0-7]{3}|.)/g, (_, code: string) =>
    code.length > 1 ? String.fromCharCode(Number.parseInt(code, 8)) : ({ n: '\n', t: '\t' }[code] ?? code),
  );
  return Buffer.from(bytes, 'latin1').toString();
}

/** Only the width is taken from the suggestion, since gcc's build keeps the conversion that was written. */
function withWidthOf(suggested: string, written: string): string {
  const [old, wanted] = [CONVERSION.exec(written), CONVERSION.exec(suggested)];
  if (!old || !wanted || /[ps]/.test(old[3]) || isWide(old[2]) === isWide(wanted[2])) return written;
  return `${old[1]}${isWide(wanted[2]) ? 'll' : 'l'}${old[3]}`;
}

/** Gives nothing if there is nothing to mend. `save` puts a text in a new file, and gives its path. */
export function overlayOfFormats(report: string, save: (text: Uint8Array) => string): string | undefined {
  const suggestions = [
    ...new Map([...report.matchAll(SUGGESTION)].map((match) => [match.slice(1, 4).join(), match])).values(),
  ];
  const files = new Map<string, string[]>();
  const changed = new Set<string>();
  // From the right, so that the columns of the rest stay true.
  for (const [, name, line, from, to, suggested] of suggestions.sort((a, b) => Number(b[3]) - Number(a[3]))) {
    const path = resolve(unescaped(name));
    const lines = files.get(path) ?? (existsSync(path) ? readFileSync(path, 'latin1').split('\n') : []);
    files.set(path, lines);
    const [index, start, end] = [line, from, to].map((number) => Number(number) - 1);
    const written = lines[index]?.slice(start, end) ?? '';
    const mended = withWidthOf(suggested, written);
    if (mended === written) continue;
    lines[index] = lines[index].slice(0, start) + mended + lines[index].slice(end);
    changed.add(path);
  }
  if (changed.size === 0) return undefined;
  const copyOf = (path: string): string => save(Buffer.from(files.get(path)?.join('\n') ?? '', 'latin1'));
  const roots = [...changed].map((name) => ({ type: 'file', name, 'external-contents': copyOf(name) }));
  return JSON.stringify({ version: 0, 'use-external-names': false, roots });
}

// A function may hold code from other files: inlined, or included in its body. Such code has two lines. Its *own* line
// is the place in the function's file that brought it in, and is what a trap gives. Its *foreign* line is the nearest
// that the user wrote, and is what the debugger and the profiler give.

import type { Line, Range } from '../../../src/symbols.ts';
import type { Compiled, Dwarf, Row } from './dwarf.ts';
import { Attribute, Tag } from './numbers.ts';
import { innermostOf, type Step } from './steps.ts';
import type { Entry } from './units.ts';

export interface Lines {
  readonly line: number;
  readonly foreign?: Line;
}

/** Without its entry, the own line of code from another file is the last one before it. */
export function linesOf(compiled: Compiled, entry: Entry | undefined, dwarf: Dwarf): (Step & Lines)[] {
  const { file, rows } = compiled;
  if (rows.every((row) => row.file === file)) return rows;
  const within = (outer: Lines, place: Omit<Row, 'offset'>): Lines => {
    if (place.file === file) return { line: place.line };
    if (place.line === 0 || (place.file.isLibrary && !file.isLibrary)) return outer;
    return { line: outer.line, foreign: { file: place.file.name, line: place.line } };
  };

  const calls: (Range & { value: Lines })[] = [];
  const findCalls = (parent: Entry, outer: Lines): void => {
    for (const child of parent.children) {
      if (child.tag === Tag.block) findCalls(child, outer);
      const index = child.tag === Tag.inlined ? child.number(Attribute.callFile) : undefined;
      if (index === undefined) continue;
      const value = within(outer, {
        file: compiled.program.fileAt(index),
        line: child.number(Attribute.callLine) ?? 0,
      });
      for (const range of dwarf.rangesOf(child)) calls.push({ ...range, value });
      findCalls(child, value);
    }
  };
  if (entry) dwarf.attempt(() => findCalls(entry, { line: 0 }));

  const callAt = innermostOf(calls);
  let last = 0;
  return rows.map((row) => {
    if (row.file === file && row.line > 0) last = row.line;
    return { offset: row.offset, ...within(callAt(row.offset) ?? { line: last }, row) };
  });
}

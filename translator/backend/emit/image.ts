// Writes a whole program: a jump to the code that fills memory, the procedures, and that code, which starts the entry.

import { GENERATED, type Statement } from '../../../src/assembler/statements.ts';
import type { Procedure } from '../ir/nodes.ts';
import type { Program } from '../ir/program.ts';
import type { FrameLayout } from '../slots/frames.ts';
import { Assembly } from './assembly.ts';
import { emitData } from './data.ts';
import { type Output, ProcedureEmitter } from './procedure.ts';
import { TraceSites } from './trace-sites.ts';

export type Frames = ReadonlyMap<Procedure, FrameLayout>;

function newOutput(): Output {
  const assembly = new Assembly();
  return { assembly, sites: new TraceSites(assembly), tooDeep: new Map() };
}

/** `written` is the code of the procedures that came as assembly. */
export function emitImage(program: Program, frames: Frames, written: Iterable<readonly Statement[]>): Statement[] {
  const output = newOutput();
  const { assembly, sites, tooDeep } = output;
  const [fill, noMemory] = [assembly.unique('@fillMemory'), assembly.unique('@noMemory')];
  assembly.startFunction('<start>');
  assembly.emit('stk32 goto', fill);
  const ranked = [...frames].sort(([a], [b]) => (a.rank ?? 0) - (b.rank ?? 0));
  for (const [procedure, frame] of ranked) new ProcedureEmitter(procedure, frame, output).emit();

  assembly.startStatement();
  sites.note(undefined, 0);
  assembly.source('', 0);
  for (const [failure, label] of tooDeep) {
    assembly.startFunction(label);
    assembly.label(label);
    assembly.emit('flow call', assembly.labelOf(failure));
    assembly.stop();
  }
  for (const code of written) assembly.statements.push(...code);
  program.recordTraceSites?.(sites.all);

  assembly.section('data');
  assembly.startFunction('<data>');
  assembly.label(fill);
  emitData(program.memory, assembly, noMemory);
  startEntry(program.entry, frames, assembly);
  assembly.label(noMemory);
  assembly.stop();
  assembly.defineAliases();
  for (const field of program.fields ?? []) assembly.field(field);
  return assembly.statements;
}

/** An entry that needs no slots and never returns can run in the machine's first frame. */
function startEntry(entry: Procedure, frames: Frames, assembly: Assembly): void {
  if (frames.get(entry)?.count === 0 && entry.blocks.every(({ ending }) => ending.op !== 'return')) {
    assembly.emit('stk32 goto', assembly.labelOf(entry));
    return;
  }
  assembly.startFunction('<start>');
  assembly.emit('flow call', assembly.labelOf(entry));
  if (entry.result === 'void') assembly.emit('stk32 const', 0);
  assembly.emit('stk32 accset');
  assembly.emit('sys exit');
}

/** Each procedure as a fragment of the library, named as its label. */
export function emitFragments(frames: Frames): Statement[] {
  const output = newOutput();
  const { assembly } = output;
  return [...frames].map(([procedure, frame]) => {
    assembly.statements = [];
    new ProcedureEmitter(procedure, frame, output).emit();
    const body = assembly.statements.filter(({ kind }) => kind === 'instruction' || kind === 'label');
    return { kind: 'fragment', ...GENERATED, name: assembly.labelOf(procedure), body };
  });
}

// Writes a whole program: a jump to the code that fills memory, the procedures, and that code, which starts the entry.

import type { Label } from '../../../src/assembler/packed.ts';
import { GENERATED, type Statement } from '../../../src/assembler/statements.ts';
import { unpack } from '../../../src/assembler/unpack.ts';
import { instructionNamed } from '../ir/expressions.ts';
import type { Procedure } from '../ir/nodes.ts';
import type { Program, TraceSite } from '../ir/program.ts';
import type { FrameLayout } from '../slots/frames.ts';
import { Assembly, GOTO } from './assembly.ts';
import { emitRuns, emitStaticMemory } from './data.ts';
import { ProcedureEmitter } from './procedure.ts';
import { References } from './references.ts';

/** Makes a procedure ready to be written. */
export type Prepare = (procedure: Procedure) => FrameLayout;

/** Each procedure is written as soon as it is ready, and its IR is let go. So each rank has code of its own. */
export function emitImage(program: Program, prepare: Prepare): Statement[] {
  const references = new References();
  const { labels } = references;
  const [fill, noMemory] = [labels.add('@fillMemory'), labels.add('@noMemory')];
  const start = new Assembly(labels);
  start.startFunction('<start>');
  start.jump(GOTO, fill);

  const ranks = new Map<number, Assembly>();
  const written = new Set<readonly Statement[]>();
  let needsFrame = true;
  references.procedure(program.entry);
  for (const procedure of references.reached.keys()) {
    if (procedure.assembly) {
      written.add(procedure.assembly);
      continue;
    }
    if (procedure.data) continue;
    const frame = prepare(procedure);
    const { rank = 0 } = procedure;
    if (!ranks.has(rank)) ranks.set(rank, new Assembly(labels));
    new ProcedureEmitter(procedure, frame, ranks.get(rank) as Assembly, references, program).emit();
    if (procedure === program.entry)
      needsFrame = frame.count > 0 || procedure.blocks.some(({ ending }) => ending.op === 'return');
    procedure.blocks = [];
    procedure.variables = [];
  }
  const code = [...ranks].sort(([a], [b]) => a - b).map(([, assembly]) => assembly);
  code.push(emitOverflows(references));
  program.recordTraceSites?.(joinSites(code));

  const data = new Assembly(labels);
  data.note({ kind: 'section', ...GENERATED, name: 'data' });
  for (const [procedure, label] of references.reached) {
    if (!procedure.data) continue;
    data.startFunction(procedure.name);
    data.label(label as Label);
    emitRuns(procedure.data, data);
  }
  data.startFunction('<data>');
  data.label(fill);
  emitStaticMemory(program.memory, data, references.value(program.memory.end), noMemory);
  if (needsFrame) callEntry(program.entry, data, references);
  else data.jump(GOTO, references.procedure(program.entry));
  data.label(noMemory);
  data.stop();
  for (const [{ value }, label] of references.values) {
    label.fixed = value;
    data.note(label);
  }
  for (const field of program.fields ?? []) data.note({ kind: 'field', ...GENERATED, field });
  if (program.describeData) data.note({ kind: 'data', ...GENERATED, describe: program.describeData });
  return [start, ...code, ...[...written].flat(), data];
}

function emitOverflows(references: References): Assembly {
  const assembly = new Assembly(references.labels);
  assembly.markSite(undefined, 0);
  assembly.source('', 0);
  for (const [failure, label] of references.tooDeep) {
    assembly.startFunction('<overflow>');
    assembly.label(label);
    assembly.call(references.procedure(failure));
    assembly.stop();
  }
  return assembly;
}

/** One site serves for any stretch of code that is not traced. */
function joinSites(code: readonly Assembly[]): TraceSite[] {
  const all = ([] as TraceSite[]).concat(...code.map(({ sites }) => sites));
  return all.filter(({ procedure }, index) => procedure || all[index - 1]?.procedure);
}

/** Only an entry that needs no slots and never returns can run in the machine's first frame. */
function callEntry(entry: Procedure, assembly: Assembly, references: References): void {
  assembly.startFunction('<start>');
  assembly.call(references.procedure(entry));
  if (entry.result === 'void') assembly.constant(0);
  assembly.add(instructionNamed('stk32 accset')).add(instructionNamed('sys exit'));
}

/** Each procedure that those can reach, as a fragment of the library that is named as its label. */
export function emitFragments(procedures: readonly Procedure[], prepare: Prepare): Statement[] {
  const references = new References();
  for (const procedure of procedures) references.procedure(procedure);
  const written = new Map<Label, Assembly>();
  for (const [procedure, label] of references.reached) {
    if (procedure.assembly) continue;
    const assembly = new Assembly(references.labels);
    new ProcedureEmitter(procedure, prepare(procedure), assembly, references).emit();
    written.set(label as Label, assembly);
  }
  return [...written].map(([{ name }, assembly]) => {
    const body = unpack([assembly]).filter(({ kind }) => kind === 'instruction' || kind === 'label');
    return { kind: 'fragment', ...GENERATED, name, body };
  });
}

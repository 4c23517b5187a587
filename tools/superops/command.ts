// `svm superops`: fuses a program's common sequences of instructions into new ones, each with a routine.
//
// An *operator* is such a new instruction, and its *parts* are those that it replaces (operators.ts, narrow.ts,
// fixed.ts). A *stretch* is a row of instructions that nothing jumps into or out of, and a *path* is a row of stretches
// that nothing jumps into (stretches.ts). Each stretch is weighed by how often it runs (weights.ts), operators are
// inferred and chosen (infer.ts, choose.ts), and the paths are covered with them (cover.ts, apply.ts). A *set* of
// operators can be saved, and built into the C interpreter (sets.ts).

import { BufferHost } from '../../interpreters/host.ts';
import { hasLibrary } from '../../library-gen/library.ts';
import { unpack } from '../../src/assembler/index.ts';
import { InputError, UsageError } from '../../src/errors.ts';
import { encodeSymbols } from '../../src/symbol-file.ts';
import { decodeText } from '../../src/text.ts';
import { grouped } from '../host/columns.ts';
import { tell } from '../host/descriptors.ts';
import { readInput, refuseToOverwrite, writeOutput } from '../host/files.ts';
import { endProgress, progress } from '../host/progress.ts';
import { readWholeInput } from '../host/whole-input.ts';
import { writeImage } from '../pipeline/image-output.ts';
import { standardLibrary, toImage } from '../pipeline/library.ts';
import type { PipelineOptions } from '../pipeline/program.ts';
import { type TranslatedProgram, translateProgram } from '../pipeline/translation.ts';
import { type GrantOptions, grantsOf } from '../run/grants.ts';
import { applyOperators } from './apply.ts';
import { chooseOperators, chooseWithFixed, type Goal } from './choose.ts';
import { fixer, narrower } from './narrow.ts';
import { MAX_OPERATORS, type Parts } from './operators.ts';
import { decodeSet, emitC, encodeSet } from './sets.ts';
import { findPaths } from './stretches.ts';
import { weighStretches } from './weights.ts';

export interface SuperopsOptions extends PipelineOptions, GrantOptions {
  readonly output: string;
  readonly for: Goal;
  readonly count?: number;
  readonly emitC?: string;
  readonly save?: string;
  readonly use?: string;
  readonly maxSteps?: number;
}

function infer({ statements }: TranslatedProgram, args: readonly string[], options: SuperopsOptions): Parts[] {
  // A lone GOTO may be an entry of a TABLE, where no counter can go, and has nothing to be fused with.
  const paths = findPaths(statements).filter(([first]) => first[0].instruction.name !== 'GOTO');
  const stretches = paths.flat();
  const report = (steps: number): void => progress(`profiling, ${grouped(steps)} instructions so far`);
  const weights =
    options.for === 'speed'
      ? weighStretches(
          statements,
          stretches,
          standardLibrary(),
          Object.assign(new BufferHost(readWholeInput(), args), { grants: grantsOf(options, tell) }),
          options.maxSteps,
          report,
        )
      : [];
  progress('choosing operators');
  const partOf = options.for === 'size' ? narrower(statements) : fixer(statements);
  const weightOf = new Map(stretches.map((stretch, index) => [stretch, weights[index] ?? 1]));
  const weighted = paths.map((path) => ({
    parts: path.flat().map(partOf),
    weight: path.flatMap((stretch) => stretch.map(() => weightOf.get(stretch) as number)),
  }));
  const count = options.count ?? MAX_OPERATORS;
  return options.for === 'size' ? chooseOperators(weighted, 'size', count) : chooseWithFixed(weighted, count);
}

export async function superops(path: string, args: readonly string[], options: SuperopsOptions): Promise<void> {
  if ((options.count ?? 0) > MAX_OPERATORS) throw new UsageError(`there is room for ${MAX_OPERATORS} operators`);
  const translated = translateProgram(path, options);
  const program = { ...translated, statements: unpack(translated.statements) };
  const inputs = [...program.inputs, ...(options.use === undefined ? [] : [options.use])];
  if (hasLibrary(program.statements))
    throw new InputError(`${path} holds its own library; give the program without one`);
  for (const output of [options.output, options.save, options.emitC])
    if (output !== undefined) refuseToOverwrite(output, inputs);

  const saved = options.use === undefined ? undefined : decodeSet(decodeText(readInput(options.use)), options.use);
  const operators = saved?.slice(0, options.count) ?? infer(program, args, options);
  const image = applyOperators(program.statements, operators, standardLibrary());
  writeImage(options.output, { code: image.code, symbolText: encodeSymbols(image.symbols, image.code), inputs });
  if (options.save !== undefined) writeOutput(options.save, encodeSet(operators));
  if (options.emitC !== undefined) writeOutput(options.emitC, emitC(operators));
  endProgress();
  const before = toImage(program.statements).code.length;
  tell(`svm: ${operators.length} operators; ${grouped(image.code.length)} bytes of code, from ${grouped(before)}`);
}

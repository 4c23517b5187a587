// The Java front end: from class files to the back end's IR. docs/translator.md describes it.
//
//   input/      finds classes, and patches the JDK's with those of runtime/
//   classfile/  reads and checks them
//   desugar/    replaces invokedynamic with ordinary classes
//   evaluate/   runs initialisers, and calls with constant arguments, at translation
//   link/       holds what the program can reach, while
//   flow/       follows values through it, and so finds more, and
//   read/       turns each block that is reached into IR, with some things pending
//   lower/      settles those once the whole program is known, and lays out static memory

import type { Statement } from '../../src/assembler/statements.ts';
import { InputError } from '../../src/errors.ts';
import { declareLayer, type Embedding } from '../backend/embedded/index.ts';
import { type CompileOptions, compile, compileFragments } from '../backend/index.ts';
import type { Procedure } from '../backend/ir/nodes.ts';
import { Access } from './classfile/model.ts';
import { analyse } from './flow/index.ts';
import { openFolder } from './input/class-source.ts';
import { Loader } from './input/loader.ts';
import { openProgram } from './input/open-program.ts';
import type { ProgramOptions } from './input/program.ts';
import { has, packageOf } from './link/classes.ts';
import { Reasons } from './link/reasons.ts';
import { chooseResources, type Resources } from './link/resources.ts';
import { describeGap, type Gap } from './link/unsupported.ts';
import { type Analyse, World } from './link/world.ts';
import { linkProgram, lowerFragments, lowerProgram, type ProgramSettings } from './lower/program.ts';

export type { Embedding };

export interface TranslateOptions extends ProgramOptions, CompileOptions, Partial<ProgramSettings> {
  /** Refuse a program that can reach anything unsupported. */
  readonly strict?: boolean;
  /** Leaves the initialisers of the user's classes for run time, so that they can have breakpoints. */
  readonly isForDebugger?: boolean;
  readonly embedding?: Embedding;
}

export interface Translation {
  readonly statements: Statement[];
  readonly mainClass: string;
  /** What the program can reach but cannot do; the user's own calls come first. */
  readonly warnings: readonly string[];
  readonly reasons: Reasons;
}

const DEFAULT_HEAP_LIMIT = 512 * 2 ** 20;
const MAX_LISTED = 10;

export function translate(options: TranslateOptions): Translation {
  const program = openProgram(options);
  try {
    const { embedding, isForDebugger } = options;
    const start: Analyse = (method, signature, world) => {
      options.onProgress?.(`reading, ${world.bodies.size} methods so far`);
      return analyse(method, signature, world);
    };
    const layer = embedding && declareLayer(embedding);
    const world = new World(program.loader, start, { checksDivision: true, layer, isForDebugger });
    const recursive = linkProgram(world, program.main);
    const reasons = new Reasons(world, program.main);
    const describe = (gap: Gap): string => describeGap(gap, reasons.chainTo(gap.method));
    const gaps = distinct(world.gaps);
    // Libraries often name classes that they can do without. The program's own package gets no such benefit.
    const isOwn = ({ method, isDirect }: Gap): boolean =>
      isDirect && packageOf(method.owner) === packageOf(program.mainClass);
    const refused = gaps.filter((gap) => options.strict || (gap.isFatal && isOwn(gap)));
    if (refused.length > 0) throw new InputError(refused.slice(0, MAX_LISTED).map(describe).join('\n'));
    const { heapLimit = DEFAULT_HEAP_LIMIT, collectAlways = false, sourceLine } = options;
    const settings = { heapLimit: Math.min(heapLimit, DEFAULT_HEAP_LIMIT) & ~3, collectAlways, sourceLine };
    const resources = (): Resources => chooseResources(world, program.resources, embedding?.files);
    const data = { mounts: embedding?.mounts, resources };
    const onProcedure = (count: number): void => options.onProgress?.(`compiling, ${count} methods so far`);
    const statements = compile(lowerProgram(world, program.main, recursive, { ...settings, ...data }), {
      verify: options.verify,
      onProcedure,
    });
    return { statements, mainClass: program.mainClass, warnings: gaps.map(describe), reasons };
  } finally {
    program.close();
  }
}

function distinct(gaps: readonly Gap[]): Gap[] {
  const seen = new Set<string>();
  return gaps
    .toSorted((a, b) => Number(b.isDirect) - Number(a.isDirect))
    .filter(({ message }) => !seen.has(message) && seen.add(message));
}

/** The static methods of the `roots`, and all that they call, as fragments. They use only numbers, Vm and the layer. */
export function translateFragments(
  folder: string,
  classNames: readonly string[],
  runtime: string,
  roots = classNames,
): Statement[] {
  const sources = { runtime: openFolder(runtime), user: openFolder(folder), jdk: { find: () => undefined } };
  const layer = declareLayer({ layer: [] });
  const world = new World(new Loader(sources, () => 0), analyse, { checksDivision: false, layer });
  for (const name of roots) {
    for (const method of world.classes.get(name).file.methods) {
      if (has(method, Access.static) && !has(method, Access.private)) world.reach(method);
    }
  }
  world.close();
  const foreign = [...world.bodies.keys()].find(({ owner }) => !classNames.includes(owner) && owner !== 'java/svm/Vm');
  if (foreign)
    throw new InputError(`Library code may use numbers only, but this needs ${foreign.owner}.${foreign.name}.`);
  const isRoot = (procedure: Procedure): boolean => roots.includes(world.methods.get(procedure)?.owner ?? '');
  return compileFragments(lowerFragments(world).filter(isRoot));
}

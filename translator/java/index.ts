// Class files to assembly. docs/translator.md describes the stages:
// input/ and classfile/ read, desugar/ removes invokedynamic, link/ finds what is reachable while ir/ reads it,
// optimize/ drops checks and assigns slots, and emit/ writes.

import type { Statement } from '../../src/assembler/statements.ts';
import { InputError } from '../../src/errors.ts';
import { prepare } from '../backend/optimise/passes.ts';
import { Access } from './classfile/model.ts';
import { openFolder } from './input/class-source.ts';
import { Loader } from './input/loader.ts';
import { openProgram } from './input/open-program.ts';
import type { ProgramOptions } from './input/program.ts';
import { has, packageOf } from './link/classes.ts';
import { describeGap, type Gap } from './link/unsupported.ts';
import { World } from './link/world.ts';
import { emitFragments, emitProgram, linkProgram, type ProgramSettings } from './lower/program.ts';

export interface TranslateOptions extends ProgramOptions, Partial<ProgramSettings> {
  /** Refuse a program that can reach anything unsupported. */
  readonly strict?: boolean;
  readonly onProgress?: (methods: number) => void;
}

export interface Translation {
  readonly statements: Statement[];
  readonly mainClass: string;
  /** What the program can reach but cannot do; the user's own calls come first. */
  readonly warnings: readonly string[];
}

const DEFAULT_HEAP_LIMIT = 512 * 2 ** 20;
const MAX_LISTED = 10;

export function translate(options: TranslateOptions): Translation {
  const program = openProgram(options);
  try {
    const world: World = new World(program.loader, (method) => {
      options.onProgress?.(world.bodies.size);
      return prepare(method, world);
    });
    linkProgram(world, program.main);
    const gaps = distinct(world.gaps);
    // Libraries often name classes that they can do without. The program's own package gets no such benefit.
    const isOwn = ({ chain, isDirect }: Gap): boolean =>
      isDirect && packageOf(chain[chain.length - 1].owner) === packageOf(program.mainClass);
    const refused = gaps.filter((gap) => options.strict || (gap.isFatal && isOwn(gap)));
    if (refused.length > 0) throw new InputError(refused.slice(0, MAX_LISTED).map(describeGap).join('\n'));
    const { heapLimit = DEFAULT_HEAP_LIMIT, collectAlways = false, sourceLine } = options;
    const settings = { heapLimit: Math.min(heapLimit, DEFAULT_HEAP_LIMIT) & ~3, collectAlways, sourceLine };
    const statements = emitProgram(world, program.main, settings);
    return { statements, mainClass: program.mainClass, warnings: gaps.map(describeGap) };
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

/** The static methods of some classes, as fragments for the library. They may use nothing but numbers. */
export function translateFragments(folder: string, classNames: readonly string[], runtime: string): Statement[] {
  const sources = { runtime: openFolder(runtime), user: openFolder(folder), jdk: { find: () => undefined } };
  const world = new World(new Loader(sources, () => 0), prepare, { checksDivision: false });
  for (const name of classNames) {
    for (const method of world.classes.get(name).file.methods) {
      if (has(method, Access.static) && !has(method, Access.private)) world.reach(method);
    }
  }
  world.close();
  const foreign = [...world.bodies.keys()].find(({ owner }) => !classNames.includes(owner));
  if (foreign)
    throw new InputError(`Library code may use numbers only, but this needs ${foreign.owner}.${foreign.name}.`);
  return emitFragments(world);
}

// Hands a linked program to the back end. To *lower* is to say in the IR's terms what Java says in its own: by now the
// world is closed, so classes have numbers, type tests are comparisons, and a virtual call is a choice among
// procedures.

import { findRecursive } from '../../backend/analysis/recursion.ts';
import { call, caught, constant, i32, load, store } from '../../backend/ir/expressions.ts';
import type { Procedure } from '../../backend/ir/nodes.ts';
import type { Type } from '../../backend/ir/operators.ts';
import { Builder, newBlock, newProcedure } from '../../backend/ir/procedures.ts';
import type { OverflowStore, Program } from '../../backend/ir/program.ts';
import type { JavaMethod } from '../classfile/model.ts';
import type { Selector } from '../flow/calls.ts';
import type { Body } from '../link/body.ts';
import { ARRAY_ELEMENTS, elementShift } from '../link/classes.ts';
import type { World } from '../link/world.ts';
import { type DataSettings, ImageData } from './image-data.ts';
import { MethodLowering, type SourceLine } from './methods.ts';
import { Rank } from './ranks.ts';
import type { Stubs } from './stubs.ts';
import { isTraced, writeTraceTable } from './trace-table.ts';

export interface ProgramSettings extends DataSettings {
  readonly sourceLine?: SourceLine;
}

/** `java` overflows its default stack at about this depth. */
const MAX_DEPTH = 24_000;
/** The arrays that hold the variables for which a frame has no room. */
const OVERFLOW_WORDS = '[I';
const OVERFLOW_REFERENCES = '[Ljava/lang/Object;';

function readsArguments(main: JavaMethod): boolean {
  return main.code()?.instructions.some((each) => each.op === 'load' && each.kind === 'A' && each.slot === 0) ?? false;
}

/** Reaches everything that `lowerProgram` will use, and closes the world. Gives the methods that check their depth. */
export function linkProgram(world: World, main: JavaMethod): Set<JavaMethod> {
  world.reach(main);
  for (const name of ['Heap.start', 'Heap.allocateArray', 'Launcher.uncaught', 'Launcher.finish']) world.helper(name);
  for (const name of [OVERFLOW_WORDS, OVERFLOW_REFERENCES]) world.instantiate(world.classes.get(name));
  if (readsArguments(main)) world.helper('Console.arguments');
  world.initialize(world.classes.get(main.owner));
  world.close();
  const recursive = recursiveMethods(world);
  if (recursive.size === 0) return recursive;
  world.helper('Fail.stackOverflow');
  world.close();
  return recursiveMethods(world);
}

/** The runtime's core never checks: it has to make the error when the stack is already too deep. */
function recursiveMethods({ bodies, classes }: World): Set<JavaMethod> {
  const recursive = findRecursive<JavaMethod | Selector>(bodies.keys(), (node) =>
    'targets' in node ? [...new Set(node.targets.values())] : calleesOf(bodies.get(node) as Body),
  );
  return new Set(
    [...bodies.keys()].filter((each) => recursive.has(each) && isTraced(classes.get(each.owner), each.name)),
  );
}

function calleesOf({ callees, virtualCalls }: Body): (JavaMethod | Selector)[] {
  return [...callees, ...virtualCalls.map(({ selector, operand }) => selector.onlyMethodFor(operand) ?? selector)];
}

export function lowerProgram(
  world: World,
  main: JavaMethod,
  recursive: ReadonlySet<JavaMethod>,
  settings: ProgramSettings,
): Program {
  const data = new ImageData(world, settings);
  const methods = new MethodLowering(world, data, { isForDebugger: true, sourceLine: settings.sourceLine });
  return {
    entry: startOf(world, main, methods.stubs),
    memory: data.memory,
    define(procedure) {
      const method = world.methods.get(procedure);
      if (!method) return;
      methods.define(procedure, method);
      if (recursive.has(method))
        procedure.depthLimit = {
          depthFor: () => MAX_DEPTH,
          failure: world.procedureOf(world.helper('Fail.stackOverflow')),
        };
    },
    recordTraceSites: (sites) => writeTraceTable(sites, world, data),
    overflow: overflowInArrays(data, methods.stubs),
    fields: data.describeFields(),
  };
}

/** Every method that was reached, for the library. No debugger looks inside those. */
export function lowerFragments(world: World): Procedure[] {
  const data = new ImageData(world, { heapLimit: 0, collectAlways: false });
  const methods = new MethodLowering(world, data, { isForDebugger: false });
  return [...world.bodies.keys()].map((method) => {
    const procedure = world.procedureOf(method);
    methods.define(procedure, method);
    return procedure;
  });
}

function startOf(world: World, main: JavaMethod, stubs: Stubs): Procedure {
  const builder = new Builder({ ...newProcedure('<start>', [], 'void'), label: '@start', rank: Rank.start });
  const [running, uncaught] = [newBlock(), newBlock()];
  builder.perform(stubs.callHelper('Heap.start'));
  builder.goto(running);
  builder.enter(running, uncaught);
  for (const initialize of stubs.callInitialize(world.classes.get(main.owner))) builder.perform(initialize);
  const args = readsArguments(main) ? stubs.callHelper('Console.arguments') : constant('ref', 0);
  builder.perform(call(world.procedureOf(main), [args]));
  builder.perform(stubs.callHelper('Launcher.finish'));
  builder.enter(uncaught);
  builder.perform(stubs.callHelper('Launcher.uncaught', caught('ref')));
  return builder.procedure;
}

/** In the heap, where the collector sees the references, and frees the arrays however the method ends. */
function overflowInArrays({ ids }: ImageData, stubs: Stubs): OverflowStore {
  return {
    read: (area, word, type) => load({ type, offset: ARRAY_ELEMENTS + 4 * word }, area),
    write: (area, word, value) => [store({ type: value.type as Type, offset: ARRAY_ELEMENTS + 4 * word }, value, area)],
    acquire(words, holdsRefs) {
      const id = ids.named(holdsRefs ? OVERFLOW_REFERENCES : OVERFLOW_WORDS);
      return stubs.callHelper('Heap.allocateArray', i32(words), i32(id), i32(elementShift('I')));
    },
  };
}

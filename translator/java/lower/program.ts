// Writes a linked program: its start, its methods, the stubs, and the code that fills static memory.

import { GENERATED, type Statement } from '../../../src/assembler/statements.ts';
import { Assembly } from '../../backend/emit/assembly.ts';
import { type Emitters, MethodEmitter } from '../../backend/emit/procedure.ts';
import type { Prepared } from '../../backend/optimise/passes.ts';
import type { JavaMethod } from '../classfile/model.ts';
import { recursiveMethods } from '../link/recursion.ts';
import { SYSTEM_CLASS, type World } from '../link/world.ts';
import { ImageData } from './image-data.ts';
import { SourceNames } from './source-names.ts';
import { Stubs } from './stubs.ts';
import { isTraced, TraceTable } from './trace-table.ts';
import { TypeTests } from './type-tests.ts';
import { withoutUnusedParts } from './unused-parts.ts';

export interface ProgramSettings {
  readonly heapLimit: number;
  readonly collectAlways: boolean;
  readonly sourceLine?: Emitters['sourceLine'];
}

function createEmitters(world: World, sourceLine?: Emitters['sourceLine']): Emitters {
  const assembly = new Assembly();
  const data = new ImageData(world, assembly);
  const tests = new TypeTests(assembly, data);
  const stubs = new Stubs(assembly, world, data, tests);
  const traces = new TraceTable(assembly, data);
  return { assembly, data, tests, stubs, traces, sourceNames: new SourceNames(world), sourceLine };
}

function readsArguments(main: JavaMethod): boolean {
  return main.code()?.instructions.some((each) => each.op === 'load' && each.kind === 'A' && each.slot === 0) ?? false;
}

/** Reaches everything that `emitProgram` will call. */
export function linkProgram(world: World, main: JavaMethod): void {
  world.reach(main);
  for (const name of ['Heap.start', 'Launcher.uncaught', 'Launcher.finish']) world.helper(name);
  if (readsArguments(main)) world.helper('Console.arguments');
  world.initialize(world.classes.get(main.owner));
  world.close();
  if (recursiveUserMethods(world).size > 0) world.helper('Fail.stackOverflow');
  world.close();
}

/** The runtime's core never checks: it has to make the error when the stack is already too deep. */
function recursiveUserMethods(world: World): Set<JavaMethod> {
  const recursive = recursiveMethods(world.bodies);
  return new Set(
    [...world.bodies.keys()].filter(
      (each) => recursive.has(each) && isTraced(world.classes.get(each.owner), each.name),
    ),
  );
}

export function emitProgram(world: World, main: JavaMethod, settings: ProgramSettings): Statement[] {
  const emitters = createEmitters(world, settings.sourceLine);
  const { assembly, data, stubs, traces } = emitters;
  const callHelper = (name: string): void => assembly.emit('flow call', assembly.labelOf(world.helper(name)));
  const mainClass = world.classes.get(main.owner);
  const system = world.initializers.get(world.classes.get(SYSTEM_CLASS))?.method;

  assembly.startFunction('<start>');
  assembly.emit('stk32 goto', '@fillMemory');
  assembly.label('@start');
  callHelper('Heap.start');
  if (system) assembly.emit('flow call', assembly.labelOf(system));
  assembly.emit('flow catch', '@uncaught');
  if (world.initializers.has(mainClass))
    assembly.emit('flow call', stubs.labelOf({ type: 'initialize', owner: mainClass }));
  if (readsArguments(main)) callHelper('Console.arguments');
  else assembly.emit('stk32 const', 0);
  assembly.emit('flow call', assembly.labelOf(main));
  callHelper('Launcher.finish');
  assembly.label('@uncaught');
  callHelper('Launcher.uncaught');

  // The user's code comes first for the reader, and what traces leave out comes last, where one entry covers it.
  const rank = ({ owner, name }: JavaMethod): number => {
    const type = world.classes.get(owner);
    return !isTraced(type, name) ? 2 : type.file.origin === 'user' ? 0 : 1;
  };
  const recursive = recursiveUserMethods(world);
  for (const wanted of [0, 1, 2]) {
    for (const [method, body] of world.bodies) {
      if (rank(method) !== wanted) continue;
      const used = withoutUnusedParts(body as Prepared, world);
      new MethodEmitter(used, world.classes.get(method.owner), emitters).emit(recursive.has(method));
    }
  }
  assembly.startStatement();
  traces.site(undefined, undefined, 0);
  assembly.source('', 0);
  stubs.emit();
  traces.finish();

  // The last DATA may write a few words of zeros past the end.
  data.memory.allocate(12);
  assembly.section('data');
  assembly.startFunction('<data>');
  assembly.label('@fillMemory');
  assembly.emit('stk32 const', '@heapStart');
  assembly.emit('mem reserve');
  assembly.emit('stk32 const', 0);
  assembly.emit('stk32 ifeq', '@noMemory');
  data.memory.emit(assembly);
  assembly.emit('stk32 goto', '@start');
  assembly.label('@noMemory');
  assembly.stop();
  data.aliases.set('@heapStart', data.memory.size).set('@heapLimit', settings.heapLimit);
  data.aliases.set('@collectAlways', Number(settings.collectAlways));
  for (const [name, value] of data.aliases) assembly.alias(name, value);
  data.describeFields(assembly);
  return assembly.statements;
}

/** Each method as a fragment of the library, named as its label. The methods may use numbers only. */
export function emitFragments(world: World): Statement[] {
  const emitters = createEmitters(world);
  const { assembly } = emitters;
  return [...world.bodies].map(([method, body]) => {
    assembly.statements = [];
    new MethodEmitter(body as Prepared, world.classes.get(method.owner), emitters).emit(false);
    const code = assembly.statements.filter((each) => ['instruction', 'label'].includes(each.kind));
    return { kind: 'fragment', ...GENERATED, name: assembly.labelOf(method), body: code };
  });
}

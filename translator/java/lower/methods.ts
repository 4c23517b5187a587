// Completes a method's procedure from its body: settles what was pending, and says what a debugger may see.

import type { Procedure, Variable, VariableName } from '../../backend/ir/nodes.ts';
import { displayMember } from '../classfile/descriptors.ts';
import { Access, type JavaMethod } from '../classfile/model.ts';
import { type Body, typeOf } from '../link/body.ts';
import { has } from '../link/classes.ts';
import type { World } from '../link/world.ts';
import type { ImageData } from './image-data.ts';
import { Rank } from './ranks.ts';
import { Settler } from './settle.ts';
import { SourceNames } from './source-names.ts';
import { Stubs } from './stubs.ts';
import { isTraced } from './trace-table.ts';
import { TypeTests } from './type-tests.ts';

/** The text of a line of the user's source, where it is at hand. */
export type SourceLine = (file: string, line: number) => string | undefined;

export class MethodLowering {
  readonly stubs: Stubs;
  private readonly settler: Settler;
  private readonly sourceNames: SourceNames;

  constructor(
    private readonly world: World,
    data: ImageData,
    private readonly options: { readonly isForDebugger: boolean; readonly sourceLine?: SourceLine },
  ) {
    const tests = new TypeTests(data);
    this.stubs = new Stubs(world, data, tests);
    this.settler = new Settler(world, data, this.stubs, tests);
    this.sourceNames = new SourceNames(world);
  }

  define(procedure: Procedure, method: JavaMethod): void {
    const body = this.world.bodies.get(method) as Body;
    const { parameters, frame } = body.reader;
    const owner = this.world.classes.get(method.owner);
    if (!has(method, Access.static)) parameters[parameters.length - 1].readableBytes = owner.size;

    const file = this.sourceNames.of(owner);
    const isDebuggable = this.options.isForDebugger && owner.file.origin === 'user' && !owner.file.hidden;
    const traced = isTraced(owner, method.name);
    procedure.parameters = parameters;
    procedure.variables = frame.variables;
    procedure.blocks = this.settler.settle(body);
    procedure.comment = displayMember(method);
    procedure.rank = !traced ? Rank.untraced : isDebuggable ? Rank.user : Rank.library;
    procedure.source = {
      file,
      isTraced: traced,
      isDebuggable,
      names: isDebuggable ? observeLocals(method, frame.named) : [],
      textOfLine: (line) => this.options.sourceLine?.(file, line),
    };
  }
}

/** A debugger can reach any of the user's locals by its slot, and by name if javac was given -g. */
function observeLocals(method: JavaMethod, locals: ReadonlyMap<string, Variable>): VariableName[] {
  for (const [key, variable] of locals) variable.isObserved = !key.startsWith('stack');
  return (method.code()?.localVariables ?? []).flatMap(({ slot, name, descriptor, start }) => {
    const variable = locals.get(slot + typeOf(descriptor));
    return variable ? [{ variable, name, type: descriptor, position: start }] : [];
  });
}

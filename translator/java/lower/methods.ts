// Completes a method's procedure from its body: settles what was pending, and says what a debugger may see.

import { call, constant, i32, withArgs, wordOf } from '../../backend/ir/expressions.ts';
import type { Block, Expression, Procedure, VariableName } from '../../backend/ir/nodes.ts';
import { rewriteNodes } from '../../backend/ir/walk.ts';
import { displayMember } from '../classfile/descriptors.ts';
import { Access, type JavaMethod } from '../classfile/model.ts';
import { type Body, typeOf } from '../link/body.ts';
import { has } from '../link/classes.ts';
import type { World } from '../link/world.ts';
import { type Meaning, meaningOf } from '../read/pending.ts';
import type { ImageData } from './image-data.ts';
import { Rank } from './ranks.ts';
import { SourceNames } from './source-names.ts';
import { Stubs } from './stubs.ts';
import { isTraced } from './trace-table.ts';
import { TypeTests } from './type-tests.ts';

/** The text of a line of the user's source, where it is at hand. */
export type SourceLine = (file: string, line: number) => string | undefined;

/** The only objects that no instruction makes. */
const CLASS = 'java/lang/Class';

export class MethodLowering {
  readonly stubs: Stubs;
  private readonly tests: TypeTests;
  private readonly sourceNames: SourceNames;

  constructor(
    private readonly world: World,
    private readonly data: ImageData,
    private readonly options: { readonly isForDebugger: boolean; readonly sourceLine?: SourceLine },
  ) {
    this.tests = new TypeTests(data);
    this.stubs = new Stubs(world, data, this.tests);
    this.sourceNames = new SourceNames(world);
  }

  define(procedure: Procedure, method: JavaMethod): void {
    const body = this.world.bodies.get(method) as Body;
    const { parameters, variables, blocks } = body;
    const owner = this.world.classes.get(method.owner);
    for (const block of blocks) this.settleBranch(block);
    rewriteNodes(blocks, (node) => (node.op === 'pending' ? this.settle(meaningOf(node) as Meaning, node.args) : node));
    if (!has(method, Access.static)) parameters[parameters.length - 1].readableBytes = owner.size;

    const file = this.sourceNames.of(owner);
    const isDebuggable = this.options.isForDebugger && owner.file.origin === 'user' && !owner.file.hidden;
    const traced = isTraced(owner, method.name);
    procedure.parameters = parameters;
    procedure.variables = variables;
    procedure.blocks = blocks;
    procedure.comment = displayMember(method);
    procedure.rank = !traced ? Rank.untraced : isDebuggable ? Rank.user : Rank.library;
    procedure.source = {
      file,
      isTraced: traced,
      isDebuggable,
      names: isDebuggable ? observeLocals(method, body) : [],
      textOfLine: (line) => this.options.sourceLine?.(file, line),
    };
  }

  private settle(meaning: Meaning, args: readonly Expression[]): Expression {
    switch (meaning.type) {
      case 'string':
      case 'class':
      case 'array':
      case 'instance':
        return constant('ref', this.data.addressOf(meaning));
      case 'classId':
      case 'staticField':
      case 'image':
        return this.data.numberOf(meaning);
      case 'call':
        return call(this.stubs.procedureOf(meaning.stub), args, meaning.line);
      case 'instanceOf':
        return this.tests.value(args[0], meaning.className);
      case 'optionalPart':
        return args[0];
    }
  }

  /** A branch on a type test needs no 1 or 0. If it asks for an object of a class that has none, it needs no test. */
  private settleBranch({ statements, ending }: Block): void {
    if (ending.op !== 'branch') return;
    const [test] = ending.args;
    const isWithZero = test.op === 'compute' && /^i32\.(eq|ne)$/.test(test.operator) && wordOf(test.args[1]) === 0;
    const asked = isWithZero ? test.args[0] : test;
    const meaning = meaningOf(asked);
    if (!meaning || (meaning.type !== 'instanceOf' && meaning.type !== 'optionalPart')) return;
    const isImpossible = meaning.className !== CLASS && this.world.instances(meaning.className).length === 0;
    if (!isImpossible && meaning.type === 'optionalPart') return;
    const [object] = asked.args;
    if (isImpossible)
      statements.push({ target: undefined, value: object, line: ending.line, position: ending.position });
    const answer = isImpossible ? i32(0) : this.tests.condition(object, meaning.className);
    ending.args = [isWithZero ? withArgs(test, [answer, i32(0)]) : answer];
  }
}

/** A debugger can reach any of the user's locals by its slot, and by name if javac was given -g. */
function observeLocals(method: JavaMethod, { locals }: Body): VariableName[] {
  for (const [key, variable] of locals) variable.isObserved = !key.startsWith('stack');
  return (method.code()?.localVariables ?? []).flatMap(({ slot, name, descriptor, start }) => {
    const variable = locals.get(slot + typeOf(descriptor));
    return variable ? [{ variable, name, type: descriptor, position: start }] : [];
  });
}

// A *stub* is a small procedure that calls go through: a dispatcher, a cast, or the initialisation of a class. Each is
// written so that the back end needs no slots for it.

import { call, caught, compute, constant, i32, load, WORD } from '../../backend/ir/expressions.ts';
import type { Expression, Procedure, ResultType } from '../../backend/ir/nodes.ts';
import type { Type } from '../../backend/ir/operators.ts';
import { Builder, chooseCallee, newBlock, newProcedure } from '../../backend/ir/procedures.ts';
import type { Selector } from '../flow/calls.ts';
import { runtimeName } from '../link/class-descriptions.ts';
import { type LinkedClass, simpleName } from '../link/classes.ts';
import type { World } from '../link/world.ts';
import { CLASS_ID_ACCESS } from '../read/accesses.ts';
import type { Stub } from '../read/pending.ts';
import type { ImageData } from './image-data.ts';
import { Rank } from './ranks.ts';
import type { TypeTests } from './type-tests.ts';

function start(name: string, parameters: readonly Type[], result: ResultType): Builder {
  const procedure = newProcedure(name, parameters, result);
  procedure.rank = Rank.stub;
  return new Builder(procedure);
}

export class Stubs {
  private readonly made = new Map<unknown, Procedure>();
  /** Numbers the methods that dispatchers choose, so that two choices can be compared. */
  private readonly numbers = new Map<Procedure, number>();

  constructor(
    private readonly world: World,
    private readonly data: ImageData,
    private readonly tests: TypeTests,
  ) {}

  procedureOf(stub: Stub): Procedure {
    if (stub.type === 'enumConstants') return this.once(stub.type, () => this.enumConstants());
    return this.once(stub.owner, () => this.initialize(stub.owner));
  }

  dispatcherOf(selector: Selector): Procedure {
    return this.once(selector, () => this.dispatcher(selector));
  }

  castTo(className: string): Procedure {
    return this.once(`cast ${className}`, () => this.cast(className));
  }

  /** Calls a method of the runtime, which linking must have reached. */
  callHelper(name: string, ...args: Expression[]): Expression {
    return call(this.world.procedureOf(this.world.findHelper(name)), args);
  }

  /** Nothing, if the class has no code to run. */
  callInitialize(owner: LinkedClass): Expression[] {
    return this.world.initializers.has(owner) ? [call(this.procedureOf({ type: 'initialize', owner }))] : [];
  }

  private once(key: unknown, make: () => Procedure): Procedure {
    const procedure = this.made.get(key) ?? make();
    this.made.set(key, procedure);
    return procedure;
  }

  /** A call with one possible method needs no dispatcher, and calls that choose alike share one. */
  private dispatcher({ resolved, targets }: Selector): Procedure {
    const { world, numbers } = this;
    const ranges = [...targets]
      .map(([type, method]) => ({ first: this.data.ids.of(type), callee: world.procedureOf(method) }))
      .sort((a, b) => a.first - b.first)
      .filter(({ callee }, index, all) => callee !== all[index - 1]?.callee);
    if (ranges.length === 1) return ranges[0].callee;

    const { parameters, result } = world.procedureOf(resolved);
    const types = parameters.map(({ type }) => type);
    // No object can be the receiver, so the check for null comes first, and fails.
    if (ranges.length === 0)
      return this.once(`${types} ${result}`, () => start('<unreachable>', types, result).procedure);
    for (const { callee } of ranges) if (!numbers.has(callee)) numbers.set(callee, numbers.size);
    return this.once(ranges.map(({ first, callee }) => `${first}:${numbers.get(callee)}`).join(), () => {
      const builder = start(`${simpleName(resolved.owner)}.${resolved.name}.<dispatch>`, types, result);
      const { args } = builder;
      const starts = ranges.map(({ first }) => first);
      const callees = ranges.map(({ callee }) => callee);
      chooseCallee(builder, 'ranges', load(CLASS_ID_ACCESS, args[args.length - 1]), starts, callees, args);
      return builder.procedure;
    });
  }

  private cast(className: string): Procedure {
    const builder = start(`${simpleName(className)}.<cast>`, ['ref'], 'ref');
    const [object] = builder.args;
    const [other, failed, passed] = [newBlock(), newBlock(), newBlock()];
    builder.branch(this.tests.condition(object, className), passed, other);
    builder.enter(other);
    builder.branch(object, failed, passed);
    builder.enter(failed);
    builder.return(this.callHelper('Fail.cast', object, i32(this.data.shared.text(runtimeName(className)))));
    builder.enter(passed);
    builder.return(object);
    builder.procedure.isTransparent = true;
    return builder.procedure;
  }

  /** java.svm.Initializers describes the state. The rare part is a call, so that an engine inlines the rest. */
  private initialize(type: LinkedClass): Procedure {
    const name = `${simpleName(type.name)}.<ready>`;
    const state = i32(this.data.memory.allocate(4));
    const builder = start(name, [], 'void');
    const [first, done] = [newBlock(), newBlock()];
    builder.branch(compute('i32.gt_s', load(WORD, state), i32(0)), done, first);
    builder.enter(first);
    builder.perform(call(this.runInitializer(type, name, state)));
    builder.goto(done);
    builder.enter(done);
    builder.return();
    builder.procedure.isOnce = true;
    return builder.procedure;
  }

  private runInitializer(type: LinkedClass, name: string, state: Expression): Procedure {
    const { world, data } = this;
    const { before = [], method } = world.initializers.get(type) ?? {};
    const builder = start(name, [], 'void');
    const [running, failed] = [newBlock(), newBlock()];
    builder.perform(this.callHelper('Initializers.begin', state, i32(data.shared.text(runtimeName(type.name)))));
    builder.goto(running);
    builder.enter(running, failed);
    for (const earlier of before.flatMap((owner) => this.callInitialize(owner))) builder.perform(earlier);
    if (method) builder.perform(call(world.procedureOf(method)));
    builder.return();
    builder.enter(failed);
    builder.perform(this.callHelper('Initializers.fail', caught('ref'), state));
    return builder.procedure;
  }

  /** From a class id to the constants, or null. */
  private enumConstants(): Procedure {
    const { world, data } = this;
    const builder = start('<enumConstants>', ['i32'], 'ref');
    const enums = world.enums();
    const blocks = [...enums.map(() => newBlock()), newBlock()];
    builder.end(
      'switch',
      builder.args,
      [...blocks],
      enums.map(([type]) => data.ids.of(type)),
    );
    for (const [index, [owner, values]] of enums.entries()) {
      builder.enter(blocks[index]);
      for (const initialize of this.callInitialize(owner)) builder.perform(initialize);
      builder.return(call(world.procedureOf(values)));
    }
    builder.enter(blocks[enums.length]);
    builder.return(constant('ref', 0));
    builder.procedure.isTransparent = true;
    return builder.procedure;
  }
}

// The flow analysis: which classes, and whether null, can reach each reference, and which ints are constant. It is a
// type-flow analysis with predicates, after Kozak and others' SkipFlow: a block is read only once a test can lead to
// it, and a virtual call reaches a method only once an object that would run it can be the receiver.
//
// It starts by assuming that nothing reaches anything, and so its answers hold only when the world is closed. Then
// lower/ uses them to drop branches, checks, casts and fields, and to call directly.
//
//   flow.ts         the graph, and the sets of values on it
//   class-sets.ts   a bit for each class that has instances
//   calls.ts        parameters, results and virtual calls
//   memory.ts       fields, elements, and objects made at translation
//   constructors.ts which fields are never seen to be zero
//   tests.ts        comparisons and type tests
//   variables.ts    and expressions.ts, within a block
//
// This file goes through a method's blocks.

import { isTestOfZero } from '../../backend/ir/expressions.ts';
import type { Block, Expression, Variable } from '../../backend/ir/nodes.ts';
import { successorFor } from '../../backend/ir/procedures.ts';
import { Access, type JavaMethod } from '../classfile/model.ts';
import type { Body } from '../link/body.ts';
import { has } from '../link/classes.ts';
import type { World } from '../link/world.ts';
import { meaningOf } from '../read/pending.ts';
import { MethodReader } from '../read/read-method.ts';
import type { Signature } from './calls.ts';
import { Expressions } from './expressions.ts';
import { ANYTHING, type Flow, NULL, type Source, valuesOf, watch } from './flow.ts';
import { withoutNull } from './tests.ts';
import { isFollowed, type Known, Variables } from './variables.ts';

/** Starts on a method. The rest of it is read as the world finds that it can be reached. */
export function analyse(method: JavaMethod, signature: Signature, world: World): Body {
  return new MethodAnalysis(method, signature, world).body;
}

class MethodAnalysis {
  readonly body: Body;
  private readonly reader: MethodReader;
  private readonly variables: Variables;
  private readonly expressions: Expressions;
  /** For each block that is reached and has several ways in: what they leave on the stack. */
  private readonly joins = new Map<Block, Flow[]>();
  /** A debugger may change its variables. */
  private readonly isDebugged: boolean;

  constructor(
    method: JavaMethod,
    private readonly signature: Signature,
    private readonly world: World,
  ) {
    const reader = new MethodReader(method, world);
    const { parameters } = reader;
    this.reader = reader;
    this.body = { method, reader, callees: [], virtualCalls: [], choices: [] };
    this.variables = new Variables(world.graph, (variable) => reader.isAssignedOnce(variable));
    this.expressions = new Expressions(world, this.body, this.variables);
    this.isDebugged = world.isDebugged(reader.owner);
    for (let index = 0; index < parameters.length; index++) {
      const source = signature.parameters[index] ?? ANYTHING;
      const isReceiver = index === parameters.length - 1 && !has(method, Access.static);
      this.variables.assign(parameters[index], isReceiver ? source : this.asAssigned(parameters[index], source));
    }
    this.enter(reader.entry, this.variables.known);
  }

  private asAssigned(variable: Variable, source: Source): Source {
    if (!this.isDebugged || !this.reader.isLocal(variable)) return source;
    if (variable.type !== 'ref') return ANYTHING;
    if (!this.world.settings.isForDebugger) return source;
    const flow = this.world.graph.newFlow();
    flow.takeFrom(source);
    flow.add(NULL);
    return flow;
  }

  /** Takes one way into a block. */
  private enter(block: Block, known: Known | undefined): void {
    const { reader, variables, world } = this;
    if (reader.hasOneWayIn(block)) {
      world.schedule(this.body.method, () => this.visit(block, known));
      return;
    }
    const stack = reader.stackAt(block).filter(isFollowed);
    let flows = this.joins.get(block);
    if (!flows) {
      let joined: Known | undefined;
      flows = stack.map((variable) => {
        const source = world.graph.newFlow();
        joined = { variable, source, older: joined };
        return source;
      });
      this.joins.set(block, flows);
      world.schedule(this.body.method, () => this.visit(block, joined));
    }
    variables.known = known;
    for (let index = 0; index < stack.length; index++) flows[index].takeFrom(variables.read(stack[index]));
  }

  private visit(block: Block, known: Known | undefined): void {
    const { variables, expressions } = this;
    this.reader.read(block);
    variables.known = known;
    const { statements, ending, successors, handler } = block;
    for (let index = 0; index < statements.length; index++) {
      const { target, value } = statements[index];
      const source = expressions.follow(value);
      if (target) variables.assign(target, this.asAssigned(target, source));
    }
    const operand = ending.args.length > 0 ? expressions.follow(ending.args[0]) : ANYTHING;
    if (ending.op === 'goto') this.enter(successors[0], variables.known);
    else if (ending.op === 'return') this.signature.result?.takeFrom(operand);
    else if (successors.length > 0) this.choose(block, operand);
    if (handler) this.enter(handler, undefined);
  }

  private choose(block: Block, choice: Source): void {
    const { successors, ending } = block;
    const { known } = this.variables;
    const isTaken = successors.map(() => false);
    const take = (index: number): void => {
      if (isTaken[index]) return;
      isTaken[index] = true;
      this.enter(
        successors[index],
        ending.op === 'branch' ? this.afterTest(ending.args[0], index === 0, known) : known,
      );
    };
    if (valuesOf(choice) !== ANYTHING) this.body.choices.push({ block, choice });
    watch(choice, (values) => {
      if (typeof values === 'number') take(successorFor(ending, values));
      else for (let index = 0; index < successors.length; index++) take(index);
    });
  }

  /** Adds what a test of a variable for null, or of its type, has shown. */
  private afterTest(test: Expression, outcome: boolean, known: Known | undefined): Known | undefined {
    const isWithZero = isTestOfZero(test);
    const tested = isWithZero ? test.args[0] : test;
    const isNonZero = outcome !== (isWithZero && test.operator === 'i32.eq');
    const meaning = meaningOf(tested);
    const subject = meaning?.type === 'instanceOf' ? tested.args[0] : tested;
    if (subject.op !== 'variable' || subject.type !== 'ref') return known;
    const { variable } = subject;
    if (this.isDebugged && this.world.settings.isForDebugger) return known;
    if (meaning?.type === 'instanceOf' && meaning.test) {
      return { variable, source: isNonZero ? meaning.test.passing : meaning.test.failing, older: known };
    }
    this.variables.known = known;
    const source = isNonZero ? withoutNull(this.world.graph, this.variables.read(variable)) : NULL;
    return { variable, source, older: known };
  }
}

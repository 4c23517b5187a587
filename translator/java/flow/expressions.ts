// Follows values through the expressions of one method, and tells the world what they call, make and read.

import { wordOf } from '../../backend/ir/expressions.ts';
import type { Expression, ResultType } from '../../backend/ir/nodes.ts';
import type { JavaMethod } from '../classfile/model.ts';
import type { Body } from '../link/body.ts';
import type { World } from '../link/world.ts';
import type { Meaning } from '../read/pending.ts';
import { ANYTHING, NULL, realValue, type Source, type Values, watch } from './flow.ts';
import { computed, mayFailCast, nullTest, typeTest } from './tests.ts';
import type { Variables } from './variables.ts';

/**
 * These give an object of the class of their first argument, and have so many callers that their one flow of results
 * would hold everything.
 */
const GIVES_ITS_LIKE: Readonly<Record<string, string>> = {
  requireNonNull: 'java/util/Objects',
  duplicate: 'java/svm/Heap',
  newArrayLike: 'java/svm/Vm',
  clone: 'java/lang/Object',
};

const scratch = new DataView(new ArrayBuffer(8));

function valueOfConstant(type: ResultType, bits: number | bigint): Values {
  if (type === 'i32') return bits;
  if (type === 'ref') return NULL;
  if (type === 'f32') scratch.setInt32(0, bits as number);
  else if (type === 'f64') scratch.setBigInt64(0, bits as bigint);
  else return ANYTHING;
  return realValue(type === 'f32' ? scratch.getFloat32(0) : scratch.getFloat64(0));
}

export class Expressions {
  constructor(
    private readonly world: World,
    private readonly body: Body,
    private readonly variables: Variables,
  ) {}

  follow(node: Expression): Source {
    const { args } = node;
    switch (node.op) {
      case 'variable':
        return this.variables.read(node.variable);
      case 'pending':
        return this.followPending(node.meaning as Meaning, args);
      case 'constant':
        return valueOfConstant(node.type, node.bits);
      case 'call':
        return this.call(this.world.methods.get(node.callee), this.followAll(args));
      case 'compute':
        if (node.operator === 'f64.from_f32') return this.follow(args[0]);
        if (args.length !== 2) break;
        return this.compute(node, this.follow(args[0]), this.follow(args[1]));
      case 'load':
        if (node.type !== 'ref') break;
        return this.element(args[0]);
      case 'store':
        if (node.access.type !== 'ref') break;
        this.world.memory.pool.takeFrom(this.followAll(args)[0]);
        return ANYTHING;
      case 'caught':
        return this.world.sets.flowOf('java/lang/Throwable');
    }
    for (let index = 0; index < args.length; index++) this.follow(args[index]);
    return ANYTHING;
  }

  private followAll(args: readonly Expression[]): Source[] {
    const sources: Source[] = [];
    for (let index = 0; index < args.length; index++) sources.push(this.follow(args[index]));
    return sources;
  }

  private compute({ operator, args }: Extract<Expression, { op: 'compute' }>, a: Source, b: Source): Source {
    const { graph } = this.world;
    if (args[0].type !== 'ref') return computed(graph, operator, a, b);
    return wordOf(args[1]) === 0 ? nullTest(graph, a, operator === 'i32.eq' ? 1 : 0) : ANYTHING;
  }

  /** Fields are pending, so a load of a reference is of an element. */
  private element(address: Expression): Source {
    return this.world.memory.elementsOf(this.followAll(address.args)[0]);
  }

  /** The layer of embedded files is no method. */
  private call(method: JavaMethod | undefined, args: readonly Source[]): Source {
    if (!method) return ANYTHING;
    this.body.callees.push(method);
    const result = this.world.call(method).call(args);
    return GIVES_ITS_LIKE[method.name] === method.owner ? args[0] : result;
  }

  private followPending(meaning: Meaning, operands: readonly Expression[]): Source {
    const { world } = this;
    const { memory, sets } = world;
    const args = this.followAll(operands);
    switch (meaning.type) {
      case 'nonNull':
        meaning.operand = args[0];
        return args[0];
      case 'getField':
        return memory.read(meaning.use);
      case 'putField':
        meaning.use.flow?.takeFrom(args[0]);
        return ANYTHING;
      case 'virtual':
        meaning.operand = args[args.length - 1];
        this.body.virtualCalls.push(meaning);
        return meaning.selector.signature.call(args);
      case 'new':
        return sets.instantiate(meaning.owner);
      case 'cast':
        meaning.operand = args[0];
        this.reachFailureOfCast(args[0], meaning.className);
        return sets.narrow(args[0], meaning.className);
      case 'assumed':
        return sets.narrow(ANYTHING, meaning.className);
      case 'instanceOf':
        meaning.test = typeTest(world.graph, sets, args[0], meaning.className);
        return meaning.test.result;
      case 'fact':
        return meaning.answer.flow;
      case 'string':
      case 'class':
      case 'array':
      case 'instance':
        return memory.reach(meaning);
      default:
        return ANYTHING;
    }
  }

  private reachFailureOfCast(source: Source, className: string): void {
    const { world, body } = this;
    const failure = world.findHelper('Fail.cast');
    if (world.isReached(failure)) return;
    watch(source, () => {
      if (!world.isReached(failure) && mayFailCast(world.sets, source, className)) world.reach(failure, body.method);
    });
  }
}

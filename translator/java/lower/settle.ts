// Settles what was pending in a method, with what the flow analysis has found. Blocks that no test leads to were never
// read; here go the tests themselves, and the checks, casts and fields that turned out not to be needed.

import {
  call,
  check,
  compute,
  constant,
  i32,
  isTestOfZero,
  load,
  matters,
  retype,
  store,
  withArgs,
} from '../../backend/ir/expressions.ts';
import { type Block, Effect, type Expression, type Statement } from '../../backend/ir/nodes.ts';
import type { Type } from '../../backend/ir/operators.ts';
import { newEnding, successorFor } from '../../backend/ir/procedures.ts';
import { rewriteArgs } from '../../backend/ir/walk.ts';
import { asSet, NOTHING, NULL, valuesOf } from '../flow/flow.ts';
import type { FieldUse } from '../flow/memory.ts';
import { mayFailCast } from '../flow/tests.ts';
import type { Body } from '../link/body.ts';
import { elementShift } from '../link/classes.ts';
import type { World } from '../link/world.ts';
import { type Meaning, meaningOf } from '../read/pending.ts';
import type { ImageData } from './image-data.ts';
import type { Stubs } from './stubs.ts';
import type { TypeTests } from './type-tests.ts';

export class Settler {
  constructor(
    private readonly world: World,
    private readonly data: ImageData,
    private readonly stubs: Stubs,
    private readonly tests: TypeTests,
  ) {}

  /** Gives the method's blocks. */
  settle({ reader, choices }: Body): Block[] {
    for (const { block, choice } of choices) {
      const values = valuesOf(choice);
      if (values === NOTHING) endWithoutTest(block, undefined);
      else if (typeof values === 'number') endWithoutTest(block, block.successors[successorFor(block.ending, values)]);
    }
    const blocks = reader.finish();
    for (const block of blocks) {
      const { statements, ending } = block;
      block.statements = [];
      for (let index = 0; index < statements.length; index++) this.settleStatement(statements[index], block);
      if (ending.args.length === 0) continue;
      ending.args = [ending.op === 'branch' ? this.condition(ending.args[0]) : this.value(ending.args[0])];
    }
    return blocks;
  }

  private settleStatement(statement: Statement, block: Block): void {
    if (statement.target) {
      statement.value = this.value(statement.value);
      block.statements.push(statement);
    } else {
      this.keepEffects(statement.value, statement, block);
    }
  }

  /** Adds the parts of an expression that matter though its value is not wanted. */
  private keepEffects(node: Expression, origin: Statement, block: Block): void {
    if (!matters(node)) return;
    if (this.mattersItself(node)) {
      const { line, position } = origin;
      block.statements.push({ target: undefined, value: this.value(node), line, position });
    } else {
      for (let index = 0; index < node.args.length; index++) this.keepEffects(node.args[index], origin, block);
    }
  }

  private mattersItself(node: Expression): boolean {
    if (node.op !== 'pending') return node.op !== 'compute' && node.op !== 'load' && node.op !== 'retype';
    const meaning = node.meaning as Meaning;
    if (meaning.type === 'nonNull') return mayBeNull(meaning);
    return meaning.type === 'putField'
      ? this.data.fields.isKept(meaning.use)
      : (node.ownEffects & (Effect.writes | Effect.fails)) !== 0;
  }

  /** A branch on a type test needs no 1 or 0. */
  private condition(test: Expression): Expression {
    const isEquality = isTestOfZero(test);
    const asked = isEquality ? test.args[0] : test;
    const meaning = meaningOf(asked);
    if (meaning?.type !== 'instanceOf') return this.value(test);
    const answer = this.tests.condition(this.value(asked.args[0]), meaning.className);
    return isEquality ? withArgs(test, [answer, i32(0)]) : answer;
  }

  private readonly value = (node: Expression): Expression => {
    if (node.op !== 'pending') return node.args.length === 0 ? node : rewriteArgs(node, this.value);
    return this.pending(node.meaning as Meaning, node.args.map(this.value), node.type as Type);
  };

  private pending(meaning: Meaning, args: Expression[], type: Type): Expression {
    const { world, data, stubs } = this;
    switch (meaning.type) {
      case 'nonNull':
        return mayBeNull(meaning) ? check(args[0], meaning.failure, meaning.line) : args[0];
      case 'getField':
        return this.field(meaning.use, args[0], type);
      case 'putField':
        return store(data.fields.accessOf(meaning.use), args[0], args[1] ?? data.addressOfField(meaning.use.field));
      case 'virtual': {
        const only = meaning.selector.onlyMethodFor(meaning.operand);
        return call(only ? world.procedureOf(only) : stubs.dispatcherOf(meaning.selector), args, meaning.line);
      }
      case 'new': {
        const { owner, allocator, line } = meaning;
        const id = i32(data.ids.of(owner));
        return call(
          allocator,
          owner.component ? [args[0], id, i32(elementShift(owner.name[1]))] : [id, i32(owner.size)],
          line,
        );
      }
      case 'cast': {
        const { operand, className, line } = meaning;
        return mayFailCast(world.sets, operand, className) ? call(stubs.castTo(className), args, line) : args[0];
      }
      case 'assumed':
        return args[0];
      case 'instanceOf':
        return this.tests.value(args[0], meaning.className);
      case 'fact':
        return i32(Number(meaning.answer.isYes));
      case 'call':
        return call(stubs.procedureOf(meaning.stub), args, meaning.line);
      case 'classId':
      case 'fieldOffset':
      case 'image':
        return data.numberOf(meaning);
      default:
        return constant('ref', data.addressOf(meaning));
    }
  }

  /** `object` is absent for a static field. */
  private field(use: FieldUse, object: Expression | undefined, type: Type): Expression {
    const known = use.constant;
    if (known === undefined) return load(this.data.fields.accessOf(use), object ?? this.data.addressOfField(use.field));
    if (!object || !matters(object)) return constant(type, known);
    // The IR has no way to evaluate one thing and give another, but this does as much.
    return retype(compute('i32.or', compute('i32.and', retype(object, 'i32'), i32(0)), i32(known)), type);
  }
}

const mayBeNull = ({ operand }: Extract<Meaning, { type: 'nonNull' }>): boolean =>
  (asSet(valuesOf(operand)) & NULL) !== NOTHING;

/** With no successor, no value ever reaches the test: what computes it always throws. */
function endWithoutTest(block: Block, successor: Block | undefined): void {
  const { args, line, position } = block.ending;
  block.statements.push({ target: undefined, value: args[0], line, position });
  block.ending = newEnding(successor ? 'goto' : 'unreachable', [], block.ending);
  block.successors = successor ? [successor] : [];
}

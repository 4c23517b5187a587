// A method with more live variables than a frame has slots keeps the least used of them in two arrays.

import { FIRST_LIBRARY_SLOT } from '../../../src/instructions.ts';
import type { ValueKind } from '../../java/classfile/model.ts';
import { ARRAY_ELEMENTS } from '../../java/link/classes.ts';
import type { World } from '../../java/link/world.ts';
import { read, write } from '../../java/read/objects.ts';
import {
  type Block,
  type Body,
  call,
  constant,
  type Expression,
  forEachVariable,
  int,
  type Statement,
  use,
  type Variable,
  wordsOf,
} from '../ir/nodes.ts';

/** Leaves room for the arrays and the parameters. */
const KEPT_WORDS = 120;

export function keepOverflowInArrays(body: Body, world: World): Body | undefined {
  const { variables, parameters, blocks } = body;
  const parameterWords = parameters.reduce((words, { kind }) => words + wordsOf(kind), 0);
  if (parameterWords > FIRST_LIBRARY_SLOT - 8) return undefined;
  const uses = new Int32Array(variables.length);
  const values = ({ statements, exit }: Block): Expression[] => [...statements.map(({ value }) => value), ...exit.args];
  for (const value of blocks.flatMap(values)) forEachVariable(value, ({ id }) => uses[id]++);

  const fresh = (kind: ValueKind): Variable =>
    variables[variables.push({ id: variables.length, kind, isTemporary: false }) - 1];
  const candidates = variables.filter((each) => !parameters.includes(each)).sort((a, b) => uses[b.id] - uses[a.id]);
  const arrays = [fresh('A'), fresh('A')];
  const lengths = [0, 0];
  const places = new Map<Variable, [Expression, number]>();
  let words = parameterWords;
  for (const variable of candidates) {
    words += wordsOf(variable.kind);
    if (words <= KEPT_WORDS) continue;
    const which = variable.kind === 'A' ? 0 : 1;
    places.set(variable, [use(arrays[which]), ARRAY_ELEMENTS + 4 * lengths[which]]);
    lengths[which] += wordsOf(variable.kind);
  }
  if (ARRAY_ELEMENTS + 4 * Math.max(...lengths) > 0xffff) return undefined;

  const rewrite = (value: Expression): Expression => {
    const place = value.op === 'variable' && places.get(value.variable);
    if (place) return read(value.kind as ValueKind, ...place);
    value.args = value.args.map(rewrite);
    return value;
  };
  for (const block of blocks) {
    block.exit.args = block.exit.args.map(rewrite);
    for (const statement of block.statements) {
      statement.value = rewrite(statement.value);
      const place = statement.target && places.get(statement.target);
      if (!place || !statement.target) continue;
      statement.value = write(statement.target.kind, statement.value, ...place);
      statement.target = undefined;
    }
  }
  const statements = ['[Ljava/lang/Object;', '[I'].map((name, which): Statement => {
    const owner = world.classes.get(name);
    world.instantiate(owner);
    const args = [int(lengths[which]), constant({ type: 'classId', owner }), int(2)];
    const value = call({ type: 'method', method: world.helper('Heap.allocateArray') }, 'A', args);
    return { target: arrays[which], value, line: 0, index: 0 };
  });
  const exit = { op: 'goto', args: [], line: 0 } satisfies Block['exit'];
  return { ...body, blocks: [{ index: -1, statements, exit, successors: [blocks[0]], handler: undefined }, ...blocks] };
}

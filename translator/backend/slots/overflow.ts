// A procedure with more live variables than a frame has slots keeps the least used of them in memory: in one *area* for
// `ref`s, which a collector has to see, and in one for the rest. The program's `OverflowStore` provides the areas.

import { InputError } from '../../../src/errors.ts';
import { dominatorsOf } from '../analysis/dominators.ts';
import { loopsOf } from '../analysis/loops.ts';
import { caught, load, store, use } from '../ir/expressions.ts';
import type { Block, MemoryAccess, Procedure, Variable } from '../ir/nodes.ts';
import { wordsOf } from '../ir/operators.ts';
import { Builder, newBlock } from '../ir/procedures.ts';
import type { OverflowStore } from '../ir/program.ts';
import { forEachTree, forEachVariable, rewriteNodes } from '../ir/walk.ts';
import { FRAME_SLOTS } from './assign.ts';

/** The rest of the frame is for the variables that this file adds. */
const KEPT_WORDS = FRAME_SLOTS - 8;
/** A use in a loop counts as this many outside it. */
const TURNS = 8;

/** The most used first. */
function byUse({ blocks, variables }: Procedure): Variable[] {
  const weights = new Map<Block, number>();
  for (const loop of loopsOf(dominatorsOf(blocks))) {
    for (const block of loop.blocks) weights.set(block, (weights.get(block) ?? 1) * TURNS);
  }
  const uses = new Float64Array(variables.length);
  for (const block of blocks) {
    const count = ({ id }: Variable): void => {
      uses[id] += weights.get(block) ?? 1;
    };
    forEachTree(block, (tree) => forEachVariable(tree, count));
    for (const { target } of block.statements) if (target) count(target);
  }
  return variables.filter(({ id }) => uses[id] > 0).sort((a, b) => uses[b.id] - uses[a.id]);
}

export function keepOverflowInMemory(procedure: Procedure, overflow: OverflowStore): void {
  const { parameters, blocks } = procedure;
  let words = parameters.reduce((sum, { type }) => sum + wordsOf(type), 0);
  if (words > KEPT_WORDS)
    throw new InputError(`${JSON.stringify(procedure.name)} has too many parameters: more than ${KEPT_WORDS} words.`);
  const evicted = byUse(procedure).filter((variable) => {
    if (!parameters.includes(variable)) words += wordsOf(variable.type);
    return words > KEPT_WORDS && !parameters.includes(variable);
  });

  procedure.blocks = [];
  const builder = new Builder(procedure);
  const homes = new Map<Variable, { access: MemoryAccess; area: Variable }>();
  const areas: Variable[] = [];
  for (const holdsRefs of [true, false]) {
    const members = evicted.filter(({ type }) => (type === 'ref') === holdsRefs);
    if (members.length === 0) continue;
    const size = members.reduce((sum, { type }) => sum + wordsOf(type), 0);
    const acquired = overflow.acquire(size, holdsRefs);
    const area = builder.variable(acquired.type as 'ref' | 'i32');
    builder.assign(area, acquired);
    areas.unshift(area);
    let offset = overflow.offset;
    for (const variable of members) {
      homes.set(variable, { access: { type: variable.type, offset }, area });
      offset += 4 * wordsOf(variable.type);
    }
  }
  builder.goto(blocks[0]);
  procedure.blocks = [builder.block, ...blocks];

  rewriteNodes(blocks, (node) => {
    const home = node.op === 'variable' && homes.get(node.variable);
    return home ? load(home.access, use(home.area)) : node;
  });
  for (const statement of blocks.flatMap(({ statements }) => statements)) {
    const home = statement.target && homes.get(statement.target);
    if (!home) continue;
    statement.value = store(home.access, statement.value, use(home.area));
    statement.target = undefined;
  }
  const release = overflow.release?.bind(overflow);
  if (!release) return;
  releaseAtEnds(builder, blocks, () => {
    for (const area of areas) builder.perform(release(use(area)));
  });
}

function releaseAtEnds(builder: Builder, blocks: readonly Block[], release: () => void): void {
  const onThrow = newBlock();
  for (const block of blocks) {
    block.handler ??= onThrow;
    const { ending } = block;
    if (ending.op !== 'return') continue;
    builder.block = block;
    builder.origin = ending;
    for (const value of ending.args) if (value.type === 'void') builder.perform(value);
    ending.args = ending.args.filter(({ type }) => type !== 'void').map((value) => builder.keep(value));
    release();
  }
  builder.enter(onThrow);
  // Releasing collects no garbage, so what was thrown need be no root.
  const thrown = builder.keep(caught('i32'));
  release();
  builder.end('throw', [thrown]);
}

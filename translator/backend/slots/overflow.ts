// A procedure whose variables take more slots than a frame has keeps the least used of those slots elsewhere: in one
// *area* for `ref`s, which a collector has to see, and in one for the rest. The program's `OverflowStore` gives the
// areas. Variables that would have shared a slot share its *home* there, or still share the slot.

import { InputError } from '../../../src/errors.ts';
import { caught, use } from '../ir/expressions.ts';
import type { Block, Procedure, Variable } from '../ir/nodes.ts';
import { type Type, wordsOf } from '../ir/operators.ts';
import { Builder, newBlock } from '../ir/procedures.ts';
import type { OverflowStore } from '../ir/program.ts';
import { forEachTree, forEachVariable, rewriteNodes } from '../ir/walk.ts';
import { FRAME_SLOTS, type Slots } from './assign.ts';

/** The rest of the frame is for the variables that this file adds. */
const KEPT_WORDS = FRAME_SLOTS - 8;
/** A use in a loop counts as this many outside it. */
const TURNS = 8;
const DEEPEST_LOOP = 8;

/** The variables that share one. */
interface Slot {
  readonly type: Type;
  readonly variables: Variable[];
  uses: number;
}

interface Home {
  readonly area: Variable;
  readonly word: number;
}

const wordsIn = (members: readonly { readonly type: Type }[]): number =>
  members.reduce((sum, { type }) => sum + wordsOf(type), 0);

/** By block index. A guess is enough, so a loop here is all from a block to the last that jumps back to it. */
function loopDepths(blocks: readonly Block[]): number[] {
  const ends = new Array<number | undefined>(blocks.length);
  for (const { index, successors } of blocks)
    for (const next of successors) if (next.index <= index) ends[next.index] = index;
  const ending = new Array<number>(blocks.length + 1).fill(0);
  let depth = 0;
  return blocks.map(({ index }) => {
    const end = ends[index];
    if (end !== undefined) ending[end + 1]++;
    depth += (end === undefined ? 0 : 1) - ending[index];
    return depth;
  });
}

/** Those of parameters come first, and then the most used. */
function slotsByUse({ blocks, variables, parameters }: Procedure, { first }: Slots): Slot[] {
  const slots: Slot[] = [];
  for (const variable of variables) {
    if (first[variable.id] < 0) continue;
    slots[first[variable.id]] ??= { type: variable.type, variables: [], uses: 0 };
    slots[first[variable.id]].variables.push(variable);
  }
  const depths = loopDepths(blocks);
  for (const block of blocks) {
    const weight = TURNS ** Math.min(depths[block.index], DEEPEST_LOOP);
    const count = ({ id }: Variable): void => {
      slots[first[id]].uses += weight;
    };
    forEachTree(block, (tree) => forEachVariable(tree, count));
    for (const { target } of block.statements) if (target) count(target);
  }
  for (const { id } of parameters) if (first[id] >= 0) slots[first[id]].uses = Number.MAX_VALUE;
  return slots.filter(Boolean).sort((a, b) => b.uses - a.uses);
}

export function keepOverflowElsewhere(procedure: Procedure, slots: Slots, overflow: OverflowStore): void {
  const { parameters, blocks } = procedure;
  if (wordsIn(parameters) > KEPT_WORDS)
    throw new InputError(`${JSON.stringify(procedure.name)} has too many parameters: more than ${KEPT_WORDS} words.`);
  let words = 0;
  const evicted = slotsByUse(procedure, slots).filter(({ type }) => {
    words += wordsOf(type);
    return words > KEPT_WORDS;
  });

  procedure.blocks = [];
  const builder = new Builder(procedure);
  const uncleared = new Set(slots.uncleared);
  const needsZeros = ({ variables }: Slot): boolean => variables.some((variable) => uncleared.has(variable));
  const homes = new Map<Variable, Home>();
  const areas: Variable[] = [];
  for (const holdsRefs of [true, false]) {
    const members = evicted.filter(({ type }) => (type === 'ref') === holdsRefs);
    if (members.length === 0) continue;
    const zeros = members.filter((slot) => holdsRefs || needsZeros(slot));
    const acquired = overflow.acquire(wordsIn(members), holdsRefs, wordsIn(zeros));
    const area = builder.variable(acquired.type as Type);
    builder.assign(area, acquired);
    areas.unshift(area);
    let word = 0;
    for (const { type, variables } of new Set([...zeros, ...members])) {
      for (const variable of variables) homes.set(variable, { area, word });
      word += wordsOf(type);
    }
  }
  builder.goto(blocks[0]);
  procedure.blocks = [builder.block, ...blocks];

  useHomes(builder, blocks, homes, overflow);
  const release = overflow.release?.bind(overflow);
  if (!release) return;
  releaseAtEnds(builder, blocks, () => {
    for (const area of areas) builder.perform(release(use(area)));
  });
}

function useHomes(builder: Builder, blocks: Block[], homes: Map<Variable, Home>, overflow: OverflowStore): void {
  rewriteNodes(blocks, (node) => {
    const home = node.op === 'variable' && homes.get(node.variable);
    return home ? overflow.read(use(home.area), home.word, node.type as Type) : node;
  });
  const keep = builder.keep.bind(builder);
  for (const block of blocks) {
    builder.block = block;
    for (const statement of block.statements.splice(0)) {
      const { target, value } = statement;
      const home = target && homes.get(target);
      builder.origin = statement;
      if (!home) block.statements.push(statement);
      else for (const write of overflow.write(use(home.area), home.word, value, keep)) builder.perform(write);
    }
  }
}

function releaseAtEnds(builder: Builder, blocks: readonly Block[], release: () => void): void {
  for (const block of blocks) {
    const { ending } = block;
    if (ending.op !== 'return') continue;
    builder.block = block;
    builder.origin = ending;
    for (const value of ending.args) if (value.type === 'void') builder.perform(value);
    ending.args = ending.args.filter(({ type }) => type !== 'void').map((value) => builder.keep(value));
    release();
  }
  if (builder.procedure.isQuiet) return;
  const onThrow = newBlock();
  for (const block of blocks) block.handler ??= onThrow;
  builder.enter(onThrow);
  // Releasing collects no garbage, so what was thrown need be no root.
  const thrown = builder.keep(caught('i32'));
  release();
  builder.end('throw', [thrown]);
}

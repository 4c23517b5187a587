// Arranges a region's blocks for a language without goto. The scheme is that of LLVM's Stackifier.
//
// The blocks are put in a row, with each loop's together. A jump backwards is then a `continue` of a loop. A jump
// forwards is a `break` from a scope that ends just before its target, and starts early enough to hold every such jump:
//
//   A: if (x) goto C        s: {  A: if (x) break s
//   B: ...                        B: ...            }
//   C: if (y) goto C        l: loop {  C: if (y) continue l  }

import type { Block, Statement } from '../build/ir.ts';
import { addTargets, type Loops, NO_LOOP } from '../optimise/flow-graph.ts';

export interface Scope {
  readonly isLoop: boolean;
  /** Where a jump to this scope leads: to its first block for a loop, and otherwise to the block after it. */
  readonly target: Block;
}

/** With a block comes the one after it, which it can reach without a jump. */
export type Piece =
  { readonly open: Scope } | { readonly close: Scope } | { readonly block: Block; readonly next: Block | undefined };

const NONE = -1;

interface Layout {
  /** An order in which each loop's blocks are together. */
  readonly sequence: Block[];
  /** By rank: the position in that of the block, and for a header that of its loop's last block. */
  readonly positions: Int32Array;
  readonly loopEnds: Int32Array;
}

function layOut({ order, isHeader, enclosing }: Loops): Layout {
  // The members of each loop form a list, by rank. The first list is of the blocks that are in none.
  const firstMembers = new Int32Array(order.length + 1).fill(NONE);
  const nextMembers = new Int32Array(order.length);
  for (let rank = order.length - 1; rank >= 0; rank--) {
    nextMembers[rank] = firstMembers[enclosing[rank] - NO_LOOP];
    firstMembers[enclosing[rank] - NO_LOOP] = rank;
  }
  const sequence: Block[] = [];
  const positions = new Int32Array(order.length);
  const loopEnds = new Int32Array(order.length).fill(NONE);
  const place = (header: number): void => {
    for (let rank = firstMembers[header - NO_LOOP]; rank !== NONE; rank = nextMembers[rank]) {
      positions[rank] = sequence.push(order[rank]) - 1;
      if (!isHeader[rank]) continue;
      place(rank);
      loopEnds[rank] = sequence.length - 1;
    }
  };
  place(NO_LOOP);
  return { sequence, positions, loopEnds };
}

/** Whether a statement only goes on to the next block, and so needs no code. */
export function fallsInto(statement: Statement, next: Block | undefined): boolean {
  return statement.kind === 'goto' && statement.args.length === 0 && statement.targets[0] === next;
}

/** By rank: the position of the first block that jumps forwards to it. */
function earliestJumps({ sequence, positions }: Layout): Int32Array {
  const earliest = new Int32Array(sequence.length).fill(NONE);
  for (let position = sequence.length - 2; position >= 0; position--) {
    const { statements } = sequence[position];
    const targets = addTargets(statements, []);
    if (fallsInto(statements[statements.length - 1], sequence[position + 1])) targets.pop();
    for (let index = 0; index < targets.length; index++)
      if (positions[targets[index].rank] > position) earliest[targets[index].rank] = position;
  }
  return earliest;
}

export function structure(loops: Loops): Piece[] {
  const { order, isHeader, enclosing } = loops;
  const layout = layOut(loops);
  const { sequence, positions, loopEnds } = layout;
  const earliest = earliestJumps(layout);

  // Backwards, a scope starts as soon as it holds all its jumps and every scope inside it has started.
  const pieces: Piece[] = [];
  const unopened: { scope: Scope; start: number }[] = [];
  const close = (scope: Scope, start: number): void => {
    pieces.push({ close: scope });
    unopened.push({ scope, start });
  };
  // Closes a loop that ends here, after any around it that do too.
  const closeLoops = (header: number, position: number): void => {
    if (header === NO_LOOP || loopEnds[header] !== position) return;
    closeLoops(enclosing[header], position);
    close({ isLoop: true, target: order[header] }, positions[header]);
  };
  let next: Block | undefined;
  for (let position = sequence.length - 1; position >= 0; position--) {
    const block = sequence[position];
    const { rank } = block;
    closeLoops(isHeader[rank] ? rank : enclosing[rank], position);
    pieces.push({ block, next });
    while (unopened.length > 0 && unopened[unopened.length - 1].start >= position)
      pieces.push({ open: (unopened.pop() as { scope: Scope }).scope });
    if (earliest[rank] !== NONE) close({ isLoop: false, target: block }, earliest[rank]);
    next = block;
  }
  return pieces.reverse();
}

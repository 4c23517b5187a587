// Arranges a region's blocks for a language without goto. The scheme is that of LLVM's Stackifier.
//
// The blocks are put in a row, with each loop's together. A jump backwards is then a `continue` of a loop. A jump
// forwards is a `break` from a scope that ends just before its target, and starts early enough to hold every such jump:
//
//   A: if (x) goto C        s: {  A: if (x) break s
//   B: ...                        B: ...            }
//   C: if (y) goto C        l: loop {  C: if (y) continue l  }

import type { Block, Statement } from '../build/ir.ts';
import { type Loops, NO_LOOP, successorsOf } from '../optimise/flow-graph.ts';

export interface Scope {
  readonly isLoop: boolean;
  /** Where a jump to this scope leads: to its first block for a loop, and otherwise to the block after it. */
  readonly target: Block;
}

/** With a block comes the one after it, which it can reach without a jump. */
export type Piece =
  { readonly open: Scope } | { readonly close: Scope } | { readonly block: Block; readonly next: Block | undefined };

/** An order in which each loop's blocks are together, and for each loop's first block, the position of its last. */
function layOut({ order, isHeader, enclosing }: Loops): { sequence: Block[]; loopEnds: Map<Block, number> } {
  const members = new Map<number, number[]>();
  for (const [index, header] of enclosing.entries()) {
    if (!members.has(header)) members.set(header, []);
    members.get(header)?.push(index);
  }
  const sequence: Block[] = [];
  const loopEnds = new Map<Block, number>();
  const place = (header: number): void => {
    for (const index of members.get(header) ?? []) {
      sequence.push(order[index]);
      if (!isHeader[index]) continue;
      place(index);
      loopEnds.set(order[index], sequence.length - 1);
    }
  };
  place(NO_LOOP);
  return { sequence, loopEnds };
}

/** Whether a statement only goes on to the next block, and so needs no code. */
export function fallsInto(statement: Statement, next: Block | undefined): boolean {
  return statement.kind === 'goto' && statement.args.length === 0 && statement.targets[0] === next;
}

export function structure(loops: Loops): Piece[] {
  const { sequence, loopEnds } = layOut(loops);
  // By block: the position of the first block that jumps forwards to it.
  const earliestJump = new Map<Block, number>();
  const positions = new Map(sequence.map((block, position) => [block, position]));
  for (const [position, { statements }] of sequence.entries()) {
    const jumps = statements.filter((statement) => !fallsInto(statement, sequence[position + 1]));
    for (const target of successorsOf(jumps)) {
      if ((positions.get(target) as number) > position && !earliestJump.has(target)) earliestJump.set(target, position);
    }
  }
  const loopsEndingAt = sequence.map((): Block[] => []);
  for (const [header, end] of loopEnds) loopsEndingAt[end].unshift(header);

  // Backwards, a scope starts as soon as it holds all its jumps and every scope inside it has started.
  const pieces: Piece[] = [];
  const unopened: { scope: Scope; start: number }[] = [];
  const close = (scope: Scope, start: number): void => {
    pieces.push({ close: scope });
    unopened.push({ scope, start });
  };
  for (let position = sequence.length - 1; position >= 0; position--) {
    const block = sequence[position];
    for (const header of loopsEndingAt[position])
      close({ isLoop: true, target: header }, positions.get(header) as number);
    pieces.push({ block, next: sequence[position + 1] });
    for (let top = unopened.at(-1); top && top.start >= position; top = unopened.at(-1)) {
      pieces.push({ open: top.scope });
      unopened.pop();
    }
    const start = earliestJump.get(block);
    if (start !== undefined) close({ isLoop: false, target: block }, start);
  }
  return pieces.reverse();
}

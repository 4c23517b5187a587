// Removes most notes of the save area.
//
// Each block that emulates an instruction ends by noting its save area (see build/prologues.ts). Only the interpreter
// reads that note, and most are replaced before it could. So the store moves onto those edges where it may still
// matter, which are the edges to *needy* blocks: those from whose start the note may be needed before it is replaced.

import { type Block, forEachGoto, type Graph, isFlat, type Statement, ZERO } from '../build/ir.ts';
import { Word } from '../protocol.ts';

const isNote = (statement: Statement): boolean =>
  statement.kind === 'store' &&
  statement.args[0] === ZERO &&
  statement.place.offset === Word.saveArea &&
  !isFlat(statement.place);

/** Whether the interpreter may take over here, and rely on the note in memory. */
function needsNote(statement: Statement): boolean {
  if (statement.kind === 'if' || statement.kind === 'group') return statement.body.some(needsNote);
  return statement.kind === 'call' || (statement.kind === 'return' && !statement.hasOwnNote);
}

/** Need spreads backwards, through the jumps that come before any note in their block. */
function needyBlocks({ blocks }: Graph): Set<Block> {
  const needy = new Set<Block>();
  // By block: those that jump to it with the note that they started with.
  const passedOnBy = new Map<Block, Block[]>(blocks.map((block) => [block, []]));
  for (const block of blocks) {
    const end = block.statements.findIndex(isNote);
    const before = end < 0 ? block.statements : block.statements.slice(0, end);
    if (before.some(needsNote)) needy.add(block);
    forEachGoto(before, ({ targets }) => {
      for (const target of targets) passedOnBy.get(target)?.push(block);
    });
  }
  for (const block of needy) for (const source of passedOnBy.get(block) ?? []) needy.add(source);
  return needy;
}

export function sinkSaveAreaNotes(graph: Graph): void {
  const needy = needyBlocks(graph);
  const ontoEdges = (note: Statement, statements: readonly Statement[]): Statement[] =>
    statements.flatMap((each): Statement[] => {
      if (each.kind === 'if') return [{ ...each, body: ontoEdges(note, each.body) }];
      return each.kind === 'goto' && each.targets.some((target) => needy.has(target)) ? [note, each] : [each];
    });
  for (const block of graph.blocks) {
    const at = block.statements.findLastIndex(isNote);
    const after = at < 0 ? undefined : block.statements.slice(at + 1);
    if (after && !after.some(needsNote))
      block.statements.splice(at, Number.POSITIVE_INFINITY, ...ontoEdges(block.statements[at], after));
  }
}

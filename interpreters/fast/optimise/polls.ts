// Makes compiled code call the machine's `poll` now and then, for a time limit or for output that is waiting.
//
// A tick is about one of the machine's instructions. Code can repeat only by a loop or a call, so a count of ticks goes
// down at each loop's header and at the start of a region that calls, by the longest way to the next such place. That
// may be too many, which only polls early. The count is kept in `Word.ticks`, and in a variable while a region with
// loops runs. In code that suspends, a poll may lead to an exit.

import type { Work } from '../../machine.ts';
import {
  assign,
  type Block,
  constant,
  type Graph,
  goto,
  helper,
  load,
  read,
  type Statement,
  store,
  Value,
  type Variable,
  ZERO,
} from '../build/ir.ts';
import { Word } from '../protocol.ts';
import { TICKS_BETWEEN_POLLS, TOO_SHORT_TO_COUNT } from '../tuning.ts';
import { findLoops, type Loops, NO_LOOP, orderBlocks, redirect } from './flow-graph.ts';

export type ExitMaker = (block: Block) => Work<Block | undefined>;

type Jump = Statement & { kind: 'goto' };

/** Gives the loops as they are afterwards. */
export function* addPolls(graph: Graph, loops: Loops, exitAt: ExitMaker | undefined): Work<Loops> {
  const { order, predecessors, isHeader } = loops;
  const [preamble] = order;
  const longest = longestWays(loops);
  const hasLoops = longest.size > 1;
  const startTicks = longest.get(NO_LOOP) as number;
  const countsAtStart = startTicks > TOO_SHORT_TO_COUNT || order.some((block) => has(block, 'call'));
  if (!hasLoops && !countsAtStart) return loops;

  const [first] = (preamble.statements.at(-1) as Jump).targets;
  const polled = order.filter((block, rank) => isHeader[rank] || (countsAtStart && block === first));
  const exits = new Map<Block, Block>();
  if (exitAt) for (const block of polled) yield* addExit(graph, block, exitAt, exits);

  const counter = new Counter(graph);
  if (hasLoops) for (const block of order) block.statements = block.statements.flatMap((each) => counter.share(each));
  const simple = simpleLoops(loops);
  for (const [rank, header] of order.entries()) {
    if (!isHeader[rank]) continue;
    // A call in a loop makes the host keep its variables in memory, so a simple loop is left in order to poll.
    const again = simple.has(rank) ? graph.block([goto(header)]) : header;
    // The loop is now entered through `again`, which makes that the header of a loop around it that holds the poll.
    for (const source of predecessors[rank])
      if (source < rank) redirect(order[source], (target) => (target === header ? again : undefined));
    const address = header.address ?? preamble.address;
    header.statements.unshift(...counter.count(longest.get(rank) as number, address, again, exits.get(header)));
  }

  // The preamble's last statement is its jump to the body, and the count goes before that.
  const start = preamble.statements.splice(-1);
  preamble.statements.push(counter.load());
  if (countsAtStart) {
    const body = graph.block(hasLoops ? start : [counter.store(), ...start]);
    preamble.statements.push(...counter.count(startTicks, preamble.address, body, exits.get(first)), goto(body));
  } else {
    preamble.statements.push(...start);
  }
  yield;
  return findLoops(orderBlocks(preamble));
}

/** Only the dispatcher has no position. Its exit is that of whichever block it would have gone to. */
function* addExit(graph: Graph, block: Block, exitAt: ExitMaker, exits: Map<Block, Block>): Work<Block> {
  let exit = exits.get(block) ?? (yield* exitAt(block));
  if (!exit) {
    const { args, targets } = block.statements[0] as Jump;
    const chosen: Block[] = [];
    for (const target of targets) chosen.push(yield* addExit(graph, target, exitAt, exits));
    exit = graph.block([{ kind: 'goto', args, targets: chosen }]);
  }
  exits.set(block, exit);
  return exit;
}

const has = ({ statements }: Block, kind: Statement['kind']): boolean => statements.some((each) => each.kind === kind);

/** Those with no call and no loop inside. */
function simpleLoops({ order, isHeader, enclosing }: Loops): Set<number> {
  const simple = new Set<number>();
  for (const [rank, block] of order.entries()) {
    if (isHeader[rank] && !has(block, 'call')) simple.add(rank);
    if (isHeader[rank] || has(block, 'call')) simple.delete(enclosing[rank]);
  }
  return simple;
}

/** By loop: the most ticks in one turn, apart from those of the loops inside. NO_LOOP stands for the region itself. */
function longestWays({ order, predecessors, isHeader, enclosing }: Loops): Map<number, number> {
  const longest = new Map<number, number>();
  // By rank: the most ticks in a turn of the enclosing loop before the block, and in its own loop's up to its end.
  const before: number[] = [];
  const after: number[] = [];
  const loopOf = (rank: number): number => (isHeader[rank] ? rank : enclosing[rank]);
  for (const [rank, { ticks }] of order.entries()) {
    before[rank] = 0;
    for (const source of predecessors[rank].filter((each) => each < rank)) {
      // An edge that leaves loops goes on from the ticks before them, since they count their own.
      let sofar = after[source];
      for (let loop = loopOf(source); loop !== enclosing[rank]; loop = enclosing[loop]) sofar = before[loop];
      before[rank] = Math.max(before[rank], sofar);
    }
    after[rank] = (isHeader[rank] ? 0 : before[rank]) + ticks;
    longest.set(loopOf(rank), Math.max(longest.get(loopOf(rank)) ?? 1, after[rank]));
  }
  return longest;
}

/** Makes the statements that keep the count. */
class Counter {
  private readonly left: Variable;

  constructor(private readonly graph: Graph) {
    this.left = graph.variable('i32');
  }

  load(): Statement {
    return assign(this.left, load('Int32', ZERO, Word.ticks));
  }

  store(): Statement {
    return store('Int32', ZERO, Word.ticks, read(this.left));
  }

  /** Callees and callers go on with the same count. An exit need not, since the machine polls when it takes over. */
  share(statement: Statement): Statement[] {
    if (statement.kind === 'call') return [this.store(), statement, this.load()];
    return statement.kind === 'return' && !statement.isExit ? [this.store(), statement] : [statement];
  }

  /**
   * Takes the ticks, and if too few were left, polls and goes to `then`. That may count them again, so they must fit.
   * With an exit, it goes there instead if the machine is suspended.
   */
  count(ticks: number, address: number | undefined, then: Block, exit: Block | undefined): Statement[] {
    const { graph, left } = this;
    const poll = helper('poll', constant(address ?? 0));
    const leaving: Statement[] = exit ? [{ kind: 'if', args: [poll.result], body: [goto(exit)] }] : [];
    const polling = graph.block([poll, ...leaving, assign(left, constant(TICKS_BETWEEN_POLLS)), goto(then)]);
    return [
      assign(left, new Value('sub', 'i32', [read(left), constant(Math.min(ticks, TICKS_BETWEEN_POLLS))])),
      { kind: 'if', args: [new Value('lt', 'i32', [read(left), ZERO])], body: [goto(polling)] },
    ];
  }
}

// Arranges a unit's blocks for a language without goto. Every jump becomes a `continue` of a loop, or a `break` from
// a scope that ends just before its target. A loop with several ways in is first given one, through a dispatcher.

import { assign, type Block, constant, forEachGoto, type Graph, goto, read, type Statement } from './ir.ts';

export interface Scope {
  readonly isLoop: boolean;
  /** Where a jump to this scope leads: to its first block for a loop, and otherwise to the block after it. */
  readonly target: Block;
}

export type Piece =
  { readonly open: Scope } | { readonly close: Scope } | { readonly block: Block; readonly next: Block | undefined };

interface Analysis {
  /** In reverse postorder, so that an edge that does not go forwards closes a cycle. */
  readonly order: Block[];
  readonly rank: Map<Block, number>;
  /** By rank. */
  readonly predecessors: number[][];
}

function successorsOf(block: Block): Block[] {
  const successors: Block[] = [];
  forEachGoto(block.statements, ({ targets }) => {
    for (const target of targets) successors.push(target);
  });
  return successors;
}

function analyse(entry: Block): Analysis {
  const postorder: Block[] = [];
  const edges = new Map([[entry, successorsOf(entry)]]);
  // The last successor is the fall-through. Visiting it last puts it next.
  for (const path = [{ block: entry, next: 0 }]; path.length > 0; ) {
    const top = path[path.length - 1];
    const successor = edges.get(top.block)?.[top.next++];
    if (!successor) postorder.push((path.pop() as typeof top).block);
    else if (!edges.has(successor)) {
      edges.set(successor, successorsOf(successor));
      path.push({ block: successor, next: 0 });
    }
  }
  const order = postorder.reverse();
  const rank = new Map(order.map((block, index) => [block, index]));
  const predecessors = order.map((): number[] => []);
  for (const [index, block] of order.entries()) {
    for (const successor of edges.get(block) ?? []) predecessors[rank.get(successor) as number].push(index);
  }
  return { order, rank, predecessors };
}

/** The edges that close a cycle at a block that does not dominate them. Dominators are by Cooper, Harvey and Kennedy. */
function irreducibleEdges({ predecessors }: Analysis): [number, number][] {
  const dominators = predecessors.map((_, index): number => (index === 0 ? 0 : -1));
  const common = (first: number, second: number): number => {
    let [a, b] = [first, second];
    while (a !== b) {
      if (a > b) a = dominators[a];
      else b = dominators[b];
    }
    return a;
  };
  for (let changed = true; changed; ) {
    changed = false;
    for (let index = 1; index < dominators.length; index++) {
      const dominator = predecessors[index].filter((each) => dominators[each] >= 0).reduce(common);
      changed ||= dominator !== dominators[index];
      dominators[index] = dominator;
    }
  }
  return predecessors.flatMap((sources, target) =>
    sources
      .filter((source) => source >= target && common(source, target) !== target)
      .map((source): [number, number] => [source, target]),
  );
}

function makeReducible(graph: Graph): Analysis {
  const [entry] = graph.blocks;
  let analysis = analyse(entry);
  let edges = irreducibleEdges(analysis);
  if (edges.length === 0) return analysis;

  const label = graph.variable('i32');
  const [{ targets: first }] = entry.statements.slice(-1) as (Statement & { kind: 'goto' })[];
  const targets = [first[0]];
  const dispatcher = graph.block([{ kind: 'goto', args: [read(label)], targets }]);
  first[0] = dispatcher;
  const detours = new Map<Block, Block>();
  for (; edges.length > 0; edges = irreducibleEdges(analysis)) {
    for (const [source, target] of edges.map((edge) => edge.map((index) => analysis.order[index]))) {
      const detour =
        detours.get(target) ?? graph.block([assign(label, constant(targets.push(target) - 1)), goto(dispatcher)]);
      detours.set(target, detour);
      forEachGoto(source.statements, (jump) => {
        jump.targets = jump.targets.map((each) => (each === target ? detour : each));
      });
    }
    analysis = analyse(entry);
  }
  return analysis;
}

/** An order in which each loop's blocks are together, and for each loop's first block, the position of its last. */
function layOut({ order, predecessors }: Analysis): { sequence: Block[]; loopEnds: Map<Block, number> } {
  const enclosing = order.map((): number => -1);
  const isHeader = predecessors.map((sources, index) => sources.some((source) => source >= index));
  for (let header = order.length - 1; header >= 0; header--) {
    for (const waiting = predecessors[header].filter((source) => source >= header); waiting.length > 0; ) {
      let member = waiting.pop() as number;
      while (enclosing[member] >= 0) member = enclosing[member];
      if (member === header) continue;
      enclosing[member] = header;
      for (const source of predecessors[member]) waiting.push(source);
    }
  }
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
  place(-1);
  return { sequence, loopEnds };
}

/** Whether a statement only goes on to the next block, and so needs no code. */
export function fallsInto(statement: Statement, next: Block | undefined): boolean {
  return statement.kind === 'goto' && statement.args.length === 0 && statement.targets[0] === next;
}

export function structure(graph: Graph): Piece[] {
  const { sequence, loopEnds } = layOut(makeReducible(graph));
  const earliestJump = new Map<Block, number>();
  const positions = new Map(sequence.map((block, position) => [block, position]));
  for (const [position, { statements }] of sequence.entries()) {
    const jumps = statements.filter((statement) => !fallsInto(statement, sequence[position + 1]));
    for (const target of successorsOf({ statements: jumps })) {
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

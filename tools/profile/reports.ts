// A profile as tables, and in the format of Chrome's DevTools.

import { formatTable, grouped, percent } from '../host/columns.ts';
import type { Locations } from '../observe/locations.ts';
import type { CallNode, Profiler } from './profiler.ts';

function nodesUnder(root: CallNode): CallNode[] {
  const nodes = [root];
  for (const node of nodes) nodes.push(...node.callees.values());
  return nodes;
}

export function profileTables(
  { costs, executions, bindingCost, root }: Profiler,
  locations: Locations,
  top: number,
): string {
  const total = costs.reduce((sum, cost) => sum + cost, bindingCost);
  const addresses = [...executions.keys()].filter((address) => executions[address] > 0);
  const table = (title: string, items: readonly (readonly [string, number, number?])[]): string => {
    const sums = new Map<string, [number, number]>();
    for (const [key, cost, count = 0] of items)
      sums.set(key, [(sums.get(key)?.[0] ?? 0) + cost, (sums.get(key)?.[1] ?? 0) + count]);
    const hasCounts = items[0]?.[2] !== undefined;
    const rows = [...sums].sort(([, [a]], [, [b]]) => b - a).slice(0, top);
    return formatTable([
      ['cost', 'share', ...(hasCounts ? ['executed'] : []), title],
      ...rows.map(([key, [cost, count]]) => [
        grouped(cost),
        percent(cost, total),
        ...(hasCounts ? [grouped(count)] : []),
        key,
      ]),
    ]);
  };
  const by = (key: (address: number) => string): [string, number, number][] =>
    addresses.map((at) => [key(at), costs[at], executions[at]]);
  const { code } = locations;
  return [
    `${grouped(total)} instructions were executed, ${grouped(bindingCost)} of them in binding. Emulation counts towards what caused it.\n`,
    table(
      locations.wordForFunction,
      nodesUnder(root)
        .slice(1)
        .map(({ name, cost }) => [name, cost]),
    ),
    table(
      'line',
      by((at) =>
        locations.lineAt(at) ? locations.position(at) : (locations.functionAt(at) ?? locations.position(at)),
      ),
    ),
    table(
      'instruction',
      by((at) => locations.nameOf((code[at] << 8) | code[at + 1])),
    ),
  ].join('\n');
}

/** One instruction stands for a microsecond. The samples are in the order of the tree, not of time. */
export function cpuProfile({ root }: Profiler, locations: Locations): string {
  const ordered: CallNode[] = [];
  for (const waiting = [root]; waiting.length > 0; ) {
    ordered.push(waiting.pop() as CallNode);
    waiting.push(...[...ordered[ordered.length - 1].callees.values()].reverse());
  }
  const ids = new Map(ordered.map((node, index) => [node, index + 1]));
  const nodes = ordered.map((node) => {
    const line = node.address < 0 ? undefined : locations.lineAt(node.address);
    const callFrame = {
      functionName: node.name,
      scriptId: '0',
      url: line?.file ?? '',
      lineNumber: (line?.line ?? 0) - 1,
      columnNumber: -1,
    };
    return {
      id: ids.get(node),
      callFrame,
      hitCount: node.cost,
      children: [...node.callees.values()].map((callee) => ids.get(callee)),
    };
  });
  // A delta is the time before its sample, and a sample lasts until the next.
  const sampled = ordered.filter(({ cost }) => cost > 0);
  const timeDeltas = [0, ...sampled.map(({ cost }) => cost)];
  const samples = [...sampled, root].map((node) => ids.get(node));
  return JSON.stringify({ nodes, startTime: 0, endTime: timeDeltas.reduce((a, b) => a + b), samples, timeDeltas });
}

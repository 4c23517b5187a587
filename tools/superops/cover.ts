// Covers a run with operators, in the fewest bytes. Unless some are narrow, that is also the fewest instructions.

import { INSTRUCTION_HEADER_BYTES } from '../../src/image.ts';
import { widest } from './narrow.ts';
import { operandBytes, type Parts } from './operators.ts';

interface Trie {
  readonly next: Map<number, Trie>;
  operator?: number;
}

/** Where an operator is used in a run. */
export interface Tile {
  readonly start: number;
  readonly operator: number;
}

export const bytesOf = (parts: Parts): number => INSTRUCTION_HEADER_BYTES + operandBytes(parts);

export function coverer(operators: readonly Parts[]): (run: Parts) => Tile[] {
  const root: Trie = { next: new Map() };
  const sizes = operators.map(bytesOf);
  for (const [index, parts] of operators.entries()) {
    let node = root;
    for (const { opcode } of parts)
      node = node.next.get(opcode) ?? (node.next.set(opcode, { next: new Map() }).get(opcode) as Trie);
    node.operator ??= index;
  }
  return (run) => {
    const costs = new Int32Array(run.length + 1);
    const choices: (number | undefined)[] = [];
    const match = (start: number, end: number, node: Trie | undefined): void => {
      if (!node) return;
      if (node.operator !== undefined && sizes[node.operator] + costs[end] <= costs[start]) {
        costs[start] = sizes[node.operator] + costs[end];
        choices[start] = node.operator;
      }
      if (end === run.length) return;
      // A small operand fits a wide part too.
      const { opcode } = widest(run[end]);
      match(start, end + 1, node.next.get(opcode));
      if (opcode !== run[end].opcode) match(start, end + 1, node.next.get(run[end].opcode));
    };
    for (let start = run.length - 1; start >= 0; start--) {
      costs[start] = bytesOf([widest(run[start])]) + costs[start + 1];
      match(start, start, root);
    }
    const tiles: Tile[] = [];
    for (let start = 0; start < run.length; ) {
      const operator = choices[start];
      if (operator !== undefined) tiles.push({ start, operator });
      start += operator === undefined ? 1 : operators[operator].length;
    }
    return tiles;
  };
}

/** The size of a run, once it is covered. */
export function coveredBytes(operators: readonly Parts[], run: Parts): number {
  const plainBytes = (parts: Parts): number => parts.reduce((sum, part) => sum + bytesOf([widest(part)]), 0);
  return coverer(operators)(run).reduce(
    (bytes, { operator }) => bytes - plainBytes(operators[operator]) + bytesOf(operators[operator]),
    plainBytes(run),
  );
}

// Covers a stretch with operators, in the fewest bytes. Unless some are narrow or fixed,
// that is also the fewest instructions.

import { INSTRUCTION_HEADER_BYTES } from '../../src/image.ts';
import { widest } from './narrow.ts';
import { operandBytes, type Parts } from './operators.ts';

interface Trie {
  readonly next: Map<string, Trie>;
  operator?: number;
}

/** Where an operator is used in a stretch. */
export interface Tile {
  readonly start: number;
  readonly operator: number;
}

export const bytesOf = (parts: Parts): number => INSTRUCTION_HEADER_BYTES + operandBytes(parts);

export function coverer(operators: readonly Parts[]): (stretch: Parts) => Tile[] {
  const root: Trie = { next: new Map() };
  const sizes = operators.map(bytesOf);
  for (const [index, parts] of operators.entries()) {
    let node = root;
    for (const { fullName } of parts)
      node = node.next.get(fullName) ?? (node.next.set(fullName, { next: new Map() }).get(fullName) as Trie);
    node.operator ??= index;
  }
  return (stretch) => {
    const costs = new Int32Array(stretch.length + 1);
    const choices: (number | undefined)[] = [];
    const match = (start: number, end: number, node: Trie | undefined): void => {
      if (!node) return;
      if (node.operator !== undefined && sizes[node.operator] + costs[end] <= costs[start]) {
        costs[start] = sizes[node.operator] + costs[end];
        choices[start] = node.operator;
      }
      if (end === stretch.length) return;
      // A small or a fixed operand fits a wide part too.
      const wide = widest(stretch[end]);
      match(start, end + 1, node.next.get(wide.fullName));
      if (wide !== stretch[end]) match(start, end + 1, node.next.get(stretch[end].fullName));
    };
    for (let start = stretch.length - 1; start >= 0; start--) {
      costs[start] = bytesOf([widest(stretch[start])]) + costs[start + 1];
      match(start, start, root);
    }
    const tiles: Tile[] = [];
    for (let start = 0; start < stretch.length; ) {
      const operator = choices[start];
      if (operator !== undefined) tiles.push({ start, operator });
      start += operator === undefined ? 1 : operators[operator].length;
    }
    return tiles;
  };
}

/** The size of a stretch, once it is covered. */
export function coveredBytes(operators: readonly Parts[], stretch: Parts): number {
  const plainBytes = (parts: Parts): number => parts.reduce((sum, part) => sum + bytesOf([widest(part)]), 0);
  return coverer(operators)(stretch).reduce(
    (bytes, { operator }) => bytes - plainBytes(operators[operator]) + bytesOf(operators[operator]),
    plainBytes(stretch),
  );
}

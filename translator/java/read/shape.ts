// What has to be known of a whole method before any of its blocks is read.

import type { Code } from '../classfile/model.ts';

export interface Shape {
  /** By instruction: 1 where a block must start, though the one before may lead straight to it. */
  readonly isLeader: Uint8Array;
  /** By instruction: how many jumps and fall-throughs lead there. */
  readonly waysIn: Uint32Array;
  /** By slot: how many instructions assign to it. */
  readonly stores: Uint32Array;
}

const MAX_PARAMETER_SLOTS = 255;

/** A method with no code has a single block. */
export function shapeOf(code: Code | undefined): Shape {
  const { instructions = [], handlers = [], maxLocals = MAX_PARAMETER_SLOTS } = code ?? {};
  const isLeader = new Uint8Array(instructions.length + 1);
  const waysIn = new Uint32Array(instructions.length + 1);
  const stores = new Uint32Array(maxLocals);
  const jumpTo = (target: number): void => {
    isLeader[target] = 1;
    waysIn[target]++;
  };
  waysIn[0] = 1;
  for (let index = 0; index < instructions.length; index++) {
    const each = instructions[index];
    const { op } = each;
    if (op === 'store' || op === 'increment') stores[each.slot]++;
    else if (op === 'branch' || op === 'goto') jumpTo(each.target);
    else if (op === 'switch') [...each.targets, each.defaultTarget].forEach(jumpTo);
    if (op !== 'goto' && op !== 'switch' && op !== 'return' && op !== 'throw') waysIn[index + 1]++;
  }
  for (const { start, end, target } of handlers) {
    isLeader[start] = isLeader[end] = 1;
    // Several catchers may lead to one handler.
    jumpTo(target);
    jumpTo(target);
  }
  return { isLeader, waysIn, stores };
}

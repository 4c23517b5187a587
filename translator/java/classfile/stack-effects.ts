// What each instruction does to the operand stack, and where it may go next.

import { parseMethodDescriptor, slotCount } from './descriptors.ts';
import type { Instruction, StackOp } from './model.ts';

/** How many JVM slots an instruction takes from the stack, and how many it leaves there. */
type StackEffect = readonly [taken: number, left: number];

export const SHUFFLES: Readonly<Record<StackOp, StackEffect>> = {
  pop: [1, 0],
  pop2: [2, 0],
  dup: [1, 2],
  dup_x1: [2, 3],
  dup_x2: [3, 4],
  dup2: [2, 4],
  dup2_x1: [3, 5],
  dup2_x2: [4, 6],
  swap: [2, 2],
};

// biome-ignore format: a line per instruction
export function effectOf(each: Instruction): StackEffect {
  switch (each.op) {
    case 'const': return [0, each.constant.type === 'long' || each.constant.type === 'double' ? 2 : 1];
    case 'load': return [0, slotCount(each.kind)];
    case 'store': return [slotCount(each.kind), 0];
    case 'stack': return SHUFFLES[each.action];
    case 'arithmetic': return [slotCount(each.kind) + (each.operator.includes('sh') ? 1 : slotCount(each.kind)), slotCount(each.kind)];
    case 'negate': return [slotCount(each.kind), slotCount(each.kind)];
    case 'convert': return [slotCount(each.from), slotCount(each.to)];
    case 'compare': return [2 * slotCount(each.kind), 1];
    case 'branch': return [each.withZero ? 1 : 2, 0];
    case 'getstatic': return [0, slotCount(each.field.descriptor)];
    case 'putstatic': return [slotCount(each.field.descriptor), 0];
    case 'getfield': return [1, slotCount(each.field.descriptor)];
    case 'putfield': return [1 + slotCount(each.field.descriptor), 0];
    case 'new': return [0, 1];
    case 'newArray': return [each.dimensions, 1];
    case 'arrayLoad': return [2, slotCount(each.kind)];
    case 'arrayStore': return [2 + slotCount(each.kind), 0];
    case 'arrayLength': case 'checkcast': case 'instanceof': return [1, 1];
    case 'switch': case 'monitorenter': case 'monitorexit': return [1, 0];
    case 'invoke': {
      const { parameters, result } = parseMethodDescriptor(each.method.descriptor);
      return [parameters.reduce((sum, type) => sum + slotCount(type), each.kind === 'static' ? 0 : 1), slotCount(result)];
    }
    default: return [0, 0];
  }
}

export function successorsOf(each: Instruction, index: number): readonly number[] {
  if (each.op === 'branch') return [each.target, index + 1];
  if (each.op === 'goto') return [each.target];
  if (each.op === 'switch') return [...each.targets, each.defaultTarget];
  return each.op === 'return' || each.op === 'throw' || each.op === 'unsupported' ? [] : [index + 1];
}

// Finds the instructions that push an operand, by walking a method's code backwards from the one that uses it.

import { parseMethodDescriptor, slotCount } from '../classfile/descriptors.ts';
import type { Code, Instruction, StackOp } from '../classfile/model.ts';

/** How many JVM slots an instruction takes from the stack, and how many it leaves there. */
type StackEffect = readonly [taken: number, left: number];

const SHUFFLES: Readonly<Record<StackOp, StackEffect>> = {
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
function effectOf(each: Instruction): StackEffect {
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

function successorsOf(each: Instruction, index: number): readonly number[] {
  if (each.op === 'branch') return [each.target, index + 1];
  if (each.op === 'goto') return [each.target];
  if (each.op === 'switch') return [...each.targets, each.defaultTarget];
  return each.op === 'return' || each.op === 'throw' || each.op === 'unsupported' ? [] : [index + 1];
}

export class OperandSources {
  /** By instruction, leaving exceptions aside. */
  private readonly predecessors: number[][];

  constructor(private readonly code: Code) {
    const { instructions } = code;
    this.predecessors = instructions.map(() => []);
    for (let index = 0; index < instructions.length; index++) {
      for (const next of successorsOf(instructions[index], index)) this.predecessors[next].push(index);
    }
  }

  /**
   * The instructions that may have pushed what lies `depth` slots below the top of the stack when `user` is reached.
   * Undefined unless nothing else can take that value, so that another may be put in its place.
   */
  pushersOf(user: number, depth: number): number[] | undefined {
    const { instructions, handlers } = this.code;
    const pushers = new Set<number>();
    /** The instructions before which the value is waiting, and how deep it lies there. */
    const waits = new Map([[user, depth]]);
    for (const [index, below] of waits) {
      if (index === 0 || handlers.some(({ target }) => target === index)) return undefined;
      for (const earlier of this.predecessors[index]) {
        const [taken, left] = effectOf(instructions[earlier]);
        if (left > below) pushers.add(earlier);
        else if (!waits.has(earlier)) waits.set(earlier, below - left + taken);
      }
    }
    const leadsOnlyToUser = (index: number): boolean =>
      index === user || successorsOf(instructions[index], index).every((next) => waits.has(next));
    return pushers.size > 0 && [...pushers, ...waits.keys()].every(leadsOnlyToUser) ? [...pushers] : undefined;
  }

  /** The one instruction that can have stored what a `load` finds in its local. */
  onlyStoreFor(load: number, slot: number): number | undefined {
    const { instructions, handlers } = this.code;
    const stores = new Set<number>();
    const passed = new Set([load]);
    for (const index of passed) {
      if (index === 0) return undefined;
      for (const { start, end, target } of handlers) {
        for (let failed = start; target === index && failed < end; failed++) passed.add(failed);
      }
      for (const earlier of this.predecessors[index]) {
        const each = instructions[earlier];
        const sets = (each.op === 'store' || each.op === 'increment') && each.slot === slot;
        (sets ? stores : passed).add(earlier);
      }
    }
    const [store] = stores;
    return stores.size === 1 && instructions[store].op === 'store' ? store : undefined;
  }
}

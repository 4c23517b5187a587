// A region's *preamble* is its first block, which comes from no instruction. It moves the machine's state into
// variables, and guards against two weaknesses of hosts: a small stack, and loops that stay unoptimised.

import { Word } from '../protocol.ts';
import { BlockBuilder } from './block-builder.ts';
import type { SlotVariables } from './frame.ts';
import { assign, type Block, goto, load, newBlock, read, type Statement, Value, type Variable, ZERO } from './ir.ts';
import type { Position, RegionBuilder } from './region-builder.ts';

/** The parameters after the level are the stack. */
export function beginPreamble(region: RegionBuilder, { address, shape }: Position): Block {
  const { graph } = region;
  const moves = shape.map((type, index) => assign(region.stackVariable(index, type), read(graph.variables[1 + index])));
  return graph.block(moves, address);
}

/**
 * The rest must wait until the body is built, which shows what slots it uses, whether it calls, and how large it is.
 */
export function completePreamble(region: RegionBuilder, start: Position, preamble: Block, body: Block): void {
  const isContinuation = region.entry.frame !== undefined;
  const staysUnoptimised = region.environment.traits.tiering !== 'whileRunning' && !region.isWorthWaitingFor;
  if (start.frame.slots) preamble.statements.push(...loadSlots(start.frame.slots));
  if (region.room) takeRoom(region, region.room, start, preamble);
  if (isContinuation && staysUnoptimised) addPause(region, start, preamble, body);
  preamble.statements.push(goto(body));
}

function loadSlots(slots: SlotVariables): Statement[] {
  return slots.all.map(({ variable, numbers }) => {
    const words = numbers.map((slot) => load('Int32', load('Int32', ZERO, Word.entrySlots), 4 * slot));
    const bits = words.length === 1 ? words[0] : new Value('join', 'i64', words);
    return assign(variable, variable.type === 'f64' ? new Value('doubleFromBits', 'f64', [bits]) : bits);
  });
}

/**
 * A function that is called with no room left takes an exit. That moves every compiled frame to the machine's memory,
 * and empties the host's stack, so recursion can go as deep as the machine allows.
 */
function takeRoom(region: RegionBuilder, room: Variable, start: Position, preamble: Block): void {
  const builder = new BlockBuilder(region, preamble, start);
  const { values } = builder;
  const given = values.define(load('Int32', ZERO, Word.room));
  if (!region.entry.frame) builder.leaveIf(values.op('lt', given, 0), 'deep');
  builder.emit(assign(room, values.op('sub', given, region.graph.frameBytes)));
}

/**
 * The host has optimised code only for the next call, and a loop may never make one. So after some turns, which are its
 * *patience*, the region takes an exit and is entered again at once. That is a *pause*.
 */
function addPause(region: RegionBuilder, start: Position, preamble: Block, body: Block): void {
  const left = region.graph.variable('i32');
  preamble.statements.push(assign(left, load('Int32', ZERO, Word.patience)));
  const check = newBlock();
  const builder = new BlockBuilder(region, check, start);
  builder.emit(assign(left, builder.values.op('sub', read(left), 1)));
  builder.leaveIf(builder.values.op('isZero', read(left)), 'pause');
  body.statements = [...check.statements, ...body.statements];
}

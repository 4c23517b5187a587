// CALL, RETURN and THROW. A call that is not inlined is a call of the host.

import { Layout } from '../../../memory.ts';
import { NO_HANDLER } from '../../../plain/frames.ts';
import { Flag } from '../../profile/profile.ts';
import { MAX_WORDS, NEVER_RETURNS, Status, Word } from '../../protocol.ts';
import type { BlockBuilder } from '../block-builder.ts';
import type { Context } from '../context.ts';
import type { Frame } from '../frame.ts';
import { assign, constant, goto, load, read, type Statement, store, Value, ZERO } from '../ir.ts';

/** For the call itself, and for a callee that is too short to count its own. */
const CALL_TICKS = 16;

export const levelOf = ({ values, unit }: BlockBuilder, inlined: number): Value =>
  values.op('add', read(unit.level), inlined);

/** CALLER may ask for any level's return address, so they are written before code that might execute it. */
export function publishReturnAddresses(block: BlockBuilder, own?: number): void {
  const place = block.values.op('shl', read(block.unit.level), 2);
  const addresses = [...block.frame.chain.slice(1).map(({ call }) => call?.next), own];
  for (const [level, address] of addresses.entries()) {
    if (address !== undefined) block.emit(store('Int32', place, Layout.returnAddresses + 4 * level, constant(address)));
  }
}

function isWorthInlining({ frame, context, site, unit }: BlockBuilder): boolean {
  const around = frame.chain.map(({ call }) => call?.target ?? unit.entry.address);
  return !context.outer && unit.inlining.isWorthwhile(site, around, unit.size);
}

export function call(block: BlockBuilder, target: number): void {
  const { environment, site, unit, values } = block;
  const words = block.stack.length;
  const gives = Math.max(words + (environment.profile.growth.get(target) ?? Number.NEGATIVE_INFINITY), NEVER_RETURNS);
  if (target >= environment.machine.code.length || Math.max(words, gives) > MAX_WORDS) {
    block.leave();
    return;
  }
  if (isWorthInlining(block)) {
    block.switchFrame(block.frame.inline(target, words, site.next), target);
    return;
  }

  block.count();
  block.chargeAndFlush();
  block.memory.flushAndForget();
  block.addTicks(CALL_TICKS);
  unit.makesCalls = true;
  publishReturnAddresses(block, site.next);
  const { entry } = unit;
  const isSelf = entry.address === target && entry.takes === words && entry.gives === gives;
  const callee = isSelf ? 'self' : environment.tableSlot({ address: target, takes: words, gives });
  const result = new Value('result', 'i32');
  block.emit({ kind: 'call', callee, args: [levelOf(block, block.frame.level + 1), ...block.popMany(words)], result });

  const status = values.define(load('Int32', ZERO, Word.status));
  const reason = gives === NEVER_RETURNS ? 'unseen' : 'other';
  const unusual = [
    ...catching(block, status, result),
    ...block.departure(reason, { target, words, next: site.next }, result),
  ];
  block.emit({ kind: 'if', args: [status], body: unusual });
  for (let index = 0; index < gives; index++) {
    block.push(index === 0 ? result : values.define(load('Int32', ZERO, Word.results + 4 * index)));
  }
  block.commit();
  checkPatches(block, block.context);
  block.checkFuel();
  block.continueAt(site.next, false);
}

/** The callee may have run the same routines, and so patched them for its own sites. */
function checkPatches(block: BlockBuilder, context: Context | undefined): void {
  for (let each = context; each?.outer; each = each.outer) {
    const word = each.patches.size > 0 && block.environment.prologues.wordOf(each.start);
    if (word) block.leaveIf(block.values.op('ne', load('Int32', ZERO, word), each.saveArea));
  }
}

const nearestCatcher = ({ frame }: BlockBuilder): Frame | undefined =>
  frame.chain.findLast(({ handler }) => handler !== NO_HANDLER);

function catching(block: BlockBuilder, status: Value, exception: Value): Statement[] {
  const { unit, environment } = block;
  const catcher = nearestCatcher(block);
  if (!catcher || catcher.handler > environment.machine.code.length) return [];
  const context = block.context.arriveAt(-1);
  const handler = unit.blockAt({
    address: catcher.handler,
    context,
    frame: catcher.withHandler(NO_HANDLER),
    shape: ['i32'],
  });
  const body = [
    store('Int32', ZERO, Word.status, constant(Status.returned)),
    store('Int32', ZERO, Word.transferTop, ZERO),
    assign(unit.stackVariable(0, 'i32'), exception),
    goto(handler),
  ];
  return [{ kind: 'if', args: [new Value('eq', 'i32', [status, constant(Status.thrown)])], body }];
}

export function returnFromCall(block: BlockBuilder): void {
  const { frame, stack, unit } = block;
  if (frame.call) {
    block.switchFrame(frame.call.caller, frame.call.next);
    return;
  }
  if (unit.entry.gives !== stack.length) {
    block.leave();
    return;
  }
  for (let index = 1; index < stack.length; index++)
    block.emit(store('Int32', ZERO, Word.results + 4 * index, stack[index]));
  block.finish(stack[0] ?? ZERO);
}

export function throwTop(block: BlockBuilder): void {
  const { environment, stack, unit } = block;
  const catcher = nearestCatcher(block);
  if (catcher && environment.profile.has(catcher.handler, Flag.seen)) {
    block.switchFrame(catcher.withHandler(NO_HANDLER), catcher.handler);
    return;
  }
  if (catcher || unit.entry.frame || stack.length !== 1) {
    block.leave(catcher ? 'unseen' : 'other');
    return;
  }
  block.emit(
    store('Int32', ZERO, Word.status, constant(Status.thrown)),
    store('Int32', ZERO, Word.throwSite, constant(block.site.address)),
  );
  block.finish(stack[0]);
}

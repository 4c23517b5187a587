// CALL, RETURN and THROW. A call that is not inlined is a call of the host.

import { Layout } from '../../../memory.ts';
import { NO_HANDLER } from '../../../plain/frames.ts';
import { Flag } from '../../profile/profile.ts';
import { MAX_WORDS, NEVER_RETURNS, Status, Word } from '../../protocol.ts';
import type { BlockBuilder } from '../block-builder.ts';
import type { Context } from '../context.ts';
import type { VirtualFrame } from '../frame.ts';
import { assign, constant, goto, load, read, type Statement, store, Value, ZERO } from '../ir.ts';

/** For the call itself, and for a callee that is too short to count its own. */
const CALL_TICKS = 16;

export const levelOf = ({ values, region }: BlockBuilder, inlined: number): Value =>
  values.op('add', read(region.level), inlined);

/** CALLER may ask for any level's return address, so they are written before code that might execute it. */
export function publishReturnAddresses(builder: BlockBuilder, own?: number): void {
  const place = builder.values.op('shl', read(builder.region.level), 2);
  const addresses = [...builder.frame.chain.slice(1).map(({ call }) => call?.next), own];
  for (const [level, address] of addresses.entries()) {
    if (address !== undefined)
      builder.emit(store('Int32', place, Layout.returnAddresses + 4 * level, constant(address)));
  }
}

function isWorthInlining({ frame, context, site, region }: BlockBuilder): boolean {
  const around = frame.chain.map(({ call }) => call?.target ?? region.entry.address);
  return !context.outer && region.inlining.isWorthwhile(site, around, region.size);
}

export function call(builder: BlockBuilder, target: number): void {
  const { environment, site, region, values } = builder;
  const words = builder.stack.length;
  const gives = Math.max(words + (environment.profile.growth.get(target) ?? Number.NEGATIVE_INFINITY), NEVER_RETURNS);
  if (target >= environment.machine.code.length || Math.max(words, gives) > MAX_WORDS) {
    builder.leave();
    return;
  }
  if (isWorthInlining(builder)) {
    builder.switchFrame(builder.frame.inline(target, words, site.next), target);
    return;
  }

  builder.count();
  builder.chargeAndFlush();
  builder.memory.flushAndForget();
  builder.addTicks(CALL_TICKS);
  region.makesCalls = true;
  publishReturnAddresses(builder, site.next);
  const { entry } = region;
  const isSelf = entry.address === target && entry.takes === words && entry.gives === gives;
  const callee = isSelf ? 'self' : environment.callIndexOf({ address: target, takes: words, gives });
  const result = new Value('result', 'i32');
  builder.emit({
    kind: 'call',
    callee,
    args: [levelOf(builder, builder.frame.depth + 1), ...builder.popMany(words)],
    result,
  });

  const status = values.define(load('Int32', ZERO, Word.status));
  const reason = gives === NEVER_RETURNS ? 'unseen' : 'other';
  const unusual = [
    ...catching(builder, status, result),
    ...builder.exitCode(reason, { target, words, next: site.next }, result),
  ];
  builder.emit({ kind: 'if', args: [status], body: unusual });
  for (let index = 0; index < gives; index++) {
    builder.push(index === 0 ? result : values.define(load('Int32', ZERO, Word.results + 4 * index)));
  }
  builder.commit();
  checkPatches(builder, builder.context);
  builder.checkFuel();
  builder.continueAt(site.next, false);
}

/** The callee may have run the same routines, and so patched them for its own sites. */
function checkPatches(builder: BlockBuilder, context: Context | undefined): void {
  for (let each = context; each?.outer; each = each.outer) {
    const word = each.patches.size > 0 && builder.environment.prologues.wordOf(each.start);
    if (word) builder.leaveIf(builder.values.op('ne', load('Int32', ZERO, word), each.saveArea));
  }
}

const nearestCatcher = ({ frame }: BlockBuilder): VirtualFrame | undefined =>
  frame.chain.findLast(({ handler }) => handler !== NO_HANDLER);

function catching(builder: BlockBuilder, status: Value, exception: Value): Statement[] {
  const { region, environment } = builder;
  const catcher = nearestCatcher(builder);
  if (!catcher || catcher.handler > environment.machine.code.length) return [];
  const context = builder.context.arriveAt(-1);
  const handler = region.blockAt({
    address: catcher.handler,
    context,
    frame: catcher.withHandler(NO_HANDLER),
    shape: ['i32'],
  });
  const body = [
    store('Int32', ZERO, Word.status, constant(Status.returned)),
    store('Int32', ZERO, Word.transferTop, ZERO),
    assign(region.stackVariable(0, 'i32'), exception),
    goto(handler),
  ];
  return [{ kind: 'if', args: [new Value('eq', 'i32', [status, constant(Status.thrown)])], body }];
}

export function returnFromCall(builder: BlockBuilder): void {
  const { frame, stack, region } = builder;
  if (frame.call) {
    builder.switchFrame(frame.call.caller, frame.call.next);
    return;
  }
  if (region.entry.gives !== stack.length) {
    builder.leave();
    return;
  }
  for (let index = 1; index < stack.length; index++)
    builder.emit(store('Int32', ZERO, Word.results + 4 * index, stack[index]));
  builder.finish(stack[0] ?? ZERO);
}

export function throwTop(builder: BlockBuilder): void {
  const { environment, stack, region } = builder;
  const catcher = nearestCatcher(builder);
  if (catcher && environment.profile.has(catcher.handler, Flag.seen)) {
    builder.switchFrame(catcher.withHandler(NO_HANDLER), catcher.handler);
    return;
  }
  if (catcher || region.entry.frame || stack.length !== 1) {
    builder.leave(catcher ? 'unseen' : 'other');
    return;
  }
  builder.emit(
    store('Int32', ZERO, Word.status, constant(Status.thrown)),
    store('Int32', ZERO, Word.throwSite, constant(builder.site.address)),
  );
  builder.finish(stack[0]);
}

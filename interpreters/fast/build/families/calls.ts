// CALL, RETURN and THROW.
//
// A call that is inlined only changes the virtual frame, and so do its RETURN and a THROW that is caught in the same
// region. Any other call is a call of the host, to the callee's own region. It passes the whole stack, since nothing
// says how much of that the callee reads, and expects back as many words as the profile has seen. A callee that would
// give any other number takes an exit instead.

import { Layout } from '../../../memory.ts';
import { NO_HANDLER } from '../../../plain/frames.ts';
import { Flag } from '../../profile/profile.ts';
import { MAX_WORDS, NEVER_RETURNS, Status, Word } from '../../protocol.ts';
import { Ticks } from '../../tuning.ts';
import type { BlockBuilder } from '../block-builder.ts';
import type { Context } from '../context.ts';
import type { VirtualFrame } from '../frame.ts';
import { assign, constant, goto, load, read, type Statement, store, Value, ZERO } from '../ir.ts';

/** The level of a frame that is so many inlined calls deep. */
export const levelOf = ({ values, region }: BlockBuilder, inlined: number): Value =>
  values.op('add', read(region.level), inlined);

/** CALLER may ask for any level's return address, so they are written before code that might execute it. */
export function publishReturnAddresses(builder: BlockBuilder, own?: number): void {
  const place = builder.values.op('shl', read(builder.region.level), 2);
  const { chain } = builder.frame;
  for (let level = 0; level < chain.length; level++) {
    const address = chain[level + 1]?.call?.next ?? own;
    if (address !== undefined)
      builder.emit(store('Int32', place, Layout.returnAddresses + 4 * level, constant(address)));
  }
}

function isWorthInlining({ frame, context, site, region }: BlockBuilder): boolean {
  const around = frame.chain.map(({ call }) => call?.target ?? region.entry.address);
  return !context.outer && region.inlining.isWorthwhile(site, around, region.size);
}

export function call(builder: BlockBuilder, target: number): void {
  const { environment, site, frame } = builder;
  const words = builder.stack.length;
  const gives = environment.profile.wordsGiven(target, words);
  if (target >= environment.machine.code.length || Math.max(words, gives) > MAX_WORDS) builder.leave();
  else if (isWorthInlining(builder)) builder.switchFrame(frame.inline(target, words, site.next), target);
  else callRegion(builder, target, words, gives);
}

/** Passes the whole stack to a function's region, and gives the first word of its result. */
function callHost(builder: BlockBuilder, address: number, gives: number, level: Value): Value {
  const { region } = builder;
  const { entry } = region;
  const takes = builder.stack.length;
  const isSelf = entry.address === address && entry.takes === takes && entry.gives === gives;
  const other = isSelf ? undefined : builder.environment.calleeOf({ address, takes, gives });
  if (other?.isCompiled === false) builder.emit(store('Int32', ZERO, Word.callee, constant(other.callIndex)));
  region.room ??= region.graph.variable('i32');
  builder.emit(store('Int32', ZERO, Word.room, read(region.room)));
  const result = new Value('result', 'i32');
  builder.emit({ kind: 'call', callee: other?.callIndex ?? 'self', args: [level, ...builder.popMany(takes)], result });
  return result;
}

/**
 * At an ENTER, in a function that chooses among several, as one does that stands for a call through a pointer. A large
 * one is left to a region of its own, whose result, status and records are then this region's. Says whether it was.
 */
export function passOn(builder: BlockBuilder): boolean {
  const { region, frame, site, context, stack } = builder;
  const { gives, address } = region.entry;
  const isAsCalled = !frame.call && !context.outer && frame.handler === NO_HANDLER && stack.length <= MAX_WORDS;
  if (gives === undefined || !isAsCalled || site.address === address || !region.inlining.isLarge(site.address))
    return false;
  builder.chargeAndFlush();
  builder.returnUncounted(callHost(builder, site.address, gives, read(region.level)));
  return true;
}

function callRegion(builder: BlockBuilder, target: number, words: number, gives: number): void {
  const { site, values } = builder;
  builder.count();
  builder.chargeAndFlush();
  builder.memory.flushAndForget();
  builder.addTicks(Ticks.call);
  publishReturnAddresses(builder, site.next);
  const result = callHost(builder, target, gives, levelOf(builder, builder.frame.depth + 1));

  // Unless the callee returned, it threw something that may be caught here, or this region passes the status on.
  const status = values.define(load('Int32', ZERO, Word.status));
  const reason = gives === NEVER_RETURNS ? 'unseen' : 'other';
  const unusual = catching(builder, status).concat(builder.exitCode(reason, { target, words, next: site.next }));
  builder.emit({ kind: 'if', args: [status], body: unusual });
  for (let index = 0; index < gives; index++) {
    builder.push(index === 0 ? result : values.define(load('Int32', ZERO, Word.results + 4 * index)));
  }
  // The call is done, so an exit from here on must not make it again.
  builder.checkpoint(site.next);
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

/** Goes to the handler if the callee threw. Any records of the frames that the THROW has ended are dropped. */
function catching(builder: BlockBuilder, status: Value): Statement[] {
  const { region, environment } = builder;
  const catcher = nearestCatcher(builder);
  if (!catcher || catcher.handler > environment.machine.code.length) return [];
  // No routine has this address, so it gives the outermost context.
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
    assign(region.stackVariable(0, 'i32'), load('Int32', ZERO, Word.results)),
    goto(handler),
  ];
  return [{ kind: 'if', args: [new Value('eq', 'i32', [status, constant(Status.thrown)])], body }];
}

/** A continuation has no `gives`, so its RETURN is always the interpreter's. */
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

/** The status can carry one word to a caller. A THROW with more on the stack is left to the interpreter. */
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
  builder.emit(store('Int32', ZERO, Word.status, constant(Status.thrown)));
  builder.emit(store('Int32', ZERO, Word.throwAddress, constant(builder.site.address)));
  builder.emit(store('Int32', ZERO, Word.results, stack[0]));
  builder.finish(ZERO);
}

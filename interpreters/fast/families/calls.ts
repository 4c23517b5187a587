// CALL, RETURN and THROW. A call is inlined if it is small, or hot and not large; otherwise it is a host call.

import { Layout } from '../../memory.ts';
import { NO_HANDLER } from '../../plain/frames.ts';
import type { BlockBuilder } from '../block-builder.ts';
import type { Context, Site } from '../emulation.ts';
import type { Frame } from '../frame.ts';
import { assign, constant, goto, load, read, type Statement, store, Value, ZERO } from '../ir.ts';
import { Flag } from '../profile.ts';
import { MAX_WORDS, NEVER_RETURNS, Status, Word } from '../protocol.ts';
import type { UnitBuilder } from '../unit-builder.ts';

/** In instructions that have been seen to run. */
const ALWAYS_INLINED = 16;
const INLINED_IF_HOT = 160;
const INLINED_IF_RECURSIVE = 60;
const CALL_SIZE = 4;
const HOT_CALLS = 12;
const DEEPEST_INLINING = 6;
/** Past this share of a unit's size, only the smallest calls are inlined. */
const INLINING_SHARE = 0.15;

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

/** How large the callee is with all that would be inlined into it, or nothing if it is too large to be inlined. */
function inlinedSize(unit: UnitBuilder, site: Site, around: readonly number[], mayGrow: boolean): number | undefined {
  const { profile, survey } = unit.environment;
  const target = site.operand(0);
  const copies = around.filter((each) => each === target).length;
  if (copies > 1 || around.length > DEEPEST_INLINING) return undefined;
  const isHot = mayGrow && profile.visits[site.address] >= HOT_CALLS;
  const limit = !isHot ? ALWAYS_INLINED : copies === 1 ? INLINED_IF_RECURSIVE : INLINED_IF_HOT;
  const size = survey.size(
    target,
    limit,
    (inner) => inlinedSize(unit, inner, [...around, target], mayGrow) ?? CALL_SIZE,
  );
  return size <= limit ? size : undefined;
}

function isWorthInlining({ environment, frame, context, site, unit }: BlockBuilder): boolean {
  const around = frame.chain.map(({ call }) => call?.target ?? unit.entry.address);
  const mayGrow = unit.size < INLINING_SHARE * environment.unitSize;
  return !context.outer && inlinedSize(unit, site, around, mayGrow) !== undefined;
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

// FLOW. A case that does not travel ends in the frame where it began.

import { APART, type Case, type Check, check, hex, JUMP, OUT, push, STOP, scenario, script, wide } from '../check.ts';
import { MANY, ROOMS } from '../rooms.ts';

const TRAVELS = { travels: true };
/** An address on the stack is a wide number. */
export const TRAVELS_ON_STACK = { travels: true, isWide: true };
const WORD = 0x89abcdef;

/** Calls `body`, and goes on after it has returned. */
const called = (body: string, name = 'inner'): string =>
  `flow call @${name}; ${JUMP} @${name}.end; ${APART}; @${name}: ${body}; flow return; ${APART}; @${name}.end:`;
const store = (value: number, slot: number): string => `${push(value)}; stk32 store ${slot}`;
const LAST_LEVEL = `flow depth; ${push(1)}; stk32 sub`;
/** Pushes 0 if the last frame was suspended just before the label. */
export const suspendedAt = (label: string): string => `${LAST_LEVEL}; flow caller; ${push(label)}; stk32 sub`;

/** Runs `body` one call beneath a frame that has these roots, and then reads them. */
function beneathRoots(values: readonly number[], body: string): string {
  const stores = values.map(store).join('; ');
  const loads = values.map((_, slot) => `stk32 load ${slot}`).join('; ');
  return called(`flow enter ${values.length + 1} ${values.length}; ${stores}; ${called(body, 'innermost')}; ${loads}`);
}
const rootAt = (index: number): string => `${LAST_LEVEL}; flow roots; stk32 pop; ${push(index)}; stk32 add`;
const COUNT_OF_ROOTS = `${LAST_LEVEL}; flow roots; stk32 swap; stk32 pop`;
const peeked = (value: number): Case =>
  scenario(`a root that holds ${hex(value)}`, beneathRoots([5, value], `${rootAt(1)}; flow peek`));
const poked = (value: number): Case =>
  scenario(`${hex(value)} for a root`, beneathRoots([5, 6], `${push(value)}; ${rootAt(1)}; flow poke`));
const counted = (roots: number): Case =>
  scenario(
    `a frame of ${roots} roots`,
    called(`flow enter ${roots + 1} ${roots}; ${called(COUNT_OF_ROOTS, 'innermost')}`),
  );

/**
 * Runs `body` beneath many frames, which are made a hundred at a time since that takes fewer steps. Each does `onEntry`,
 * and would do `onReturn`.
 */
function deep(body: string, onEntry = '', onReturn = ''): string {
  const hundred = Array.from(
    { length: 100 },
    (_, index) => `flow call @in${index}; ${onReturn}; @in${index}: ${onEntry}`,
  );
  return `${push(MANY / 100)}; @down: ${hundred.join('; ')};
          ${push(1)}; stk32 sub; stk32 dup; ${push(0)}; stk32 ifgt @down; stk32 pop; ${body}`;
}
const deeply = (subjects: string, { what, source }: Case, onEntry?: string): Check =>
  wide(subjects, scenario(`${what}, ${MANY} calls deep`, deep(source, onEntry)), { room: ROOMS.manyFrames });
/** With a root in every frame, places pass 16 bits too. */
const ROOTED = 'flow enter 1 1';

/** The entries lead to 1, but for the one at `index`, which leads to 2; no entry leads to 3. */
function table(count: number, index: number): Case {
  const entries = Array.from({ length: count }, (_, each) => `stk32 goto ${each === index ? '@chosen' : '@other'}`);
  return scenario(
    `index ${hex(index)} of ${hex(count)}`,
    `${push(index)}; flow table ${count} @none; ${entries.map((entry) => `${entry};`).join(' ')} ${STOP};
     ${APART}; @other: ${push(1)}; ${JUMP} @end; @chosen: ${push(2)}; ${JUMP} @end; @none: ${push(3)}; @end:`,
  );
}

/** The handler runs in a new frame, so the depth shows whether it was called. */
function checked(a: number, drop: number): Case {
  const dropped = Array.from({ length: drop }, (_, index) => 20 + index);
  return scenario(
    `a = ${hex(a)}, drop = ${drop}`,
    `${push(...dropped, a)}; flow check ${drop} @failed; ${JUMP} @end; ${APART}; @failed: flow depth; @end:`,
  );
}

/** More words than a small machine's stack has, so they are pushed only where there is room. */
export const MOST_DROPPED = 200;

/** `calls` lacks its target. */
export const withoutHandler = (calls: string): Case =>
  scenario(
    "a throw from the new frame, which has not its caller's handler",
    `flow catch @caught; ${calls} @inner; ${STOP}; @inner: ${push(9)}; flow throw; @caught: flow depth`,
  );

const thrown = (value: number): Case =>
  scenario(
    `${hex(value)}, thrown in the handler's frame`,
    `flow catch @caught; ${push(value)}; flow throw; ${STOP}; ${APART}; @caught:`,
  );
const JUMPED = scenario('an address', `flow address @there; flow jump; ${STOP}; ${APART}; @there: ${push(1)}`);
const RETURNED = scenario('a call and its return', `${called(push(4))}; ${push(5)}`);
const SITE = scenario(
  'the address after a call',
  `flow call @inner; @site: ${STOP}; ${APART}; @inner: ${suspendedAt('@site')}`,
);

export const FLOW_CHECKS: Readonly<Record<string, () => Check[]>> = {
  'FLOW:CALL': () => [
    check('FLOW:CALL', scenario('a call', `flow call @inner; ${STOP}; ${APART}; @inner: ${push(2)}`), TRAVELS),
    check('FLOW:CALL FLOW:RETURN', RETURNED, TRAVELS),
    wide('FLOW:CALL', withoutHandler('flow call')),
    script('FLOW:CALL', `${MANY} frames`, `${called(deep(OUT, ROOTED, 'flow return'))}; ${OUT}`, {
      room: ROOMS.manyFrames,
      asksForRoom: true,
    }),
  ],
  'FLOW:ENTER': () => [
    check('FLOW:ENTER', [
      scenario(
        "slots that are not the caller's",
        `${store(7, 0)}; ${called(`flow enter 2 0; ${store(8, 0)}; ${store(9, 1)}; stk32 load 0`)}; stk32 load 0`,
      ),
      scenario(
        'roots, which start at zero whatever an earlier frame left',
        `${called(`flow enter 3 0; ${[7, 8, 9].map(store).join('; ')}`, 'first')};
         ${called('flow enter 3 3; stk32 load 0; stk32 load 1; stk32 load 2')}`,
      ),
    ]),
    wide('FLOW:ENTER', [
      scenario(
        '224 slots, which a call leaves alone',
        called(
          `flow enter 224 0; ${store(7, 223)}; ${store(8, 96)}; ${store(9, 0)};
           ${called('flow enter 224 224', 'innermost')}; stk32 load 223; stk32 load 96; stk32 load 0`,
        ),
      ),
      scenario(
        '224 roots',
        `${called(`flow enter 224 0; ${store(7, 223)}`, 'first')}; ${called('flow enter 224 224; stk32 load 223')}`,
      ),
      scenario(
        'slots 224 and 255, which all frames share',
        `${called(`flow enter 1 0; ${store(7, 224)}; ${store(8, 255)}`)}; stk32 load 224; stk32 load 255`,
      ),
    ]),
    wide(
      'FLOW:ENTER FLOW:CALL',
      scenario(
        `a slot beneath ${MANY} others`,
        called(`${ROOTED}; ${store(7, 0)}; ${called(deep('', ROOTED, 'flow return'), 'deep')}; stk32 load 0`),
      ),
      { room: ROOMS.manyFrames },
    ),
  ],
  'FLOW:RETURN': () => [
    check('FLOW:RETURN FLOW:CALL', RETURNED),
    check(
      'FLOW:RETURN',
      scenario('two calls, one in the other', `${called(called(push(4), 'innermost'))}; flow depth`),
    ),
  ],
  'FLOW:TABLE': () => [
    check('FLOW:TABLE', [table(2, 2), table(3, 2)], TRAVELS),
    check('FLOW:TABLE', [table(3, 0), table(3, 1), table(0, 0)]),
    wide('FLOW:TABLE', [
      table(0x190, 0x185),
      ...[-1, 0x101, 0x10001, 0x100001, 0x1000001, 0x80000001].map((index) => table(2, index)),
    ]),
    wide('FLOW:TABLE', table(0x8001, 0x8000), { room: ROOMS.code1M }),
    wide('FLOW:TABLE', table(0x8001, 0x8001), { room: ROOMS.code1M }),
  ],
  'FLOW:ADDRESS': () => [
    check(
      'FLOW:ADDRESS',
      scenario('a label', `flow address @there; ${JUMP} @there; ${APART}; @there: ${push('@there')}; stk32 sub`),
      TRAVELS_ON_STACK,
    ),
  ],
  'FLOW:JUMP': () => [check('FLOW:JUMP', JUMPED, TRAVELS_ON_STACK)],
  'FLOW:CATCH': () => [
    check('FLOW:CATCH FLOW:THROW', thrown(9), TRAVELS),
    check(
      'FLOW:CATCH FLOW:THROW',
      scenario(
        'a second handler, which replaces the first, and outlasts a call',
        `flow catch @first; flow catch @caught; ${called('flow catch @first')}; ${push(9)}; flow throw;
         @first: ${STOP}; @caught:`,
      ),
    ),
  ],
  'FLOW:UNCATCH': () => [
    check(
      'FLOW:UNCATCH',
      scenario(
        'a throw past the handler that it removed',
        `flow catch @caught; ${called(`flow catch @gone; flow uncatch; ${push(9)}; flow throw`)}; @gone: ${STOP}; @caught:`,
      ),
    ),
  ],
  'FLOW:THROW': () => [
    check('FLOW:THROW FLOW:CATCH', [
      scenario(
        'two frames to end',
        `${store(7, 0)}; flow catch @caught;
         ${called(`flow enter 1 1; flow uncatch; ${called(`flow uncatch; ${push(8, 9)}; flow throw`, 'innermost')}`)}; ${STOP};
         @caught: stk32 load 0; flow depth`,
      ),
    ]),
    wide('FLOW:THROW', [
      thrown(WORD),
      scenario(
        'a second throw, from the handler that the first removed',
        `flow catch @outer; ${called(
          `flow catch @caught; ${push(0)}; flow throw; @caught: ${push(0)}; stk32 ifne @twice; ${push(9)}; flow throw`,
        )}; @twice: ${STOP}; @outer:`,
      ),
    ]),
  ],
  'FLOW:CHECK': () => [
    check('FLOW:CHECK', [checked(0, 1), checked(3, 0)], TRAVELS),
    check(
      'FLOW:CHECK',
      scenario(
        'the address after it',
        `${push(0)}; flow check 0 @failed; @site: ${STOP}; ${APART}; @failed: ${suspendedAt('@site')}`,
      ),
      TRAVELS_ON_STACK,
    ),
    wide('FLOW:CHECK', withoutHandler(`${push(0)}; flow check 0`)),
    wide('FLOW:CHECK', [
      ...[0x100, 0x10000, 0x1000000, 0x80000000, WORD].map((a) => checked(a, 1)),
      checked(0, 0),
      checked(0, 33),
    ]),
    wide('FLOW:CHECK', checked(0, MOST_DROPPED), { room: ROOMS.manyWords }),
  ],
  'FLOW:DEPTH': () => [
    check('FLOW:DEPTH', scenario('no call', 'flow depth')),
    check('FLOW:DEPTH', scenario('one call, and two', called(`flow depth; ${called('flow depth', 'innermost')}`))),
    deeply('FLOW:DEPTH', scenario('a level', 'flow depth')),
  ],
  'FLOW:CALLER': () => [
    check('FLOW:CALLER', SITE, TRAVELS),
    check(
      'FLOW:CALLER',
      scenario(
        'levels 0 and 1',
        `flow call @inner; @site: ${STOP}; @inner: flow call @innermost; @next: ${STOP};
         @innermost: ${push(0)}; flow caller; ${push('@site')}; stk32 sub; ${suspendedAt('@next')}`,
      ),
      { isWide: true },
    ),
    deeply(
      'FLOW:CALLER',
      scenario('a level', `flow call @inner; @site: ${JUMP} @out; @inner: ${suspendedAt('@site')}; flow return; @out:`),
    ),
  ],
  'FLOW:ROOTS': () => [
    check('FLOW:ROOTS', [counted(2), counted(0), scenario('level 0', called(COUNT_OF_ROOTS))]),
    wide('FLOW:ROOTS', counted(200)),
    ...[peeked, poked].flatMap((use) => [wide('FLOW:ROOTS', use(42)), deeply('FLOW:ROOTS', use(42), ROOTED)]),
    deeply('FLOW:ROOTS', counted(2)),
  ],
  // A place is opaque, so it may be wide.
  'FLOW:PEEK': () => [wide('FLOW:PEEK', [42, WORD].map(peeked)), deeply('FLOW:PEEK', peeked(WORD), ROOTED)],
  'FLOW:POKE': () => [wide('FLOW:POKE', [43, WORD].map(poked)), deeply('FLOW:POKE', poked(WORD), ROOTED)],
};

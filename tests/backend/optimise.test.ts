// That the passes do their work. random.test.ts shows that they change no result.

import { describe, expect, test } from 'vitest';
import { unpack } from '../../src/assembler/index.ts';
import { compile } from '../../translator/backend/index.ts';
import { call, check, compute, element, i32, i64, load, store, use } from '../../translator/backend/ir/expressions.ts';
import { newBlock } from '../../translator/backend/ir/procedures.ts';
import { newProgram, start } from './support.ts';

const field = (offset, isFixed = false) => ({ type: 'i32', offset, zone: { isFixed } });
const [FIRST, SECOND, FIXED] = [field(8), field(12), field(4, true)];
const ANYWHERE = { type: 'i32', offset: 16 };

function doingNothing(name, parameters = []) {
  const builder = start(name, parameters, 'void');
  builder.return();
  return builder.procedure;
}

/**
 * The instructions of a procedure that takes a `ref` and an `i32`, with `loop:` before the block that `write` gives.
 */
function codeOf(write, traits = {}, style = {}) {
  const program = { ...newProgram(), ...style };
  const builder = start('subject', ['ref', 'i32'], 'i32', traits);
  const header = write(builder, ...builder.args);
  program.main.perform(
    call(
      builder.procedure,
      builder.args.map(({ type }) => use(program.main.variable(type))),
    ),
  );
  program.main.return();
  const statements = unpack(compile(program, { verify: true }));
  const own = statements.slice(statements.findIndex(({ name }) => name === 'subject') + 1);
  const label = `subject@${header?.index}`;
  return own
    .slice(
      0,
      own.findIndex(({ kind }) => kind === 'function'),
    )
    .flatMap(({ kind, name, instruction }) =>
      kind === 'instruction' ? instruction.name : name === label ? 'loop:' : [],
    );
}

const count = (code, name) => code.filter((each) => each === name).length;

/** Loads through an access, does something, and loads again, with the first value still in a variable. */
const loadsAround = (access, between, traits = {}) =>
  codeOf((builder, base, word) => {
    builder.origin = { line: 1, position: 0 };
    const first = builder.keep(load(access, base));
    builder.perform(between(base, word));
    builder.origin = { line: 2, position: 1 };
    builder.return(compute('i32.add', first, load(access, base)));
  }, traits);

test.each([
  ['a store to another zone', 1, FIRST, (base, word) => store(SECOND, word, base)],
  ['a store to its zone at another address', 2, FIRST, (_, word) => store(FIRST, word, word)],
  ['a store with no zone', 2, FIRST, (base, word) => store(ANYWHERE, word, base)],
  ['any store, if it has no zone itself', 2, ANYWHERE, (base, word) => store(SECOND, word, base)],
  ['a call', 2, FIRST, () => call(doingNothing('other'))],
  ['a call, if its zone is fixed', 1, FIXED, () => call(doingNothing('other'))],
])('after %s, two loads are %i', (_, loads, access, between) => {
  expect(count(loadsAround(access, between), 'READ32')).toBe(loads);
});

test('where a debugger may change memory, a load on another line is made again', () => {
  const source = { file: 'a', isDebuggable: true };
  expect(
    count(
      loadsAround(FIRST, (_, word) => word, { source }),
      'READ32',
    ),
  ).toBe(2);
});

test('`a[i] += 1` checks its range once, and a base is checked for zero once', () => {
  const code = codeOf((builder, base, index) => {
    const [onIndex, onZero] = [doingNothing('index', ['ref', 'i32']), doingNothing('zero')];
    const at = () => element(base, index, 2, onIndex);
    builder.perform(store(SECOND, index, check(base, onZero)));
    builder.perform(store(FIRST, compute('i32.add', load(FIRST, at()), i32(1)), at()));
    builder.return(load(FIXED, check(base, onZero)));
  });
  expect([count(code, 'ELEMENT'), count(code, 'CHECK')]).toEqual([1, 1]);
});

/** Adds up `field * 3` as often as the word says, and gives the instructions in the loop. */
function summingLoop(readableBytes, inLoop) {
  const code = codeOf((builder, base) => {
    const [pointer, left] = builder.procedure.parameters;
    pointer.readableBytes = readableBytes;
    const sum = builder.variable('i32');
    const [header, done] = [newBlock(), newBlock()];
    builder.goto(header);
    builder.enter(header);
    builder.assign(sum, compute('i32.add', use(sum), compute('i32.mul', load(FIRST, base), i32(3))));
    builder.perform(inLoop(base, use(sum)));
    builder.assign(left, compute('i32.sub', use(left), i32(1)));
    builder.branch(use(left), header, done);
    builder.enter(done);
    builder.return(use(sum));
    return header;
  });
  expect(code).toContain('loop:');
  return code.slice(code.indexOf('loop:'));
}

test('an invariant leaves its loop, unless the loop may change it, or its memory may not exist', () => {
  const writing = (access) => (base, sum) => store(access, sum, base);
  const loops = [summingLoop(16, writing(SECOND)), summingLoop(16, writing(FIRST)), summingLoop(8, writing(SECOND))];
  expect(loops.map((code) => [count(code, 'READ32'), count(code, 'MUL')])).toEqual([
    [0, 0],
    [1, 1],
    [1, 1],
  ]);
});

test('what only dead code calls is left out', () => {
  const program = newProgram();
  const { main } = program;
  const [never, after] = [newBlock(), newBlock()];
  main.branch(compute('i32.lt_s', i32(2), i32(1)), never, after);
  main.enter(never);
  main.perform(call(doingNothing('unwanted')));
  main.goto(after);
  main.enter(after);
  main.perform(call(doingNothing('wanted')));
  main.return();
  expect(unpack(compile(program)).filter(({ kind, name }) => kind === 'function' && /wanted/.test(name))).toMatchObject(
    [{ name: 'wanted' }],
  );
});

test('a value that is used once, straight away, needs no slot', () => {
  expect(codeOf((builder, base) => builder.return(builder.keep(load(FIRST, base))))).toEqual([
    'POP',
    'READ32',
    'RETURN',
  ]);
});

describe('in precompiled code', () => {
  const precompiled = (write) => codeOf(write, {}, { isPrecompiled: true, comparesByInstruction: true });

  test('copies, constants and temporaries take no slots, and a comparison needs no mask', () => {
    const code = precompiled((builder, base) => {
      const keep = builder.keep.bind(builder);
      const [byte, shift] = [keep(load({ ...ANYWHERE, narrow: 'u8' }, base)), keep(i32(24))];
      const signed = keep(compute('i32.shr_s', keep(compute('i32.shl', byte, shift)), shift));
      const isLess = keep(compute('i32.lt_s', keep(signed), keep(i32(5))));
      builder.return(keep(compute('i32.and', isLess, keep(i32(1)))));
    });
    expect(code).toEqual(['POP', 'READ8S', 'CONST', 'ISLT', 'RETURN']);
  });

  test('arithmetic in 64 bits is done in 32, where only those are wanted', () => {
    const code = precompiled((builder, base) => {
      const sum = compute('i64.add', compute('i64.from_i32_u', load(FIRST, base)), i64(8n));
      builder.return(compute('i32.from_i64', sum));
    });
    expect(code).toEqual(['POP', 'READ32', 'CONST', 'ADD', 'RETURN']);
  });

  test('a jump by way of a dispatcher goes straight on, and its key is never stored', () => {
    const code = precompiled((builder, base, word) => {
      const state = builder.variable('i32');
      const [dispatcher, turning, again, done] = [newBlock(), newBlock(), newBlock(), newBlock()];
      builder.assign(state, word);
      builder.goto(dispatcher);
      builder.enter(dispatcher);
      builder.end('switch', [use(state)], [done, turning, done, done, done], [0, 1, 2, 3]);
      builder.enter(turning);
      builder.branch(load(FIRST, base), again, done);
      builder.enter(again);
      builder.assign(state, i32(1));
      builder.goto(dispatcher);
      builder.enter(done);
      builder.return(i32(0));
      return turning;
    });
    expect(code.slice(code.indexOf('loop:'))).toEqual(['loop:', 'LOAD', 'READ32', 'CONST', 'IFNE', 'CONST', 'RETURN']);
  });
});

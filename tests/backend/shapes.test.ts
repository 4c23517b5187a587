// What other languages will ask of the back end, and Java never does.

import { describe, expect, test } from 'vitest';
import { parse, printStatements } from '../../src/assembler/index.ts';
import { compile } from '../../translator/backend/index.ts';
import {
  call,
  caught,
  check,
  compute,
  i32,
  i64,
  load,
  named,
  pending,
  use,
  WORD,
} from '../../translator/backend/ir/expressions.ts';
import { callTable, newBlock, newProcedure } from '../../translator/backend/ir/procedures.ts';
import { overflowArrays } from '../../translator/backend/slots/overflow-arrays.ts';
import { overflowWindow } from '../../translator/backend/slots/overflow-window.ts';
import { linked, runCode } from '../support/machine.ts';
import { evaluate } from './evaluate.ts';
import { imageOf, newProgram, start, wordsPrinted } from './support.ts';

const plus = (a, b) => compute('i32.add', a, b);

/** Recurses `depth` times with `count` words and as many longs live across the call. At the bottom, it may throw. */
function crowded(count) {
  const builder = start('crowded', ['i32', 'i32'], 'i32');
  const [depth, throws] = builder.args;
  const unassigned = builder.variable('i32');
  const words = Array.from({ length: count }, (_, index) => builder.keep(plus(depth, i32(index))));
  const longs = words.map((word) => builder.keep(compute('i64.mul', compute('i64.from_i32_s', word), i64(2n ** 32n))));
  const [deeper, bottom, throwing, summing] = [newBlock(), newBlock(), newBlock(), newBlock()];
  const sum = builder.variable('i32');
  builder.branch(depth, deeper, bottom);
  builder.enter(deeper);
  builder.assign(sum, call(builder.procedure, [plus(depth, i32(-1)), throws]));
  builder.goto(summing);
  builder.enter(bottom);
  builder.branch(throws, throwing, summing);
  builder.enter(throwing);
  builder.end('throw', [throws]);
  builder.enter(summing);
  const highs = longs.map((long) => compute('i32.from_i64', compute('i64.shr_s', long, i32(32))));
  for (const value of [...words, ...highs, use(unassigned)]) builder.assign(sum, plus(use(sum), value));
  builder.return(use(sum));
  return builder.procedure;
}

const sumOfCrowded = (count, depth) => (depth + 1) * count * (count - 1 + depth);

const STORES = [
  ['arrays', overflowArrays],
  ['a window', (memory) => overflowWindow(memory, 300)],
];

describe.each(['fast', 'dmm32'])('on %s', (engine) => {
  test('a loop with two ways in', () => {
    const program = newProgram();
    const builder = start('duff', ['i32'], 'i32');
    const [left] = builder.procedure.parameters;
    const digits = builder.variable('i32');
    const [even, odd, done] = [newBlock(), newBlock(), newBlock()];
    builder.branch(compute('i32.and', use(left), i32(1)), odd, even);
    for (const [block, digit, other] of [
      [even, 2, odd],
      [odd, 1, even],
    ]) {
      builder.enter(block);
      builder.assign(digits, plus(compute('i32.mul', use(digits), i32(10)), i32(digit)));
      builder.assign(left, plus(use(left), i32(-1)));
      builder.branch(use(left), other, done);
    }
    builder.enter(done);
    builder.return(use(digits));
    for (const count of [4, 5]) program.print(call(builder.procedure, [i32(count)]));
    program.main.return();
    expect(wordsPrinted(imageOf(program), { engine })).toEqual([2121, 12121]);
  });

  test('calls through a table, with holes', () => {
    const program = newProgram();
    const [add, subtract, multiply, missing] = ['add', 'sub', 'mul', 'xor'].map((name) => {
      const builder = start(name, ['i32', 'i32'], 'i32');
      builder.return(compute(`i32.${name}`, ...builder.args));
      return builder.procedure;
    });
    const table = callTable('table', [add, undefined, subtract, multiply, add], missing);
    for (let index = -1; index < 6; index++) program.print(call(table, [i32(7), i32(3), i32(index)]));
    program.main.return();
    expect(wordsPrinted(imageOf(program), { engine })).toEqual([4, 10, 4, 4, 21, 10, 4]);
  });

  test.each(STORES)('more variables than a frame has slots, in recursion, in %s', (_, storeIn) => {
    const program = newProgram();
    program.overflow = storeIn(program.memory);
    const [trying, failed] = [newBlock(), newBlock()];
    const { main, print } = program;
    const [small, large] = [crowded(90), crowded(150)];
    print(call(small, [i32(2), i32(0)]));
    main.goto(trying);
    main.enter(trying, failed);
    print(call(small, [i32(1), i32(9)]));
    main.enter(failed);
    print(caught('i32'));
    for (const procedure of [large, small]) print(call(procedure, [i32(2), i32(0)]));
    main.return();
    const sums = [90, 150].map((count) => sumOfCrowded(count, 2));
    expect(wordsPrinted(imageOf(program), { engine })).toEqual([sums[0], 9, sums[1], sums[0]]);
  });
});

test('a procedure of data writes zeros too, and what is added once the code is written', () => {
  const program = newProgram();
  const address = program.memory.table(Array(16).fill(9), 4);
  const runs = [{ address, words: Int32Array.of(1, 0, 0, 0, 0, 0, 0, -2) }];
  const late = { name: 'late', value: 0 };
  program.recordTraceSites = () => {
    runs.push({ address: address + 48, words: [3, 4, 5, 6] });
    late.value = 7;
  };
  program.main.perform(call({ ...newProcedure('data', [], 'void'), data: runs }));
  for (let index = 0; index < 16; index++) program.print(load(WORD, i32(address + 4 * index)));
  program.print(named(late));
  program.main.return();
  expect(wordsPrinted(imageOf(program))).toEqual([1, 0, 0, 0, 0, 0, 0, -2, 9, 9, 9, 9, 3, 4, 5, 6, 7]);
});

test('a handler sees each variable as it was at the throw', () => {
  const program = newProgram();
  const { main, print } = program;
  const failure = start('failure', [], 'void');
  failure.end('throw', [i32(9)]);
  const [early, late] = [main.variable('i32'), main.variable('i32')];
  const [trying, failed, failedAgain] = [newBlock(), newBlock(), newBlock()];
  for (const variable of [early, late]) main.assign(variable, i32(1));
  main.goto(trying);
  main.enter(trying, failed);
  main.assign(early, i32(0));
  main.perform(call(failure.procedure));
  main.assign(late, i32(2));
  main.enter(failed, failedAgain);
  main.perform(caught('i32'));
  print(use(late));
  print(check(use(early), failure.procedure));
  main.enter(failedAgain);
  print(caught('i32'));
  main.return();
  expect(wordsPrinted(imageOf(program))).toEqual([1, 9]);
});

test('a call through a table is one TABLE, and takes no frame', () => {
  const program = newProgram();
  const entries = [1, 2, 3, 4, 5].map((value) => {
    const builder = start('entry', [], 'i32');
    builder.return(i32(value));
    return builder.procedure;
  });
  program.print(call(callTable('chooser', entries.slice(1), entries[0]), [i32(2)]));
  program.main.return();
  const [chooser] = /chooser:[\s\S]*?Function/.exec(printStatements(compile(program)));
  expect(chooser).toContain('flow table 4');
  expect(chooser).not.toMatch(/flow (enter|call)/);
});

test('18,000 words of variables, whose memory is given back by every return and throw', () => {
  const program = newProgram();
  const { main, print } = program;
  const procedure = crowded(6000);
  const turns = main.variable('i32');
  const [trying, failed, done] = [newBlock(), newBlock(), newBlock()];
  main.goto(trying);
  main.enter(trying, failed);
  print(call(procedure, [i32(1), i32(0)]));
  print(call(procedure, [i32(2), i32(9)]));
  main.enter(failed);
  print(caught('i32'));
  main.assign(turns, plus(use(turns), i32(1)));
  main.branch(compute('i32.lt_s', use(turns), i32(20)), trying, done);
  main.enter(done);
  main.return();
  expect(wordsPrinted(imageOf(program))).toEqual(
    Array(20)
      .fill([sumOfCrowded(6000, 1), 9])
      .flat(),
  );
});

test('a procedure that is quiet needs no handler to give back its variables', () => {
  const program = newProgram();
  const builder = start('quiet', ['i32'], 'void', { isQuiet: true });
  const words = Array.from({ length: 300 }, (_, index) => builder.keep(plus(builder.args[0], i32(index))));
  for (const word of words) program.print(plus(word, word), builder);
  builder.return();
  program.main.perform(call(builder.procedure, [i32(1)]));
  program.main.return();
  const text = printStatements(compile(program));
  expect(text).toContain('stk32 astore');
  expect(text).not.toContain('flow catch');
});

test('a chain of 20,000 blocks, and of as many assignments', () => {
  const program = newProgram();
  const builder = start('chain', ['i32'], 'i32');
  let [value] = builder.args;
  for (let count = 0; count < 20_000; count++)
    value = builder.keep(compute('i32.xor', compute('i32.neg', value), i32(count)));
  for (let count = 0; count < 20_000; count++) builder.returnIf(compute('i32.eq', value, i32(count)), i32(count));
  builder.return(value);
  program.print(call(builder.procedure, [i32(123)]));
  program.main.return();
  const expected = evaluate(program);
  expect(wordsPrinted(imageOf(program))).toEqual(expected);
});

test('any name makes a label that the assembler reads back', () => {
  const program = newProgram();
  const names = [
    '',
    'ImageSize',
    'stk32',
    'Alias',
    'at',
    'main@0',
    '@fillMemory',
    '1st',
    'a b\n"c"',
    'é',
    'x',
    'x',
    'x#2',
  ];
  for (const [index, name] of names.entries()) {
    const builder = start(name, [], 'i32');
    builder.return(i32(index));
    program.print(call(builder.procedure));
  }
  program.main.return();
  const text = printStatements(compile(program));
  expect(printStatements(parse(text))).toBe(text);
  expect(wordsPrinted(linked(text).code)).toEqual([...names.keys()]);
});

test('an entry that gives no result ends with status 0', () => {
  const program = newProgram();
  program.print(i32(-1));
  program.main.return();
  expect(runCode(imageOf(program)).status).toBe(0);
});

test.each([
  ['i32.add takes (i32, i32), and is given (i64, i32)', (main) => main.perform(plus(i64(1n), i32(1)))],
  ['it assigns i32 to i64', (main) => main.assign(main.variable('i64'), i32(1))],
  ['a call that unwinds is not first', (main) => main.perform(plus(i32(1), call(start('f', [], 'i32').procedure)))],
  ['i32.neg cannot take a ref', (main) => main.perform(compute('i32.neg', use(main.variable('ref'))))],
  ['starts with `caught`', (main) => main.perform(caught('i32'))],
  ["another procedure's variable", (main) => main.perform(start('f', ['i32'], 'void').args[0])],
  ['still pending', (main) => main.perform(pending('anything', 'i32'))],
  ['its return takes void, and is given i32', (main) => main.return(i32(1))],
  ['a block that is not in the procedure', (main) => main.goto(newBlock())],
])('a front end is told: %s', (message, mistake) => {
  const program = newProgram();
  mistake(program.main);
  expect(() => imageOf(program)).toThrow(message);
});

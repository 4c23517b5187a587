// Procedures that are too large for the quick ways of the analyses.

import { expect, test } from 'vitest';
import { call, compute, i32, load, store, use, WORD } from '../../translator/backend/ir/expressions.ts';
import { newBlock } from '../../translator/backend/ir/procedures.ts';
import { imageOf, newProgram, start, wordsPrinted } from './support.ts';

const CASES = 400;

test('a long switch that falls through reuses no load that a case has changed', () => {
  const program = newProgram();
  const cell = i32(program.memory.allocate(4));
  const builder = start('sum', ['i32'], 'i32');
  const cases = Array.from({ length: CASES + 1 }, () => newBlock());
  builder.perform(store(WORD, i32(0), cell));
  builder.end('switch', builder.args, [...cases], [...cases.keys()].slice(0, -1));
  for (const [index, block] of cases.entries()) {
    builder.enter(block);
    builder.perform(store(WORD, compute('i32.add', load(WORD, cell), i32(index)), cell));
    if (index < CASES) builder.goto(cases[index + 1]);
  }
  builder.return(load(WORD, cell));
  const keys = [0, 1, 200, CASES - 1, CASES];
  for (const key of keys) program.print(call(builder.procedure, [i32(key)]));
  program.main.return();
  expect(wordsPrinted(imageOf(program))).toEqual(keys.map((key) => ((CASES - key + 1) * (key + CASES)) / 2));
});

test('hundreds of variables live across loops and branches keep their values', () => {
  const program = newProgram();
  const { main } = program;
  const values = [];
  for (let index = 0; index < 300; index++) {
    const [turning, after] = [newBlock(), newBlock()];
    const counter = main.variable('i32');
    main.goto(turning);
    main.enter(turning);
    main.assign(counter, compute('i32.add', use(counter), i32(7)));
    main.branch(compute('i32.le_s', use(counter), i32(index)), turning, after);
    main.enter(after);
    values.push(counter);
    // Each is printed 100 loops later, so their lives overlap, and slots are reused.
    if (index >= 100) program.print(use(values[index - 100]));
  }
  main.return();
  expect(wordsPrinted(imageOf(program))).toEqual(Array.from({ length: 200 }, (_, index) => index - (index % 7) + 7));
});

test('variables that are too many to follow through so many blocks are taken to live throughout', () => {
  const program = { ...newProgram(), isPrecompiled: true };
  const builder = start('wide', ['i32'], 'i32');
  const [given] = builder.args;
  const values = Array.from({ length: 4000 }, (_, index) => builder.keep(compute('i32.add', given, i32(index))));
  const sum = builder.variable('i32');
  for (let count = 0; count < 10_000; count++) builder.returnIf(compute('i32.eq', given, i32(-count)), given);
  for (const value of values) builder.assign(sum, compute('i32.add', use(sum), value));
  builder.return(use(sum));
  program.print(call(builder.procedure, [i32(1)]));
  program.main.return();
  expect(wordsPrinted(imageOf(program))).toEqual([(4000 * 4001) / 2]);
});

test.each([1, 2, 50])('a cycle of %i empty blocks never ends, from any of them', (length) => {
  const program = newProgram();
  const { main } = program;
  const cycle = Array.from({ length }, () => newBlock());
  const key = load(WORD, i32(program.memory.table([length >> 1], 4)));
  main.end('switch', [key], [...cycle], [...cycle.keys()].slice(0, -1));
  for (const [index, block] of cycle.entries()) {
    main.enter(block);
    main.goto(cycle[(index + 1) % length]);
  }
  expect(() => wordsPrinted(imageOf(program), { maxSteps: 100_000 })).toThrow('steps');
});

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

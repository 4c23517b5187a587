import { expect, test } from 'vitest';
import { assemble } from '../../src/assembler/index.ts';
import { compile } from '../../translator/backend/index.ts';
import { evaluate } from './evaluate.ts';
import { randomProgram } from './random-ir.ts';
import { wordsPrinted } from './support.ts';

const SEEDS = process.env.FUZZ === 'long' ? 20_000 : 300;

test.each([
  ['programs', false],
  ['precompiled programs', true],
])(`${SEEDS} random %s do what their IR says`, (_, isPrecompiled) => {
  for (let seed = 1; seed <= SEEDS; seed++) {
    const program = randomProgram(seed, isPrecompiled);
    const expected = evaluate(program);
    const { code } = assemble(compile(program, { verify: true }));
    expect(wordsPrinted(code, { maxSteps: 1e8 }), `seed ${seed}`).toEqual(expected);
  }
});

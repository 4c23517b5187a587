import { describe, expect, test } from 'vitest';
import { INSTRUCTIONS } from '../../src/instructions.ts';
import { checkArithmetic, MEANINGS } from './arithmetic.ts';
import { base, lacking, MACHINES, NATIVE, push, show, wordsShown } from './harness.ts';

const MOVES = ['const', 'load', 'store', 'read', 'write', 'readany', 'writeany'];

test('every instruction of LONG, FLOAT and DOUBLE is a move or has a meaning', () => {
  const computing = INSTRUCTIONS.map(({ familyName, name }) => [familyName, name.toLowerCase()])
    .filter(([family, name]) => ['long', 'float', 'double'].includes(family) && !MOVES.includes(name))
    .map((words) => words.join(' '));
  expect(Object.keys(MEANINGS).filter((name) => !name.startsWith('flow'))).toEqual(computing);
});

describe.each(Object.keys(MEANINGS))('%s', (instruction) => {
  test('natively', () => checkArithmetic(instruction, NATIVE, 100));
  test('where only it is missing', () => checkArithmetic(instruction, lacking(instruction), 100));
  test('on stk32', () => checkArithmetic(instruction, base('stk32'), 25));
});

describe.each(['long', 'double'])('%s moves', (family) => {
  const program = `
    ${push(64)}; mem reserve; stk32 pop
    ${family} const 0x89ABCDEF 0x41234567; ${family} store 7 3
    stk32 load 7; stk32 load 3; ${show(2)}
    ${family} load 3 7; ${push(8)}; ${family} write 4
    ${push(12)}; mem read32 0; ${push(16)}; mem read32 0; ${show(2)}
    ${push(4)}; ${family} read 8; ${show(2)}
    ${family} const 1 2; ${family} store 5 5; stk32 load 5; ${show()}
    ${family} load 7 3; ${push(30)}; ${family} writeany 3; ${push(32)}; mem read32 0; ${push(40)}; mem read32 0
    ${push(2)}; ${family} readany 31; ${push(5)}; ${family} readany 7; ${show(6)}`;
  const [low, high] = [0x89abcdef | 0, 0x41234567];
  const aligned = [high, low, low, high, low, high, 1];
  const singly = MOVES.map((move) => [`without ${move}`, lacking(`${family} ${move}`)] as const);

  test.each([...MACHINES, ...singly])('%s', (_, machine) => {
    expect(wordsShown(program, machine)).toEqual([...aligned, low, high, high, low, high >>> 24, low << 8]);
  });
});

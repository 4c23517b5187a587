import { describe, expect, test } from 'vitest';
import { runAssembly } from '../support/machine.ts';
import { base, push, show, wordsShown } from './harness.ts';

describe.each(['stk32', 'dmm32', 'reg16'] as const)('on %s', (engine) => {
  const exit = [push(65), 'stk32 accset', 'sys err', 'sys exit', 'uni out'].join('\n');

  test('ERR and EXIT reach the process', () => {
    expect(runAssembly(exit, { engine })).toMatchObject({ output: '', errors: 'A', status: 65 });
  });

  test('without SYS, ERR writes to the one output and EXIT halts', () => {
    expect(runAssembly(exit, base(engine))).toMatchObject({ output: 'A', errors: '', status: 0 });
  });

  test.each(['eof', 'arg', 'clock 0', 'sleep'])('without SYS, %s leaves the accumulator', (instruction) => {
    const program = `uni in; sys ${instruction}; stk32 accget; ${show()}`;
    expect(wordsShown(program, { ...base(engine), input: 'x', args: ['y'] })).toEqual([120]);
  });
});

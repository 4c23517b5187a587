// The compiler's work is bounded by what has been interpreted, whatever the shape of the program.

import { afterEach, expect, test, vi } from 'vitest';
import { Deadline } from '../../interpreters/deadline.ts';
import { Allowance } from '../../interpreters/fast/profile/effort.ts';
import { Compiler } from '../../interpreters/fast/run/compiler.ts';
import { linked, runCode } from '../support/machine.ts';
import { compareEngines } from './compare.ts';
import { SHAPES, switchThatSettles } from './shapes.ts';

// In the time of an interpreted step, as docs/fast-engine.md promises.
const HEAD_START = 400_000;
const MOST_FOR_ONE_REGION = 1_000_000;

afterEach(() => vi.restoreAllMocks());

function watchRegions() {
  const efforts: number[] = [];
  const { compile } = Compiler.prototype;
  vi.spyOn(Compiler.prototype, 'compile').mockImplementation(function* (region) {
    const before = this.environment.effort.total;
    yield* compile.call(this, region);
    efforts.push(this.environment.effort.total - before);
  });
  return efforts;
}

test.each(Object.entries(SHAPES))('%s', (_, make) => {
  const { code } = linked(make());
  const plain = runCode(code, { engine: 'stk32', provide: 'stk32,flow,mem,sys' });
  const efforts = watchRegions();
  for (const options of [{ emit: 'wasm' }, { emit: 'js', countSteps: true, deadline: new Deadline(1e9) }]) {
    efforts.length = 0;
    const { bytes, machine } = runCode(code, options);
    expect(bytes).toEqual(plain.bytes);
    expect(efforts.length).toBeGreaterThan(0);
    expect(Math.max(...efforts)).toBeLessThan(MOST_FOR_ONE_REGION);
    expect(machine.effort.total - efforts.at(-1)).toBeLessThanOrEqual(HEAD_START + machine.budget.interpreted);
  }
});

test('a case that was left out of a large switch is compiled once it is hot', () => {
  const interpreted = (calls: number) =>
    runCode(linked(switchThatSettles(1500, calls)).code).machine.budget.interpreted;
  expect(interpreted(2_000_000)).toBe(interpreted(200_000));
});

test('the engines still agree when walks are cut short at any point', () => {
  const asked = new WeakMap();
  let [answers, cuts] = [0, 0];
  vi.spyOn(Allowance.prototype, 'isUsedUp', 'get').mockImplementation(function () {
    asked.set(this, (asked.get(this) ?? 0) + 1);
    if (asked.get(this) === answers + 1) cuts++;
    return asked.get(this) > answers;
  });
  for (let seed = 1000; seed < 1016; seed++) {
    answers = [0, 3, 10, 40][seed % 4];
    compareEngines(seed);
  }
  expect(cuts).toBeGreaterThan(50);
});

// How often each stretch of a program is executed.
//
// An observer would keep the fast engine from compiling. So the program counts for itself: each stretch adds one to a
// cell of DMM32, among those of the library, which has no use for them on an engine that provides everything.

import { createMachine } from '../../interpreters/engines.ts';
import type { Host } from '../../interpreters/host.ts';
import type { Dmm32 } from '../../interpreters/plain/dmm32.ts';
import type { Library } from '../../library-gen/library.ts';
import type { InstructionStatement, Statement } from '../../src/assembler/index.ts';
import { findInstruction, type Instruction } from '../../src/instructions.ts';
import { FamilyNumber } from '../../src/opcodes.ts';
import { linkImage } from '../pipeline/linking.ts';
import { replaceStatements } from './apply.ts';
import type { Stretch } from './stretches.ts';

const ADD = findInstruction('dmm32:add') as Instruction;
const ONE = 0xc000_0000;
const FIRST_COUNTER = ONE + 1;
/** Too short for a counter to go right round. */
const SLICE_MILLISECONDS = 200;

/** Nothing comes between a call and its ENTER. */
function withCounter([first]: Stretch, index: number): [Statement, Statement[]] {
  const cell = FIRST_COUNTER + index;
  const counter: InstructionStatement = { ...first, instruction: ADD, operands: [cell, ONE, cell] };
  return [first, first.instruction.name === 'ENTER' ? [first, counter] : [counter, first]];
}

/** A run that reaches `maxSteps` is weighed by what it has done so far. No stretch may be an entry of a TABLE. */
export function weighStretches(
  program: readonly Statement[],
  stretches: readonly Stretch[],
  library: Library,
  host: Host,
  maxSteps: number | undefined,
  onProgress: (steps: number) => void,
): number[] {
  const { code } = linkImage(replaceStatements(program, new Map(stretches.map(withCounter))), library);
  const machine = createMachine(code, { engine: 'fast', host, countSteps: true, suspends: true });
  const { cells } = machine.executors[FamilyNumber.DMM32] as Dmm32;
  cells.set(ONE, 1);
  const weights = stretches.map(() => 0);
  let ownSteps = 0;
  for (const limit = maxSteps ?? Number.POSITIVE_INFINITY; ownSteps < limit && !machine.halted; ) {
    machine.runSlice(limit - ownSteps, performance.now() + SLICE_MILLISECONDS);
    ownSteps = machine.steps;
    for (let index = 0; index < weights.length; index++) {
      weights[index] += (cells.get(FIRST_COUNTER + index) - weights[index]) >>> 0;
      ownSteps -= weights[index];
    }
    onProgress(ownSteps);
  }
  return weights;
}

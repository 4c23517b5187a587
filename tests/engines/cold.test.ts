// The cold interpreter against the plain one, an instruction at a time. compare.ts has whole programs.

import { expect, test, vi } from 'vitest';
import { createMachine } from '../../interpreters/engines.ts';
import { CASES } from '../../interpreters/fast/cold/module.ts';
import { MachineFault } from '../../interpreters/fault.ts';
import { BufferHost } from '../../interpreters/host.ts';
import { LARGEST_PROFILED_IMAGE } from '../../interpreters/memory.ts';
import { defaultProvided } from '../../interpreters/provided.ts';
import { assemble, parse } from '../../src/assembler/index.ts';
import { INSTRUCTIONS } from '../../src/instructions.ts';
import { FamilyNumber, Opcode } from '../../src/opcodes.ts';
import { linked, runAssembly, runCode } from '../support/machine.ts';
import { generator, randomProgram } from './random-programs.ts';

const SIZE = 1 << 17;
const RESERVED = 1 << 16;
const ROUNDS = process.env.FUZZ === 'long' ? 3000 : 150;
const provided = defaultProvided('fast');
const lines = (source: string) => source.replaceAll(';', '\n');
const bare = (source: string) => assemble(parse(lines(source))).code;
const bytesOf = (value: number, count: number) => Array.from({ length: count }, (_, at) => (value >> (8 * at)) & 255);

/** Two frames with something in them, and in flat memory. It ends at an address that the instruction then has. */
const SETTING = bare(`stk32 const ${RESERVED}; mem reserve; stk32 pop
  stk32 const 0; mem data 0x80818283 4 5 6; mem data 7 8 9 10; stk32 pop
  flow call first; first: flow enter 3 2; stk32 const 11; stk32 store 1
  flow call second; second: flow enter 6 1; stk32 const 12; stk32 store 0; stk32 const 13; stk32 store 2`);
/** Each trial has its own place after that, since an instruction is decoded only once. */
const PLACE_BYTES = 24;
const CODE_BYTES = SETTING.length + ROUNDS * PLACE_BYTES;

function trialOf({ family, number, operands, pops }, { below, pick, word }) {
  const edge = () => pick([RESERVED, SIZE, CODE_BYTES, 256, 259, 0]) - below(18) + 1;
  const target = () => (below(9) ? below(CODE_BYTES) : CODE_BYTES + below(2));
  const small = () => (below(9) ? below(7) : pick([223, 224, 225, 255, 65535]));
  const bytes = operands.flatMap(({ width }) =>
    width === 'x' ? bytesOf(target(), 1 + below(4)) : bytesOf(width === 4 ? word() : small(), width),
  );
  if (below(30) === 0) bytes.length = below(bytes.length + 3);
  const input = () => pick([word, word, small, small, edge, () => 0x7ff00000])();
  const inputs = Array.from({ length: below(12) ? pops : below(5) }, input);
  // The stack has room for 64 words at first.
  const padding = new Array(below(9) ? 0 : 64 - below(2) - inputs.length).fill(1);
  return { bytes: [family, number, bytes.length, ...bytes], stack: [...padding, ...inputs] };
}

/** Gives what each trial did, in one step from the same frames. */
function runTrials(engine: string, trials, isNotANumber) {
  const code = new Uint8Array(CODE_BYTES);
  code.set(SETTING);
  for (const [index, { bytes }] of trials.entries()) code.set(bytes, SETTING.length + index * PLACE_BYTES);
  const host = new BufferHost();
  const machine = createMachine(code, { engine, provided, host, maxMemory: SIZE, countSteps: true });
  while (machine.pc < SETTING.length) machine.stepOnce();
  const { stack, frames } = machine.executors[FamilyNumber.STK32];
  const frameOf = ({ level, base, size, roots, handler }) => ({ level, base, size, roots, handler });
  const first = frameOf(frames);
  const states = trials.map((trial, index) => {
    Object.assign(frames, first);
    machine.pc = SETTING.length + index * PLACE_BYTES;
    stack.height = 0;
    for (const word of trial.stack) stack.push(word);
    // A slice goes on through an emulation or a fault, but for no second step.
    const before = machine.steps;
    let fault: string | undefined;
    try {
      machine.runSlice(1, Infinity);
    } catch (error) {
      if (!(error instanceof MachineFault)) throw error;
      fault = error.message;
    }
    const words = [...stack.words.subarray(0, stack.height)];
    return JSON.stringify({
      ...frameOf(frames),
      fault,
      at: [machine.pc, machine.steps - before, machine.accumulator, stack.capacity, frames.slotsCharged],
      // A NaN's bits are not defined.
      words: !fault && isNotANumber(words) ? words.length : words,
      slots: [...frames.slots.subarray(220, 270)],
    });
  });
  const flat = Buffer.from(machine.memory.bytes.subarray(machine.memory.flatStart)).toString('latin1');
  return { states, flat, output: host.outputBytes, coldSteps: machine.budget?.coldSteps };
}

test.each(INSTRUCTIONS.filter(({ opcode }) => CASES[opcode]))('$fullName', (instruction) => {
  const random = generator(instruction.opcode);
  const trials = Array.from({ length: ROUNDS }, () => trialOf(instruction, random));
  const computesReal = /^(FLOAT|DOUBLE):(ADD|SUB|MUL|DIV|SQRT|FLOOR|FROMDOUBLE|TODOUBLE)/.test(instruction.fullName);
  const Real = instruction.pushes === 2 ? Float64Array : Float32Array;
  const isNotANumber = (words: number[]) =>
    computesReal && Number.isNaN(new Real(Int32Array.from(words.slice(-instruction.pushes)).buffer)[0]);
  const [plain, cold] = ['stk32', 'fast'].map((engine) => runTrials(engine, trials, isNotANumber));
  expect(cold.states).toEqual(plain.states);
  expect([cold.flat === plain.flat, cold.output]).toEqual([true, plain.output]);
  expect(cold.coldSteps).toBeGreaterThan(0);
});

test('it has a case for all of the stack machine but what allocates, asks the host or unwinds', () => {
  const lacking = INSTRUCTIONS.filter(({ opcode, stackEffect }) => stackEffect && !CASES[opcode]);
  expect(lacking.map(({ name }) => name).join(' ')).toBe(
    'ALOAD ASTORE NEWARRAY ARRAYLENGTH THROW RESERVE SPARE SEND RECEIVE',
  );
});

test.each([
  ['operand', 'stk32 const patched:1', 65],
  ['opcode', 'stk32 const 7; stk32 const 3; Bytes 2; patched: Bytes 10 0', 4],
])('it notices a patch to the %s of an instruction that it has executed', (part, code, expected) => {
  const source = lines(`Instruction own 0 POKE 1
    Emulate own POKE; uni opcopy 0 1 patched; uni epccopy AddressWidth back; uni jimpl UNI:JIMPL back:; EndEmulate
    again: ${code}; stk32 accset; stk32 load 0; stk32 const 1; stk32 add; stk32 dup; stk32 store 0
    stk32 const 9000; stk32 iflt again; stk32 load 0; stk32 const 9000; stk32 ifgt done
    own poke ${part === 'operand' ? 65 : 11}; stk32 goto again; done: sys exit`);
  expect(runAssembly(source, { impatient: false }).status).toBe(expected);
});

test("on random programs, it takes many of the steps, and keeps the plain interpreter's profile", () => {
  let [coldSteps, allSteps] = [0, 0];
  for (let seed = 0; seed < 40; seed++) {
    const { source, kind } = randomProgram(seed);
    if (kind !== 'optional') continue;
    const { code } = linked(source);
    const [plain, cold] = ['js', 'wasm'].map((emit) => {
      const machine = createMachine(code, { engine: 'fast', emit, host: new BufferHost('input'), impatient: true });
      vi.spyOn(machine.driver, 'runFrom').mockReturnValue(true);
      try {
        machine.runSlice(5000, Infinity);
      } catch (error) {
        if (!(error instanceof MachineFault)) throw error;
      }
      return machine;
    });
    for (const part of ['flags', 'growth', 'heat']) {
      // Growth shares its array with the visits, which the cold interpreter may count twice.
      const isCompared = (_, at) => part !== 'growth' || code[at] * 256 + code[at + 1] === Opcode.FLOW_ENTER;
      const [expected, found] = [plain, cold].map(({ recorder }) => recorder.profile[part].filter(isCompared).join());
      expect(found === expected, `seed ${seed}, ${part}`).toBe(true);
    }
    coldSteps += cold.budget.coldSteps;
    allSteps += cold.steps;
  }
  expect(coldSteps).toBeGreaterThan(allSteps / 2);
});

const countTo = (turns: number) =>
  `again: stk32 load 0; stk32 const 1; stk32 add; stk32 dup; stk32 store 0; stk32 const ${turns}; stk32 iflt again`;

test('a program of a few million steps compiles nothing, and a longer one is compiled', () => {
  const [short, long] = [500_000, 50_000_000].map((turns) => runCode(bare(countTo(turns)), { impatient: false }));
  expect([short.machine.effort.total, short.machine.steps]).toEqual([0, 3_500_000]);
  expect(long.machine.budget.coldSteps).toBeLessThan(20_000_000);
});

test.each([0, 1])('an image that is %i bytes too large for it runs, and is compiled', (excess) => {
  const program = bare(`${countTo(9000)}; stk32 const 7; stk32 accset; sys exit`);
  const code = new Uint8Array(LARGEST_PROFILED_IMAGE + excess);
  code.set(program);
  const { status, machine } = runCode(code);
  expect([status, machine.effort.total > 0, machine.budget.coldSteps > 0]).toEqual([7, true, excess === 0]);
});

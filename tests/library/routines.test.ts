// Every routine, forced into use, against the meaning of its instruction.

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createMachine } from '../../interpreters/engines.ts';
import { BufferHost } from '../../interpreters/host.ts';
import { resolveProvided } from '../../interpreters/provided.ts';
import { isBasic } from '../../library-gen/library.ts';
import { parse } from '../../src/assembler/index.ts';
import { FAMILIES, INSTRUCTIONS } from '../../src/instructions.ts';
import { checksFor } from '../../tools/conform/checks/index.ts';
import { State } from '../../tools/observe/state.ts';
import { standardLibrary } from '../../tools/pipeline/library.ts';
import { linkImage } from '../../tools/pipeline/linking.ts';
import { MEANINGS } from './meanings.ts';

const library = standardLibrary();
const placeOf = ({ block }) => `${block.instruction.fullName} at ${block.file.name}:${block.line}`;
const executed = new Set<string>();

/** The image of a source, and the place in the library of the routine at each address. */
function imageOf(source: string, rules) {
  const { code, symbols, linked } = linkImage(parse(source.replaceAll(';', '\n')), { ...library, rules });
  // Both lists have the routines of one instruction in the same order.
  const byOpcode = (a, b) => a.opcode - b.opcode;
  const routines = linked.rules.flatMap((rule) => rule.routines).sort(byOpcode);
  expect(symbols.routines.length).toBe(routines.length);
  return {
    code,
    routineAt: new Map(symbols.routines.toSorted(byOpcode).map(({ start }, at) => [start, routines[at]])),
  };
}

/** Linking takes longer than running, and every machine is given the same sources. */
const images = new Map();

function run(source: string, provided: Set<number>, rules = library.rules) {
  if (rules === library.rules && !images.has(source)) images.set(source, imageOf(source, rules));
  const { code, routineAt } = rules === library.rules ? images.get(source) : imageOf(source, rules);
  const started = new Set<number>();
  const observer = { native() {}, emulated: ({ bindings }, _, opcode) => started.add(bindings[opcode]) };
  const host = new BufferHost('k');
  const machine = createMachine(code, { engine: 'dmm32', provided, host, observer, maxSteps: 1e8, maxMemory: 1 << 24 });
  machine.run();
  for (const start of started) executed.add(placeOf(routineAt.get(start)));
  return { state: new State(machine, library), output: host.output };
}

const RESULTS = {
  dmm32: (state) => [1, 2, 3].map((cell) => state.cell(cell).get()),
  stk32: (state) => state.stack().map((place) => place.get()),
  reg16: (state) => ['A', 'B', 'C'].map((name) => state.register(name).get()),
};

const EDGES = [
  0, 1, -1, 2, 31, 32, 33, 0x7fff, 0x8000, 0xffff, 0x10000, 0x7fffffff, -0x80000000, -0x7fffffff, 1234567854, 234567,
];
const word = fc.oneof(
  fc.constantFrom(...EDGES),
  fc.integer(),
  fc.nat(0xffffffff).map((n) => n | 0),
);
const places = fc.oneof(
  fc.constant([1, 2, 3, 1]),
  fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 4, maxLength: 4 }),
);
const RUNS = Number(process.env.PROPERTY_RUNS ?? 25);

function check({ familyName, name }, provided: Set<number>, rules = library.rules) {
  const holds = fc.property(word, word, places, (a, b, operands) => {
    const trial = MEANINGS[familyName](name.toLowerCase(), a, b, operands);
    if (trial) expect(RESULTS[familyName](run(trial.source, provided, rules).state)).toEqual(trial.expected);
  });
  const examples = [
    [1234567854, 234567],
    [-0x80000000, -1],
    [-1, 0x7fffffff],
    [5, 5],
    [0, 1],
  ].map((pair) => [...pair, [1, 2, 3, 1]]);
  fc.assert(holds, { numRuns: RUNS, seed: 1, examples });
}

const isBase = ({ family }) => family >= 1 && family <= 3;

describe('natively', () => {
  test.each(INSTRUCTIONS.filter(isBase))('$fullName', (instruction) => check(instruction, resolveProvided('fast')));
});

describe('within its own family', () => {
  const singles = library.rules.filter(({ name, routines }) => !name && isBase(routines[0].block.instruction));
  test.each(singles.map((rule) => [placeOf(rule.routines[0]), rule]))('%s', (place, rule) => {
    const { instruction } = rule.routines[0].block;
    const rules = library.rules.filter((other) => other === rule || !other.unless.includes(instruction.opcode));
    check(instruction, resolveProvided('fast', instruction.familyName, instruction.fullName), rules);
    expect(executed).toContain(place);
  });
});

describe.each(library.rules.filter((rule) => rule.edge && isBasic(rule)))('$name', (group) => {
  const { guest, host } = group.edge;
  test.each(FAMILIES[guest].instructions)('$name', (instruction) =>
    check(instruction, resolveProvided('fast', FAMILIES[host].name)),
  );
});

// tests/families compares these with the host's arithmetic at length.
describe.each(['stk32', 'dmm32'])('the optional families on %s', (base) => {
  test.each(INSTRUCTIONS.filter(({ family, familyName }) => family > 3 && familyName !== 'sys'))(
    '$fullName',
    (instruction) => {
      const checks = checksFor(instruction).filter(({ writes, room, needs }) => !writes && !room && !needs);
      for (const { source } of checks.flatMap(({ cases }) => cases).slice(0, 2)) {
        const [emulated, native] = [base, undefined].map((provide) =>
          RESULTS.stk32(run(source, resolveProvided('fast', provide)).state),
        );
        expect(emulated).toEqual(native);
      }
    },
  );
});

test.each(['stk32', 'dmm32'])('SEND and RECEIVE on %s, with SYS', (base) => {
  const ask = (count: number) => `stk32 const 1; stk32 const ${count}; mem send; stk32 accget; sys ask`;
  // A READ of a byte, whose reply ends where the data of a WRITE then starts.
  const source = `stk32 const 32; mem reserve; stk32 const 0; mem data 0x100 0x100 0 0; stk32 const 77; stk32 accset
    ${ask(5)}; stk32 const 9; stk32 const 18; mem write8 0; stk32 const 13; stk32 const 6; mem receive; stk32 accget
    stk32 const 0x1000200; stk32 const 0; mem write32 0; ${ask(18)}`;
  const { state, output } = run(source, resolveProvided('fast', `${base},sys`));
  expect({ stack: RESULTS.stk32(state), output }).toEqual({ stack: [1, 16, 77, 0, 0], output: 'k\t' });
});

test('without SYS, IN and BREAK', () => {
  const source = `stk32 const 65; stk32 accset; uni in; uni break; sys eof; sys arg; sys clock 0; sys sleep
    sys put; sys ask; sys get; sys err; sys exit; uni out`;
  expect(run(source, resolveProvided('fast', 'stk32', 'uni:in,uni:break')).output).toBe('A');
});

test('no routine is left that nothing here executes', () => {
  const all = library.rules.flatMap(({ routines }) => routines).map(placeOf);
  expect(all.filter((place) => !executed.has(place))).toEqual([]);
});

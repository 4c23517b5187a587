import { describe, expect, test } from 'vitest';
import { call, compute, constant, i32, load, store, wordsOfBits } from '../../translator/backend/ir/expressions.ts';
import { OPERATORS } from '../../translator/backend/ir/operators.ts';
import { apply, toBits, toFloat } from './meanings.ts';
import { imageOf, newProgram, start, wordsPrinted } from './support.ts';

const FLOATS = [0, -0, 0.75, -1.5, 3e9, 2 ** 32, -(2 ** 31) - 1, 2 ** 63, 1.5 * 2 ** 63, 2 ** 64, -1e30, Number.NaN];
const HALVES = [0.5, -0.5, 2.5, -0.25, 2 ** 52 - 0.5, 2 ** 52 + 1, -(2 ** 52) - 1, 0.49999999999999994, -Infinity];
const EDGES = {
  i32: [0, 1, -1, 7, -7, 33, 2 ** 31 - 1, -(2 ** 31)],
  i64: [0n, 1n, -1n, 7n, -7n, 2n ** 32n, 2n ** 63n - 1n, 2n ** 63n, 2n ** 63n + 1025n, 2n ** 63n + 2n ** 39n + 1n],
  f32: FLOATS,
  f64: FLOATS,
};

function casesOf(operator, { operands }) {
  const edgesOf = (type) => (operator.endsWith('select') ? EDGES[type].slice(0, 3) : EDGES[type]).map(toBits[type]);
  let cases = [[]];
  for (const type of operands) cases = cases.flatMap((args) => edgesOf(type).map((last) => [...args, last]));
  if (/floor|ceil|trunc|nearest/.test(operator)) cases.push(...HALVES.map((half) => [toBits.f64(half)]));
  return cases.filter(([, b]) => !(/^i.*(div|rem)/.test(operator) && Number(b) === 0));
}

/** Which NaN comes out is not defined. */
function comparable(words, type) {
  if (type === 'f32') return words.map(toFloat.f32);
  return type === 'f64' ? [...new Float64Array(Int32Array.from(words).buffer)] : words;
}

describe.each(Object.entries(OPERATORS))('%s', (operator, definition) => {
  const { operands, result, instruction } = definition;
  const cases = casesOf(operator, definition);
  const expected = cases.flatMap((args) => wordsOfBits(apply(operator, definition, args)));

  /** `make` gives the expression for some constants. */
  function outcomes(make, engine = 'fast', comparesByInstruction = true) {
    const program = { ...newProgram(), comparesByInstruction };
    for (const args of cases) program.print(make(args.map((bits, index) => constant(operands[index], bits))));
    program.main.return();
    return comparable(wordsPrinted(imageOf(program), { engine }), result);
  }

  // An instruction has tests of its own on every machine, so only what the back end expands is run on the routines.
  test.each(instruction ? ['fast'] : ['fast', 'dmm32'])('on variables, on %s', (engine) => {
    const builder = start('operate', operands, result);
    builder.return(compute(operator, ...builder.args));
    expect(outcomes((args) => call(builder.procedure, args), engine)).toEqual(comparable(expected, result));
  });

  test('on constants', () => {
    expect(outcomes((args) => compute(operator, ...args))).toEqual(comparable(expected, result));
  });

  test('on a call and a constant, with no instructions for comparing', () => {
    const builder = start('same', [operands[0]], operands[0]);
    builder.return(...builder.args);
    const make = ([first, ...rest]) => compute(operator, call(builder.procedure, [first]), ...rest);
    expect(outcomes(make, 'fast', false)).toEqual(comparable(expected, result));
  });
});

test('a remainder of operands that cannot be read twice', () => {
  const program = newProgram();
  const builder = start('operate', ['i32', 'i32'], 'i32');
  builder.return(compute('i32.rem_s', ...builder.args.map((arg) => compute('i32.neg', arg))));
  const cases = casesOf('i32.rem_s', OPERATORS['i32.rem_s']);
  for (const args of cases) program.print(call(builder.procedure, args.map(i32)));
  program.main.return();
  expect(wordsPrinted(imageOf(program))).toEqual(cases.map(([a, b]) => ((-a | 0) % (-b | 0)) | 0));
});

test('unsigned division by constants', () => {
  const program = newProgram();
  const expected = [];
  for (const divisor of [3, 5, 6, 7, 10, 19, 641, 1e9 + 7, 2 ** 31 - 1, 2 ** 31 + 1, 2 ** 32 - 2, 2 ** 32 - 1]) {
    const builder = start('divide', ['i32'], 'void');
    for (const name of ['div_u', 'rem_u'])
      program.print(compute(`i32.${name}`, builder.args[0], i32(divisor)), builder);
    builder.return();
    const highest = 2 ** 32 - 1 - ((2 ** 32 - 1) % divisor);
    for (const dividend of [0, divisor - 1, divisor, highest - 1, highest, 2 ** 31, 2 ** 32 - 1]) {
      program.main.perform(call(builder.procedure, [i32(dividend)]));
      expected.push(Math.floor(dividend / divisor) | 0, (dividend % divisor) | 0);
    }
  }
  program.main.return();
  expect(wordsPrinted(imageOf(program))).toEqual(expected);
});

const ACCESSES = [
  ['Int8', { type: 'i32', narrow: 's8' }],
  ['Uint8', { type: 'i32', narrow: 'u8' }],
  ['Int16', { type: 'i32', narrow: 's16' }],
  ['Uint16', { type: 'i32', narrow: 'u16' }],
  ['Int32', { type: 'i32' }],
  ['Int32', { type: 'f32' }],
  ['BigInt64', { type: 'i64' }],
  ['BigInt64', { type: 'f64' }],
];

describe.each(['fast', 'dmm32'])('on %s', (engine) => {
  test.each(ACCESSES)('%s as %j is stored and loaded at any address, and beyond a 16-bit offset', (method, shape) => {
    const program = newProgram();
    const view = new DataView(new ArrayBuffer(20));
    program.memory.allocate(0x10000);
    const base = program.memory.allocate(view.byteLength);
    const expected = [];
    for (let at = 0; at < 8; at++) {
      const bits = toBits[method === 'BigInt64' ? 'i64' : 'i32'](0x81a2b3c4d5e6f708n + BigInt(at));
      const offset = [0, 3, 0x10001][at % 3];
      const access = { ...shape, offset, isUnaligned: true };
      program.main.perform(store(access, constant(shape.type, bits), i32(base + at - offset)));
      program.print(load(access, i32(base + at + 1 - offset)));
      view[`set${method}`](at, bits, true);
      expected.push(...wordsOfBits(view[`get${method}`](at + 1, true)));
    }
    for (let offset = 0; offset < view.byteLength; offset += 4) {
      program.print(load({ type: 'i32', offset: base + offset }, i32(0)));
      expected.push(view.getInt32(offset, true));
    }
    program.main.return();
    expect(wordsPrinted(imageOf(program), { engine })).toEqual(expected);
  });
});

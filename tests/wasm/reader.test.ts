import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/errors.ts';
import { Cursor } from '../../translator/wasm/module/cursor.ts';
import { readModule } from '../../translator/wasm/module/index.ts';
import { InstructionReader } from '../../translator/wasm/module/instructions.ts';
import { buildModule, HEADER, list, section, signed, text, unsigned } from './builder.ts';

const read = (parts) => readModule(buildModule(parts), 'm.wasm');
const raw = (...sections) => Uint8Array.from(HEADER.concat(...sections));
const withBody = (body, parts = {}) => buildModule({ functions: [{ name: 'f', body }], memory: { min: 1 }, ...parts });
/** A module of functions with no parameters, from the bytes of their locals and code. */
const withRawBodies = (...bodies) =>
  raw(section(1, [1, 0x60, 0, 0]), section(3, list(bodies.map(() => 0))), section(10, list(bodies.map(list))));

function refusalOf(bytes) {
  try {
    readModule(bytes, 'm.wasm');
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error.message;
  }
  return 'accepted';
}

describe('a valid module', () => {
  const parts = {
    functions: [
      { import: 'env.log', type: 'i32 ->' },
      { name: 'main\x1b[0m', localNames: ['n'], type: 'i32 ->', locals: 'i64 i64 f32', body: 'call 2 call 2 call 3' },
      { export: 'indirect', body: 'i32.const 1 i32.const 0 call_indirect (i32 ->) 0 table.size 1 drop' },
      { body: 'throw $oops' },
    ],
    tables: [{ min: 1 }, { type: 'externref', min: 2, max: 3 }],
    memory: { min: 1, max: 2, export: 'memory' },
    globals: [
      { import: 'env.base', type: 'i32' },
      { name: 'sum', type: 'f64', mutable: true, initial: 'f64.const -2' },
    ],
    tags: [{ name: 'oops' }],
    start: '3',
    elements: [{ at: 'global.get 0', items: [0] }, { items: ['ref.null func', 'ref.func 1'] }],
    data: [{ at: -1, bytes: 'hi' }, { bytes: [7] }],
    custom: { note: [1, 2] },
  };

  test('has its parts in their index spaces', () => {
    expect(WebAssembly.validate(buildModule(parts))).toBe(true);
    const module = read(parts);
    expect(module).toMatchObject({
      tables: [
        { type: 'funcref', min: 1, max: undefined, isAccessed: false },
        { type: 'externref', min: 2, max: 3, isAccessed: true },
      ],
      memory: { min: 1, max: 2, imported: undefined },
      globals: [
        { type: 'i32', isMutable: false, imported: { module: 'env', name: 'base' } },
        { name: 'sum', isMutable: true, initial: { kind: 'number', bits: -0x4000000000000000n } },
      ],
      start: 3,
      elements: [
        { mode: 'active', table: 0, at: { kind: 'global', index: 0 }, items: [{ kind: 'function', index: 0 }] },
        { mode: 'passive', items: [{ kind: 'null' }, { kind: 'function', index: 1 }] },
      ],
      data: [
        { at: { kind: 'number', bits: -1 }, bytes: Uint8Array.of(104, 105) },
        { at: undefined, bytes: Uint8Array.of(7) },
      ],
    });
    expect(module.exports.get('memory')).toEqual({ kind: 'memory', index: 0 });
    expect(module.customSections.get('note')).toEqual(Uint8Array.of(1, 2));
    expect(module.functions[1].body.locals).toEqual([
      { count: 2, type: 'i64' },
      { count: 1, type: 'f32' },
    ]);
  });

  test('says what each function calls and throws', () => {
    const { functions } = read(parts);
    expect(functions.slice(1).map(({ behaviour }) => behaviour)).toEqual([
      { callees: [2, 3], indirectSignatures: [], throws: false },
      { callees: [], indirectSignatures: [{ params: ['i32'], results: [] }], throws: false },
      { callees: [], indirectSignatures: [], throws: true },
    ]);
  });

  test('names every function, with no control characters', () => {
    const module = read(parts);
    expect(module.functions.map(({ name }) => name)).toEqual(['log', 'main?[0m', 'indirect', 'func3']);
    expect([...module.localNames(1), ...module.localNames(2)]).toEqual([[0, 'n']]);
  });

  test.each([[[1, 200, 1]], [[1, 4, 1, 1, 1, 0xff]], [[1, 5, 255, 255, 255, 255, 15]], [[2, 2, 1, 1]]])(
    'does without the damaged name section %j',
    (name) => {
      const module = read({ ...parts, custom: { name } });
      expect([module.functions[1].name, module.localNames(1).size]).toEqual(['func1', 0]);
    },
  );

  test('has one object for equal signatures', () => {
    const type = [0x60, 1, 0x7f, 0];
    const { signatures } = readModule(raw(section(1, list([type, [0x60, 0, 1, 0x7f], type]))), 'm.wasm');
    expect([signatures[0] === signatures[1], signatures[0] === signatures[2]]).toEqual([false, true]);
  });

  test('gives its instructions with their immediates', () => {
    const body = `i64.const -9007199254740993 f32.const -0 block (i64 f32 -> i32) i32.const 0
      i64.load16_s offset=4294967295 align=1 i32.const 0 i32.const 0 br_table 0 0 0 end
      #11 #80 #80 #80 #80 #00 #80 #00`;
    const module = readModule(withBody(body, { tables: [{ min: 1 }] }), 'm.wasm');
    const reader = new InstructionReader(module, module.functions[0].body);
    const instructions = [];
    while (!reader.isDone) instructions.push({ name: reader.next().name, ...reader });
    expect(instructions).toMatchObject([
      { name: 'i64.const', bits: -9007199254740993n, offset: module.functions[0].body.code },
      { name: 'f32.const', bits: -(2 ** 31) },
      { name: 'block', signature: { params: ['i64', 'f32'], results: ['i32'] } },
      { name: 'i32.const', bits: 0 },
      { name: 'i64.load16_s', index: 2 ** 32 - 1, second: 0, opcode: { bytes: 2, isSigned: true, result: 'i64' } },
      { name: 'i32.const' },
      { name: 'i32.const' },
      { name: 'br_table', labels: [0, 0], index: 0 },
      { name: 'end' },
      { name: 'call_indirect', index: 0, second: 0 },
      { name: 'end' },
    ]);
  });

  test('may nest blocks very deeply', () => {
    const depth = 200_000;
    const code = [0].concat(new Array(depth).fill([0x02, 0x40]).flat(), new Array(depth + 1).fill(0x0b));
    expect(refusalOf(withRawBodies(code))).toBe('accepted');
  });
});

test('LEB128 is exact at the edges of every length', () => {
  for (let bits = 0n; bits < 64n; bits++) {
    for (const value of [2n ** bits - 1n, -(2n ** bits), BigInt.asIntN(64, -(2n ** bits) - 1n)]) {
      expect(new Cursor(Uint8Array.from(signed(value))).signed64()).toBe(value);
      if (bits < 31n) expect(new Cursor(Uint8Array.from(signed(value))).signed()).toBe(Number(value));
    }
  }
});

test.each([
  ['i32.const 1 i64.const 2 i32.add', 'i32.add needs an operand of type i32, but finds i64 (at offset 0x20, in f)'],
  ['drop', 'drop needs an operand, but finds none (at offset 0x1c, in f)'],
  ['f32.const 1', 'end finds an extra f32 operand (at offset 0x21, in f)'],
  ['br 1', 'there is no label 1 (at offset 0x1c, in f)'],
  ['call 7', 'there is no function 7 (at offset 0x1c, in f)'],
  ['block catch_all end', 'catch_all follows no try (at offset 0x1e, in f)'],
  ['try rethrow 0 end', 'label 0 is not that of a catch (at offset 0x1e, in f)'],
  ['i32.const 0 i32.load align=8', 'i32.load cannot be aligned to 2^3 bytes (at offset 0x1e, in f)'],
  ['#41 #80 #80 #80 #80 #10', 'a number does not fit in 32 bits (at offset 0x1d, in f)'],
  ['#27', '0x27 is not an instruction (at offset 0x1c, in f)'],
  ['block', 'the bytes end too soon (at offset 0x1f, in f)'],
])('%s is invalid, with the cause and the place', (body, cause) => {
  expect(WebAssembly.validate(withBody(body))).toBe(false);
  expect(refusalOf(withBody(body))).toBe(`m.wasm is not a valid module: ${cause}.`);
});

test.each([
  ['SIMD', '-mno-simd128', withBody('#fd #0c')],
  ['SIMD', '-mno-simd128', buildModule({ functions: [{ locals: 'v128' }] })],
  ['relaxed SIMD', '-mno-relaxed-simd', withBody('#fd #80 #02')],
  ['threads', '-pthread', withBody('#fe #03 #00')],
  ['threads', '-pthread', raw(section(5, [1, 3, 1, 1]))],
  ['memory64', 'wasm32', raw(section(5, [1, 4, 1]))],
  ['multiple memories', '-mno-multimemory', raw(section(5, [2, 0, 1, 0, 1]))],
  ['multiple memories', '-mno-multimemory', withBody('i32.const 0 #28 #42 #00 #00')],
  ['tail calls', '-mno-tail-call', withBody('#12 #00')],
  ['garbage collection', '', raw(section(1, [1, 0x5f, 0]))],
  ['garbage collection', '', withBody('i32.const 0 #fb #1c')],
  ['typed function references', '', raw(section(1, [1, 0x60, 1, 0x64, 0x70, 0]))],
  ['typed function references', '', withBody('#d0 #00')],
  ['try_table and exnref', '-wasm-use-legacy-eh', withBody('#1f #40 #00 end')],
  ['extended constant', '-mno-extended-const', withBody('', { data: [{ at: 'i32.const 1 i32.add', bytes: '' }] })],
  ['wide arithmetic', '-mno-wide-arithmetic', withBody('#fc #13')],
  ['custom page sizes', '--page-size', raw(section(5, [1, 8, 1, 0]))],
  ['compact imports', '', raw(section(2, [1, ...text('env'), 0, 0x7f, 0]))],
  ['the component model', 'wasm32-wasip1', Uint8Array.of(0, 0x61, 0x73, 0x6d, 0x0d, 0, 1, 0)],
])('%s: refused by name', (feature, advice, bytes) => {
  expect(refusalOf(bytes)).toMatch(new RegExp(`^m.wasm uses ${feature}.*, which is not supported \\(at .*${advice}`));
});

test.each([
  ['is empty', new Uint8Array()],
  ['wat2wasm', Buffer.from('\ufeff;; Adds.\r\n(module)')],
  ['wat2wasm', Buffer.from('\ufeff(module)', 'utf16le')],
  ['--target=wasm32-wasi', Buffer.from('\x7fELF\x02\x01\x01')],
  ['its version is 2, not 1', Uint8Array.of(0, 0x61, 0x73, 0x6d, 2, 0, 0, 0)],
  ['an object file', buildModule({ memory: { import: 'env.__linear_memory', min: 0 }, custom: { linking: [2] } })],
])('a file of another kind gets advice: %s', (advice, bytes) => {
  expect(refusalOf(bytes)).toContain(advice);
});

describe('a small file cannot ask for much memory', () => {
  const locals = (count) => [1, ...unsigned(count), 0x7f, 0x0b];
  const manyResults = { functions: [{ type: `-> ${'i32 '.repeat(1000)}`, body: 'call 0 '.repeat(101) }] };
  test.each([
    ['limit of 50000 locals in a function', withRawBodies(locals(2 ** 32 - 1))],
    ['limit of 20000000 locals in all', withRawBodies(...new Array(401).fill(locals(50_000)))],
    ['limit of 100000 operands on the stack', buildModule(manyResults)],
    ['limit of 10000000 entries in a table', buildModule({ tables: [{ min: 2 ** 32 - 1 }] })],
    ['limit of 1000 parameters', buildModule({ functions: [{ type: `${'i32 '.repeat(1001)} ->` }] })],
    ['a list of 4294967295 items has too few bytes', raw(section(1, unsigned(2 ** 32 - 1)))],
    ['a list of 4294967295 items has too few bytes', withBody('#0e #ff #ff #ff #ff #0f')],
  ])('%s', (cause, bytes) => {
    expect(refusalOf(bytes)).toContain(cause);
  });
});

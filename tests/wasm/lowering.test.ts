// What random modules seldom reach: traps and their reports, where a module starts, and sizes that strain a limit.
// V8 says what each module does, and the specification's suite has the words for a trap.

import { describe, expect, test } from 'vitest';
import { WASI_RUNTIME } from '../../tools/host/paths.ts';
import { toImage } from '../../tools/pipeline/library.ts';
import { compileModule } from '../../translator/wasm/compile.ts';
import { linkImports } from '../../translator/wasm/imports/index.ts';
import { runCode } from '../support/machine.ts';
import { buildModule } from './builder.ts';

const THE_13 = 'dmm32:sub,dmm32:jmpgr,dmm32:imm,dmm32:load,dmm32:store,dmm32:accset,dmm32:accget';

function translate(parts, options = {}) {
  const link = linkImports({ runtime: WASI_RUNTIME, programName: 'test' });
  return toImage(compileModule(buildModule(parts), { path: 'test.wasm', link, verify: true, ...options }).statements)
    .code;
}

const onV8 = (parts) => new WebAssembly.Instance(new WebAssembly.Module(buildModule(parts))).exports.main();
const main = (body, more = {}) => ({ name: 'main', export: true, type: '-> i32', body, ...more });
const times = (count, text) => Array.from({ length: count }, (_, index) => text(index)).join(' ');

/** A status has only a byte, so all four go into it. */
const DIGEST = { name: 'digest', type: 'i32 -> i32', body: 'local.get 0 i32.const 251 i32.rem_u' };

describe('a trap', () => {
  const within = (body) => ({
    functions: [{ name: 'inner', type: 'i32 -> i32', body }, { name: 'other' }, main('i32.const 0 call $inner')],
    memory: { min: 1 },
    tables: [{ min: 4 }],
    elements: [{ at: 1, items: ['$other'] }],
    data: [{ bytes: 'ab' }],
  });
  const indirect = (index) => `local.get 0 i32.const ${index} i32.add call_indirect (-> i32)`;

  test.each([
    ['unreachable', 'unreachable'],
    ['integer divide by zero', 'i32.const 1 local.get 0 i32.rem_u'],
    ['integer divide by zero', 'i64.const 1 local.get 0 i64.extend_i32_u i64.div_u drop i32.const 0'],
    ['integer overflow', 'i32.const 0x80000000 local.get 0 i32.const 1 i32.sub i32.div_s'],
    ['integer overflow', 'f64.const 2147483648 i32.trunc_f64_s'],
    ['invalid conversion to integer', 'f32.const NaN i32.trunc_f32_u'],
    ['uninitialized element', indirect(0)],
    ['indirect call type mismatch', indirect(1)],
    ['uninitialized element', indirect(3)],
    ['undefined element', indirect(4)],
    ['undefined element', indirect(-1)],
    ['out of bounds table access', 'i32.const 4 table.get 0 ref.is_null'],
    ['out of bounds memory access', 'local.get 0 i32.load offset=65533'],
    ['out of bounds memory access', 'local.get 0 i32.const 1 i32.sub i32.load8_u offset=1'],
    ['out of bounds memory access', 'i32.const 65536 i32.const 0 i32.const 1 memory.fill i32.const 0'],
    ['out of bounds memory access', 'i32.const 0 i32.const 1 i32.const 2 memory.init 0 i32.const 0'],
  ])('names %s, and the functions: %s', (cause, body) => {
    expect(() => onV8(within(body))).toThrow(WebAssembly.RuntimeError);
    const code = translate(within(body), { checked: true });
    const report = `trap: ${cause}\n  at inner\n  at main\n`;
    expect(runCode(code)).toMatchObject({ errors: report, status: 70 });
    // A machine without SYS has one output, and no status.
    expect(runCode(code, { engine: 'plain', provide: THE_13 }).output).toBe(report);
  });

  test('ends endless recursion, and shows only the innermost calls', () => {
    const parts = { functions: [{ name: 'again', body: 'call $again' }, main('call $again i32.const 0')] };
    expect(() => onV8(parts)).toThrow(RangeError);
    const errors = `trap: call stack exhausted${'\n  at again'.repeat(20)}\n`;
    expect(runCode(translate(parts))).toMatchObject({ errors, status: 70 });
  });

  test('ends endless recursion before large frames use up the slots', () => {
    const each = (make) => Array.from({ length: 40 }, (_, index) => make(index)).join(' ');
    const fill = each((index) => `i32.const ${4 * index} i32.load local.set ${index}`);
    const body = `${fill} call $again ${each((index) => `i32.const ${4 * index} local.get ${index} i32.store`)}`;
    const again = { name: 'again', locals: each(() => 'i32'), body };
    const parts = { memory: { min: 1 }, functions: [again, main('call $again i32.const 0')] };
    expect(() => onV8(parts)).toThrow(RangeError);
    expect(runCode(translate(parts)).errors).toMatch(/^trap: call stack exhausted\n {2}at again\n/);
  });

  test('ends an exception that nothing catches', () => {
    const parts = { tags: [{ name: 'oops' }], functions: [main('throw $oops')] };
    expect(() => onV8(parts)).toThrow();
    expect(runCode(translate(parts))).toMatchObject({ errors: 'trap: uncaught exception\n', status: 70 });
  });

  test('cuts a long name between its letters', () => {
    const name = `a${'é'.repeat(500)}`;
    const parts = { functions: [{ name, body: 'unreachable' }, main('call 0 i32.const 0')] };
    expect(runCode(translate(parts)).errors).toBe(`trap: unreachable\n  at a${'é'.repeat(79)}\n  at main\n`);
  });

  test('says so if the machine has too little memory to start', () => {
    const code = translate({ memory: { min: 1024 }, functions: [main('i32.const 0')] });
    expect(runCode(code).status).toBe(0);
    const errors = 'trap: out of memory: the program needs 65536 KB to start\n';
    expect(runCode(code, { maxMemory: 2 ** 24 })).toMatchObject({ errors, status: 70 });
  });
});

describe('a module starts', () => {
  const giving = (name, status) => ({ name, export: true, type: '-> i32', body: `i32.const ${status}` });

  test('at _start, or else at main, or at the export that is chosen', () => {
    const [start, usual, other] = [giving('_start', 1), giving('main', 2), giving('other', 3)];
    expect(runCode(translate({ functions: [usual, start] })).status).toBe(1);
    expect(runCode(translate({ functions: [other, usual] })).status).toBe(2);
    expect(runCode(translate({ functions: [start, other] }, { main: 'other' })).status).toBe(3);
  });

  test('after its start function and its constructors', () => {
    const step = (digit) => `global.get 0 i32.const 10 i32.mul i32.const ${digit} i32.add global.set 0`;
    const functions = [
      { name: '_initialize', export: true, body: step(2) },
      { name: 'first', body: step(1) },
      main('global.get 0'),
    ];
    const globals = [{ type: 'i32', mutable: true, initial: 0 }];
    expect(runCode(translate({ functions, globals, start: '$first' })).status).toBe(12);
  });

  test.each([
    [{ functions: [giving('add', 0)] }, {}, /test.wasm has no _start.*--main, such as "add"/],
    [{ functions: [giving('count', 0)] }, { main: 'cuont' }, /exports no function "cuont".*count/],
    [{ functions: [{ name: 'add', export: true, type: 'f32 ->' }] }, { main: 'add' }, /which takes \(f32\)/],
    [{ functions: [main('i32.const 0')], globals: [{ import: 'env.base', type: 'i32' }] }, {}, /global "env.base"/],
  ])('or is refused: %#', (parts, options, message) => {
    expect(() => translate(parts, options)).toThrow(
      expect.objectContaining({ status: 65, message: expect.stringMatching(message) }),
    );
  });
});

const wide = (count) => times(count, (index) => (index % 2 ? 'i64' : 'i32'));
const narrowed = (index) => (index % 2 ? 'i32.wrap_i64' : '');
const mix = (index) => `i32.const 31 i32.mul local.get ${index} ${narrowed(index)} i32.add`;

const STRAINING = {
  'a thousand parameters, through a table, and as many results': {
    tables: [{ min: 1 }],
    elements: [{ at: 0, items: ['$echo'] }],
    functions: [
      {
        name: 'echo',
        type: `${wide(1000)} -> ${wide(1000)}`,
        body: times(1000, (index) => `local.get ${(index + 2) % 1000}`),
      },
      { name: 'sum', type: `${wide(1000)} -> i32`, body: `i32.const 0 ${times(1000, mix)}` },
      main(
        `${times(1000, (index) => `i${index % 2 ? 64 : 32}.const ${index * index}`)}
         i32.const 0 call_indirect (${wide(1000)} -> ${wide(1000)}) call $sum call $digest`,
      ),
      DIGEST,
    ],
  },
  'hundreds of locals that live through recursion': {
    functions: [
      {
        name: 'deep',
        type: 'i32 -> i32',
        locals: times(400, (index) => (index % 2 ? 'i32' : 'i64')),
        body: `local.get 0 i32.eqz if i32.const 1 return end
          ${times(400, (index) => `local.get 0 i32.const ${index} i32.mul ${index % 2 ? '' : 'i64.extend_i32_u'} local.set ${index + 1}`)}
          local.get 0 i32.const 1 i32.sub call $deep ${times(401, mix)}`,
      },
      main('i32.const 20 call $deep call $digest'),
      DIGEST,
    ],
  },
  'a thousand operands that wait while a local changes': {
    functions: [
      main(
        `${times(1000, (index) => `local.get 0 local.get 0 i32.const ${index} i32.add local.set 0`)}
         ${times(999, () => 'i32.sub')} call $digest`,
        { locals: 'i32' },
      ),
      DIGEST,
    ],
  },
  'memory that grows by megabytes, up to its limit': {
    memory: { min: 1, max: 200 },
    functions: [
      main(`loop memory.size i32.const 16 i32.shl i32.const 3 i32.sub memory.size i32.store16
          i32.const 7 memory.grow i32.const -1 i32.ne br_if 0 end
        i32.const 0 i32.load offset=${197 * 65536 - 4} i32.const 0 i32.load offset=${8 * 65536 - 5} i32.add call $digest`),
      DIGEST,
    ],
  },
  'segments that overlap, at odd addresses, and a base beyond 64 KB': {
    memory: { min: 2 },
    data: [
      { bytes: new Uint8Array(70_000).fill(7, 69_990) },
      { at: 65533, bytes: 'abcdefghijklmnopqrstuvwxyz' },
      { at: 65531, bytes: [1, 2, 0, 0, 0] },
      { at: 131071, bytes: '!' },
    ],
    functions: [
      main(`i32.const 65540 i32.const 69989 i32.const 3 memory.init 0 i32.const 0 i32.load8_u offset=131071
        ${times(12, (index) => `i32.const 31 i32.mul i32.const ${65529 + 3 * index} i32.load i32.add`)} call $digest`),
      DIGEST,
    ],
  },
};

test.each(Object.entries(STRAINING))('%s', (_, parts) => {
  const expected = onV8(parts);
  expect(runCode(translate(parts)).status).toBe(expected);
  expect(runCode(translate(parts, { checked: true }), { engine: 'plain', provide: 'stk32,sys' }).status).toBe(expected);
});

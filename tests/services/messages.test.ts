import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createMachine } from '../../interpreters/engines.ts';
import { BufferHost } from '../../interpreters/host.ts';
import { resolveProvided } from '../../interpreters/provided.ts';
import { FileSystem } from '../../interpreters/services/files/file-system.ts';
import { Functions } from '../../interpreters/services/functions.ts';
import { parse } from '../../src/assembler/index.ts';
import { Service } from '../../src/requests.ts';
import { toImage } from '../../tools/pipeline/library.ts';
import { runCode } from '../support/machine.ts';
import { bytesOf, Program } from './requests.ts';

const put = (bytes: Iterable<number>) =>
  [...bytes].map((byte) => `stk32 const ${byte}; stk32 accset; sys put;`).join(' ');
const image = (source: string, options = {}) => toImage(parse(source.replaceAll(';', '\n')), options);
const ASK = 'stk32 const 255; stk32 accset; sys ask;';
const get = (count: number) => 'sys get; uni out;'.repeat(count);

test('a short request is padded, a reply ends, and a failure has none', () => {
  const { code } = image(`${put([Service.available])} ${ASK} uni out; ${get(4)} uni in; ${get(1)}
    ${put([Service.close])} ${ASK} ${get(1)} ${put([200])} ${ASK} uni out`);
  expect([...runCode(code, { input: 'abc' }).bytes]).toEqual([0, 3, 0, 0, 0, 97, 8, 255]);
});

test.each(['stk32', 'dmm32', 'reg16'])('on %s alone, the answer is "no such service"', (base) => {
  const { code } = image(`${put([Service.available])} ${ASK} ${get(1)}`);
  expect([...runCode(code, { provide: base }).bytes]).toEqual([255]);
});

test('a target that names SYS and MEM may be a port that lacks their newest instructions', () => {
  const source = `stk32 const 8; mem reserve; stk32 const 1; mem send; ${ASK} uni out`;
  const { code } = image(source, { target: 'stk32,flow,mem,sys' });
  expect([...runCode(code, { without: 'sys:ask,mem:send' }).bytes]).toEqual([255]);
});

test.each([{}, { emit: 'js' }])('compiled code, with %j, waits for a promise and goes on', async (options) => {
  const { code } = image(`${put(bytesOf('find', { data: 'i:i\0next' }))} ${ASK}
    stk32 const 64; mem reserve; stk32 pop; stk32 const ${Service.call}; stk32 const 0; mem write32 0
    again: stk32 const 0; stk32 const 20; mem send; ${ASK}
    stk32 const 32; stk32 const 8; mem receive
    stk32 const 0; mem read32 36; stk32 dup; stk32 const 0; mem write32 16; stk32 const 3000; stk32 iflt again`);
  const given = [];
  const next = (value) => (given.push(value) % 100 === 0 ? Promise.resolve(value + 1) : value + 1);
  const host = new BufferHost();
  const functions = new Functions({ next }, true);
  host.grants = { functions };
  const machine = createMachine(code, {
    ...options,
    engine: 'fast',
    eager: true,
    host,
    provided: resolveProvided('fast'),
  });
  let waits = 0;
  for (; machine.run() === 'waiting'; waits++) await functions.pending;
  expect({ waits, given }).toEqual({ waits: 30, given: Array.from({ length: 3000 }, (_, index) => index) });
});

test.each(['send', 'receive'])('%s faults outside flat memory', (name) => {
  const { code } = image(`stk32 const 8; stk32 const -1; mem ${name}`);
  expect(() => runCode(code)).toThrow('the address is outside flat memory');
});

describe('a host', () => {
  function program(limit?: number) {
    const host = new BufferHost('some input');
    host.grants = {
      environment: { A: 'b' },
      functions: new Functions({ f: (...args) => args[0], large: () => 'x'.repeat(999) }),
    };
    return new Program(new FileSystem({ files: { a: 'text' }, maxFileBytes: 1 << 16 }), host, limit);
  }

  test('takes what it can of a long WRITE, and refuses any other long request or reply', () => {
    const small = program(300);
    const data = 'x'.repeat(1000);
    expect([small.ask('write', { handle: 1, data }).number, small.host.output.length]).toEqual([284, 284]);
    expect(small.ask('open', { data }).status).toBe('tooLarge');
    expect(small.ask('call', { handle: small.ask('find', { data: ':s\0large' }).number }).status).toBe('tooLarge');
  });

  test('finds only the functions that it was given, and checks their arguments', () => {
    const each = program();
    const find = (data: string) => each.ask('find', { data }).status;
    expect([':s\0toString', ':s\0__proto__', 'v:v\0f', 'f', 'b:b\0f'].map(find).join()).toBe(
      'notFound,notFound,invalid,invalid,ok',
    );
    for (const data of ['', '\x05\0\0\0abcd', '\0\0\0\0more'])
      expect(each.ask('call', { data }).status).toBe('invalid');
  });

  test('answers any bytes with a status', () => {
    const piece = fc.oneof(
      fc
        .constantFrom('a', '/', '..', '\0', 'f', 'ib:s', 's:b\0f', '\xff', 'x'.repeat(300))
        .map((text) => Buffer.from(text, 'latin1')),
      fc.uint8Array({ maxLength: 8 }),
    );
    const edge = fc.constantFrom(0, 1, 2, 3, 4, 0o666, 2 ** 31, 2 ** 32 - 1);
    const fields = fc.record({
      flags: fc.nat(255),
      handle: fc.nat(5),
      count: edge,
      position: fc.oneof(edge, fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)),
      data: fc.array(piece, { maxLength: 3 }).map((pieces) => Buffer.concat(pieces)),
    });
    const request = fc.oneof(
      {
        weight: 9,
        arbitrary: fc.tuple(fc.constantFrom(...Object.keys(Service)), fields).map((parts) => bytesOf(...parts)),
      },
      { weight: 1, arbitrary: fc.uint8Array({ maxLength: 40 }) },
    );
    const seen = new Set();
    const holds = fc.property(fc.array(request, { minLength: 100, maxLength: 100 }), (requests) => {
      const each = program();
      for (const bytes of requests) seen.add(each.send(bytes).status);
    });
    fc.assert(holds, { seed: 1, numRuns: 100 });
    expect(seen).not.toContain(undefined);
    expect(seen.size).toBeGreaterThan(10);
  });
});

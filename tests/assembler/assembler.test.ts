import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assemble, parse, printStatements } from '../../src/assembler/index.ts';
import { disassemble } from '../../src/disassembler.ts';
import { InputError } from '../../src/errors.ts';
import { decodeImage, encodeImage } from '../../src/image.ts';
import { generator, randomProgram } from '../engines/random-programs.ts';
import { linked } from '../support/machine.ts';

const bytesOf = (source: string | Uint8Array, files = {}) =>
  [
    ...assemble(
      parse(typeof source === 'string' ? source.replaceAll(';', '\n') : source, {
        file: 'dir/a.sasm',
        readFile: (path) => files[path],
      }),
    ).code,
  ].join(' ');

test.each([
  ['uni out', '0 0 0'],
  ["UNI Out ' a comment", '0 0 0'],
  ['stk32 const -2', '2 0 4 254 255 255 255'],
  ['reg16 lda 0x1234', '3 0 2 52 18'],
  ['uni out; here: stk32 goto here', '0 0 0 2 28 2 3 0'],
  ['uni jimpl DMM32:NOT end; end:', '0 3 4 1 12 7 0'],
  ['uni opcopy 0 1 slot; stk32 load slot:', '0 5 4 0 1 10 0 2 1 1 0'],
  ['uni epccopy AddressWidth n; stk32 load n:9', '0 6 3 2 9 0 2 1 1 9'],
  ['alias a; alias n<<1; dmm32 accset n<<1', '1 17 4 1 0 0 0'],
  ['alias n 12; alias m n; stk32 load m', '2 1 1 12'],
  ['alias n 1; StartNamespace; alias n 2; stk32 load n; EndNamespace; stk32 load n', '2 1 1 2 2 1 1 1'],
  ['alias n 1; StartNamespace; stk32 load n; EndNamespace', '2 1 1 1'],
  ['AddressWidth 3; stk32 goto ImageSize; stk32 load 2*AddressWidth+1', '2 28 3 10 0 0 2 1 1 7'],
  ['Instruction own 5 TWO 1 x; own two 1 2; uni 63', '14 5 3 1 2 0 0 63 0'],
  ['Emulate uni BREAK; uni out; EndEmulate', '0 3 4 0 3 10 0 0 0 0'],
])('%s', (source, bytes) => {
  expect(bytesOf(source)).toBe(bytes);
  expect(bytesOf(printStatements(parse(source.replaceAll(';', '\n'))))).toBe(bytes);
});

test.each(
  [
    ['dmm32 ad 1 2 3', 'DMM32 has no instruction "ad"; did you mean "add"?'],
    ['dmm23 add 1 2 3', 'did you mean "dmm32"?'],
    ['loop: stk32 goto lop', '"lop" is not defined; did you mean "loop"?'],
    ['stk32 load 256', '256 does not fit slot of STK32:LOAD'],
    ['stk32 add 1', 'too many operands'],
    ['a:; a:', '"a" is already defined, at dir/a.sasm:1'],
    ['StartNamespace; a:; EndNamespace; stk32 goto a', 'belongs to another block'],
    ['Emulate dmm32 NOT', 'this Emulate has no EndEmulate'],
    ['reg16 add; stk32 add', 'can use no other family but UNI'],
    [`uni epccopy 2 a; stk32 goto a:; Bytes ${'0 '.repeat(65536)}`, 'this image needs 3; write AddressWidth'],
    ['include nowhere.sasm', 'cannot include "dir/nowhere.sasm": there is no such file'],
  ].map(([source, message]) => ({ source, message })),
)('refuses with: $message', ({ source, message }) => {
  expect(() => bytesOf(source)).toThrow(message);
});

test('errors come several to a run, each with its place, its line and a caret', () => {
  expect(() => bytesOf('uni oot;\tstk32 goto nowhere')).toThrow(
    'dir/a.sasm:1:5: error: UNI has no instruction "oot"; did you mean "out"?\n  uni oot\n      ^~~\n' +
      'dir/a.sasm:2:13: error: "nowhere" is not defined\n  \tstk32 goto nowhere\n  \t           ^~~~~~~',
  );
});

describe('include', () => {
  test('is relative to the including file', () => {
    expect(bytesOf('include sub/b.sasm', { 'dir/sub/b.sasm': 'include ../ç d.sasm', 'dir/ç d.sasm': 'uni in' })).toBe(
      '0 1 0',
    );
  });

  test('refuses a cycle', () => {
    expect(() => bytesOf('include b', { 'dir/b': 'include a.sasm' })).toThrow(
      'include cycle: dir/a.sasm → dir/b → dir/a.sasm',
    );
  });

  test('refuses runaway expansion', () => {
    const files = Object.fromEntries(
      Array.from({ length: 40 }, (_, n) => [`dir/${n}`, n < 39 ? `include ${n + 1}\ninclude ${n + 1}` : '']),
    );
    expect(() => bytesOf('include 0', files)).toThrow('includes expand to more than');
  });
});

describe('as editors save it', () => {
  const text = "' café\nstart:\tSTK32  Const 7\nstk32 goto start";
  const wide = (encoding) => Buffer.from(`\ufeff${text}`, 'utf16le')[encoding === 'be' ? 'swap16' : 'subarray']();
  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', wide('le')],
    ['UTF-16BE', wide('be')],
    ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
    ['Windows-1252', Buffer.from(text, 'latin1')],
    ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ])('%s', (_, bytes) => expect(bytesOf(bytes)).toBe('2 0 4 7 0 0 0 2 28 2 0 0'));
});

describe('the disassembler gives back the same bytes', () => {
  const roundTrip = (code: Uint8Array, symbols?) =>
    expect(Buffer.from(assemble(parse(disassemble(code, symbols))).code)).toEqual(Buffer.from(code));

  test('for linked programs', () => {
    for (let seed = 0; seed < 10; seed++) {
      const { code, symbols } = linked(randomProgram(seed).source);
      roundTrip(code, symbols);
    }
  });

  test('for any bytes at all', () => {
    const byte = fc.oneof(fc.nat(9), fc.nat(9), fc.nat(255));
    fc.assert(
      fc.property(fc.array(byte, { maxLength: 80, size: 'max' }), (bytes) => {
        roundTrip(Uint8Array.from(bytes));
      }),
      { numRuns: 3000, seed: 1 },
    );
  });
});

test('mutated sources and images are read or refused, and nothing else', () => {
  const { below } = generator(7);
  let refused = 0;
  for (let round = 0; round < 1500; round++) {
    const isImage = round % 3 === 0;
    const { source } = randomProgram(round % 20);
    const bytes = isImage ? encodeImage(Uint8Array.of(0, 0, 0, 0, 1, 0)) : Buffer.from(source);
    for (let count = 1 + below(4); count > 0; count--)
      bytes[below(bytes.length)] = below(2) ? below(256) : bytes[below(bytes.length)];
    const cut = bytes.subarray(0, below(3) ? bytes.length : below(bytes.length));
    try {
      if (isImage) decodeImage(cut, 'x.svm');
      else assemble(parse(cut));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refused++;
    }
  }
  expect(refused).toBeGreaterThan(500);
});

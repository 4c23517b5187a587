// What each base instruction means, in the host's arithmetic, as a program and the words that it should show.

const unsigned = (n: number) => BigInt(n >>> 0);
const low = (n: bigint) => Number(BigInt.asIntN(32, n));
const abs = (n: bigint) => (n < 0n ? -n : n);

export interface Trial {
  source: string;
  expected: number[];
}

const DMM32_BINARY = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  shl: (a, b) => a << (b % 32n),
  shr: (a, b) => a >> (b % 32n),
  or: (a, b) => a | b,
  and: (a, b) => a & b,
  xor: (a, b) => a ^ b,
};
const DMM32_UNARY = {
  rev: (a) => BigInt(`0b${[...a.toString(2).padStart(32, '0')].reverse().join('')}`),
  not: (a) => ~a,
  copy: (a) => a,
};

/** Cells 1 and 2 hold a and b. `places` picks each operand from cells 1 to 3, so they often coincide. */
function dmm32(name: string, a: number, b: number, places: number[]): Trial | undefined {
  const cells = [0n, unsigned(a), unsigned(b), 0n];
  const [p, q, r, s] = places;
  const [x, y] = [cells[p], cells[q]];
  let source = `dmm32 ${name} ${p} ${q} ${r}`;
  if (name in DMM32_BINARY) cells[r] = DMM32_BINARY[name](x, y);
  else if (name in DMM32_UNARY) [source, cells[q]] = [`dmm32 ${name} ${p} ${q}`, DMM32_UNARY[name](x)];
  else if (name === 'div') {
    if (y === 0n) return undefined;
    [source, cells[r], cells[s]] = [`${source} ${s}`, x / y, x % y];
  } else if (name.startsWith('jmp')) {
    source = `dmm32 ${name} ${p} ${q} taken; dmm32 imm 5 3; taken:`;
    if (!(name === 'jmpeq' ? x === y : x > y)) cells[3] = 5n;
  } else if (name === 'load' || name === 'store') {
    const address = (a & 0x7fff0000) + 100;
    source = `dmm32 imm ${address} 3; dmm32 store 2 3; dmm32 load 3 ${p}`;
    cells[3] = BigInt(address);
    cells[p] = unsigned(b);
  } else [source, cells[q]] = [`dmm32 accset ${p}; dmm32 accget ${q}`, x % 256n];
  return { source: `dmm32 imm ${a} 1; dmm32 imm ${b} 2; dmm32 imm 0 3; ${source}`, expected: cells.slice(1).map(low) };
}

const STK32_BINARY = {
  ...DMM32_BINARY,
  div: (a, b) => a / b,
  rem: (a, b) => abs(a) % abs(b),
  shl: (a, b) => a << (b & 31n),
  shr: (a, b) => a >> (b & 31n),
  ushr: (a, b) => BigInt.asUintN(32, a) >> (b & 31n),
};
export const CONDITIONS = {
  eq: (a, b) => a === b,
  ne: (a, b) => a !== b,
  lt: (a, b) => a < b,
  le: (a, b) => a <= b,
  gt: (a, b) => a > b,
  ge: (a, b) => a >= b,
};

/** The stack starts as 7 a b. */
function stk32(name: string, a: number, b: number): Trial | undefined {
  if (b === 0 && (name === 'div' || name === 'rem')) return undefined;
  const array = 'stk32 const 3; stk32 newarray; stk32 store 9';
  const [source, ...expected] =
    name in STK32_BINARY
      ? [`stk32 ${name}`, 7, low(STK32_BINARY[name](BigInt(a), BigInt(b)))]
      : name.startsWith('if')
        ? [`stk32 ${name} taken; stk32 const 5; taken:`, ...(CONDITIONS[name.slice(2)](a, b) ? [7] : [7, 5])]
        : ({
            const: ['', 7, a, b],
            pop: ['stk32 pop', 7, a],
            dup: ['stk32 dup', 7, a, b, b],
            dupx1: ['stk32 dupx1', 7, b, a, b],
            dupx2: ['stk32 dupx2', b, 7, a, b],
            swap: ['stk32 swap', 7, b, a],
            neg: ['stk32 neg', 7, a, low(-BigInt(b))],
            goto: ['stk32 goto over; stk32 const 5; over:', 7, a, b],
            load: ['stk32 store 0; stk32 store 223; stk32 load 0; stk32 load 223', 7, b, a],
            accset: ['stk32 accset; stk32 accget', 7, a, b & 255],
            arraylength: [`${array}; stk32 load 9; stk32 arraylength`, 7, a, b, 3],
            aload: [
              `${array}; stk32 load 9; stk32 const 2; stk32 const ${b}; stk32 astore; stk32 load 9; stk32 const 2; stk32 aload; stk32 load 9; stk32 const 0; stk32 aload`,
              7,
              a,
              b,
              b,
              0,
            ],
          }[{ store: 'load', accget: 'accset', astore: 'aload', newarray: 'aload' }[name] ?? name] as [
            string,
            ...number[],
          ]);
  return { source: `stk32 const 7; stk32 const ${a}; stk32 const ${b}; ${source}`, expected };
}

/** The results are A, B and C. */
function reg16(name: string, first: number, second: number): Trial {
  const registers = { a: first & 0xffff, b: (first >>> 16) ^ 1, c: second & 0xffff };
  const { a, b, c } = registers;
  let source = `reg16 ${name}`;
  const results = { add: a + c, sub: a - c, and: a & c, or: a | c, xor: a ^ c, shl: a * 2, shr: Math.floor(a / 2) };
  if (name in results) registers.a = results[name] & 0xffff;
  else if (name[0] === 't') registers[name[2]] = registers[name[1]];
  else if (name === 'bze') [source, registers.c] = ['reg16 bze taken; reg16 ldc 5; taken:', a === 0 ? c : 5];
  else if (name.startsWith('acc')) [source, registers.a] = ['reg16 accset; reg16 accget', a % 256];
  else source = 'reg16 sti; reg16 lda 1; reg16 ldi';
  return { source: `reg16 lda ${a}; reg16 ldb ${b}; reg16 ldc ${c}; ${source}`, expected: Object.values(registers) };
}

export const MEANINGS = { dmm32, stk32, reg16 };

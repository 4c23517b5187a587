// Seeded random programs for comparing engines. They loop, so that they are compiled, and then misbehave.

import { IDIOMS } from './idioms.ts';

/** Ettinger's Mulberry32. */
export function generator(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b9);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), state | 1);
    return (mixed ^ (mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61)) ^ (mixed >>> 14)) >>> 0;
  };
  const below = (bound: number) => next() % bound;
  const pick = <T>(items: readonly T[]) => items[below(items.length)];
  const word = () => (below(3) ? pick([0, 1, 2, 3, -1, 5, 31, 32, 255, 65536, 0x7fffffff, -0x80000000]) : next() | 0);
  const many = (count: number, make: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => make(index)).join('\n');
  return { below, pick, word, many };
}

type Random = ReturnType<typeof generator>;
const words = (text: string) => text.split(' ');
const BLOCKS = 6;

function dmm32({ below, pick, word }: Random, label: () => string) {
  const cell = () => (below(12) ? below(5) : pick([4096, 70000]));
  return pick([
    () => `dmm32 ${pick(words('add sub mul shl shr or and xor'))} ${cell()} ${cell()} ${cell()}`,
    () => `dmm32 ${pick(words('rev not copy'))} ${cell()} ${cell()}`,
    () => `dmm32 imm ${word()} ${cell()}`,
    () => `dmm32 imm 1 5; dmm32 ${below(9) ? 'or' : 'and'} 5 ${cell()} 5; dmm32 div ${cell()} 5 ${cell()} ${cell()}`,
    () => `dmm32 imm 0x3003 5; dmm32 and 5 ${cell()} 5; dmm32 ${pick([`load 5 ${cell()}`, `store ${cell()} 5`])}`,
    () => `dmm32 ${pick(['jmpeq', 'jmpgr'])} ${cell()} ${cell()} ${label()}`,
    () => `dmm32 accset ${cell()}; uni out`,
    () => `uni in; dmm32 accget ${cell()}`,
  ])();
}

function reg16({ pick, word }: Random, label: () => string) {
  return pick([
    () => `reg16 ${pick(words('lda ldb ldc'))} ${word() & 0xffff}`,
    () => `reg16 ${pick(words('ldi sti tab tac tba tbc tca tcb'))}`,
    () => `reg16 ${pick(words('add sub and or xor shl shr accget'))}`,
    () => `reg16 bze ${label()}`,
    () => 'reg16 accset; uni out',
  ])();
}

function stk32({ below, pick, word }: Random, label: () => string) {
  const value = () => (below(3) ? `stk32 load ${below(4)}` : `stk32 const ${word()}`);
  const store = () => `stk32 store ${below(4)}`;
  const element = () => `stk32 load 4; ${value()}; stk32 const ${below(30) ? 3 : 7}; stk32 and`;
  return pick([
    () => `${value()}; ${value()}; stk32 ${pick(words('add sub mul shl shr ushr and or xor'))}; ${store()}`,
    () =>
      `${value()}; ${value()}; ${below(9) ? 'stk32 const 1; stk32 or;' : ''} stk32 ${pick(['div', 'rem'])}; ${store()}`,
    () =>
      `${value()}; ${value()}; ${value()}; stk32 ${pick(words('dup dupx1 dupx2'))}; stk32 swap; stk32 neg; stk32 sub; ${store()}; ${store()}; ${store()}`,
    () => `${value()}; ${value()}; stk32 if${pick(words('eq ne lt le gt ge'))} ${label()}`,
    () => `${value()}; stk32 accset; uni out`,
    () => `${element()}; ${pick([`stk32 aload; ${store()}`, `${value()}; stk32 astore`])}`,
    // The stack is left unbalanced.
    () => (below(4) ? `uni in; stk32 accget; ${store()}` : pick([value(), value(), 'stk32 pop'])),
  ])();
}

function optional(random: Random, label: () => string) {
  const { below, pick, word } = random;
  const value = () => `stk32 load ${below(4)}`;
  const store = () => `stk32 store ${below(4)}`;
  const pair = () => pick(['5 6', '7 8', '7 8', '0 1', '6 7']);
  const long = () => pick([`long load ${pair()}`, `long const ${word()} ${word()}`, `${value()}; long fromint`]);
  // A NaN's bits are not defined, so doubles come from integers and go back to them.
  const double = () => `${long()}; double fromlong`;
  const address = () => `${value()}; stk32 const 56; stk32 and`;
  const wide = () => pick(['long', 'double']);
  const anywhere = () => `${value()}; stk32 const 63; stk32 and`;
  // Zero as often as not.
  const condition = () => `${value()}; stk32 const ${pick([1, 256, -0x80000000])}; stk32 and`;
  return pick([
    () => `${long()}; ${long()}; long ${pick(words('add sub mul and or xor'))}; long store ${pair()}`,
    () =>
      `${long()}; ${long()}; long const 1 0; long or; long ${pick(words('div rem divu remu'))}; long neg; long store ${pair()}`,
    () => `${long()}; ${value()}; long ${pick(words('shl shr ushr'))}; ${store()}; ${store()}`,
    () =>
      `${double()}; ${double()}; double ${pick(words('add sub mul div'))}; double ${pick(words('neg sqrt floor'))}; double tolong; long store ${pair()}`,
    () =>
      `${long()}; float fromlong; ${double()}; float fromdouble; float ${pick(words('add sub mul div'))}; float todouble; double toint; ${store()}`,
    () =>
      `${pick([`${long()}; ${long()}; long cmp`, `${double()}; double sqrt; ${double()}; double ${pick(['cmpl', 'cmpg'])}`])}; ${pick([store(), `stk32 const 0; stk32 if${pick(words('eq ne lt le gt ge'))} ${label()}`])}`,
    () => `${value()}; ${address()}; mem write${pick([8, 16, 32])} ${pick([0, 4])}`,
    () => `${address()}; mem read${pick(words('8s 8u 16s 16u 32'))} ${pick([0, 4])}; ${store()}`,
    () => `${address()}; long read 4; ${address()}; double write 0`,
    () => `${address()}; ${address()}; ${value()}; stk32 const 63; stk32 and; mem copy`,
    () => `${anywhere()}; ${value()}; ${anywhere()}; mem fill`,
    () => `${value()}; ${anywhere()}; mem writeany${pick([16, 32])} ${below(8)}`,
    () => `${anywhere()}; mem readany${pick(words('16s 16u 32'))} ${below(8)}; ${store()}`,
    () => `${anywhere()}; ${wide()} readany ${below(8)}; ${anywhere()}; ${wide()} writeany ${below(8)}`,
    () => `${value()}; ${value()}; flow if${pick(words('ltu leu gtu geu'))} ${label()}`,
    () =>
      `${pick([`${value()}; ${value()}`, `${long()}; ${long()}; long cmp; stk32 const 0`, `${double()}; double sqrt; ${double()}; double ${pick(['cmpl', 'cmpg'])}; stk32 const 0`])}; flow is${pick(words('eq ne lt ltu'))}; ${store()}`,
    () =>
      `${value()}; ${value()}; ${below(9) ? 'stk32 const 1; stk32 or;' : ''} flow ${pick(['divu', 'remu'])}; ${store()}`,
    () => `${value()}; ${value()}; ${condition()}; flow select; ${store()}`,
    () => `${long()}; ${long()}; ${condition()}; ${wide()} select; long store ${pair()}`,
    () => `${pick(IDIOMS)({ a: value(), b: value(), A: long(), B: long(), k: word() })}; long store ${pair()}`,
    () => `${long()}; long ${pick(words('clz ctz popcnt'))}; ${store()}`,
    () => `${value()}; stk32 const 3; stk32 and; flow table 2 ${label()}; stk32 goto ${label()}; stk32 goto ${label()}`,
    () => `stk32 load 4; ${value()}; flow call function${below(3)}; ${store()}`,
    () => `stk32 load 4; ${value()}; flow call function${below(3)}; ${store()}`,
    () => pick([`flow catch ${label()}.caught`, 'flow uncatch']),
    () =>
      `flow depth; stk32 const ${below(9)}; stk32 iflt ${label()}; ${value()}; flow ${pick(['throw', 'check 0 failed; flow return'])}`,
  ])();
}

/** A routine of the program's own, and the things no library does to one. */
function mischief({ below, pick }: Random, label: () => string) {
  return pick([
    () => `own say ${below(256)} ${label()}`,
    () => `own say ${below(256)} ${label()}`,
    () => `uni bind OWN:SAY ${pick(['sayAgain', 'sayOther'])}`,
    () => `own poke ${below(2)}`,
    () => `uni ${pick(['jimpl', 'jnimpl'])} ${pick(['UNI:JIMPL', 'DMM32:ADD', 'OWN:POKE'])} ${label()}`,
    () => pick(['uni break', 'uni break', 'uni jimpl UNI:JIMPL sayMiddle', 'uni jimpl UNI:JIMPL sayOther']),
  ])();
}

const OWN_ROUTINES = (put: string) => `
  Instruction own 0 SAY 1 x; Instruction own 1 POKE 1
  uni bind OWN:SAY sayAgain; uni bind OWN:POKE poke
  uni jimpl UNI:JIMPL start
  sayAgain: uni opcopy 0 1 byte; uni opcopy 1 AddressWidth away
  ${put}
  sayMiddle: uni out; uni jimpl UNI:JIMPL away:
  sayOther: uni epccopy AddressWidth back; uni out; uni jimpl UNI:JIMPL back:
  poke: uni opcopy 0 1 number; uni epccopy AddressWidth poked; Bytes 0; number: Bytes 7 0; uni jimpl UNI:JIMPL poked:
  start:`;

export function randomProgram(seed: number) {
  const random = generator(seed);
  const { below, pick, many } = random;
  const kind = pick(words('dmm32 reg16 stk32 optional optional'));
  const isMischievous = kind !== 'reg16' && below(3) === 0;
  const body = (prefix: string) => {
    const label = () => `${prefix}${below(BLOCKS)}`;
    const make = { dmm32, reg16, stk32, optional: (...args) => pick([stk32, optional, optional])(...args) }[kind];
    const line = () => (isMischievous && below(6) === 0 ? mischief : make)(random, label);
    const blocks = many(BLOCKS, (index) => `${prefix}${index}:\n${many(1 + below(5), line)}`);
    const handlers = many(BLOCKS, (index) => `${prefix}${index}.caught: stk32 store 0; stk32 goto ${prefix}${index}`);
    return [blocks, kind === 'optional' ? handlers : ''];
  };
  const put =
    { dmm32: 'dmm32 imm byte: 6; dmm32 accset 6', reg16: 'reg16 lda byte:; reg16 accset' }[kind] ??
    'stk32 const byte:; stk32 accset';
  const [main, handlers] = body('main');
  const prologue = { stk32: 'stk32 const 4; stk32 newarray; stk32 store 4' };
  prologue.optional = `${prologue.stk32}; stk32 const 200; mem reserve; stk32 pop; flow catch main0.caught`;
  const functions = many(kind === 'optional' ? 3 : 0, (index) => {
    const [blocks, caught] = body(`f${index}.`);
    const deep = `flow depth; stk32 const ${pick([3, 6, 3000])}; stk32 ifgt f${index}.end`;
    return `function${index}: flow enter 9 9; stk32 store 0; stk32 store 4; ${deep}\n${blocks}\nf${index}.end: stk32 load 0; flow return\n${caught}`;
  });
  const source = `${OWN_ROUTINES(put)}\n${prologue[kind] ?? ''}\n${main}\nuni jimpl UNI:JIMPL main0\n${handlers}\n${functions}
    ${kind === 'optional' ? 'failed: stk32 const 0; flow caller; flow throw' : ''}`;
  return { kind, source: source.replaceAll(';', '\n'), random };
}

import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { resolveProvided } from '../../interpreters/provided.ts';
import { MACHINES_OF_2008, THIRTEEN } from '../../library-gen/machines.ts';
import { planBinding } from '../../library-gen/plan.ts';
import { printLibrary } from '../../library-gen/print.ts';
import { assemble, parse } from '../../src/assembler/index.ts';
import { opcodeNamed } from '../../src/instructions.ts';
import { FamilyNumber } from '../../src/opcodes.ts';
import { DEMO_IMAGES } from '../../tools/host/paths.ts';
import { standardLibrary } from '../../tools/pipeline/library.ts';
import { linkImage } from '../../tools/pipeline/linking.ts';
import { loadImage } from '../../tools/pipeline/program.ts';
import { generator } from '../engines/random-programs.ts';
import { linked, runAssembly, runCode } from '../support/machine.ts';
import { closure, DMM32, EVERYTHING, implementedAfterBinding } from './subsets.ts';

const image = (name: string) => loadImage(join(DEMO_IMAGES, `${name}.svm`)).code;
const lines = (source: string) => source.replaceAll(';', '\n');
const SELF_CHECKS = ['dmm32', 'stk32', 'reg16'];
const SMALLEST_STK32 = 'const load store aload astore newarray arraylength sub iflt accset accget'
  .replace(/\w+/g, 'stk32:$&')
  .replaceAll(' ', ',');

describe.each([
  ...MACHINES_OF_2008,
  { name: 'the 13 instructions', provide: THIRTEEN },
  { name: 'the least of STK32', provide: SMALLEST_STK32 },
  ...SELF_CHECKS.map((name) => ({ name, provide: name })),
])('on $name', ({ provide }) => {
  test.each(SELF_CHECKS)('the self-check of %s passes', (family) => {
    expect(runCode(image(family), { engine: 'dmm32', provide }).output).toBe('passed\n');
  });

  test('Java runs', () => {
    expect(runCode(image('Calculator'), { provide, input: '912T' }).output).toBe('288\n');
  });
});

describe.each([
  { engine: 'fast' },
  { emit: 'js', eager: true },
  { emit: 'wasm', eager: true },
  { engine: 'reg16' },
  { engine: 'stk32' },
])('with %j', (options) => {
  test.each(SELF_CHECKS)('the self-check of %s passes', (family) =>
    expect(runCode(image(family), options).output).toBe('passed\n'),
  );
});

test('a sample of subsets binds its closure, and runs programs exactly where that is everything', () => {
  const { below } = generator(1);
  let sufficient = 0;
  for (let round = 0; round < 120; round++) {
    const subset = below(EVERYTHING + 1) | (round % 3 ? 0b1111100 << 12 : 0);
    expect(implementedAfterBinding(subset)).toBe(closure(subset));
    const provided = new Set([...resolveProvided('fast', ''), ...DMM32.filter((_, bit) => (subset >> bit) & 1)]);
    const run = () => runCode(image('dmm32'), { engine: 'dmm32', provided }).output;
    if (closure(subset) === EVERYTHING) sufficient += Number(run() === 'passed\n') || Number.NaN;
    else expect(run).toThrow('neither provided nor bound');
  }
  expect(sufficient).toBeGreaterThan(30);
});

test('a machine with any part of the families binds what the plan says, though questions are left out', () => {
  const { below, pick } = generator(2);
  const source = lines(`sys exit; stk32 const 1; stk32 store 0; stk32 load 0; stk32 sub; stk32 iflt end; flow call end
    flow enter 1 0; flow divu; flow ifleu end; mem reserve; mem copy; mem fill; mem data 1 2 3 4; double writeany 0
    long remu; long ctz; double floor; flow return; end:`);
  const {
    code,
    linked: { rules, wanted },
  } = linked(source);
  const outcomes = new Set();
  for (let round = 0; round < 150; round++) {
    const families = pick(['dmm32', 'stk32', 'stk32,dmm32', 'stk32,flow,mem', 'stk32,flow,mem,long,double']);
    const rarity = pick([4, 12, 40]);
    const provided = new Set([...resolveProvided('fast', families)].filter((opcode) => opcode < 256 || below(rarity)));
    provided.add(opcodeNamed('sys:exit'));
    const { implemented } = planBinding(rules, provided);
    const run = () => runCode(code, { engine: 'dmm32', provided }).machine;
    const isSufficient = wanted.every((opcode) => implemented.has(opcode));
    outcomes.add(isSufficient);
    if (isSufficient) {
      const machine = run();
      const opcodes = rules.flatMap(({ routines }) => routines.map(({ opcode }) => opcode));
      expect(opcodes.filter((opcode) => machine.isImplemented(opcode) !== implemented.has(opcode))).toEqual([]);
    } else {
      expect(run).toThrow('neither provided nor bound');
    }
  }
  expect(outcomes.size).toBe(2);
});

test("a program's own routine for a base instruction may use the optional families", () => {
  const source = lines(`Emulate stk32 MUL; uni epccopy 2 back; flow divu; uni jimpl UNI:JIMPL back:; EndEmulate
    stk32 const 66; stk32 const 2; stk32 mul; stk32 accset; uni out`);
  expect(runAssembly(source, { without: 'stk32:mul' }).output).toBe('!');
});

test.each([
  ['mem readany32 0', 25],
  ['mem writeany32 0', 25],
  ['mem read8u 1', 30],
])('on DMM32, %s takes under %i steps', (access, most) => {
  const setUp = 'stk32 const 64; mem reserve; stk32 const 8; stk32 dup; stk32 dup';
  const stepsOf = (source: string) => runAssembly(lines(source), { engine: 'dmm32' }).machine.steps;
  const [before, after] = [`${setUp}; sys exit; ${access}`, `${setUp}; ${access}; sys exit`].map(stepsOf);
  expect(after - before).toBeLessThan(most);
});

test('an insufficient machine stops before the program writes anything', () => {
  const source = lines('uni out; dmm32 add 1 2 3');
  const host = [];
  const observer = { native: (_, __, opcode) => opcode === 0 && host.push(opcode), emulated() {} };
  expect(() => runAssembly(source, { provide: 'dmm32:imm', observer })).toThrow(
    'DMM32:ADD is neither provided nor bound',
  );
  expect(host).toEqual([]);
});

test('a family that is partly provided is never completed in another home', () => {
  const source = lines('stk32 const 1; stk32 const 2; stk32 add; stk32 accset; uni out');
  expect(() => runAssembly(source, { provide: 'dmm32,stk32:add' })).toThrow('STK32:CONST is neither');
  const { bytes, machine } = runAssembly(source, { without: 'stk32:add', engine: 'dmm32', provide: 'dmm32,stk32' });
  expect([...bytes]).toEqual([3]);
  expect(machine.executors[FamilyNumber.DMM32].cells.exists(0x90000001)).toBe(false);
});

test('a REG16 program finds its state untouched', () => {
  const { machine } = runAssembly('reg16 accget', { engine: 'reg16' });
  expect(
    [...machine.executors[FamilyNumber.REG16].registers, ...machine.executors[FamilyNumber.REG16].cells].every(
      (word) => word === 0,
    ),
  ).toBe(true);
});

test('emulated memory runs out with UNI 63, and never wraps', () => {
  const source = lines(
    'dmm32 imm 7 9; dmm32 imm 128 2; dmm32 imm 1000 1; again: dmm32 store 9 1; dmm32 add 1 2 1; dmm32 imm 7 3; dmm32 jmpeq 3 9 again',
  );
  expect(() => runAssembly(source, { engine: 'reg16' })).toThrow('UNI 63');
});

test.each(['dmm32', 'reg16', 'stk32'])('return addresses outgrow two bytes on %s', (engine) => {
  const source = lines(
    `uni jimpl UNI:JIMPL far; Bytes ${'0 '.repeat(70_000)}; far: flow call six; stk32 const 7; stk32 mul; stk32 accset; uni out; sys exit; six: stk32 const 6; flow return`,
  );
  expect(linked(source).addressWidth).toBe(3);
  expect(runAssembly(source, { engine }).output).toBe('*');
});

test('only what can be reached is linked', () => {
  const names = (source: string) => linked(source).symbols.routines.map(({ name }) => name);
  expect(names('uni out')).toEqual([]);
  expect(names('dmm32 not 1 2').filter((name) => /^(FLOW|MEM|LONG|REG16)/.test(name))).toEqual([]);
});

test("a program's own routine is preferred, and sees the program's names", () => {
  const source =
    lines(`alias x; Emulate dmm32 NOT; uni epccopy 2 back; dmm32 imm 33 x; uni jimpl UNI:JIMPL back:; EndEmulate
    dmm32 not x x; dmm32 accset x; uni out`);
  expect(runAssembly(source, { without: 'dmm32:not' }).output).toBe('!');
});

test('a printed library, put before its program, makes the same image', () => {
  const source = lines('flow call twice; sys exit; twice: long const 1 2; long const 3 0; long div; flow return');
  const joined = printLibrary(standardLibrary(), parse(source)) + source;
  expect(Buffer.from(assemble(parse(joined)).code)).toEqual(Buffer.from(linked(source).code));
  const whole = printLibrary(standardLibrary()) + lines('stk32 const 65; stk32 accset; uni out');
  expect(runAssembly(whole, { engine: 'reg16' }).output).toBe('A');
});

test.each(['dmm32', 'reg16'])('an image for %s runs on a machine that has everything', (list) => {
  const program = parse(
    lines('flow call letter; stk32 accset; uni out; sys exit; letter:; stk32 const 65; flow return'),
  );
  const { code } = linkImage(program, standardLibrary(), { target: resolveProvided('fast', list) });
  expect(runCode(code, { provide: list }).output).toBe('A');
  expect(runCode(code, { maxMemory: 2 ** 24 }).output).toBe('A');
});

test('a target keeps only its own routines, and refuses too little', () => {
  const program = parse(lines('stk32 const 65; stk32 accset; uni out'));
  const forTarget = (list: string) => linkImage(program, standardLibrary(), { target: resolveProvided('fast', list) });
  expect(runCode(forTarget('dmm32').code, { engine: 'dmm32' }).output).toBe('A');
  expect(forTarget('dmm32').symbols.routines.some(({ opcode }) => opcode === opcodeNamed('dmm32:add'))).toBe(false);
  expect(() => forTarget('dmm32:imm')).toThrow(/cannot emulate STK32:CONST; add /);
});

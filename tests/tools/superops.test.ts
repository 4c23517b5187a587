import { describe, expect, test } from 'vitest';
import { BufferHost } from '../../interpreters/host.ts';
import { parse } from '../../src/assembler/index.ts';
import { opcodeOf } from '../../src/instructions.ts';
import { standardLibrary } from '../../tools/pipeline/library.ts';
import { applyOperators } from '../../tools/superops/apply.ts';
import { chooseWithFixed } from '../../tools/superops/choose.ts';
import { coverer } from '../../tools/superops/cover.ts';
import { merges } from '../../tools/superops/infer.ts';
import { partNamed } from '../../tools/superops/narrow.ts';
import { asTree, keyOf } from '../../tools/superops/operators.ts';
import { decodeSet, encodeSet } from '../../tools/superops/sets.ts';
import { findPaths, findStretches } from '../../tools/superops/stretches.ts';
import { weighStretches } from '../../tools/superops/weights.ts';
import { compareWithJava } from '../java/differential.ts';
import { DEFAULT_JDK } from '../support/java.ts';
import { runCode } from '../support/machine.ts';
import { fused } from '../support/superops.ts';

const parts = (names: string) => names.split(' ').map((name) => partNamed(name.includes(':') ? name : `stk32:${name}`));
const program = (source: string) => parse(source.replaceAll(';', '\n'));

test("Proebsting's example: from I(A(Z,Y)) weighing 10 and A(Y,Y) weighing 1, the first merge is A(*,Y), weighing 11", () => {
  const inferred = merges([
    { parts: parts('const load add neg'), weight: 10 },
    { parts: parts('load load add'), weight: 1 },
  ]);
  expect([...inferred].map((merge) => `${asTree(merge.parts)} ${merge.weight}`)).toEqual([
    'ADD(*,LOAD) 11',
    'ADD(CONST,LOAD) 10',
    'NEG(ADD(CONST,LOAD)) 10',
    'ADD(LOAD,LOAD) 1',
  ]);
});

test('a cover is the cheapest, not the greediest', () => {
  const cover = coverer([parts('load load'), parts('load add neg store')]);
  expect(cover(parts('load load add neg store'))).toEqual([{ start: 1, operator: 1 }]);
});

test('a stretch ends at a label, a call or a jump', () => {
  const runs = findStretches(
    program('stk32 dup; unused: stk32 dup; used: stk32 add; flow call used; stk32 dup; stk32 ifeq used; stk32 pop'),
  );
  expect(runs.map((run) => run.map(({ instruction }) => instruction.name).join(' '))).toEqual([
    'DUP DUP',
    'ADD',
    'DUP IFEQ',
    'POP',
  ]);
});

test('a path goes on past a jump forwards, but not past the end of a loop', () => {
  const paths = findPaths(
    program('top: stk32 dup; flow ifltu end; stk32 neg; stk32 ifne top; stk32 pop; stk32 goto top; stk32 dup; end:'),
  );
  expect(paths.map((path) => path.map((run) => run.map(({ instruction }) => instruction.name).join(' ')))).toEqual([
    ['DUP IFLTU', 'NEG IFNE'],
    ['POP GOTO'],
    ['DUP'],
  ]);
});

test('what follows a jump weighs only as much as it runs', () => {
  const inferred = merges([{ parts: parts('load ifeq neg pop'), weight: [10, 10, 0, 0] }]);
  expect([...inferred].map((merge) => `${asTree(merge.parts)} ${merge.weight}`)).toEqual(['IFEQ(*,LOAD) 10']);
});

test('where there is room, the hottest code keeps its operands, as far as it is hot', () => {
  const paths = [
    { parts: parts('STK32:LOAD=1 STK32:CONST=2 ifeq STK32:LOAD=3 neg'), weight: [9000, 9000, 9000, 1, 1] },
    { parts: parts('STK32:LOAD=4 neg'), weight: 1 },
  ];
  expect(chooseWithFixed(paths, 192).map(keyOf)).toEqual([
    'STK32:LOAD STK32:NEG',
    'STK32:LOAD=1 STK32:CONST=2 STK32:IFEQ',
  ]);
  expect(chooseWithFixed(paths, 128).map(keyOf).join()).not.toContain('=');
});

describe('a profile', () => {
  // A turn takes 12 instructions, and one in four takes 2 more.
  const loop = program(`stk32 const 300000; stk32 store 0
    top: stk32 load 0; stk32 const 3; stk32 and; stk32 const 0; stk32 ifne next; stk32 const 1; stk32 pop
    next: stk32 load 0; stk32 const 1; stk32 sub; stk32 store 0; stk32 load 0; stk32 const 0; stk32 ifne top`);
  const weigh = (maxSteps?: number) =>
    weighStretches(loop, findStretches(loop), standardLibrary(), new BufferHost(), maxSteps, () => {});

  test('counts each stretch', () => expect(weigh()).toEqual([1, 300_000, 75_000, 300_000]));

  test("stops after so many of the program's own steps", () => {
    const [fewer, more] = [weigh(100_000), weigh(100_000 + 1000 * (4 * 12 + 2))];
    expect(more.map((weight, index) => weight - fewer[index])).toEqual([0, 4000, 1000, 4000]);
  });
});

describe('a set', () => {
  const set = [parts('const const add'), parts('STK32:CONST/1'), parts('STK32:CONST=4294967295 add accset')];
  const { code } = applyOperators(
    program('stk32 const 300; stk32 const -234; stk32 add; stk32 const -1; stk32 add; stk32 accset; uni out'),
    set,
    standardLibrary(),
  );

  test('is saved and read', () => expect(decodeSet(encodeSet(set), 'set')).toEqual(set));

  test.each(['{', '{"format":"salamander-superoperators","version":1,"operators":["FLOW:CALL STK32:POP"]}'])(
    'is refused as %s',
    (text) => {
      expect(() => decodeSet(text, 'set')).toThrow(/^set/);
    },
  );

  test.each(['STK32:LOAD=256', 'LONG:LOAD=1', 'STK32:GOTO=0', 'STK32:ADD=1', 'MEM:DATA=1,2,3,4', 'STK32:CONST=x'])(
    'cannot hold %s',
    (key) => {
      const text = JSON.stringify({ format: 'salamander-superoperators', version: 1, operators: [key] });
      expect(() => decodeSet(text, 'set')).toThrow('operator 1 is not');
    },
  );

  test.each(['fast', 'dmm32', 'reg16'])('runs on %s, which lacks it', (engine) =>
    expect(runCode(code, { engine }).output).toBe('A'),
  );

  test('stops a machine that has another', () => {
    const { machine } = runCode(code);
    const provided = new Set(
      [...machine.provided.keys()].filter((opcode) => machine.provided[opcode]).concat(opcodeOf(13, 63)),
    );
    expect(() => runCode(code, { provided })).toThrow('UNI 63');
  });
});

test('the fast engine keeps a slot that an operator writes only if it does not jump', () => {
  const source = program(`flow call main; uni jimpl UNI:JIMPL end
    main: flow enter 2 0; stk32 const 1000; stk32 store 0
    top: stk32 load 0; stk32 store 1; stk32 load 0; stk32 const 65; stk32 ifeq rare
    usual: stk32 load 0; stk32 const 65; stk32 ifeq done; stk32 const 0; stk32 store 1
    stk32 load 0; stk32 const 1; stk32 sub; stk32 store 0; stk32 goto top
    rare: stk32 goto usual
    done: stk32 load 1; stk32 accset; uni out; flow return; end:`);
  const { code } = applyOperators(source, [parts('load const ifeq const store')], standardLibrary());
  expect(runCode(code, { eager: true }).output).toBe('A');
});

compareWithJava('language', DEFAULT_JDK, { 'with superoperators': { transform: fused, eager: true } }, (name) =>
  ['Control', 'Throwing'].includes(name),
);

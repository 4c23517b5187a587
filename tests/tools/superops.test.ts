import { describe, expect, test } from 'vitest';
import { parse } from '../../src/assembler/index.ts';
import { opcodeOf } from '../../src/instructions.ts';
import { standardLibrary } from '../../tools/pipeline/library.ts';
import { applyOperators } from '../../tools/superops/apply.ts';
import { coverer } from '../../tools/superops/cover.ts';
import { merges } from '../../tools/superops/infer.ts';
import { partNamed } from '../../tools/superops/narrow.ts';
import { asTree } from '../../tools/superops/operators.ts';
import { decodeSet, encodeSet } from '../../tools/superops/sets.ts';
import { findStretches } from '../../tools/superops/stretches.ts';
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

test('nothing is fused across a label, a call or a jump', () => {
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

describe('a set', () => {
  const set = [parts('const const add'), parts('STK32:CONST/1')];
  const { code } = applyOperators(
    program('stk32 const 300; stk32 const -235; stk32 add; stk32 accset; uni out'),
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

compareWithJava('language', DEFAULT_JDK, { 'with superoperators': { transform: fused, eager: true } }, (name) =>
  ['Control', 'Throwing'].includes(name),
);

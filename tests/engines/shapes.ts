// Programs whose call graphs and flow graphs are hard on a compiler. Each mixes what it does into a hash, and prints that.

import { generator } from './random-programs.ts';

const many = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join(';');
// The first words of flat memory are the hash, a count of what is left to do, and a random number.
const get = (word: number) => `stk32 const ${4 * word}; mem read32 0`;
const set = (word: number) => `stk32 const ${4 * word}; mem write32 0`;
const mix = (number: number) => `${get(0)}; stk32 const 31; stk32 mul; stk32 const ${number}; stk32 add; ${set(0)}`;
const orElse = (label: string) =>
  `${get(1)}; stk32 const 0; stk32 ifle ${label}; ${get(1)}; stk32 const 1; stk32 sub; ${set(1)}`;
const randomBelow = (bound: number) =>
  `${get(2)}; stk32 const 1103515245; stk32 mul; stk32 const 12345; stk32 add; stk32 dup; ${set(2)}; stk32 const 8; stk32 ushr; stk32 const ${bound}; stk32 rem`;
const repeat = (name: string, times: number, body: string) =>
  `stk32 const ${times}; stk32 store 0; ${name}: ${body}; stk32 load 0; stk32 const 1; stk32 sub; stk32 dup; stk32 store 0; stk32 const 0; stk32 ifgt ${name}`;
const callWith = (work: number, callee: string) => `stk32 const ${work}; ${set(1)}; flow call ${callee}`;

function program(main: string, functions = '') {
  const print = many(4, (byte) => `${get(0)}; stk32 const ${8 * byte}; stk32 ushr; stk32 accset; uni out`);
  return `stk32 const 16; mem reserve; stk32 pop; flow call main; ${print}; stk32 const 0; stk32 accset; sys exit
    main: flow enter 1 0; ${main}; flow return; ${functions}`.replaceAll(';', '\n');
}

/** A function that calls these, if there is work left. */
const caller = (number: number, callees: number[]) =>
  `f${number}: flow enter 0 0; ${orElse(`f${number}.end`)}; ${mix(number)}; ${callees.map((each) => `flow call f${each}`).join(';')}; f${number}.end: flow return`;

/** Every call is seen, from the last layer up, though each run goes only one layer down: width^depth paths. */
function layers(depth: number, width: number, functionsInALayer: number) {
  const count = depth * functionsInALayer;
  const callees = (number: number) =>
    Array.from(
      { length: number < count - functionsInALayer ? width : 0 },
      (_, index) => number - (number % functionsInALayer) + functionsInALayer + ((number + index) % functionsInALayer),
    );
  return program(
    many(count, (index) => repeat(`warm${index}`, 20, callWith(1, `f${count - 1 - index}`))) +
      `; ${repeat('hot', 400, callWith(1, 'f0'))}`,
    many(count, (number) => caller(number, callees(number))),
  );
}

function recursive(count: number, width: number) {
  const { below } = generator(count);
  return program(
    repeat(
      'again',
      12,
      many(count, (number) => callWith(2, `f${number}`)),
    ),
    many(count, (number) =>
      caller(
        number,
        Array.from({ length: width }, () => below(count)),
      ),
    ),
  );
}

function chain(length: number) {
  return program(
    repeat(
      'again',
      400,
      `${randomBelow(8)}; stk32 const 0; stk32 ifne skip; ${callWith(length, 'f0')}; skip: ${mix(1)}`,
    ),
    many(length, (number) => caller(number, number + 1 < length ? [number + 1] : [])),
  );
}

const choose = (cases: number, index: string) =>
  `choose: flow enter 0 0; ${index}; flow table ${cases} done; ${many(cases, (each) => `stk32 goto case${each % 3000}`)}
  ${many(Math.min(cases, 3000), (each) => `case${each}: ${mix(each)}; flow return`)}; done: flow return`;

/** A loop that calls a function which switches, to `taken` of its cases, spread evenly. */
function switches(cases: number, taken: number, calls: number) {
  const index = `${randomBelow(taken)}; stk32 const ${Math.floor(cases / taken)}; stk32 mul`;
  return program(
    repeat(
      'again',
      12_000 / calls,
      many(calls, () => 'flow call choose'),
    ),
    choose(cases, index),
  );
}

/** More cases are taken than a region holds, and after that only the last. */
export function switchThatSettles(cases: number, laterCalls: number) {
  const each = `stk32 load 0; stk32 const ${cases}; stk32 rem; ${set(1)}; flow call choose`;
  return program(
    `${repeat('all', 4 * cases, each)}; stk32 const ${cases - 1}; ${set(1)}; ${repeat('one', laterCalls, 'flow call choose')}`,
    choose(cases, get(1)),
  );
}

/** A function that is seen whole in a long call, becomes hot in calls that do nothing, and then runs compiled. */
function flowGraph(work: number, body: string) {
  return program(
    `${callWith(work, 'graph')}; ${repeat('warm', 700, callWith(0, 'graph'))}; ${callWith(work, 'graph')}`,
    `graph: flow enter 1 0; ${orElse('done')}; ${body}; done: flow return`,
  );
}

/** Each block may jump to any other, so nearly every loop has several ways in. */
function tangle(blocks: number) {
  const { below } = generator(blocks);
  const block = (number: number) =>
    `b${number}: ${orElse('done')}; ${mix(number)}; ${get(0)}; stk32 const 4096; stk32 and; stk32 const 0; stk32 ifeq b${below(blocks)}`;
  return flowGraph(3000, `${many(blocks, block)}; stk32 goto b0`);
}

/** Each rung leads to both its neighbours, and a switch enters any, so making that reducible takes many rounds. */
function ladder(rungs: number) {
  const rung = (number: number) =>
    `r${number}: stk32 load 0; stk32 const 1; stk32 sub; stk32 dup; stk32 store 0; stk32 const 1; stk32 ifeq r${Math.max(0, number - 1)}; stk32 load 0; stk32 const 0; stk32 ifle r${rungs}`;
  const enter = `${randomBelow(rungs)}; flow table ${rungs} done; ${many(rungs, (number) => `stk32 goto r${number}`)}`;
  return flowGraph(
    3 * rungs,
    `again: stk32 const 4; stk32 store 0; ${enter}; ${many(rungs, rung)}; r${rungs}: ${mix(1)}; ${orElse('done')}; stk32 goto again`,
  );
}

/** The work that is left says which loop turns next. */
function nestedLoops(depth: number) {
  const end = (level: number) => `stk32 load 0; stk32 const ${level}; stk32 ifeq n${depth - 1 - level}`;
  const innermost = `${mix(1)}; ${orElse('done')}; ${get(1)}; stk32 store 0`;
  return flowGraph(
    depth + 1,
    `${many(depth, (level) => `n${level}: stk32 const 0; stk32 pop`)}; ${innermost}; ${many(depth, end)}`,
  );
}

/** Many live slots, and many places that must be ready to write them all out. */
function wideExits(exits: number) {
  const slots = (make: (slot: number) => string) => many(223, (index) => make(index + 1));
  const divide = 'stk32 const 7; stk32 load 0; stk32 div; stk32 pop';
  const body = `${slots((slot) => `stk32 load ${slot}; stk32 load 0; stk32 add; stk32 store ${slot}`)}; ${many(exits, () => divide)}`;
  return program(
    'flow call wide',
    `wide: flow enter 224 0; ${repeat('again', 320, body)}; stk32 const 0; ${slots((slot) => `stk32 load ${slot}; stk32 add`)}; ${set(0)}; flow return`,
  );
}

/** A small loop before much that never runs, and that carries what is live backwards, a block at a time. */
function coldTail(blocks: number) {
  const block = (number: number) => `c${number + 1}: stk32 const 0; stk32 const 1; stk32 ifeq c${number}`;
  return program(
    `${repeat('again', 5000, `${mix(3)}; stk32 load 0; stk32 const 0; stk32 iflt c${blocks}`)}; flow return
    c0: stk32 load 0; stk32 pop; ${many(blocks, block)}; stk32 goto c${blocks}`,
  );
}

/** Changing a binding discards every region. */
function rebinding(rounds: number) {
  const inner = `stk32 const 400; ${set(1)}; inner: ${orElse('out')}; stk32 goto inner; out: ${mix(5)}`;
  return `Instruction own 0 NEVER\n${program(repeat('again', rounds, `uni bind OWN:NEVER again; uni bind OWN:NEVER out; ${inner}`))}`;
}

export const SHAPES = {
  'layers of 36 calls': () => layers(8, 36, 1),
  'layers of many functions': () => layers(7, 20, 12),
  'a thousand callees': () => layers(2, 1000, 1),
  'a chain of 600 calls': () => chain(600),
  'a few functions that all call one another': () => recursive(3, 30),
  'many functions that call one another': () => recursive(80, 20),
  'a switch with few of 65,535 cases taken': () => switches(65_535, 40, 1),
  'a switch with all of 3,000 cases taken': () => switches(3000, 3000, 1),
  'a sparse switch called from many places': () => switches(8000, 2, 200),
  'a tangle of jumps': () => tangle(300),
  'a ladder of loops': () => ladder(400),
  'loops nested 280 deep': () => nestedLoops(280),
  'many exits with many slots': () => wideExits(600),
  'much code that never runs': () => coldTail(20_000),
  'a program that keeps rebinding': () => rebinding(150),
};

import { describe, expect, test } from 'vitest';
import { createMachine } from '../../interpreters/engines.ts';
import { BufferHost, NO_INPUT_YET } from '../../interpreters/host.ts';
import { linked, runAssembly } from '../support/machine.ts';

const lines = (source: string) => source.replaceAll(';', '\n');
/** Counts slot 0 down from 5000, so that what follows `body` is compiled when the count reaches zero. */
const hot = (body: string) =>
  lines(
    `stk32 const 5000; stk32 store 0; again: ${body}; stk32 load 0; stk32 const 1; stk32 sub; stk32 store 0; stk32 goto again`,
  );

describe.each([
  { engine: 'stk32', provide: 'dmm32,stk32,flow,mem,long,sys' },
  { emit: 'js' },
  { emit: 'wasm' },
  { impatient: false },
])('with %j', (options) => {
  test.each(
    [
      [hot('stk32 const 1; stk32 load 0; stk32 div; stk32 pop'), 'division by zero'],
      [hot('long const 1 0; stk32 load 0; long fromint; long rem; stk32 pop; stk32 pop'), 'division by zero'],
      [hot('stk32 load 0; mem read32 0; stk32 pop'), 'outside flat memory'],
      [hot('stk32 const 0; stk32 const 0; stk32 load 0; mem copy'), 'outside flat memory'],
      [hot('stk32 load 0; stk32 newarray; stk32 const 0; stk32 aload; stk32 pop'), 'the memory limit'],
      [hot('stk32 const 1'), 'the memory limit'],
      [lines('dmm32 imm 4096 1; again: dmm32 add 2 1 2; dmm32 store 1 2; stk32 goto again'), 'the memory limit'],
      [lines('deeper: flow call deeper'), 'the memory limit'],
      ['stk32 pop', 'the stack is empty'],
      [lines('stk32 const 5; stk32 arraylength'), '5 is not an array'],
      ['stk32 goto 60000', 'leaves the image'],
      ['uni opcopy 0 1 0', 'only 0 operand bytes were saved'],
      ['Bytes 2 0 4 1', 'ends in the middle of an instruction'],
    ].map(([source, fault], index) => ({ source, fault, index })),
  )('$index faults with: $fault', ({ source, fault }) => {
    expect(() => runAssembly(source, { ...options, maxMemory: 1 << 20 })).toThrow(fault);
  });

  test('a step limit ends a hot loop exactly', () => {
    const machine = createMachine(linked('again: stk32 goto again').code, {
      engine: 'fast',
      emit: options.emit,
      host: new BufferHost(),
      maxSteps: 5_000_001,
      impatient: options.impatient ?? true,
    });
    expect(() => machine.run()).toThrow('the limit of 5000001 steps');
    expect(machine.steps).toBe(5_000_001);
  });

  test("recursion half a million deep does not use the host's stack", () => {
    const source = lines(`stk32 const 500000; flow call count; stk32 accset; sys exit
      count: flow enter 1 0; stk32 store 0; stk32 load 0; stk32 load 0; stk32 const 0; stk32 ifeq done
      stk32 const 1; stk32 sub; flow call count; stk32 const 1; stk32 add; done: flow return`);
    expect(runAssembly(source, options).status).toBe(500000 % 256);
  });

  test('one ENTER in a routine makes frames of different sizes', () => {
    const source = lines(`Instruction own 0 OPEN 1; Emulate own OPEN; uni opcopy 0 1 size; uni epccopy AddressWidth back
      flow enter size:2 0; uni jimpl UNI:JIMPL back:; EndEmulate
      stk32 const 5000; stk32 store 0
      again: stk32 load 0; flow call either; stk32 const 1; stk32 sub; stk32 dup; stk32 store 0; stk32 const 0; stk32 ifne again
      stk32 const 7; stk32 accset; sys exit
      either: stk32 dup; stk32 const 1; stk32 and; stk32 const 0; stk32 ifeq narrow
      own open 2; stk32 store 1; stk32 load 1; flow return
      narrow: own open 1; stk32 store 0; stk32 load 0; flow return`);
    expect(runAssembly(source, options).status).toBe(7);
  });

  test.each([
    ['falls out of the loop', 'stk32 ifne again', 5],
    ['leaves the loop from its middle', 'stk32 ifeq done; own mark 9; stk32 goto again', 5],
    [
      'goes on through other blocks',
      'stk32 ifeq done; stk32 load 0; stk32 const 7; stk32 ifne again; own mark 9; stk32 load 0; stk32 const 1; stk32 ifne done; stk32 goto again',
      9,
    ],
  ])('OPCOPY finds the last emulated operands, when compiled code %s', (_, ending, expected) => {
    const source = lines(`Instruction own 0 MARK 1
      Emulate own MARK; uni epccopy AddressWidth back; uni jimpl UNI:JIMPL back:; EndEmulate
      stk32 const 5000; stk32 store 0; own mark 1; stk32 goto again
      again: stk32 load 0; stk32 const 1; stk32 sub; stk32 dup; stk32 store 0; stk32 const 4999; stk32 ifeq test; own mark 5
      test: stk32 load 0; stk32 const 0; ${ending}
      done: uni opcopy 0 1 last; stk32 const last:0; stk32 accset; sys exit`);
    expect(runAssembly(source, options).status).toBe(expected);
  });

  test('a machine that has to wait for input goes on where it stopped', () => {
    const host = new BufferHost('x'.repeat(3000));
    let allowed = 700;
    const read = host.read.bind(host);
    host.read = () => (allowed-- > 0 ? read() : NO_INPUT_YET);
    const { code } = linked(
      lines('again: stk32 const 0; stk32 accset; uni in; uni out; stk32 accget; stk32 const 0; stk32 ifne again'),
    );
    const machine = createMachine(code, { impatient: true, ...options, engine: 'fast', host });
    let waits = 0;
    for (; machine.run() === 'waiting'; waits++) allowed = 700;
    expect([host.output, waits]).toEqual([`${'x'.repeat(3000)}\0`, 4]);
  });
});

test.each(['js', 'wasm'])('a loop of 20,000 branches is compiled to %s', (emit) => {
  const body = Array.from(
    { length: 20_000 },
    (_, n) =>
      `stk32 load 0; stk32 const ${n % 7}; stk32 ifeq s${n}; stk32 load 1; stk32 const ${n}; stk32 add; stk32 store 1; s${n}:`,
  );
  const source = lines(
    `again: ${body.join(';')}; stk32 load 0; stk32 const 1; stk32 add; stk32 dup; stk32 store 0; stk32 const 12; stk32 iflt again; stk32 load 1; stk32 accset; sys exit`,
  );
  let sum = 0;
  for (let round = 0; round < 12; round++) for (let n = 0; n < 20_000; n++) sum += n % 7 === round ? 0 : n;
  expect(runAssembly(source, { emit, eager: true }).status).toBe(sum % 256);
});

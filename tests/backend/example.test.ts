// A whole front end, for the author of the next one. Its language is a list of words in reverse Polish notation: a
// number, an operator, `dup`, or `.` to print. It uses what a real one would: static memory, procedures, a loop, a
// check that can fail, a handler, and lines for the debugger. docs/backend.md has the rest.

import { expect, test } from 'vitest';
import { unpack } from '../../src/assembler/index.ts';
import { standardLibrary } from '../../tools/pipeline/library.ts';
import { linkImage } from '../../tools/pipeline/linking.ts';
import { compile } from '../../translator/backend/index.ts';
import { call, caught, check, compute, i32, instruction, load, use } from '../../translator/backend/ir/expressions.ts';
import { Builder, newBlock, newProcedure } from '../../translator/backend/ir/procedures.ts';
import { StaticMemory } from '../../translator/backend/ir/static-memory.ts';
import { runCode } from '../support/machine.ts';

const OPERATORS = { '+': 'i32.add', '-': 'i32.sub', '*': 'i32.mul', '/': 'i32.div_u', '%': 'i32.rem_u' };

// Input and output are the machine's own instructions. This one takes its byte from the accumulator.
const writeByte = (byte) => instruction('uni out', 'void', [instruction('stk32 accset', 'void', [byte])]);

// A procedure can be called before it has its blocks, so recursion needs nothing special.
function printNumber() {
  const builder = new Builder(newProcedure('printNumber', ['i32'], 'void'));
  const [number] = builder.args;
  const [higherDigits, lastDigit] = [newBlock(), newBlock()];
  builder.branch(compute('i32.ge_u', number, i32(10)), higherDigits, lastDigit);

  builder.enter(higherDigits);
  builder.perform(call(builder.procedure, [compute('i32.div_u', number, i32(10))]));
  builder.goto(lastDigit);

  builder.enter(lastDigit);
  builder.perform(writeByte(compute('i32.add', compute('i32.rem_u', number, i32(10)), i32(48))));
  builder.return();
  return builder.procedure;
}

// A variable may be assigned as often as you like: the back end works out SSA form for itself.
function printText() {
  const builder = new Builder(newProcedure('printText', ['i32'], 'void'));
  const [address] = builder.procedure.parameters;
  const loop = builder.block;
  const byte = builder.keep(load({ type: 'i32', narrow: 'u8', offset: 0 }, use(address)));
  builder.returnIf(compute('i32.eq', byte, i32(0)));
  builder.perform(writeByte(byte));
  builder.assign(address, compute('i32.add', use(address), i32(1)));
  builder.goto(loop);
  return builder.procedure;
}

// What a check calls must not return. This throws a word, which here is the address of a message.
function failure(name, message) {
  const builder = new Builder(newProcedure(name, [], 'void'));
  builder.end('throw', [message]);
  return builder.procedure;
}

function translate(source) {
  const memory = new StaticMemory();
  const text = (string) => i32(memory.table(new TextEncoder().encode(`${string}\0`), 1));
  const [number, message] = [printNumber(), printText()];
  const divisionByZero = failure('divisionByZero', text('division by zero\n'));

  // The entry's result is the exit status.
  const main = new Builder({ ...newProcedure('main', [], 'i32'), source: { file: 'sums.rpn', isDebuggable: true } });
  const [running, failed] = [newBlock(), newBlock()];
  main.goto(running);
  main.enter(running, failed);

  // The language's stack exists only here. `keep` puts each value in a variable, which is always right, and the back
  // end makes trees of them again.
  const stack = [];
  for (const [index, line] of source.split('\n').entries()) {
    main.origin = { line: index + 1, position: index };
    for (const word of line.split(' ')) {
      if (word in OPERATORS) {
        const [a, b] = stack.splice(-2);
        stack.push(main.keep(compute(OPERATORS[word], a, '/%'.includes(word) ? check(b, divisionByZero) : b)));
      } else if (word === '.') {
        main.perform(call(number, [stack.pop()]));
        main.perform(writeByte(i32(10)));
      } else {
        stack.push(word === 'dup' ? stack.at(-1) : i32(Number(word)));
      }
    }
  }
  main.return(i32(0));

  main.enter(failed);
  main.perform(call(message, [caught('i32')]));
  main.return(i32(1));

  // A front end gives these statements to tools/pipeline, which links them as the tests below do.
  return compile({ entry: main.procedure, memory }, { verify: true });
}

const SOURCE = `6 7 * .
65536 dup * 1 - dup .
10 % .
1 2 2 - / .
99 .`;

test.each(['fast', 'dmm32', 'reg16', 'stk32'])('a program made straight from the IR runs on %s', (engine) => {
  const { code } = linkImage(translate(SOURCE), standardLibrary());
  expect(runCode(code, { engine }).output).toBe('42\n4294967295\n5\ndivision by zero\n');
});

test('its status is what the entry returns', () => {
  const statusOf = (source) => runCode(linkImage(translate(source), standardLibrary()).code).status;
  expect([statusOf('1 1 / .'), statusOf('1 0 / .')]).toEqual([0, 1]);
});

test('the debugger and the profiler get its names and lines', () => {
  const statements = unpack(translate(SOURCE));
  expect(statements.filter(({ kind }) => kind === 'function').map(({ name }) => name)).toContain('printNumber');
  const lines = statements.filter(({ sourceFile }) => sourceFile === 'sums.rpn').map(({ sourceLine }) => sourceLine);
  expect(lines).toEqual(expect.arrayContaining([1, 2, 3, 4, 5]));
});

// Programs that write a flood and then compute for ever, so that whatever a host holds back would never arrive.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect } from 'vitest';

const put = (character: string, instruction: string) =>
  `stk32 const ${character.charCodeAt(0)}; stk32 accset; ${instruction}`;
const repeat = (name: string, slot: number, times: number, body: string) =>
  `stk32 const ${times}; stk32 store ${slot}; ${name}: ${body}; stk32 load ${slot}; stk32 const 1; stk32 sub; stk32 dup; stk32 store ${slot}; stk32 const 0; stk32 ifgt ${name}`;

/** 3,000 lines, and the start of one more. */
export const floodThenSpin = (instruction = 'uni out') =>
  `${repeat('line', 0, 3000, `${put('x', instruction)}; ${put('\n', instruction)}`)}; ${put('?', instruction)}; spin: stk32 goto spin`.replaceAll(
    ';',
    '\n',
  );
export const FLOOD = `${'x\n'.repeat(3000)}?`;

/** Bursts of bytes that count up, to each stream in turn, with a pause of computing after each. */
export const bursts = (count: number, length: number) => {
  const next = 'stk32 load 3; stk32 accset; stk32 load 3; stk32 const 1; stk32 add; stk32 store 3';
  const burst = (name: string, instruction: string) =>
    `${repeat(name, 1, length, `${next}; ${instruction}`)}; ${repeat(`${name}.pause`, 2, 2_000_000, 'stk32 const 0; stk32 pop')}`;
  return repeat('round', 0, count / 2, `${burst('out', 'uni out')}; ${burst('err', 'sys err')}`).replaceAll(';', '\n');
};

/** All of the text must arrive while the program still runs, which an interrupt then ends. */
export async function expectBeforeInterrupt(program: string, args: string[], text: string, stream = 'stdout') {
  const child = spawn(program, args);
  let received = '';
  child[stream].on('data', (chunk) => {
    received += chunk;
  });
  try {
    await expect.poll(() => received.length, { timeout: 100_000, interval: 10 }).toBeGreaterThanOrEqual(text.length);
  } finally {
    child.kill('SIGINT');
  }
  expect([(await once(child, 'close'))[1], received]).toEqual(['SIGINT', text]);
}

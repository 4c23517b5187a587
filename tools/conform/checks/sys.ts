// SYS. Any machine may add it, so the accumulator is set by IN.

import { type Check, OUT, script } from '../check.ts';
import type { Observation } from '../trial.ts';

const DAY = 86_400_000;
const SLEEP = 200;
/** A timer may be a little early. */
const LEAST_SLEPT = 0.9 * SLEEP;

const given = (...bytes: number[]): { input: Uint8Array } => ({ input: Uint8Array.from(bytes) });
const clockBytes = (...bytes: number[]): string => bytes.map((byte) => `sys clock ${byte}; ${OUT}`).join('; ');
const READING = clockBytes(0, 1, 2, 3, 4, 5, 6, 7);
const millisecondsAt = (output: Uint8Array, start: number): number =>
  Number(output.subarray(start, start + 8).reduceRight((high, byte) => (high << 8n) | BigInt(byte), 0n)) / 1e6;

function judgeTime({ output }: Observation): string | undefined {
  if (output.length !== 15) return `expected 15 bytes, got ${output.length}`;
  const time = millisecondsAt(output, 0);
  if (Math.abs(time - Date.now()) > DAY) return `expected today, got ${new Date(time).toISOString()}`;
  const isHeld = output.subarray(8).every((byte, index) => byte === output[index + 1]);
  return isHeld ? undefined : 'bytes 1 to 7 changed without a new reading';
}

function judgeSleep(slept: number | undefined): string | undefined {
  return slept === undefined || slept >= LEAST_SLEPT ? undefined : `only ${Math.round(slept)} ms passed`;
}

export const SYS_CHECKS: Readonly<Record<string, () => Check[]>> = {
  'SYS:EXIT': () => [
    script('SYS:EXIT', 'code after it', `${OUT}; sys exit; ${OUT}`),
    script('SYS:EXIT', 'the status 201', `uni in; sys exit; ${OUT}`, { ...given(201), isWide: true }),
  ],
  'SYS:ERR': () => [
    script('SYS:ERR', 'nothing for the output', `sys err; ${OUT}`),
    script('SYS:ERR', 'three bytes', `${'uni in; sys err;'.repeat(3)} ${OUT}`, {
      ...given(0x7e, 0xc3, 0xa9),
      isWide: true,
    }),
  ],
  'SYS:EOF': () => [
    script(
      'SYS:EOF UNI:IN',
      'two bytes of input, and then none',
      `uni in; sys eof; ${OUT}; uni in; uni in; sys eof; ${OUT}`,
      given(97, 98),
    ),
    script('SYS:EOF', 'the byte 0xFF', `uni in; sys eof; ${OUT}`, { ...given(255), isWide: true }),
  ],
  'SYS:ARG': () => [
    script('SYS:ARG', 'no arguments', `uni in; sys arg; ${OUT}`, given(97)),
    script('SYS:ARG', 'the arguments ab and é, and a read past them', `uni in; sys arg; ${OUT};`.repeat(7), {
      ...given(1, 2, 3, 4, 5, 6, 7),
      args: ['ab', 'é'],
    }),
  ],
  'SYS:CLOCK': () => [
    script('SYS:CLOCK', 'an instruction after it', 'sys clock 0; uni in; uni out', given(97)),
    script('SYS:CLOCK', 'a reading, and its bytes 1 to 7 again', `${READING}; ${clockBytes(1, 2, 3, 4, 5, 6, 7)}`, {
      judge: judgeTime,
      isWide: true,
    }),
    script('SYS:CLOCK SYS:SLEEP', `${SLEEP} ms between two readings`, `${READING}; uni in; sys sleep; ${READING}`, {
      ...given(SLEEP),
      judge: ({ output }) => judgeSleep(millisecondsAt(output, 8) - millisecondsAt(output, 0)),
      isWide: true,
    }),
  ],
  'SYS:SLEEP': () => [
    script('SYS:SLEEP', '1 ms', `uni in; sys sleep; ${OUT}`, given(1)),
    script('SYS:SLEEP', `${SLEEP} ms`, 'uni in; sys sleep', {
      ...given(SLEEP),
      judge: ({ milliseconds }) => judgeSleep(milliseconds),
      isWide: true,
    }),
  ],
};

// Today's images, each with what it must do. A language adds a function here, and a row to each test file.

import { expect } from 'vitest';
import { FAMILIES } from '../../src/instructions.ts';
import { showing, wordsIn } from '../families/harness.ts';
import { corpus } from '../support/corpus.ts';
import { linked } from '../support/machine.ts';
import { once } from '../support/shared.ts';
import type { Outcome } from './interpreters.ts';
import { samplesOf } from './samples.ts';

export interface Program {
  name: string;
  input: string;
  args: string[];
  code(): Uint8Array;
  check(outcome: Outcome, hasSys: boolean): void;
}

/** Each of these programs writes its errors last, so on one stream they follow its output. */
const withoutSys = ({ output, errors }: Outcome): Outcome => ({ output: output + errors, errors: '', status: 0 });

export const java = (folder: string, settings = {}): Program[] =>
  corpus(folder).map(({ name, input, args, image, underJava }) => ({
    name: `${name}.java`,
    input,
    args,
    code: () => image(settings).code,
    check(outcome, hasSys) {
      expect(outcome.output).not.toBe('');
      expect(outcome).toEqual(hasSys ? underJava() : withoutSys(underJava([])));
    },
  }));

// These two are short enough for the slowest machine. So brief a program collects only under stress.
export const TOUR = java('brief').find(({ name }) => name === 'Tour.java');
export const MOVED = java('brief', { gcStress: true }).find(({ name }) => name === 'Moved.java');

const assembled = (source: string): Uint8Array => once(['assembly', source], () => linked(source).code);

const UNI: Program = {
  name: 'UNI',
  input: 'abc',
  args: [],
  code: () =>
    assembled(
      `Instruction own 0 WRITE 1
       uni in; uni break; uni out
       uni jimpl OWN:WRITE end; uni bind OWN:WRITE write; uni jnimpl OWN:WRITE end
       own write 120; uni in; uni out; uni in; uni in; uni out; uni jimpl UNI:JIMPL end
       write: uni epccopy AddressWidth back; uni opcopy 0 1 letter
       stk32 const letter:; stk32 accset; uni out; uni jimpl UNI:JIMPL back:
       end:`.replaceAll(';', '\n'),
    ),
  check: (outcome) => expect(outcome).toEqual({ output: 'axbc', errors: '', status: 0 }),
};

const SYS: Program = {
  name: 'SYS',
  input: 'a',
  args: ['z'],
  code: () =>
    assembled(
      `uni in; sys eof; uni out; uni in; stk32 const 1; stk32 accset; sys eof; sys sleep; uni out
       sys arg; uni out; sys arg; uni out
       sys clock 0; sys clock 7; stk32 accget; stk32 const 4; stk32 shr; stk32 accset; uni out
       stk32 const 0; stk32 accset; sys put; stk32 const 255; stk32 accset; sys ask; sys get
       stk32 accget; stk32 const 1; stk32 shr; stk32 accset; uni out
       stk32 const 33; stk32 accset; sys err; sys exit; uni out`.replaceAll(';', '\n'),
    ),
  check(outcome, hasSys) {
    const topOfClock = String.fromCharCode((Date.now() * 1e6) / 2 ** 60);
    // Where they are not provided, EOF, ARG and CLOCK leave the accumulator alone. No host has a service 0.
    expect(outcome).toEqual(
      hasSys
        ? { output: `\0\x01z\0${topOfClock}\x7f`, errors: '!', status: 33 }
        : { output: 'a\x01\x01\x01\0\x7f!', errors: '', status: 0 },
    );
  },
};

const WRITTEN_OUT: Record<string, Program> = { uni: UNI, sys: SYS };

function sampled(family: string, count: number): Program {
  const samples = samplesOf(family, count);
  return {
    name: family.toUpperCase(),
    input: '',
    args: [],
    code: () => assembled(showing(samples.map(({ source }) => source).join('\n'))),
    check({ output, errors, status }) {
      expect({ errors, status }).toEqual({ errors: '', status: 0 });
      const words = wordsIn(output);
      for (const { check } of samples) check(words);
      expect(words).toEqual([]);
    },
  };
}

/** A program for each family of today's table. Together they execute every instruction. */
export const assembly = (count: number): Program[] =>
  FAMILIES.map(({ name }) => WRITTEN_OUT[name] ?? sampled(name, count));

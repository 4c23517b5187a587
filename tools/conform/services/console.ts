// The conversations that need nothing granted: the form of a request, the console, random bytes and functions.

import { Handle, Head, Question, Service } from '../../../src/requests.ts';
import { UNKNOWN_SERVICE } from '../checks/requests.ts';
import { type Conversation, DONE, data, failure, number, startOf, step, success, texts } from './conversation.ts';
import { type Request, spellError } from './relay.ts';

const reading = (count: number, more: Partial<Request> = {}): Request => ({ service: Service.read, count, ...more });
const writing = (handle: number, text: string, more: Partial<Request> = {}): Request => ({
  service: Service.write,
  handle,
  data: text,
  ...more,
});
/** Its low byte is a handle of the console. */
const UNOPENED = 0x100;

const READS: readonly Conversation[] = [
  {
    steps: [
      'a',
      step('one byte, between two of IN', reading(1), data('b')),
      'bc',
      step('a count of 0', reading(0), data('')),
      'd',
      step('a head that ends in its count', reading(1, { length: Head.count + 1 }), data('e')),
      'e',
      step('a head of one byte, whose count is then 0', reading(1, { length: 1 }), data('')),
      step('a position, which the console ignores', reading(1, { position: 2n }), data('f')),
      'fgh',
      step('a count of 3', reading(3), startOf('ijk')),
      'ijklm',
      step('a count of 0x10000, which is more than there is', reading(0x10000), startOf('nop')),
      'nop',
    ],
    letters: 'abcdefghijklmnop',
  },
  {
    steps: [
      step('the handle of the output', reading(1, { handle: Handle.output }), failure('badHandle')),
      step('a handle that is not open', reading(1, { handle: UNOPENED }), failure('badHandle')),
      step('the end of input', reading(1), data('')),
    ],
  },
];

const WRITES: readonly Conversation[] = [
  {
    steps: [
      'a',
      step('one byte, between two of OUT', writing(Handle.output, 'b'), number(1)),
      `c${spellError('x')}`,
      step('one byte, between two of ERR', writing(Handle.errors, 'y'), number(1)),
      spellError('z'),
      step('a position, which the console ignores', writing(Handle.output, 'd', { position: 1n }), number(1)),
      step('a head of 3 bytes, and so no data', writing(Handle.output, '', { length: 3 }), DONE),
      step('the handle of the input', writing(Handle.input, 'q'), failure('badHandle')),
      step('a handle that is not open', writing(UNOPENED + Handle.output, 'q'), failure('badHandle')),
    ],
    letters: 'abcd',
    errors: 'xyz',
  },
  {
    steps: [
      step(
        '"hello"',
        writing(Handle.output, 'hello'),
        success(
          'the number of bytes that it wrote, from 1 to 5',
          (answer) => answer.number > 0 && answer.number <= 5 && answer.written === 'hello'.slice(0, answer.number),
        ),
      ),
    ],
  },
];

const AVAILABLE: Request = { service: Service.available };

const asking = (count: number, handle: number): Request => ({ service: Service.stream, count, handle });
const YES_OR_NO = success('the number 0 or 1', (answer) => answer.number <= 1);

const STREAMS: readonly Conversation[] = [
  {
    steps: [
      step('whether the output is a terminal', asking(Question.isTerminal, Handle.output), YES_OR_NO),
      step('whether the output is ready', asking(Question.isReady, Handle.output), number(1)),
      step('an unknown question', asking(0, Handle.input), failure('invalid')),
      step("a handle that is not the console's", asking(Question.isTerminal, UNOPENED), failure('badHandle')),
      step('whether the input is ready, with 3 bytes left', asking(Question.isReady, Handle.input), number(1)),
      'abc',
    ],
    letters: 'abc',
  },
];

const RANDOM_BYTES = 32;
const RANDOM: Request = { service: Service.random, count: RANDOM_BYTES };
/** A host may give one byte at a time, so it takes this many answers for chance not to make them all alike. */
const RANDOM_TRIES = 8;
const SOME_BYTES = success(
  `from 1 to ${RANDOM_BYTES} bytes`,
  (answer) => answer.number > 0 && answer.number <= RANDOM_BYTES,
);

const RANDOMS: Conversation = {
  steps: [
    ...Array.from({ length: RANDOM_TRIES }, () => step(`a count of ${RANDOM_BYTES}`, RANDOM, SOME_BYTES)),
    step(
      'the same count again',
      RANDOM,
      success('other bytes than before', (answer, earlier) => earlier.some((each) => each.data[0] !== answer.data[0])),
    ),
    step('a count of 0', { service: Service.random }, data('')),
  ],
};

export const UNGRANTED: readonly Conversation[] = [
  {
    steps: [
      step('an empty request', { service: 0, length: 0 }, failure('noService')),
      step('a head and data', { service: UNKNOWN_SERVICE, data: 'abc' }, failure('noService')),
    ],
  },
  ...READS,
  ...WRITES,
  ...STREAMS,
  RANDOMS,
  {
    steps: [
      step(
        '3 bytes of input left',
        AVAILABLE,
        success('a number from 1 to 3', (answer) => answer.number >= 1 && answer.number <= 3),
      ),
      'abc',
    ],
    letters: 'abc',
  },
  { steps: [step('the end of input', AVAILABLE, number(0))] },
  {
    steps: [
      step(
        'whatever it was given',
        { service: Service.environment },
        texts('each NAME=VALUE, ended by a zero', (all) => all.every((each) => /^[^=]+=/.test(each))),
      ),
    ],
  },
  { steps: [step('a name that it lacks', { service: Service.find, data: 'i:i\0Kit.lacking' }, failure('notFound'))] },
  {
    steps: [step('a handle that FIND has not given', { service: Service.call, handle: 0xffff }, failure('badHandle'))],
  },
  {
    steps: [
      step(
        'whatever it was granted',
        { service: Service.folders },
        texts('two absolute paths', (all) => all.length === 2 && all.every((each) => each.startsWith('/'))),
      ),
    ],
  },
];

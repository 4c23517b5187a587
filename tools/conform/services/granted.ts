// The conversations about what the kit grants, by the placeholder that a command needs for them. They write a byte at a
// time, since a host may take fewer than it is given.

import { Access, Change, Description, Flag, Kind, Service } from '../../../src/requests.ts';
import {
  type Conversation,
  DONE,
  data,
  type Expected,
  failure,
  number,
  type Step,
  startOf,
  step,
  success,
  texts,
} from './conversation.ts';
import type { Answer, Request } from './relay.ts';
import { type Scene, VARIABLE } from './scene.ts';

export interface Topic {
  readonly name: string;
  readonly placeholders: readonly string[];
  readonly conversations: readonly Conversation[];
}

const { readable, writable, create, exclusive, truncate, append, symbolic, noFollow } = Flag;
const MODE = 0o700;
/** Whole seconds, and an even number of them, which any file system keeps. */
const TIME = 1_000_000_000_000_000_000n;
const DENIED = failure('denied');
const READ_ONLY = failure('readOnly');

const fieldOf = ({ data: bytes }: Answer, field: keyof typeof Description): bigint => {
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  if (field === 'mode') return BigInt(view.getUint16(Description.mode, true));
  return Description[field] < Description.mode
    ? view.getBigInt64(Description[field], true)
    : BigInt(bytes[Description[field]]);
};
const description = (text: string, holds: Expected['holds']): Expected =>
  success(text, (answer, earlier) => answer.number === Description.bytes && holds(answer, earlier));
const having = (field: keyof typeof Description, value: number | bigint): Expected =>
  description(`a description whose ${field} is ${value}`, (answer) => fieldOf(answer, field) === BigInt(value));
const identity = (isEqual: boolean): Expected =>
  description(
    `${isEqual ? 'the same identity as' : 'another identity than'} the file before it`,
    (answer, earlier) => isEqual === (fieldOf(answer, 'identity') === fieldOf(earlier[earlier.length - 1], 'identity')),
  );

const onHandle = (service: number, what: string, more: Partial<Request>, expected: Expected): Step =>
  step(what, { service, handle: 3, ...more }, expected);

export function grantedTopics(scene: Scene): Topic[] {
  const named =
    (service: number) =>
    (names: string, expected: Expected, more: Partial<Request> = {}): Step => {
      const paths = names.split(' to ').map((name) => scene.path(name));
      const flags = Object.entries(Flag).flatMap(([name, bit]) => ((more.flags ?? 0) & bit ? name : []));
      const what = flags.length > 0 ? `${names} (${flags.join(', ')})` : names;
      return step(what, { service, count: MODE, data: paths.join('\0'), ...more }, expected);
    };
  const [describe, change, list, make] = [Service.describe, Service.change, Service.list, Service.make].map(named);
  const [remove, rename, link, resolve] = [Service.remove, Service.rename, Service.link, Service.resolve].map(named);
  const open = (name: string, flags: number, expected: Expected): Step =>
    named(Service.open)(name, expected, { flags });
  const symlink = (text: string, expected: Expected): Step =>
    link(`${text} as folder/new`, expected, { flags: symbolic, data: `${text}\0${scene.path('folder/new')}` });
  const write = (text: string, position: bigint, expected: Expected = number(1)): Step =>
    onHandle(Service.write, `"${text}" at ${position}`, { data: text, position }, expected);
  const read = (count: number, position: bigint, expected: Expected): Step =>
    onHandle(Service.read, `${count} bytes at ${position}`, { count, position }, expected);
  const close = (expected: Expected): Step => onHandle(Service.close, 'the handle 3', {}, expected);

  const files: Conversation[] = [
    {
      steps: [
        open('folder/old', readable, number(3)),
        open('folder/inner/é', readable, number(4)),
        read(3, 2n, startOf('cde')),
        read(9, 0n, startOf('abcdef')),
        read(1, 6n, data('')),
        read(1, 1n << 32n, data('')),
        close(DONE),
        read(1, 0n, failure('badHandle')),
        close(failure('badHandle')),
        open('folder/inner', readable, number(3)),
        read(1, 0n, failure('isAFolder')),
      ],
    },
    {
      steps: [open('folder/new', writable | create | exclusive, number(3)), write('b', 2n), write('a', 0n)],
      leaves: { 'folder/new': 'a\0b' },
    },
    { steps: [open('folder/old', writable | truncate, number(3)), write('x', 0n)], leaves: { 'folder/old': 'x' } },
    { steps: [open('folder/old', writable | append, number(3)), write('g', 0n)], leaves: { 'folder/old': 'abcdefg' } },
    {
      steps: [open('folder/old', readable, number(3)), write('x', 0n, failure('badHandle'))],
      leaves: { 'folder/old': 'abcdef' },
    },
    {
      steps: [
        open('folder/missing', readable, failure('notFound')),
        open('folder/missing/new', writable | create, failure('notFound')),
        open('folder/old/new', readable, failure('notAFolder')),
        open('folder/old', writable | create | exclusive, failure('exists')),
        open('folder/inner', writable, failure('isAFolder')),
        open('folder/circle', readable, failure('loop')),
        open('folder/near', readable | noFollow, failure('loop')),
        open(`folder/${'n'.repeat(256)}`, readable, failure('nameTooLong')),
        open('folder/inner/../near', readable, number(3)),
      ],
    },
    {
      steps: [
        describe('folder/old', having('size', 6)),
        describe('folder/near', identity(true)),
        describe('folder/inner/é', identity(false)),
        describe('folder/old', having('kind', Kind.file)),
        describe('folder/inner', having('kind', Kind.folder)),
        describe('folder/near', having('kind', Kind.link), { flags: noFollow }),
        describe('folder/missing', failure('notFound')),
        describe('folder/..', having('kind', Kind.folder)),
      ],
    },
    {
      steps: [
        change('folder/old', DONE, { count: Change.modified, position: TIME }),
        describe('folder/old', having('modified', TIME)),
        change('folder/old', DONE, { count: Change.mode, position: 0o640n }),
        describe('folder/old', having('mode', 0o640)),
        open('folder/old', writable, number(3)),
        onHandle(Service.change, 'a size of 2', { count: Change.size, position: 2n }, DONE),
        onHandle(Service.describe, 'the handle of that file', {}, having('size', 2)),
      ],
      leaves: { 'folder/old': 'ab' },
    },
    {
      steps: [
        list(
          'folder/inner',
          texts('the one name é', (all) => all.join() === 'é'),
        ),
        list('folder/old', failure('notAFolder')),
      ],
    },
    { steps: [make('folder/new', DONE), make('folder/new/deeper', DONE), make('folder/new', failure('exists'))] },
    {
      steps: [
        remove('folder/inner', failure('notEmpty')),
        remove('folder/inner/é', DONE),
        remove('folder/inner', DONE),
        remove('folder/near', DONE),
        remove('folder/near', failure('notFound')),
      ],
      leaves: { 'folder/old': 'abcdef', 'folder/inner': null },
    },
    {
      steps: [rename('folder/old to folder/inner/é', DONE), rename('folder/old to folder/new', failure('notFound'))],
      leaves: { 'folder/old': null, 'folder/inner/é': 'abcdef' },
    },
    {
      steps: [symlink('old', DONE), symlink('old', failure('exists')), link('folder/old to folder/twin', DONE)],
      leaves: { 'folder/new': 'abcdef', 'folder/twin': 'abcdef' },
    },
    {
      steps: [
        resolve('folder/./near', data(scene.path('folder/old'))),
        resolve('folder/near', data('inner/../old'), { flags: noFollow }),
      ],
    },
  ];

  const escapes = ['outside/secret', 'outside/missing', 'folder/../outside/secret', 'folder/up/outside/secret'];
  const links = ['folder/relative', 'folder/absolute'];
  const unchanged = { 'outside/secret': 'secret', 'outside/new': null, 'readonly/kept': 'kept', 'readonly/new': null };
  const leavingAll = (steps: Step[]): Conversation => ({ steps, leaves: unchanged });
  const refusals = [
    [...escapes, ...links].map((name) => open(name, readable, DENIED)),
    ['outside/new', 'folder/dangling', ...links].map((name) => open(name, writable | create | truncate, DENIED)),
    [...escapes, ...links].map((name) => describe(name, DENIED)),
    [...escapes, ...links].map((name) => resolve(name, DENIED)),
    links.map((name) => change(name, DENIED, { count: Change.modified })),
    ['outside', 'folder/..', 'folder/up'].map((name) => list(name, DENIED)),
    [make('outside/new', DENIED), make('folder/up/new', DENIED)],
    escapes.map((name) => remove(name, DENIED)),
    [rename('outside/secret to folder/new', DENIED), rename('folder/old to folder/up/outside/new', DENIED)],
    [
      link('outside/secret to folder/new', DENIED),
      link('folder/old to outside/new', DENIED),
      ...['../outside/secret', scene.path('outside')].map((text) => symlink(text, failure('notPermitted'))),
    ],
  ];

  const mayOnlyRead = description(
    'access to read, and not to write',
    (answer) => (Number(fieldOf(answer, 'access')) & (Access.read | Access.write)) === Access.read,
  );
  const readOnly = [
    [
      open('readonly/kept', writable, READ_ONLY),
      open('folder/across', writable | truncate, READ_ONLY),
      open('readonly/new', writable | create, READ_ONLY),
      open('folder/across', readable, number(3)),
    ],
    [describe('readonly/kept', mayOnlyRead)],
    [
      change('readonly/kept', READ_ONLY, { count: Change.mode }),
      open('readonly/kept', readable, number(3)),
      onHandle(Service.change, 'the time of that file', { count: Change.modified }, READ_ONLY),
    ],
    [make('readonly/new', READ_ONLY)],
    [remove('readonly/kept', READ_ONLY)],
    [rename('readonly/kept to folder/new', READ_ONLY), rename('folder/old to readonly/new', READ_ONLY)],
    [link('readonly/kept to folder/new', READ_ONLY), link('folder/old to readonly/new', READ_ONLY)],
  ];

  const variable = texts(`${VARIABLE}, among others or alone`, (all) => all.includes(VARIABLE));
  return [
    {
      name: 'a variable',
      placeholders: ['{variable}'],
      conversations: [{ steps: [step('a variable', { service: Service.environment }, variable)] }],
    },
    { name: 'files in a granted folder', placeholders: ['{folder}'], conversations: files },
    { name: 'paths that lead out of it', placeholders: ['{folder}'], conversations: refusals.map(leavingAll) },
    { name: 'a read-only folder', placeholders: ['{folder}', '{readonly}'], conversations: readOnly.map(leavingAll) },
  ];
}

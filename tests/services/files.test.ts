// Files in memory, and the walk along a path, each against the operating system.

import fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FileSystem } from '../../interpreters/services/files/file-system.ts';
import { PagedBytes } from '../../interpreters/services/files/paged-bytes.ts';
import { Refusal } from '../../interpreters/services/messages.ts';
import { Change, Flag, Kind, Status } from '../../src/requests.ts';
import { attempt } from '../../tools/host/disk-file.ts';
import { openDisks } from '../../tools/host/disks.ts';
import { temporaryFolder } from '../support/java.ts';
import { Program, WRITING } from './requests.ts';

const parent = fs.realpathSync(temporaryFolder());
const textsOf = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, bytes]) => [path, Buffer.from(bytes).toString()]));

/** Each gives what `Program` does: once by a request, and once by Node's own call. */
const OPERATIONS = {
  read: [(program, path) => program.read(path), (path) => fs.readFileSync(path, 'utf8')],
  write: [(program, path) => program.write(path, 'new'), (path) => fs.writeFileSync(path, 'new')],
  append: [
    (program, path) => program.write(path, '+', Flag.writable | Flag.create | Flag.append),
    (path) => fs.appendFileSync(path, '+'),
  ],
  create: [
    (program, path) => program.write(path, 'x', WRITING | Flag.exclusive, 2),
    (path) => fs.writeFileSync(path, '\0\0x', { flag: 'wx' }),
  ],
  isFolder: [
    (program, path) =>
      ({ [Kind.folder]: true, [Kind.file]: false })[program.field(path, 'kind')] ?? program.field(path, 'kind'),
    (path) => fs.statSync(path).isDirectory(),
  ],
  list: [
    (program, path) => [program.texts('list', path)].flat().sort().join(),
    (path) => fs.readdirSync(path).sort().join(),
  ],
  make: [(program, path) => program.status('make', path), (path) => fs.mkdirSync(path)],
  remove: [
    (program, path) => program.status('remove', path),
    (path) => (fs.lstatSync(path.replace(/\/$/, '')).isDirectory() ? fs.rmdirSync(path) : fs.unlinkSync(path)),
  ],
  rename: [(program, ...paths) => program.status('rename', paths), (from, to) => fs.renameSync(from, to)],
};

function bySystem(action: () => unknown) {
  try {
    return attempt(action) ?? 'ok';
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return Object.keys(Status).find((name) => Status[name] === error.status);
  }
}

const name = fc.constantFrom('a', 'b', 'folder', 'link');
const path = fc
  .tuple(
    fc.array(fc.oneof(name, fc.constantFrom('.', 'folder/..')), { maxLength: 2 }),
    name,
    fc.constantFrom('', '', '', '/'),
  )
  .map(([folders, last, end]) => [...folders, last].join('/') + end);
const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(OPERATIONS)), path, path), {
  minLength: 30,
  maxLength: 30,
});

test.each(['memory', 'a granted folder'])('requests on %s do what the system calls do', (where) => {
  const holds = fc.property(steps, (operations) => {
    const [theirs, disk] = [0, 1].map(() => fs.mkdtempSync(join(parent, 'tree')));
    const isDisk = where !== 'memory';
    for (const folder of [theirs, disk]) {
      fs.mkdirSync(join(folder, 'folder'));
      if (isDisk) fs.symlinkSync('folder/a', join(folder, 'link'));
    }
    const program = new Program(new FileSystem(isDisk ? { disks: openDisks([disk]) } : { files: { 'folder/': {} } }));
    for (const [operation, ...paths] of operations) {
      const [byRequest, byCall] = OPERATIONS[operation];
      const expected = bySystem(() => byCall(...paths.map((each) => `${theirs}/${each}`)));
      expect(
        byRequest(program, ...paths.map((each) => `${isDisk ? disk : '.'}/${each}`)),
        `${operation} ${paths}`,
      ).toBe(expected);
    }
    program.files.dispose();
  });
  fc.assert(holds, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.PROPERTY_RUNS ?? 60) });
});

test('the tree comes back as the program left it, and what was given is not touched', () => {
  const given = Uint8Array.of(97, 98, 99);
  const files = { kept: given, 'in/gone': 'x', '/etc/motd': 'é', nested: { 'a/b': '', empty: {} } };
  const program = new Program(new FileSystem({ files }));
  expect([program.read('/etc/motd'), program.read('/app/nested/a/b'), program.read('absent')]).toEqual([
    'é',
    '',
    'notFound',
  ]);
  program.write('kept', 'Z', Flag.writable, 1);
  program.write('__proto__', 'safe');
  program.write('/tmp/left', 'over');
  program.status('remove', 'in/gone');
  expect(Object.entries(textsOf(program.files.contents()))).toEqual([
    ['/etc/motd', 'é'],
    ['/tmp/left', 'over'],
    ['__proto__', 'safe'],
    ['in/', ''],
    ['kept', 'aZc'],
    ['nested/a/b', ''],
    ['nested/empty/', ''],
  ]);
  expect([...given]).toEqual([97, 98, 99]);
});

test('what a program adds in memory is limited, whichever way it tries', () => {
  const program = new Program(new FileSystem({ files: { large: 'x'.repeat(50_000) }, maxFileBytes: 10_000 }));
  const { number: handle } = program.ask('open', { flags: WRITING, count: 0o666, data: 'out' });
  const write = (position: number) => program.ask('write', { handle, position, data: 'y'.repeat(6000) });
  expect([write(0).number, write(6000).number, write(8976).status]).toEqual([6000, 2976, 'noSpace']);
  expect(write(2 ** 60).status).toBe('noSpace');
  expect(program.ask('change', { handle, count: Change.size, position: 2 ** 40 }).status).toBe('noSpace');
  expect([program.status('make', 'folder'), program.write('empty', '')]).toEqual(['noSpace', 'noSpace']);
  // A file that is removed holds its room for as long as it is open.
  expect([program.status('remove', 'out'), program.status('make', 'folder')]).toEqual(['ok', 'noSpace']);
  program.ask('close', { handle });
  expect([program.status('make', 'folder'), program.write('large', 'z'.repeat(55_000))]).toEqual(['ok', 'ok']);
});

test.each([
  [{ a: '', 'a/b': '' }, 'files cannot hold "a/b": it lies in a file'],
  [{ a: '', './a': '' }, 'something else has that path'],
  [{ '': 'x' }, 'something else has that path'],
  [{ 'a\0': '' }, 'it is no path'],
  [{ a: 1 }, 'give a string, a Uint8Array'],
  [{ a: [1, 2] }, 'give a string, a Uint8Array'],
  [{ a: new Map() }, 'give a string, a Uint8Array'],
])('the files %j are refused', (files, message) => expect(() => new FileSystem({ files })).toThrow(message));

test('a tree that holds itself is refused', () => {
  const files = {};
  files['.'] = files;
  expect(() => new FileSystem({ files })).toThrow('it is too long');
});

test('a path in memory is limited, also by way of a rename', () => {
  const program = new Program(new FileSystem({ files: {} }));
  const nest = (letter: string, depth: number) => Array(depth).fill(letter.repeat(250)).join('/');
  const made = ['a', 'b'].flatMap((letter) =>
    [1, 2, 3, 4, 5].map((depth) => program.status('make', nest(letter, depth))),
  );
  expect(made.join()).toBe('ok,ok,ok,ok,nameTooLong,ok,ok,ok,ok,nameTooLong');
  expect(program.write(nest('a', 5), '')).toBe('nameTooLong');
  expect(program.status('rename', [nest('a', 1), `${nest('b', 1)}/${nest('a', 1)}`])).toBe('nameTooLong');
  expect(program.status('rename', [nest('a', 1), `${nest('b', 1)}/a`])).toBe('ok');
});

test('the pages of a file hold what one array would, and leave what was given or taken alone', () => {
  const place = fc.oneof(fc.nat(200_000), fc.constantFrom(0, 65_535, 65_536, 131_072));
  const actions = fc.array(fc.tuple(fc.constantFrom('write', 'write', 'resize', 'read', 'take'), place, place), {
    size: 'medium',
  });
  const holds = fc.property(place, actions, (size, steps) => {
    const given = Buffer.alloc(size, 'given');
    const paged = new PagedBytes(given);
    const shared = [[given, Buffer.from(given)]];
    let model = Buffer.from(given);
    const resized = (length: number) => Buffer.concat([model], length);
    for (const [action, position, count] of steps) {
      const bytes = Buffer.alloc(count + 1, `${position} ${count}`);
      if (action === 'write') {
        paged.write(bytes, position);
        model = resized(Math.max(model.length, position + bytes.length));
        model.set(bytes, position);
      } else if (action === 'resize') {
        paged.resize(position);
        model = resized(position);
      } else if (action === 'take') shared.push([paged.whole, Buffer.from(model)]);
      else
        shared.push([
          bytes.subarray(0, paged.read(bytes, position)),
          Buffer.from(model.subarray(position, position + count + 1)),
        ]);
    }
    for (const [actual, expected] of [...shared, [paged.whole, model]]) expect(expected.equals(actual)).toBe(true);
  });
  fc.assert(holds, { seed: 1, numRuns: 40 });
});

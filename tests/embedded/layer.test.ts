// The layer of embedded files, in an image that has no Java.

import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FileSystem } from '../../interpreters/services/files/file-system.ts';
import { Access, Change, Flag, Kind } from '../../src/requests.ts';
import { openDisks } from '../../tools/host/disks.ts';
import { WRITING } from '../services/requests.ts';
import { temporaryFolder } from '../support/java.ts';
import { compareWithHost } from './random-requests.ts';
import { Client, serverOf } from './server.ts';

const sorted = (texts) => (Array.isArray(texts) ? texts.sort() : texts);
const MOUNTS = { 'data/sub/a.txt': 'A', 'data/set': { b: 'B' }, '/etc/motd': 'M', '../up/c': 'C' };
const server = serverOf(MOUNTS, 20_000);

test('it answers random requests as a host does, beside the files of one', () => {
  const seen = new Set([1, 2, 3, 4].flatMap((seed) => [...compareWithHost(seed, 1200, true).seen]));
  const rare = ['rename notEmpty', 'rename invalid', 'rename isAFolder', 'open denied', 'read isAFolder', 'remove ok'];
  expect([...seen]).toEqual(expect.arrayContaining(rare));
});

test('and on a machine that has no requests', () => {
  expect(compareWithHost(7, 1200, false, { without: 'sys:put,sys:ask,sys:get,mem:send,mem:receive' }).seen).toContain(
    'rename ok',
  );
});

test('the folders on the way to a mount exist, and all else is for the host to grant', () => {
  const client = new Client(server);
  expect(
    ['data/sub/a.txt', '/app/data/set/b', '/etc/motd', '../up/c', '/up/c'].map((path) => client.read(path)),
  ).toEqual([...'ABMCC']);
  expect(['/', '.', 'data', 'data/sub'].map((path) => sorted(client.texts('list', path)))).toEqual([
    ['app', 'etc', 'up'],
    ['data'],
    ['set', 'sub'],
    ['a.txt'],
  ]);
  expect([client.field('data', 'kind'), client.field('data', 'access')]).toEqual([
    Kind.folder,
    Access.read | Access.execute,
  ]);
  expect(client.texts('resolve', 'data/set/../../..')).toEqual(['/']);
  expect([client.write('data/sub/new', ''), client.read('data/other'), client.write('data/set/new', '')]).toEqual([
    'denied',
    'denied',
    'ok',
  ]);
  expect(['make', 'remove'].map((service) => client.status(service, 'data/sub'))).toEqual(['exists', 'busy']);
  expect(client.status('rename', ['data/sub', 'data/set/moved'])).toBe('busy');
  expect(client.status('change', 'data', { count: Change.mode })).toBe('denied');
});

test("a mount hides the host's file, even once it is removed, and nothing moves or links across its edge", () => {
  const files = new FileSystem({ files: { data: { sub: { 'a.txt': 'hidden', more: '' }, set: { hidden: '' } } } });
  const client = new Client(server, files);
  const before = files.contents();
  expect(sorted(client.texts('list', 'data/sub'))).toEqual(['a.txt', 'more']);
  expect([client.texts('list', 'data/set'), client.read('data/set/hidden')]).toEqual([['b'], 'notFound']);
  for (const service of ['rename', 'link']) {
    expect(client.status(service, ['data/set/b', 'b'])).toBe('otherDevice');
    expect(client.status(service, ['data/sub/more', 'data/set/more'])).toBe('otherDevice');
  }
  expect(client.status('rename', ['data/sub/a.txt', 'data/set/a'])).toBe('ok');
  expect([client.read('data/sub/a.txt'), client.texts('list', 'data/sub')]).toEqual(['notFound', ['more']]);
  expect([client.write('data/sub/a.txt', 'again'), client.read('data/sub/a.txt')]).toEqual(['ok', 'again']);
  expect(files.contents()).toEqual(before);
});

test('in a granted folder, the way is made when it is needed, and `..` goes where a link has led', () => {
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'x', 'y'), { recursive: true });
  writeFileSync(join(folder, 'x', 'f'), 'F');
  symlinkSync('x/y', join(folder, 'link'));
  const disks = openDisks([folder]);
  const files = new FileSystem({ disks: { ...disks, working: disks.temporary } });
  const client = new Client(server, files);
  const paths = ['data/set/../../x/f', 'link/../f', 'link/../../data/set/b', 'link/../data/set/b', 'no/../data/set/b'];
  expect(paths.map((path) => client.read(path))).toEqual(['F', 'F', 'B', 'notFound', 'notFound']);
  expect(sorted(client.texts('list', '.'))).toEqual(['data', 'link', 'x']);
  expect(client.field('.', 'access') & Access.write).toBe(Access.write);
  expect(client.write('data/sub/new', 'N')).toBe('ok');
  expect(readFileSync(join(folder, 'data', 'sub', 'new'), 'utf8')).toBe('N');
  files.dispose();
});

test.each([
  [
    { '': { a: { x: '1' } }, '/app/a/y': '2' },
    { 'a/x': '1', 'a/y': '2', 'a/z': 'notFound', '/z': 'denied' },
  ],
  [
    { '/app': { x: '1' }, 'a/y': '2' },
    { x: '1', 'a/y': '2', z: 'notFound' },
  ],
  [{ '..': { x: '1' } }, { '../x': '1', '../z': 'notFound', z: 'denied' }],
  [
    { '../../../x': '1', '/app': '2', y: '3' },
    { '/x': '1', y: '3' },
  ],
  [
    { 'a/x': '1', a: { x: '1' }, 'a/x/': '1' },
    { 'a/x': '1', 'a/z': 'notFound' },
  ],
])('mounts may meet: %j', (mounts, expected) => {
  const client = new Client(serverOf(mounts));
  expect(Object.keys(expected).map((path) => client.read(path))).toEqual(Object.values(expected));
});

test('writes and handles are limited, and a full layer can still be listed and emptied', () => {
  const client = new Client(server);
  const fill = () => {
    let count = 0;
    while (client.write(`data/set/${'n'.repeat(100)}${count}`, 'x'.repeat(50)) === 'ok') count++;
    return count;
  };
  const count = fill();
  expect(count).toBeGreaterThan(20_000 / 250);
  expect(count).toBeLessThan(20_000 / 150);
  expect(client.write('data/set/b', 'x'.repeat(300))).toBe('noSpace');
  const names = client.texts('list', 'data/set').filter((name) => name !== 'b');
  expect(names.length).toBeGreaterThanOrEqual(count);
  for (const name of names) expect(client.status('remove', `data/set/${name}`)).toBe('ok');
  for (const position of [21_000, 2 ** 31, 2 ** 32 + 1])
    expect(client.write('data/set/b', 'x', WRITING, position)).toBe('noSpace');
  expect(client.write('data/set/b', 'x'.repeat(19_000))).toBe('ok');
  expect([client.write('data/set/b', ''), fill()]).toEqual(['ok', count]);

  const open = () => client.ask('open', { flags: Flag.readable, data: '/etc/motd' });
  expect(Array.from({ length: 256 }, () => open().number)).toEqual(Array.from({ length: 256 }, (_, n) => 2048 + n));
  expect(open().status).toBe('tooManyOpen');
  expect([client.ask('close', { handle: 2100 }).status, open().number]).toEqual(['ok', 2100]);
});

test('times start at 1980, follow writes, and can be set; identities differ, and outlast a rename', () => {
  const client = new Client(server);
  const identity = client.field('data/set/b', 'identity');
  expect(client.field('data/set/b', 'modified')).toBe(BigInt(Date.UTC(1980, 0)) * 1_000_000n);
  const start = BigInt(Date.now()) * 1_000_000n;
  for (const path of ['data/set/b', 'data/set/new']) client.write(path, 'x');
  for (const path of ['data/set/b', 'data/set']) expect(client.field(path, 'modified')).toBeGreaterThanOrEqual(start);
  client.status('change', 'data/set/b', { count: Change.accessed, position: -(2 ** 50) });
  client.status('rename', ['data/set/b', '/etc/motd']);
  expect(['accessed', 'identity'].map((name) => client.field('/etc/motd', name))).toEqual([-(2n ** 50n), identity]);
  expect(
    new Set(['/etc/motd', 'data/set/new', 'data/set', '.'].map((path) => client.field(path, 'identity'))).size,
  ).toBe(4);
});

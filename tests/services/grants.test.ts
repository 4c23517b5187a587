// What a granted folder lets a program do, and that nothing leads out of one.

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { FileSystem } from '../../interpreters/services/files/file-system.ts';
import { Access, Change, Flag, Kind } from '../../src/requests.ts';
import { canHoldFoldersOpen } from '../../tools/host/disk-folder.ts';
import { openDisks } from '../../tools/host/disks.ts';
import { grantsOf } from '../../tools/run/grants.ts';
import { temporaryFolder } from '../support/java.ts';
import { Program, WRITING } from './requests.ts';

const parent = fs.realpathSync(temporaryFolder());
let top: string;
const at = (path: string) => `${top}/${path}`;
const opened: FileSystem[] = [];

beforeEach(() => {
  top = fs.mkdtempSync(join(parent, 'top'));
  for (const folder of ['box/inner/deep', 'box-beside', 'other']) fs.mkdirSync(at(folder), { recursive: true });
  for (const file of ['secret', 'box-beside/secret', 'box/a', 'box/inner/deep/b', 'other/c'])
    fs.writeFileSync(at(file), file);
  vi.spyOn(process, 'cwd').mockReturnValue(at('box'));
});

afterEach(() => {
  vi.restoreAllMocks();
  for (const files of opened.splice(0)) files.dispose();
});

/** Every name, mode, time and content beneath a folder. */
const snapshot = (folder: string) =>
  execFileSync('find', [at(folder), '-printf', '%p %m %T@ %s %n\n'], { encoding: 'utf8' })
    .split('\n')
    .sort();

/** The status of each way to change a file. */
const changesWithin = (program: Program, path: string) => [
  program.write(path, 'changed'),
  program.write(path, 'changed', Flag.writable | Flag.append),
  program.status('change', path, { count: Change.modified }),
  program.status('change', path, { count: Change.mode }),
];

/** Also of each way to change its names. */
const changes = (program: Program, path: string, writable: string) => [
  ...changesWithin(program, path),
  program.status('link', [path, writable]),
  program.status('rename', [path, writable]),
  program.status('remove', path),
];

describe.each([canHoldFoldersOpen(), false].map((holdsOpen) => ({ holdsOpen })))('%j', ({ holdsOpen }) => {
  function granted(...folders: string[]) {
    opened.push(new FileSystem({ disks: openDisks(folders.map(at), holdsOpen) }));
    return new Program(opened.at(-1));
  }

  test('a folder is at its own path, and relative paths start at the working directory', () => {
    const program = granted('box', 'other');
    const paths = ['a', at('box/a'), './inner/../a', '../box/a', `/../..${top}//box/a`];
    expect(paths.map((path) => program.read(path))).toEqual(paths.map(() => 'box/a'));
    expect(program.read('../other/c')).toBe('other/c');
    expect(program.write('inner/new', 'text')).toBe('ok');
    expect(fs.readFileSync(at('box/inner/new'), 'utf8')).toBe('text');
    expect(program.texts('list', '.').sort()).toEqual(['a', 'inner']);
  });

  test('no path or link leads out', () => {
    const links = {
      up: '..',
      out: '../secret',
      whole: at('secret'),
      root: '/',
      dangling: '../made',
      chain: 'up/secret',
    };
    for (const [name, text] of Object.entries(links)) fs.symlinkSync(text, at(`box/${name}`));
    const before = snapshot('.');
    const program = granted('box');
    const through = ['../secret', at('secret'), 'inner/../../secret', '../box-beside/secret', 'up/secret'];
    for (const path of [...through, `root${top}/secret`, '../absent', '../box-beside/../box/a', '/proc/self/cwd/x']) {
      const tried = [program.read(path), program.field(path, 'size'), program.texts('resolve', path)];
      const made = [program.status('make', path), program.status('rename', ['a', path])];
      expect(new Set([...tried, ...made, ...changes(program, path, 'new')]), path).toEqual(new Set(['denied']));
    }
    for (const link of ['out', 'whole', 'dangling', 'chain']) {
      const tried = [program.read(link), program.field(link, 'size'), ...changesWithin(program, link)];
      expect(new Set(tried), link).toEqual(new Set(['denied']));
      expect(program.status('open', link, { flags: WRITING | Flag.noFollow })).toBe('loop');
      expect(program.status('change', link, { flags: Flag.noFollow, count: Change.mode })).toBe('notPermitted');
    }
    expect(['..', 'up', '/'].map((path) => program.texts('list', path))).toEqual(['denied', 'denied', 'denied']);
    expect([program.field('..', 'kind'), program.field('..', 'modified')]).toEqual([Kind.folder, 0n]);
    expect(snapshot('.')).toEqual(before);
  });

  test('links work within the grants, and a new one can point nowhere else', () => {
    const program = granted('box', 'other:ro');
    const make = (text: string, path: string) => program.status('link', [text, path], { flags: Flag.symbolic });
    expect([make('inner/deep', 'near'), make(at('other'), 'far'), make('self', 'self')]).toEqual(['ok', 'ok', 'ok']);
    expect(['near/b', 'near/../../a', 'far/c', 'self'].map((path) => program.read(path))).toEqual([
      'box/inner/deep/b',
      'box/a',
      'other/c',
      'loop',
    ]);
    expect(program.write('far/c', 'x')).toBe('readOnly');
    expect(program.texts('resolve', 'near/b')).toEqual([at('box/inner/deep/b')]);
    expect(program.texts('resolve', 'near', Flag.noFollow)).toEqual(['inner/deep']);
    for (const text of ['../a', 'inner/../..', top, '/', at('box/../secret')])
      expect(make(text, 'inner/link'), text).toBe('notPermitted');
  });

  test.each([
    [['box/inner:ro', 'other']],
    [['box', 'box/inner:ro', 'other']],
    [['box/inner', 'box/inner:ro', 'other']],
    [['.', 'alias:ro']],
  ])('read-only means it, with %j', (folders) => {
    fs.symlinkSync('box/inner', at('alias'));
    const before = snapshot('box/inner');
    const program = granted(...folders);
    expect(program.read('inner/deep/b')).toBe('box/inner/deep/b');
    expect(program.field('inner/deep/b', 'access')).toBe(Access.read);
    const { number: handle } = program.ask('open', { flags: Flag.readable, data: 'inner/deep/b' });
    expect(
      new Set([
        ...changes(program, 'inner/deep/b', '../other/new'),
        program.write('inner/new', 'x'),
        program.status('open', 'inner/new', { flags: Flag.readable | Flag.create }),
        program.status('make', 'inner/new'),
        program.status('link', ['deep', 'inner/new'], { flags: Flag.symbolic }),
        program.status('rename', ['../other/c', 'inner/new']),
        program.status('change', 'inner', { count: Change.mode }),
        ...[Change.mode, Change.modified].map((count) => program.ask('change', { handle, count }).status),
      ]),
    ).toEqual(new Set(['readOnly']));
    expect(program.ask('write', { handle, data: 'x' }).status).toBe('badHandle');
    expect(program.ask('change', { handle, count: Change.size }).status).toBe('invalid');
    expect(program.status('open', 'inner/deep/b', { flags: Flag.readable | Flag.truncate })).toBe('invalid');
    // Moved from under its grant, it would be writable.
    expect(program.status('rename', ['inner', '../other/moved'])).toBe('busy');
    expect(['busy', 'denied']).toContain(program.status('rename', ['../box', '../other/moved']));
    expect(snapshot('box/inner')).toEqual(before);
  });

  test('a folder that is granted through a link is at both paths', () => {
    fs.symlinkSync('box/inner', at('alias'));
    const program = granted('alias');
    expect(['../alias/deep/b', 'inner/deep/b', 'a'].map((path) => program.read(path))).toEqual([
      'box/inner/deep/b',
      'box/inner/deep/b',
      'denied',
    ]);
  });

  test('a pipe is not opened, and a mode has only permissions', () => {
    execFileSync('mkfifo', [at('box/pipe')]);
    const program = granted('box');
    expect([program.read('pipe'), program.field('pipe', 'kind')]).toEqual(['notPermitted', Kind.other]);
    expect(program.status('change', 'a', { count: Change.mode, position: 0o6751 })).toBe('ok');
    expect(fs.statSync(at('box/a')).mode & 0o7777).toBe(0o751);
  });

  test.each([1_234_567_890_123_000_000n, 1_000n, -86_400_000_000_000n])('the time %i is kept', (position) => {
    const program = granted('box');
    expect(program.status('change', 'a', { count: Change.modified, position })).toBe('ok');
    expect(program.status('change', 'a', { count: Change.accessed, position: 5000 })).toBe('ok');
    expect([program.field('a', 'modified'), program.field('a', 'accessed')]).toEqual([position, 5000n]);
  });

  test('open files are limited, and no descriptor outlives the run', () => {
    const descriptors = () => fs.readdirSync('/dev/fd').length;
    const before = descriptors();
    const program = granted('box', 'box/inner');
    const open = () => program.ask('open', { flags: Flag.readable, data: 'inner/deep/../deep/b' });
    expect(Array.from({ length: 1024 }, open).at(-1)).toMatchObject({ status: 'ok', number: 1026 });
    expect(open().status).toBe('tooManyOpen');
    program.ask('close', { handle: 700 });
    expect([program.read('inner/deep/absent/x'), open().number]).toEqual(['notFound', 700]);
    program.files.dispose();
    expect(descriptors()).toBe(before);
  });

  test('the working and temporary folders disclose only what is granted', () => {
    expect(granted().texts('folders')).toEqual(['/app', '/tmp']);
    expect(granted('box:ro', 'other').texts('folders')).toEqual([at('box'), at('other')]);
    expect(granted('box/inner:ro').texts('folders')).toEqual([at('box'), '/tmp']);
    const beside = granted('other');
    expect([beside.texts('folders')[0], beside.read('../other/c')]).toEqual([at('hidden'), 'other/c']);
  });
});

test.runIf(process.platform === 'linux')(
  'a link that takes the place of a folder meanwhile leads nowhere',
  async () => {
    fs.writeFileSync(at('box/inner/secret'), 'harmless');
    fs.symlinkSync(top, at('box/link'));
    const before = snapshot('secret');
    const swap = `const { renameSync } = require('node:fs');
    for (console.log(); ; ) for (const name of ['inner', 'link']) { renameSync(name, 'it'); renameSync('it', name); }`;
    const swapper = spawn(process.execPath, ['-e', swap], { cwd: at('box') });
    try {
      await once(swapper.stdout, 'data');
      opened.push(new FileSystem({ disks: openDisks([at('box')]) }));
      const program = new Program(opened[0]);
      const seen = new Set<string>();
      // Both must be seen, or the two processes never overlapped.
      for (let round = 0; round < 5000 || !seen.has('harmless') || !seen.has('denied'); round++) {
        seen.add(program.read('it/secret'));
        program.status('change', 'it/secret', { count: Change.mode, position: 0o600 });
      }
      expect(seen).not.toContain('secret');
      expect(snapshot('secret')).toEqual(before);
    } finally {
      swapper.kill();
      await once(swapper, 'close');
    }
  },
);

test('the first refusal gets a hint, in which the path is only text', () => {
  const hints = [];
  const program = new Program(grantsOf({}, (line) => hints.push(line)).files);
  expect([program.read('a\x1b[2J'), program.read('b')]).toEqual(['denied', 'denied']);
  expect(hints).toEqual([expect.stringMatching(/'a\?\[2J'.*--dir/)]);
});

test('a variable is passed by name or with a value, and no other is', () => {
  vi.stubEnv('OURS', 'ours');
  const { environment } = grantsOf({ env: ['OURS', 'ABSENT_HERE', 'toString', 'A=1', 'A=b=c', 'EMPTY='] }, () => {});
  vi.unstubAllEnvs();
  expect(environment).toEqual({ OURS: 'ours', A: 'b=c', EMPTY: '' });
});

test.each([
  [{ dir: ['/no/such/folder:ro'] }, "cannot grant the folder '/no/such/folder': no such file or folder"],
  [{ dir: [import.meta.filename] }, 'it is a file; grant its folder'],
  [{ dir: [''] }, "cannot grant the folder ''"],
  [{ env: ['=1'] }, "--env takes NAME or NAME=VALUE, not '=1'"],
])('%j is refused', (options, message) => expect(() => grantsOf(options, () => {})).toThrow(message));

// WASI, called directly. The numbers and layouts are its specification's. wasi.slow.test.ts has real programs.

import { WASI as NodeWasi } from 'node:wasi';
import { describe, expect, test } from 'vitest';
import { FileSystem } from '../../interpreters/services/files/file-system.ts';
import { encodeImage } from '../../src/image.ts';
import { run, runAsync } from '../../tools/api/index.ts';
import { readLayer } from '../../tools/pipeline/embedding.ts';
import { runCode } from '../support/machine.ts';
import { Errno, functionsOfWasi, script, THE_13, translate, WASI } from './wasi/script.ts';

const [READ, SEEK, WRITE] = [2n, 4n, 64n];
const [CREATE, DIRECTORY, APPEND, FOLLOW] = [1, 2, 1, 1];
const [CHARACTER_DEVICE, FOLDER, FILE] = [2, 3, 4];
const [WORKING, ROOT, FIRST] = [3, 4, 5];
const END = 65536;
const NO_SERVICES = { without: 'sys:put,sys:ask,sys:get' };
const NO_CLOCK = { without: 'sys:clock,sys:sleep' };

const opening = (path, { from = WORKING, how = 0, rights = READ, flags = 0 } = {}) => [
  ...['path_open', from, FOLLOW, path, how, rights, 0n, flags, 0],
];
const zeros = (count) => new Array(count).fill(0);
const inMemory = (files, more = {}) => ({ grants: { files: new FileSystem({ files, ...more }) } });

test('it has every function that node:wasi has', () => {
  const names = Object.keys(new NodeWasi({ version: 'preview1' }).wasiImport).map((name) => `${WASI}.${name}`);
  expect(functionsOfWasi().sort()).toEqual(names.sort());
});

test('an image holds only what its imports can reach', () => {
  const namesWith = (name, type) => {
    const functions = [
      { name, import: `${WASI}.${name}`, type },
      { export: '_start', body: `${'i32.const 0 '.repeat(type.match(/i32/g).length - 1)} call 0 drop` },
    ];
    return JSON.stringify(translate({ functions }).symbols).match(/wasi\.\w+\.\w+/g);
  };
  expect(namesWith('fd_write', 'i32 i32 i32 i32 -> i32').join()).not.toMatch(/Descriptors|Store|Files|read/);
  expect(namesWith('fd_sync', 'i32 -> i32').join()).toMatch(/Descriptors/);
  expect(new Set(namesWith('sched_yield', '-> i32'))).toEqual(new Set(['wasi.Process.schedYield']));
});

describe.each([
  ['alone', []],
  ['beside files', [['fd_sync', 9]]],
])('the console, %s,', (_, more) => {
  const long = 'a line that is long enough to be sent as a block\n';
  const copying = script([
    ['fd_read', 0, [16, 0, 16, 2, 32, 99], 0],
    ['fd_write', 1, ['<', '', long], 4],
    ['fd_write', 2, [long, '>'], 8],
    ['fd_read', 0, [64, 99], 12],
    ...more,
  ]);

  test('gives what is there, and moves any bytes', () => {
    const { output, errors, word, memory } = copying({ input: Uint8Array.of(0, 255, 10, 255) });
    expect([output, errors]).toEqual([`<${long}`, `${long}>`]);
    expect([0, 4, 8, 12].map(word)).toEqual([4, long.length + 1, long.length + 1, 0]);
    expect([16, 17, 32, 33].map((at) => memory[at])).toEqual([0, 255, 10, 255]);
  });

  test('works without services, and on the 13 instructions', () => {
    const { word, memory } = copying({ ...NO_SERVICES, input: Uint8Array.of(0, 255, 255, 10, 1) });
    expect([word(0), word(12), memory[17], memory[64]]).toEqual([2, 2, 255, 255]);
    const base = copying({ ...THE_13, input: 'abc' });
    expect([base.output, base.text(16, 2), base.text(64, base.word(12))]).toEqual([`<${long}${long}>`, 'ab', 'c']);
  });

  test('cannot seek, is a terminal only if the host may be one, and can be closed', () => {
    const asking = script([
      ['fd_fdstat_get', 1, 1],
      ['fd_seek', 1, 0n, 0, 32],
      ['fd_write', 0, ['a'], 32],
      ['fd_read', 1, [32, 1], 32],
      ['fd_close', 2],
      ['fd_write', 2, [], 32],
      ['fd_close', 2],
      ['fd_close', -1],
      ['fd_close', 2 ** 31 - 1],
      ['sock_shutdown', 1, 0],
      ['sock_shutdown', 2, 0],
      ...more,
    ]);
    const { gave, memory, long: rightsAt } = asking();
    const { spipe, badf, notsock } = Errno;
    expect(gave.slice(0, 11)).toEqual([0, spipe, badf, badf, 0, badf, badf, badf, badf, notsock, badf]);
    expect([memory[1], rightsAt(9) & (READ | SEEK | WRITE)]).toEqual([0, WRITE]);
    expect(asking(NO_SERVICES).memory[1]).toBe(CHARACTER_DEVICE);
  });
});

test('arguments and variables can be had twice, though memory grows between, or fails to', () => {
  const { gave, word, text } = script([
    ['args_sizes_get', 0, 4],
    'i32.const 1 memory.grow',
    `i32.const ${END} i64.load i64.eqz`,
    'i32.const 20000 memory.grow',
    ['args_get', 16, 32],
    ['environ_sizes_get', 8, 12],
    ['environ_get', 64, 80],
  ])({ args: ['', 'é b'], grants: { environment: { A: '1', BC: '' } } });
  expect(gave).toEqual([0, 1, 1, 255, 0, 0, 0]);
  expect([0, 4, 8, 12, 16, 20, 24, 64, 68].map(word)).toEqual([3, 11, 2, 8, 32, 37, 38, 80, 84]);
  expect([text(32, 11), text(80, 8)]).toEqual(['test\0\0é b\0', 'A=1\0BC=\0']);
});

describe('time', () => {
  const [REALTIME, MONOTONIC, PROCESS] = [0, 1, 2];
  const SECOND = 1_000_000_000n;
  const subscription = (index, type, subject, timeout = 0n) => ({
    at: 1024 + 48 * index,
    bytes: new Uint8Array(BigInt64Array.of(BigInt(100 + index), BigInt(type), BigInt(subject), timeout).buffer),
  });
  const sleeping = script(
    [
      ['clock_time_get', MONOTONIC, 0n, 0],
      ['clock_time_get', REALTIME, 0n, 8],
      ['poll_oneoff', 1024, 64, 2, 60],
      ['clock_time_get', MONOTONIC, 0n, 16],
      ['clock_time_get', REALTIME, 0n, 24],
      ['clock_time_get', PROCESS, 0n, 32],
      ['clock_time_get', 4, 0n, 40],
      ['poll_oneoff', 1024, 64, 0, 60],
    ],
    { data: [subscription(0, 0, MONOTONIC, 9000n * SECOND), subscription(1, 0, REALTIME, 600n * SECOND)] },
  );

  test.each([
    ['with a clock', {}, Date.now()],
    ['without one', NO_CLOCK, Date.UTC(1980, 0)],
  ])('passes in a sleep, %s, though not for the process', (_, how, start) => {
    const { gave, long, word } = sleeping(how);
    expect(gave).toEqual([...zeros(6), Errno.inval, Errno.inval]);
    expect([word(60), long(64), word(72)]).toEqual([1, 101n, 0]);
    expect(long(0)).toBeGreaterThan(0n);
    expect(Number(long(8) / SECOND)).toBeCloseTo(start / 1000, -4);
    for (const passed of [long(16) - long(0), long(24) - long(8)]) expect(passed / (600n * SECOND)).toBe(1n);
    expect(long(32)).toBeLessThan(600n * SECOND);
  });

  test('does not pass while a descriptor is ready, or wrong', () => {
    const data = [subscription(0, 0, MONOTONIC, SECOND), subscription(1, 1, 0), subscription(2, 2, 7)];
    const { word, long, memory } = script([['poll_oneoff', 1024, 64, 3, 60]], { data })({ input: 'abc' });
    expect([word(60), long(64), memory[72], memory[74], long(80)]).toEqual([2, 101n, 0, 1, 3n]);
    expect([long(96), memory[104], memory[106]]).toEqual([102n, Errno.badf, 2]);
  });

  test('never goes back on the monotonic clock', () => {
    const readings = [50n, 40n, 45n, 10n, 12n].map((seconds) => seconds * SECOND);
    const reading = script([0, 8, 16, 24].map((at) => ['clock_time_get', MONOTONIC, 0n, at]));
    const { long } = reading({ ofHost: { now: () => readings.shift() } });
    expect([8, 16, 24].map((at) => (long(at) - long(0)) / SECOND)).toEqual([5n, 5n, 7n]);
  });
});

test('random bytes fill any range, and come even from a machine that has none', () => {
  const filling = script([
    'i32.const 2 memory.grow',
    ['random_get', END - 1, 2 * END + 1],
    `i32.const ${3 * END - 8} i64.load i64.eqz`,
    ['random_get', 1, 200],
    ['random_get', 256, 200],
  ]);
  const runs = [filling(), filling(), filling({ without: 'sys:put,sys:ask,sys:get,sys:clock' })];
  for (const { gave, memory } of runs) {
    expect([...gave, memory[0], memory[201]]).toEqual([1, ...zeros(6)]);
    expect(new Set(memory.subarray(1, 201)).size).toBeGreaterThan(100);
  }
  expect(new Set(runs.flatMap(({ long }) => [long(1), long(256)])).size).toBe(6);
});

test('a pointer outside the memory is EFAULT', () => {
  const calls = [END - 3, -4, 2 ** 31 - 1].flatMap((bad) => [
    ['args_sizes_get', 0, bad],
    ['args_get', bad, 0],
    ['args_get', 0, bad],
    ['environ_get', 0, bad],
    ['clock_time_get', 0, 0n, bad],
    ['random_get', bad, 4],
    ['fd_write', 1, bad, 1, 0],
    ['fd_write', 1, [bad, 4], 0],
    ['fd_write', 1, ['a'], bad],
    ['fd_read', 0, [8, bad], 0],
    ['fd_read', 0, 8, bad, 0],
    ['fd_fdstat_get', 1, bad],
    ['fd_filestat_get', 1, bad],
    ['fd_prestat_get', WORKING, bad],
    ['fd_prestat_dir_name', WORKING, bad, 4],
    ['fd_readdir', WORKING, bad, 4, 0n, 0],
    ['path_create_directory', WORKING, bad, 4],
    ['path_rename', WORKING, 'a', WORKING, bad, 4],
    ['path_symlink', bad, 4, WORKING, 'a'],
    ['path_open', WORKING, 0, 'a', CREATE, WRITE, 0n, 0, bad],
    ['poll_oneoff', 0, bad, 1, 0],
    ['poll_oneoff', 0, 0, bad, 0],
  ]);
  const { grants } = inMemory({});
  const { gave, output } = script(calls)({ grants: { ...grants, environment: { A: 'long' } } });
  expect([gave, output]).toEqual([calls.map(() => Errno.fault), '']);
  expect(Object.keys(grants.files.contents())).not.toContain('a');
});

describe('files', () => {
  const mounts = [{ path: '', contents: new Map([['log', Buffer.from('one ')]]) }];
  const calls = [
    opening('log', { rights: READ | WRITE, flags: APPEND }),
    ['fd_write', FIRST, ['two'], 4],
    ['fd_tell', FIRST, 8],
    'i32.const 1 memory.grow i32.const 1 i32.sub',
    ['fd_fdstat_set_flags', FIRST, 0],
    ['fd_pwrite', FIRST, ['O'], 0n, 4],
    ['fd_allocate', FIRST, 2000n, 1n],
    ['fd_renumber', FIRST, 0],
    ['fd_seek', 0, -7n, 1, 16],
    ['fd_read', 0, [32, 8], 4],
    ['fd_filestat_get', 0, 64],
    ['path_create_directory', WORKING, 'new'],
    opening('new', { how: DIRECTORY }),
    ['path_rename', FIRST, '../log', FIRST, 'moved'],
    ['fd_readdir', FIRST, 128, 200, 0n, 24],
  ];

  test.each([
    ['in memory', {}, () => inMemory({ log: 'one ' })],
    ['embedded, on the 13 instructions', { embedding: { mounts, layer: readLayer() } }, () => THE_13],
  ])('%s are appended to, renumbered, moved and listed', (_, options, how) => {
    const { gave, word, long, text, memory } = script(calls, options)(how());
    expect(gave).toEqual(zeros(calls.length));
    expect([word(0), long(8), text(32, 8), memory[80], long(96)]).toEqual([FIRST, 7n, 'One two\0', FILE, 2001n]);
    expect([word(24), text(152, 1), text(177, 2), text(203, 5)]).toEqual([80, '.', '..', 'moved']);
    expect([memory[148], memory[199], long(187)]).toEqual([FOLDER, FILE, long(72)]);
  });

  test('a folder is read on from a cookie, with its last entry cut short', () => {
    const { word, text } = script([
      ['fd_readdir', WORKING, 64, 30, 0n, 0],
      'i32.const 3 i32.const 128 i32.const 99 i32.const 64 i64.load i32.const 4 call $fd_readdir',
      ['fd_readdir', WORKING, 256, 30, -1n, 8],
    ])(inMemory({ a: '' }));
    expect([word(0), word(4), text(152, 2), text(178, 1), word(8)]).toEqual([30, 51, '..', 'a', 0]);
  });

  test('each misuse has its error', () => {
    const cases = [
      [opening('a', { rights: READ | WRITE, flags: APPEND }), 0],
      [opening('b', { from: FIRST }), Errno.notdir],
      [opening('a', { how: DIRECTORY }), Errno.notdir],
      [opening('.', { rights: WRITE }), Errno.isdir],
      [opening(''), Errno.noent],
      [opening('/app/a'), Errno.perm],
      [opening('a\0b'), Errno.inval],
      [opening('a/'.repeat(2048)), Errno.nametoolong],
      [['path_unlink_file', WORKING, '.'], Errno.isdir],
      [['path_remove_directory', WORKING, 'a'], Errno.notdir],
      [['fd_seek', FIRST, -1n, 0, 0], Errno.inval],
      [['fd_read', WORKING, [0, 1], 0], Errno.isdir],
      [['fd_readdir', FIRST, 0, 9, 0n, 0], Errno.notdir],
      [['fd_prestat_get', FIRST, 0], Errno.badf],
      [['fd_renumber', FIRST, 9], Errno.badf],
      [['fd_filestat_set_times', FIRST, 0n, 0n, 12], Errno.inval],
      [['path_unlink_file', WORKING, 'a'], 0],
      [['fd_fdstat_set_flags', FIRST, 0], Errno.notsup],
    ];
    expect(script(cases.map(([call]) => call))(inMemory({ a: '' })).gave).toEqual(cases.map(([, errno]) => errno));
  });

  test('without a grant, only opening is refused and hinted at', () => {
    const hinted = [];
    const trying = script([['fd_prestat_get', ROOT, 0], ['fd_fdstat_get', ROOT, 8], opening('a/b', { from: ROOT })]);
    const { gave } = trying(inMemory(undefined, { onNotGranted: (path) => hinted.push(path) }));
    expect([gave, hinted, trying(NO_SERVICES).gave]).toEqual([[0, 0, Errno.acces], ['a/b'], gave]);
  });

  test('a path that has lost its first slash is taken from wherever more of it exists', () => {
    const files = { '/data/x': '1', '/both/x': '22', 'both/x': '333', '/both/y': '4444', 'app/z': '55555' };
    const paths = ['data/x', 'both/x', 'both/y', 'app/z', 'app/app/z'];
    const { grants } = inMemory(files);
    const { gave, long } = script([
      ...paths.map((path, index) => ['path_filestat_get', ROOT, FOLLOW, path, 64 * index]),
      ['path_filestat_get', ROOT, FOLLOW, './data/x', 400],
      opening('data/new', { from: ROOT, how: CREATE }),
      opening('tmp', { from: ROOT, how: CREATE }),
    ])({ grants });
    expect(gave).toEqual([...zeros(5), Errno.noent, 0, 0]);
    expect(paths.map((_, index) => long(64 * index + 32))).toEqual([1n, 3n, 4n, 5n, 5n]);
    expect(Object.keys(grants.files.contents())).toEqual(expect.arrayContaining(['/data/new', 'tmp']));
  });

  test("Go's preopens give it the working folder, and the names that merely start like that", () => {
    const custom = { message: Buffer.from('fd_prestat_dir_name: ') };
    const { gave, text, long, memory } = script(
      [
        ...[3, 4, 5].map((fd) => ['fd_prestat_dir_name', fd, 8 * fd, 8]),
        ['path_filestat_get', 3, FOLLOW, 'le/x', 64],
        ['path_filestat_get', 4, FOLLOW, 'le/x', 128],
        ['path_filestat_get', 3, FOLLOW, '.', 192],
      ],
      { custom },
    )(inMemory({ '/apple/x': '1', 'le/x': '22' }));
    expect([gave, text(24, 24).split(/\0+/)]).toEqual([zeros(6), ['/app', '/app/', '/', '']]);
    expect([long(96), long(160), memory[208]]).toEqual([1n, 2n, FOLDER]);
  });
});

describe("the host's functions", () => {
  const importing = (name, type, body = '') => ({
    functions: [
      { import: name, type },
      { name: 'main', export: true, type: '-> i32', body: `${body} i32.const 0` },
    ],
  });
  const image = encodeImage(
    translate({
      functions: [
        { name: 'mix', import: 'env.mix', type: 'i32 i64 f32 f64 -> f64' },
        { name: 'widen', import: 'more.widen', type: 'f64 -> i64' },
        { name: 'keep', import: 'env.keep', type: 'i64 ->' },
        {
          name: 'main',
          export: true,
          body: 'i32.const -1 i64.const 0x100000000 f32.const 0.5 f64.const 0.25 call $mix call $widen call $keep',
        },
      ],
    }).code,
  );
  const [mix, widen] = [(a, b, c, d) => a + Number(b) + c + d, (value) => BigInt(4 * value)];

  test('take and give each type of number, at once or by a promise', async () => {
    const kept = [];
    const functions = { 'env.mix': mix, 'more.widen': widen, 'env.keep': (value) => void kept.push(value) };
    expect(run(image, { functions }).status).toBe(0);
    await runAsync(image, { functions: { ...functions, 'more.widen': async (value) => widen(value) } });
    expect(kept).toEqual([2n ** 34n - 1n, 2n ** 34n - 1n]);
  });

  test('trap with their names if they are missing, or throw', () => {
    const failing = () => {
      throw new Error('é'.repeat(500));
    };
    expect(run(image, { functions: { 'env.mix': mix } })).toMatchObject({
      status: 70,
      errors: 'trap: the host has no function more.widen\n  at main\n',
    });
    expect(run(image, { functions: { 'env.mix': failing } })).toMatchObject({
      status: 70,
      errors: `trap: the host's function env.mix failed: ${'é'.repeat(500)}\n  at main\n`,
    });
    const { code } = translate(importing('wasi_unstable.\x1bfd_sync', '->', 'call 0'));
    expect(runCode(code, THE_13).output).toContain('the host has no function wasi_unstable.?fd_sync');
  });

  test.each([
    [`${WASI}.fd_close`, 'i64 -> i32', 'with the type (i64) -> (i32), and its type is (i32) -> (i32)'],
    [`${WASI}.proc_exit`, 'i32 -> i32', 'with the type (i32) -> (i32), and its type is (i32) -> ()'],
    ['env.hold', 'externref ->', "with externref, and a host's function takes and gives only numbers"],
    ['env.pair', '-> i32 i32', "with 2 results, and a host's function gives at most one"],
    ['env.many', `${'i64 '.repeat(101)}->`, "with 101 parameters, and a host's function takes at most 100"],
  ])('%s is refused', (name, type, why) => {
    expect(() => translate(importing(name, type))).toThrow(`test.wasm imports ${name} ${why}`);
  });
});

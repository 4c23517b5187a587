// The store on disk, and the reader of the cache's entries.

import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DiskStore } from '../../tools/host/disk-store.ts';
import { ROOT } from '../../tools/host/paths.ts';
import { decodeEntry, encodeEntry, MAX_JSON_BYTES } from '../../tools/pipeline/cache/entry.ts';
import { holds } from '../../tools/pipeline/cache/facts.ts';
import { temporaryFolder } from '../support/java.ts';

const root = temporaryFolder();
const newFolder = () => join(fs.mkdtempSync(join(root, 'store-')), 'not', 'made', 'yet');
const entriesIn = (folder: string) =>
  fs.readdirSync(folder).flatMap((name) => (/^[0-9a-f]{32}/.test(name) ? join(folder, name) : []));
const value = Buffer.from('a value');

test('gives back what was put, under that key and version only, and keeps it private', () => {
  const folder = newFolder();
  new DiskStore(folder, '1').put('key', value);
  new DiskStore(folder, '1').put('empty', new Uint8Array());
  expect(new DiskStore(folder, '1').get('key')).toEqual(value);
  expect(new DiskStore(folder, '1').get('empty')).toHaveLength(0);
  expect(new DiskStore(folder, '1').get('other')).toBeUndefined();
  expect(new DiskStore(folder, '2').get('key')).toBeUndefined();
  for (const path of [folder, ...entriesIn(folder)]) expect(fs.statSync(path).mode & 0o077).toBe(0);
});

test('an entry that is changed, cut, extended or replaced by another is no entry', () => {
  const folder = newFolder();
  const store = new DiskStore(folder, '1');
  store.put('key', value);
  const [path] = entriesIn(folder);
  store.put('other', value);
  const whole = fs.readFileSync(path);
  const damaged = [...whole.keys()].flatMap((at) => [whole.subarray(0, at), whole.with(at, whole[at] ^ 1)]);
  const other = fs.readFileSync(entriesIn(folder).find((each) => each !== path));
  for (const bytes of [...damaged, Buffer.concat([whole, Buffer.alloc(4)]), other]) {
    fs.writeFileSync(path, bytes);
    expect(store.get('key')).toBeUndefined();
  }
  store.put('key', value);
  expect(store.get('key')).toEqual(value);

  fs.rmSync(path);
  fs.mkdirSync(path);
  store.put('key', value);
  expect(store.get('key')).toBeUndefined();
  expect(fs.readdirSync(folder).filter((name) => name.endsWith('.draft'))).toEqual([]);
});

test('a folder that cannot be made holds nothing', () => {
  fs.writeFileSync(join(root, 'file'), '');
  const store = new DiskStore(join(root, 'file', 'cache'), '1');
  store.put('key', value);
  expect(store.get('key')).toBeUndefined();
});

test('stays within its limit, by removing what was used least recently, and nothing that is not its own', () => {
  const [folder, limit] = [newFolder(), 2 ** 20];
  const store = new DiskStore(folder, '1', limit);
  store.put('favourite', value);
  fs.writeFileSync(join(folder, 'notes.txt'), '');
  for (let round = 0; round < 40; round++) {
    // An hour passes.
    for (const path of entriesIn(folder)) fs.utimesSync(path, 0, fs.statSync(path).mtimeMs / 1000 - 3600);
    expect(store.get('favourite')).toEqual(value);
    store.put(`key ${round}`, new Uint8Array(100_000));
    expect(entriesIn(folder).reduce((sum, path) => sum + fs.statSync(path).size, 0)).toBeLessThanOrEqual(limit);
  }
  expect([0, 25, 36, 39].map((round) => store.get(`key ${round}`)?.length)).toEqual([undefined, undefined, 1e5, 1e5]);
  store.put('huge', new Uint8Array(limit));
  expect(store.get('huge')).toBeUndefined();
  expect(fs.existsSync(join(folder, 'notes.txt'))).toBe(true);
});

test('several processes write, read and sweep at once, and each sees only whole values', async () => {
  const script = join(root, 'busy.mts');
  fs.writeFileSync(
    script,
    `import { DiskStore } from ${JSON.stringify(join(ROOT, 'tools/host/disk-store.ts'))};
    const store = new DiskStore(process.argv[2], '1', 2 ** 21);
    let found = 0;
    for (let round = 0; round < 600; round++) {
      store.put('key ' + (round % 5), Buffer.alloc(1 + (round % 256) * 100, round));
      const value = store.get('key ' + ((round + 2) % 5));
      if (value && !Buffer.alloc(1 + value[0] * 100, value[0]).equals(value)) throw new Error('a mixed value');
      if (value) found++;
    }
    console.log(found);`,
  );
  const args = ['--import', 'tsx', script, newFolder()];
  const results = await Promise.all([1, 2, 3].map(() => promisify(execFile)(process.execPath, args, { cwd: ROOT })));
  for (const { stdout } of results) expect(Number(stdout)).toBeGreaterThan(500);
});

const ENTRY = {
  code: Uint8Array.of(1, 2, 3),
  name: 'Main',
  inputs: ['Main.class'],
  warnings: ['svm: warning: café'],
  ignoredTarget: false,
  facts: [
    ['status', join(root, 'absent'), '', ''],
    ['entries', root, 'digest', '\\.java$'],
  ],
};

test('an entry reads back, within its limit', () => {
  expect(decodeEntry(encodeEntry(ENTRY))).toEqual(ENTRY);
  expect(decodeEntry(encodeEntry({ ...ENTRY, name: 'x'.repeat(MAX_JSON_BYTES) }))).toBeUndefined();
});

test('any bytes are an entry that can be used, or none', () => {
  const whole = encodeEntry(ENTRY);
  const edits = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { maxLength: 3 });
  const edited = edits.map((list) => list.reduce((bytes, [at, byte]) => bytes.with(at, byte), whole));
  const cut = fc.nat(whole.length).map((length) => whole.subarray(0, length));
  const field = fc.constantFrom('name', 'inputs', 'warnings', 'ignoredTarget', 'facts');
  const retyped = fc.tuple(field, fc.jsonValue()).map(([name, json]) => encodeEntry({ ...ENTRY, [name]: json }));
  let accepted = 0;
  const check = (bytes) => {
    const entry = decodeEntry(bytes);
    if (!entry) return;
    accepted++;
    expect([entry.name, ...entry.inputs, ...entry.warnings].filter((text) => typeof text !== 'string')).toEqual([]);
    // Changed paths could lead anywhere, so they are put back.
    for (const [question, , ...rest] of entry.facts) expect(holds([question, root, ...rest])).toBeTypeOf('boolean');
  };
  fc.assert(fc.property(fc.oneof(edited, cut, retyped, fc.uint8Array()), check), { seed: 1, numRuns: 3000 });
  expect(accepted).toBeGreaterThan(100);
});

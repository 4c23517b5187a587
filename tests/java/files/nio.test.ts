import { describe, expect, test } from 'vitest';
import { FileSystem } from '../../../interpreters/services/files/file-system.ts';
import { openDisks } from '../../../tools/host/disks.ts';
import { runCode } from '../../support/machine.ts';
import { onEngine, plant, programsIn, treeIn, underJava, workspace } from './compare.ts';

const { Everyday, Changes, LeftOut } = programsIn('nio');
const tree = { 'note.txt': 'one\r\ntwö\n', 'full/a': 'a', empty: null };
const linesOf = ({ output }) => output.replaceAll('java.nio.file.', '').split('\n').slice(0, -1);

/** Each row is a command of Changes, and the line that it should print. */
function expectChanges(rows: string[][], run: (args: string[]) => { output: string }) {
  expect(linesOf(run(rows.map(([command]) => command)))).toEqual(rows.map(([, line]) => line));
}

describe('a program that reads and writes texts', () => {
  test('does as java does, also while the collector is stressed', () => {
    expect(onEngine(Everyday, { tree, translation: { gcStress: true } })).toEqual(underJava(Everyday, { tree }));
  });

  test('links no channel, buffer, coder or set', () => {
    const { assembly, code } = Everyday.image();
    expect(assembly).toContain('Files.readAllLines');
    expect(assembly).not.toMatch(/(FileChannel|ByteBuffer|Charset(De|En)coder|HashSet|ImmutableCollections)\.\w+:/);
    expect(code.length).toBeLessThan(100_000);
  });

  test.each([{}, { without: 'sys' }])('is denied if nothing is granted, on a machine %o', (machine) => {
    expect(linesOf(runCode(Everyday.image().code, machine))).toEqual([
      'false',
      'AccessDeniedException: note.txt',
      'AccessDeniedException: copy.txt',
    ]);
  });

  test('needs no grant for the console', () => {
    const run = runCode(Everyday.image().code, { args: ['/dev/stdin', '/dev/stdout'], input: 'a\nb' });
    expect(linesOf(run)).toEqual(['true', 'a', 'b', 'café', '0']);
  });
});

test('a folder that is read-only cannot be changed, and one that is not granted cannot be seen', () => {
  plant(tree);
  const before = treeIn();
  const refusal = (path) => `FileSystemException: ${path}: Read-only file system`;
  const rows = [
    ['read full/a', 'a'],
    ['test full/a', 'true false false'],
    ['write note.txt', refusal('note.txt')],
    ['make full', 'full'],
    ['make new', refusal(`${workspace}/new`)],
    ['delete note.txt', refusal('note.txt')],
    ['delete none', 'false'],
    ['copy note.txt new', refusal('new')],
    ['move note.txt new', refusal('note.txt -> new')],
    ['touch note.txt', refusal('note.txt')],
    ['list ..', 'AccessDeniedException: ..'],
    ['test ../none', 'false false false'],
    ['make ../none/new', `AccessDeniedException: ${workspace}/../none`],
  ];
  expectChanges(rows, (args) => onEngine(Changes, { tree, args, isReadOnly: true }));
  expect(treeIn()).toEqual(before);
});

test('a move from a disk to memory is a copy, which cannot be atomic or take a folder that holds anything', () => {
  plant(tree);
  const files = new FileSystem({ files: {}, disks: { ...openDisks([workspace]), working: workspace } });
  const rows = [
    ['touch full/a', 'full/a'],
    ['rename full/a /tmp/a', 'AtomicMoveNotSupportedException: full/a -> /tmp/a: Invalid cross-device link'],
    ['move full /tmp/full', 'DirectoryNotEmptyException: full'],
    ['move full/a /tmp/a', '/tmp/a'],
    ['move full /tmp/full', '/tmp/full'],
    ['time /tmp/a', '5000'],
    ['move /tmp/a empty/back', 'empty/back'],
    ['read empty/back', 'a'],
    ['test /tmp/a', 'false true false'],
  ];
  expectChanges(rows, (args) => runCode(Changes.image().code, { args, grants: { files } }));
  files.dispose();
  expect(Object.keys(treeIn()).sort()).toEqual(['empty', 'empty/back', 'note.txt']);
});

test.each([[[]], [['halt .']]])('a mapping is stored as the program ends, after %j', (last) => {
  expect(onEngine(Changes, { tree, args: ['map full/a 3', ...last] }).tree['full/a']).toMatch(/ !\0\0$/);
});

test('what cannot be had is refused by name', () => {
  const refusal = (message) => `java.lang.UnsatisfiedLinkError: ${message}`;
  const overlap = 'is not supported for writing where it overlaps part of an earlier mapping for writing';
  const rows = [
    ['map note.txt 4', '4'],
    ['map note.txt 8', refusal(`java.nio.channels.FileChannel.map ${overlap}`)],
    ['posix:owner note.txt', refusal('the owner or group of a file is not supported')],
    ['unix:ino note.txt', "java.lang.UnsupportedOperationException: View 'unix' not available"],
    ['dos note.txt', 'null'],
    ['zip note.txt', refusal('a file system for note.txt is not supported, only the default')],
  ];
  expectChanges(rows, (args) => onEngine(Changes, { tree, args }));
});

test('what can never be had is also a warning', () => {
  const { code, warnings } = LeftOut.image();
  const messages = [
    'java.nio.file.Files.getOwner(java.nio.file.Path, java.nio.file.LinkOption[]) is not supported (owners of files)',
    'java.nio.file.Files.getFileStore(java.nio.file.Path) is not supported (file stores)',
    'java.nio.file.FileSystem.newWatchService() is not supported (watching files)',
  ];
  expect(runCode(code).output).toBe(`${messages.join('\n')}\n`);
  for (const message of messages) expect(warnings.join()).toContain(message);
});

import { describe, expect, test } from 'vitest';
import { FileSystem } from '../../../interpreters/services/files/file-system.ts';
import { runJava } from '../../support/java.ts';
import { runCode } from '../../support/machine.ts';
import { expectAsJava, onEngine, programsIn, workspace } from './compare.ts';
import { TREE } from './io-tree.ts';

const { Streams, FileMethods, Variables, Refused, ConsoleOnly } = programsIn('io');

test('streams, readers and writers', () => void expectAsJava(Streams));
test('the methods of File', () => void expectAsJava(FileMethods, { tree: TREE }));

test('the environment is what was granted', () => {
  const environment = { A: 'b=c', AB: '', É: '€', LC_ALL: 'C.UTF-8' };
  const args = ['A', 'AB', 'É', 'A=b', '', 'PATH'];
  const { output } = runCode(Variables.image().code, { args, grants: { environment } });
  expect(output).toBe(runJava(Variables.classes(), 'Variables', { args, env: environment }).output);
});

test('a program links only the part that it uses', () => {
  const [files, paths, platform] = ['HostFiles.open', 'java.nio.file', 'PlatformProperties'];
  const linkedBy = (program) => [files, paths, platform].filter((name) => program.image().assembly.includes(name));
  expect(linkedBy(ConsoleOnly)).toEqual([]);
  expect(linkedBy(Refused)).toEqual([files, platform]);
});

describe('a program that wants a file', () => {
  const input = 'x';
  const DENIED =
    'false 0 false false\na.txt (Permission denied)\na.txt (Permission denied)\nfalse false\nx /app user\n';

  test('is denied it if nothing is granted, and has the devices', () => {
    expect(runCode(Refused.image().code, { input })).toMatchObject({ output: DENIED, errors: '!', status: 0 });
  });

  test('is denied it on a machine without SYS, whose errors go to its output', () => {
    expect(runCode(Refused.image().code, { input, without: 'sys' }).output).toBe(DENIED.replace('\nx', '\nx!'));
  });

  test('changes nothing in a read-only folder', () => {
    expect(onEngine(Refused, { input, tree: { 'a.txt': 'one' }, isReadOnly: true })).toMatchObject({
      output: `true 3 false true\none\na.txt (Read-only file system)\nfalse false\nx ${workspace} user\n`,
      tree: { 'a.txt': expect.stringMatching(/ one$/) },
    });
  });

  test('changes files in memory, and learns of a user who was granted', () => {
    const files = new FileSystem({ files: { 'a.txt': 'one' } });
    const grants = { files, environment: { HOME: '/home/ada', USER: 'ada' } };
    expect(runCode(Refused.image().code, { input, grants }).output).toBe(
      'true 3 true true\none\ntrue true\nx /home/ada ada\n',
    );
    expect(files.contents()).toEqual({ 'sub/b.txt': new TextEncoder().encode('onemore') });
  });
});

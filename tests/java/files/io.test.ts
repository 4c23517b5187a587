import { test } from 'vitest';
import { expectAsJava, programsIn } from './compare.ts';

const { Streams, FileMethods } = programsIn('io');

const TREE = {
  'a.txt': 'one\ntwo\n',
  '.hidden': '',
  'é €': 'x',
  'sub/b': 'b',
  'sub/deep': null,
  link: { link: 'sub/deep' },
  dangling: { link: 'nowhere' },
  loop: { link: 'loop' },
};

test('streams, readers and writers', () => void expectAsJava(Streams));
test('the methods of File', () => void expectAsJava(FileMethods, { tree: TREE }));

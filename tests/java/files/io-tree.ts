import type { Tree } from './compare.ts';

/** What FileMethods starts with. */
export const TREE: Tree = {
  'a.txt': 'one\ntwo\n',
  '.hidden': '',
  'é €': 'x',
  'sub/b': 'b',
  'sub/deep': null,
  link: { link: 'sub/deep' },
  dangling: { link: 'nowhere' },
  loop: { link: 'loop' },
};

/** What Operations starts with: a link to one of its names. */
export const LINKED: Tree = { link: { link: 'd' } };

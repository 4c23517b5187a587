// Makes a bundle load each front end when it is first called, though the table imports them all.

import { join, posix } from 'node:path';
import type { Plugin } from 'esbuild';
import { ROOT } from '../../tools/host/paths.ts';

const PIPELINE = 'tools/pipeline';
const TABLE = join(ROOT, PIPELINE, 'front-ends.ts');
const FRONT_END = /^\.\.\/\.\.\/translator\/|^\.\/assembly\.ts$/;

/** esbuild evaluates a module that is only ever required at the first `require`, and does so synchronously. */
export const lazyFrontEnds: Plugin = {
  name: 'lazy-front-ends',
  setup(bundler) {
    bundler.onResolve({ filter: FRONT_END }, ({ path, importer }) =>
      importer === TABLE ? { path: posix.join(PIPELINE, path), namespace: 'lazy' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => {
      const name = path.endsWith('/tools.ts') ? 'describeTools' : 'translate';
      return {
        contents: `export const ${name} = (...args) => require('./${path}').${name}(...args);`,
        resolveDir: ROOT,
      };
    });
  },
};

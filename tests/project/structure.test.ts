import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { GENERATED_FILES } from '../../scripts/generate/files.ts';
import { ROOT } from '../../tools/host/paths.ts';

const MAY_IMPORT = {
  src: [],
  'library-gen': ['src'],
  translator: ['src'],
  interpreters: ['src'],
  tools: ['src', 'library-gen', 'translator', 'interpreters', 'package.json'],
  playground: ['src', 'library-gen', 'interpreters', 'tools'],
};

const filesIn = (folder: string, ending: string) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(ROOT, folder, name));
const importsIn = (folder: string) =>
  filesIn(folder, '.ts').flatMap((file) =>
    [...readFileSync(file, 'utf8').matchAll(/(?:from |import\()'([^']+)'/g)].map(([, name]) => ({ file, name })),
  );

test.each(Object.entries(MAY_IMPORT))('%s imports only from %j', (folder, allowed) => {
  const reached = importsIn(folder)
    .filter(({ name }) => name[0] === '.')
    .map(({ file, name }) => relative(ROOT, join(dirname(file), name)).split('/')[0]);
  expect(reached.length).toBeGreaterThan(0);
  expect(reached.filter((other) => other !== folder && !allowed.includes(other))).toEqual([]);
});

test.each(['src', 'library-gen', 'interpreters', 'playground'])('%s touches no Node API', (folder) => {
  expect(importsIn(folder).filter(({ name }) => name[0] !== '.')).toEqual([]);
  expect(
    filesIn(folder, '.ts').filter((file) => /\b(process\.\w|Buffer\.|require\()/.test(readFileSync(file, 'utf8'))),
  ).toEqual([]);
});

test.each(Object.entries(GENERATED_FILES))('%s is as `npm run generate` writes it', (path, make) => {
  expect(readFileSync(join(ROOT, path), 'utf8')).toBe(make());
});

test('the lock file names no registry', () => {
  expect(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
});

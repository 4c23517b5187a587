// The rules of the house: what may import what. `npm run lint` refuses import cycles.

import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { expect, test } from 'vitest';
import { GENERATED_FILES } from '../../scripts/generate/files.ts';
import { ROOT } from '../../tools/host/paths.ts';

const entriesOf = (folder: string) => readdirSync(join(ROOT, folder), { withFileTypes: true });
const FRONT_END_FOLDERS = entriesOf('translator')
  .filter((entry) => entry.isDirectory() && entry.name !== 'backend')
  .map(({ name }) => `translator/${name}`);

const MAY_IMPORT = {
  src: [],
  'library-gen': ['src'],
  'translator/backend': ['src'],
  ...Object.fromEntries(FRONT_END_FOLDERS.map((folder) => [folder, ['src', 'translator/backend']])),
  interpreters: ['src'],
  tools: ['src', 'library-gen', 'translator', 'interpreters', 'package.json'],
  'tools/pipeline': ['src', 'library-gen', 'translator', 'interpreters/provided.ts', 'tools/host'],
  playground: ['src', 'library-gen', 'interpreters', 'tools'],
};

const textOf = (file: string) => readFileSync(join(ROOT, file), 'utf8');
const isIn = (folder: string, path: string) => `${path}/`.startsWith(`${folder}/`);
const filesIn = (folder: string) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `${folder}/${name.replaceAll(sep, '/')}`);

/** `from` is a path from the root, or a package. `names` are those in braces, or `*` if the whole module is taken. */
const importsIn = (folder: string) =>
  filesIn(folder).flatMap((file) =>
    [...textOf(file).matchAll(/(?:\{([^{}]*)\} (?:= await )?)?(?:from |import[( ])'([^']+)'/g)].map(
      ([, names = '*', name]) => ({
        file,
        isOurs: name[0] === '.',
        from: name[0] === '.' ? posix.join(posix.dirname(file), name) : name,
        names: names.split(',').map((each) => each.trim().split(/ as |:/)[0]),
      }),
    ),
  );
const described = (imports) => imports.map(({ file, from }) => `${file} imports ${from}`);

test.each(Object.entries(MAY_IMPORT))('%s imports only from %j', (folder, allowed) => {
  const ours = importsIn(folder).filter(({ isOurs }) => isOurs);
  expect(ours.length).toBeGreaterThan(0);
  expect(described(ours.filter(({ from }) => ![folder, ...allowed].some((each) => isIn(each, from))))).toEqual([]);
});

test.each(['src', 'library-gen', 'interpreters', 'playground'])('%s touches no Node API', (folder) => {
  expect(described(importsIn(folder).filter(({ isOurs }) => !isOurs))).toEqual([]);
  expect(filesIn(folder).filter((file) => /\b(process\.\w|Buffer\.|require\()/.test(textOf(file)))).toEqual([]);
});

test.each(['tools', 'translator'])('%s has no loose file', (folder) => {
  expect(
    entriesOf(folder).flatMap((entry) => (entry.isDirectory() || entry.name[0] === '.' ? [] : entry.name)),
  ).toEqual([]);
});

test('in tools, only the table imports the translator, and it imports every front end', () => {
  const imports = importsIn('tools').filter(({ from }) => isIn('translator', from));
  // The cache asks a front end about its tools without loading the rest of it.
  const isForCache = ({ file, from }) => file === 'tools/pipeline/front-ends.ts' && from.endsWith('/tools.ts');
  expect(described(imports.filter((each) => !isForCache(each))).sort()).toEqual(
    FRONT_END_FOLDERS.map((folder) => `tools/pipeline/front-ends.ts imports ${folder}/index.ts`).sort(),
  );
});

/** The steps from a program to an image, each with the file that exports it. */
const STEPS = [
  ['src/assembler/index.ts', 'assemble'],
  ['library-gen/link.ts', 'link'],
  ...FRONT_END_FOLDERS.map((folder) => [`${folder}/index.ts`, 'translate']),
];

test.each(STEPS)('only the pipeline takes from %s the step %s', (source, step) => {
  const takers = ['tools', 'playground', 'scripts', 'tests/support']
    .flatMap(importsIn)
    .filter(({ from, names }) => from === source && (names.includes(step) || names.includes('*')));
  expect(takers.length).toBeGreaterThan(0);
  expect(described(takers.filter(({ file }) => !isIn('tools/pipeline', file)))).toEqual([]);
});

test("no type of ours is imported in mid-line, where the linter's search for cycles would miss it", () => {
  const files = [...Object.keys(MAY_IMPORT), 'scripts'].flatMap(filesIn);
  expect(files.filter((file) => /typeof import\('\.|import\('\.[^']*'\)\.[A-Z]/.test(textOf(file)))).toEqual([]);
});

test.each(Object.entries(GENERATED_FILES))('%s is as `npm run generate` writes it', (path, make) => {
  expect(textOf(path)).toBe(make());
});

test('the lock file names no registry', () => {
  expect(textOf('package-lock.json')).not.toContain('"resolved"');
});

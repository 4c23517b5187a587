import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../tools/host/paths.ts';
import { runAssembly } from '../support/machine.ts';

const read = (path: string) => readFileSync(path, 'utf8');
const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)]
  .filter((name) => name.endsWith('.md'))
  .map((name) => join(ROOT, name));
const anchorsIn = (page: string) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w ]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link leads to a file, or to a heading', () => {
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]+)#?([^)]*)/g)].map(([, path, anchor]) => [
      join(dirname(page), path),
      anchor,
    ]),
  );
  expect(links.length).toBeGreaterThan(20);
  expect(links.filter(([path, anchor]) => !existsSync(path) || (anchor && !anchorsIn(path).includes(anchor)))).toEqual(
    [],
  );
});

test('the examples in assembly print what they say', () => {
  const examples = pages.flatMap((page) => [...read(page).matchAll(/```sasm\n(' Prints (.*)\.\n[^`]*)/g)]);
  expect(examples.length).toBeGreaterThan(1);
  for (const [, source, printed] of examples) expect(runAssembly(source, { engine: 'reg16' }).output).toBe(printed);
});

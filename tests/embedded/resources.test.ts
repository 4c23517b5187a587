// Resources on the class path, against `java`.

import { mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { runJava, translated } from '../support/java.ts';
import { runCode } from '../support/machine.ts';
import { classesFor, plant } from './programs.ts';

const PACKED = {
  'META-INF/MANIFEST.MF': 'Multi-Release: true\n',
  'META-INF/versions/11/versioned.txt': 'for 11',
  'META-INF/versions/999/versioned.txt': 'for 999',
  'versioned.txt': 'for any',
  'packed.txt': 'packed',
  'both.txt': 'in the jar',
  'unnamed/x.bin': 'unnamed',
  'unnamed/large.bin': 'x'.repeat(4 * 2 ** 20 + 1),
  'other.txt': 'hidden by the folder',
};
const top = plant({
  'folder/top.txt': 'top',
  'folder/both.txt': 'in the folder',
  'folder/empty': '',
  'folder/.named': 'a dot-file',
  'folder/shop/near.txt': 'near',
  'folder/shop/deep/é.txt': 'deep é',
  'folder/levels/1.txt': 'one',
  'folder/levels/2.txt': 'two',
  'folder/levels/.swap': 'PRIVATE',
  'folder/map7.dat': 'seven',
  'folder/other.txt': 'PRIVATE',
  'folder/secret.key': 'PRIVATE',
  'folder/.git/config': 'PRIVATE',
  'packed.jar': zipSync(Object.fromEntries(Object.entries(PACKED).map(([name, text]) => [name, Buffer.from(text)]))),
});
const classPath = ['folder', 'packed.jar'].map((name) => join(top, name));
symlinkSync('.', join(top, 'folder', 'loop'));

const underJava = (name: string, args: string[] = []) =>
  runJava([classesFor(), ...classPath].join(delimiter), `shop.${name}`, { args }).output;
const imageOf = (name: string, options = {}) => translated(classesFor(), `shop/${name}`, { classPath, ...options });
const leftOut = (name: string) =>
  `the resource "${name}" may exist, but is not in the image; translate with --embed and its file or jar\n`;

test('constant names give what they do under java, and nothing else is embedded', () => {
  const { code, warnings } = imageOf('Constants');
  const expected = underJava('Constants');
  expect(expected).toContain('[top]\n[near]\n[deep é]\nnull\n[in the folder]\n');
  expect([runCode(code).output, warnings]).toEqual([expected, []]);
  expect(Buffer.from(code).includes('PRIV')).toBe(false);
});

test('computed names find all of a jar, and what the strings point to in a folder; the rest is refused', () => {
  const { code } = imageOf('Computed');
  const output = (args: string[]) => runCode(code.slice(), { args }).output;
  const found = ['/packed.txt', '/unnamed/x.bin', '/versioned.txt', '/levels/../top.txt', '/./packed.txt'];
  const missing = ['/none', 'deep/none.txt', '/nowhere/x', '//top.txt', '../../top.txt', '/top.txt/x'];
  expect(output([])).toBe(underJava('Computed'));
  expect(output([...found, ...missing])).toBe(underJava('Computed', [...found, ...missing]));

  const refused = ['other.txt', 'secret.key', '.named', 'levels/.swap', '.git/config', 'loop/top.txt'];
  refused.push('unnamed/large.bin', 'shop/Computed.class', 'java/lang/Object.class');
  expect(output(refused.map((name) => `/${name}`))).toBe(refused.map(leftOut).join(''));
  expect(output(['/levels'])).toBe('the resource "levels" is a folder, which is not supported\n');
  expect(output(['/levels//../top.txt'])).toContain('has .. after //, which is not supported');
  for (const text of ['PRIV', 'secr']) expect(Buffer.from(code).includes(text)).toBe(false);
});

test('the rest of class loaders and URLs is refused by name', () => {
  const { code, warnings } = imageOf('Refused');
  expect(runCode(code).output.trimEnd().split('\n')).toEqual([
    'java.lang.ClassLoader.<init>() is not available (reflection)',
    'java.lang.ClassLoader.loadClass(java.lang.String) is not available (reflection)',
    'java.net.URL.getPath() is not available (sockets)',
    "the text of a resource's URL is not supported; read the resource with openStream()",
    'the resource "Object.class" may be the JDK\'s, which is not supported',
    leftOut('java/lang/Object.class').trimEnd(),
  ]);
  expect(warnings).toHaveLength(3);
});

test('--embed of a file on the class path makes it a resource', () => {
  const { code } = imageOf('Computed', { embed: [join(top, 'folder', '.git'), join(top, 'folder', 'other.txt')] });
  expect(runCode(code, { args: ['/.git/config', '/other.txt', '/secret.key'] }).output).toBe(
    `[PRIVATE]\n[PRIVATE]\n${leftOut('secret.key')}`,
  );
});

test('a folder too large to look through gives no false null, and does not crowd out those that matter', () => {
  const folder = plant({ 'levels/1.txt': 'one' });
  for (let index = 0; index <= 1000; index++) mkdirSync(join(folder, 'crowd', `${index}`), { recursive: true });
  const { code } = imageOf('Computed', { classPath: [folder] });
  expect(runCode(code, { args: ['/levels/1.txt', '/levels/9.txt', '/crowd/x'] }).output).toBe(
    `[one]\nnull\n${leftOut('crowd/x')}`,
  );
});

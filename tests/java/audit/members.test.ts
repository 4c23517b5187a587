import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { ROOT } from '../../../tools/host/paths.ts';
import { installedJdks } from '../../support/jdks.ts';
import { checkAccounts } from './accounts.ts';
import { AREAS } from './areas/index.ts';
import { text } from './areas/text.ts';
import { Library } from './library.ts';
import { ownerOf } from './plan.ts';

const libraries = installedJdks().map((jdk) => new Library(jdk));
afterAll(() => {
  for (const library of libraries) library.close();
});

test('every replacement and patch belongs to an area', () => {
  const changed = libraries.flatMap(({ replaced, patched }) => [...replaced, ...patched]);
  expect(changed).toEqual(expect.arrayContaining(['java/lang/String', 'java/lang/Integer']));
  expect(changed.filter((name) => !ownerOf(name))).toEqual([]);
});

describe.each(AREAS)('$name', (area) => {
  test('each member that we lack, or do not call, is listed with its reason', () => {
    expect(checkAccounts(area, libraries)).toEqual([]);
  });

  test('the manual tells of each accepted difference', () => {
    const manual = readFileSync(join(ROOT, 'docs', 'java.md'), 'utf8').replace(/\s+/g, ' ');
    expect((area.accepted ?? []).filter(({ documented }) => !manual.includes(documented))).toEqual([]);
  });
});

test('a gap with no reason, a reason with no gap, and a member with no values are all found', () => {
  const faulty = { ...text, lacking: { none: ['String.length()'] }, values: { ...text.values, 'char[]': [] } };
  expect(checkAccounts(faulty, libraries.slice(0, 1))).toEqual(
    expect.arrayContaining([
      'Class.getProtectionDomain() is lacking, with no reason given',
      'String.length() is listed as lacking, and is not',
      'new String(char[]) is not called: there are no values of char[]',
    ]),
  );
});

// Locales against `java`. `npm run fuzz:locales` makes the runs long, and runs them all on every JDK.

import { beforeAll, describe, expect, test } from 'vitest';
import { temporaryFolder, translated } from '../../support/java.ts';
import { installedJdks } from '../../support/jdks.ts';
import { runCode } from '../../support/machine.ts';
import { compilePrograms, expectSameAsJava } from '../io/compare.ts';

const isLong = process.env.FUZZ === 'long';
const jdks = installedJdks();
const classes = temporaryFolder();
beforeAll(() => compilePrograms(classes, 'locales'));

describe.each(jdks)('on JDK $release', { timeout: 1_200_000 }, (jdk) => {
  const isUsual = isLong || jdk === jdks[0];
  // The first two cover what differs most between releases: Formatter's details, the data, and Unicode's version.
  const runs = {
    RandomFormats: [isLong ? 100_000 : 2000],
    EveryCharacter: [1],
    ...(isUsual && {
      EveryLocale: isLong ? [1, 5000] : [9, 100],
      RandomCasing: [isLong ? 100_000 : 3000],
      LocaleParts: [],
    }),
  };

  test.each(Object.entries(runs))('%s', (name, args) => {
    expect(expectSameAsJava(classes, name, jdk, [args])).toEqual([]);
  });
});

test('dates and names in other languages are refused when they are used', () => {
  const { code, warnings } = translated(classes, 'Refused');
  expect(warnings).toEqual([]);
  expect(runCode(code).output.split('\n')).toEqual([
    'formatting dates with %t is not supported (locale data)',
    'display names in fr_FR are not supported, only in English (locale data)',
    'java.text.DateFormat in a MessageFormat is not supported (locale data)',
    '',
  ]);
});

test('a Date is refused for its time zone', () => {
  const { code, warnings } = translated(classes, 'Today');
  const refusal = 'ZoneInfo.getTimeZone(java.lang.String) is not supported (locale data)';
  expect(warnings).toContainEqual(expect.stringContaining(refusal));
  expect(runCode(code).errors).toContain(refusal);
});

import { afterAll, describe, expect, test } from 'vitest';
import { temporaryFolder } from '../../support/java.ts';
import { installedJdks } from '../../support/jdks.ts';
import { AREAS } from './areas/index.ts';
import { compareArea, report } from './compare.ts';
import { Library } from './library.ts';
import { planArea } from './plan.ts';

describe.each(installedJdks())('JDK $release', (jdk) => {
  const library = new Library(jdk);
  const folder = temporaryFolder();
  afterAll(() => library.close());

  test.for(AREAS)('$name behaves as under java', (area, { skip }) => {
    skip(area.isPending === true);
    const { trialCount, differences } = compareArea(area, planArea(area, library), library, [jdk.release], folder);
    expect(trialCount).toBeGreaterThan(0);
    expect(report(differences).join('\n')).toBe('');
  });
});

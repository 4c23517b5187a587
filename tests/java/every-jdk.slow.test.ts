import { describe } from 'vitest';
import { installedJdks } from '../support/jdks.ts';
import { compareWithJava } from './differential.ts';
import { checkWhatIsLinked } from './early-linking.ts';

const [usual, ...others] = installedJdks();

compareWithJava('library', usual, { 'compiled at once to JavaScript': { emit: 'js', eager: true } });

for (const jdk of others) {
  describe(`JDK ${jdk.release}`, () => {
    for (const folder of ['language', 'library', 'early']) compareWithJava(folder, jdk, { 'on fast': {} });
    checkWhatIsLinked(jdk);
  });
}

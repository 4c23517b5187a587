import { describe } from 'vitest';
import { installedJdks } from '../support/jdks.ts';
import { compareWithJava } from './differential.ts';

const [usual, ...others] = installedJdks();

const eager = { 'compiled at once to JavaScript': { emit: 'js', eager: true } };
// Emulated, it takes minutes.
const isLong = (name: string) => name === 'Bulk';
compareWithJava(
  'library',
  usual,
  { ...eager, 'on fast with only DMM32': { provide: 'dmm32,sys' } },
  (name) => !isLong(name),
);
compareWithJava('library', usual, eager, isLong);

for (const jdk of others) {
  describe(`JDK ${jdk.release}`, () => {
    for (const folder of ['language', 'library']) compareWithJava(folder, jdk, { 'on fast': {} });
  });
}

// How long translating takes, and how large images are.

import { statSync } from 'node:fs';
import { join } from 'node:path';
import { count, milliseconds, race, run, svm, table, WORK } from './measure.ts';
import { imageOf } from './programs.ts';

export function measure(): void {
  const rows = ['Hello', 'Calculator', 'Everyday', 'Streams', 'Containers'].map((name) => {
    const { size } = statSync(imageOf(name));
    const [seconds] = race([svm('run', `${name}.class`)], 3, name === 'Everyday' ? '42 2.5 a b a' : '');
    return [name, count(size), milliseconds(seconds)];
  });
  run(svm('java', 'Calculator.class', '--target', 'dmm32', '-o', 'small.svm'));
  rows.push(['Calculator, --target dmm32', count(statSync(join(WORK, 'small.svm')).size)]);
  table('Translation', [['program', 'image, bytes', 'svm run NAME.class'], ...rows]);
}

// Java's files on svm-c, where they must print and leave what they do under `java`.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { encodeImage } from '../../src/image.ts';
import { plant, programsIn, treeIn, underJava, workspace } from '../java/files/compare.ts';
import { LINKED, TREE } from '../java/files/io-tree.ts';
import { command } from '../support/commands.ts';
import { temporaryFolder } from '../support/java.ts';
import { svmC } from './c.ts';

const image = join(temporaryFolder(), 'image.svm');

test.each([
  ['io', 'Streams', {}],
  ['io', 'FileMethods', { tree: TREE }],
  ['io', 'Operations', { tree: LINKED, args: ['2', '3000'] }],
  ['io', 'Lines', { args: ['2', '50'] }],
  ['nio', 'Tour', {}],
])('%s/%s', (folder, name, run) => {
  const program = programsIn(folder)[name];
  const expected = underJava(program, run);
  expect(expected.output).not.toBe('');
  writeFileSync(image, encodeImage(program.image().code));
  plant(run.tree);
  const args = ['--dir', '.', image, ...(run.args ?? program.args)];
  const result = command(svmC('CONFIG=FULL'), args, { cwd: workspace, input: program.input });
  expect({ ...result, tree: treeIn() }).toEqual(expected);
});

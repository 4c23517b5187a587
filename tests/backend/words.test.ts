import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../tools/host/paths.ts';

const FOLDER = join(ROOT, 'translator', 'backend');

test('the back end has no word of any language', () => {
  const files = readdirSync(FOLDER, { recursive: true }).filter((name) => name.endsWith('.ts'));
  expect(files).toContain('index.ts');
  const found = files.flatMap((name) => {
    // TypeScript's own keyword is no such word.
    const text = readFileSync(join(FOLDER, name), 'utf8').replace(/^(export )?class /gm, '');
    return (text.match(/java|jvm|class|object|method|instanceof/gi) ?? []).map((word) => `${name}: ${word}`);
  });
  expect(found).toEqual([]);
});

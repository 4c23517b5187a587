import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../tools/host/paths.ts';
import { succeed } from '../support/commands.ts';

test("the example's service outlasts its plug-ins", () => {
  // The limit is generous, since the others must end by themselves within it, on any machine.
  const output = succeed(process.execPath, ['main.mjs', '10'], { cwd: join(ROOT, 'examples', 'embedding', 'plugins') });
  expect(output.replace(/ \(\S+ at address \d+\)/g, '').split('\n')).toEqual([
    'WordCount: {back=2, grows=2, the=3}',
    '  read 13 words',
    'Spinner: failed: the time limit of 10000 ms was reached',
    '  spinning',
    'Hog: failed: Exception in thread "main" java.lang.OutOfMemoryError: Java heap space',
    'Chatterbox: failed: the output limit of 4096 bytes was reached',
    'Snoop: failed: Exception in thread "main" java.io.IOException: No space left on device',
    '  service.mjs (No such file or directory)',
    '  ../plugins/service.mjs (No such file or directory)',
    '  PATH is null',
    expect.stringMatching(/^The timer fired \d\d+ times/),
    '',
  ]);
});

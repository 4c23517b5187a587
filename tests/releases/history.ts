// The sources of a past release, out of git's history.

import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { ROOT } from '../../tools/host/paths.ts';
import { succeed } from '../support/commands.ts';
import { lastingFolder, once } from '../support/shared.ts';

export const isInHistory = (commit: string): boolean =>
  spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: ROOT }).status === 0;

/** Gives a temporary folder with the commit's interpreters, and what they import. */
export const sourcesOf = (commit: string): string =>
  once(['sources', commit], () => {
    const folder = lastingFolder();
    const archive = succeed('git', ['archive', '--format=zip', commit, 'src', 'interpreters'], {
      cwd: ROOT,
      encoding: 'buffer',
    });
    for (const [name, content] of Object.entries(unzipSync(archive, { filter: ({ name }) => !name.endsWith('/') }))) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    return folder;
  });

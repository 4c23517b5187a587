// Builds of the C port, each made once in a run of the tests.

import { join } from 'node:path';
import { ROOT } from '../../tools/host/paths.ts';
import { requireTool, succeed } from '../support/commands.ts';
import { lastingFolder, once } from '../support/shared.ts';

export const C_PORT = join(ROOT, 'interpreters', 'c');

/** Gives the path of svm-c, as made with these variables. */
export const svmC = (...variables: string[]): string =>
  once(['svm-c', variables], () => {
    requireTool('cc', 'gcc');
    const folder = lastingFolder();
    succeed(requireTool('make', 'make'), ['-C', C_PORT, `BUILD=${folder}`, ...variables]);
    return join(folder, 'svm-c');
  });

/** The host holds a gigabyte until it exits and the interpreter allocates nothing, so a search for leaks only takes time. */
export const SANITIZING = { ASAN_OPTIONS: 'detect_leaks=0' };

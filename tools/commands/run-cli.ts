// The command line with `run` as its only command, which starts sooner than the whole.

import { execute } from './command-line.ts';
import { addRunCommand } from './run.ts';

export const main = (args: readonly string[]): Promise<void> => execute([addRunCommand], args);

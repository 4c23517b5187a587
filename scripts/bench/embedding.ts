// Runs an image through the built API, in a process of its own. That is the code that users run: only a bundle has
// the literals in place of src/opcodes.ts's names.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { RunOptions } from '../../tools/api/index.ts';
import { ROOT } from '../../tools/host/paths.ts';
import { type Command, run, WORK } from './measure.ts';

type Way = 'run' | 'runAsync' | 'start';

export interface Report {
  readonly milliseconds: number;
  /** The longest that the event loop was held, in milliseconds. */
  readonly stall: number;
  readonly megabytes: number;
  readonly fault?: string;
}

export const embedder = (image: string, options: RunOptions = {}, way: Way = 'run'): Command => [
  process.execPath,
  join(ROOT, 'scripts', 'bench', 'embedder.mjs'),
  image,
  JSON.stringify(options),
  way,
];

/** The reason for which the run ends must contain `fault`. */
export function runToFault(name: string, image: Uint8Array, options: RunOptions, fault: string, way?: Way): Report {
  const path = join(WORK, 'runaway.svm');
  writeFileSync(path, image);
  const result: Report = JSON.parse(run(embedder(path, options, way)).errors);
  if (!(result.fault ?? '').includes(fault))
    throw new Error(`${name}, with ${JSON.stringify(options)}, ended with: ${result.fault}`);
  return result;
}

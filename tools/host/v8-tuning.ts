// V8's flags for a translation, which is much code that runs briefly. They are for the command line, whose process is
// ours, and are put back before the program runs.
//
// V8 complains aloud of a flag that it does not know, so they are set only in versions where they were measured.

import { setFlagsFromString } from 'node:v8';

type Setting = readonly [ours: string, usual: string];

const COMMON: readonly Setting[] = [
  // Baseline code is cheap to make, so a function need not wait for others to be made with it.
  ['--no-baseline-batch-compilation', '--baseline-batch-compilation'],
  // Much of what is allocated lives on, and each small nursery would copy it again.
  ['--semi-space-growth-factor=32', '--semi-space-growth-factor=2'],
];

/** Optimising a function that is only warm takes more time than it saves: over half of all that a translation uses. */
const BY_VERSION: Readonly<Record<string, readonly Setting[]>> = {
  '11.3': [...COMMON, ['--interrupt-budget=400000', '--interrupt-budget=67584']],
  '12.4': [...COMMON, ['--invocation-count-for-turbofan=20000', '--invocation-count-for-turbofan=3000']],
};

export function tunedForTranslation<Result>(work: () => Result): Result {
  const settings = BY_VERSION[process.versions.v8.split('.', 2).join('.')] ?? [];
  for (const [ours] of settings) setFlagsFromString(ours);
  try {
    return work();
  } finally {
    for (const [, usual] of settings) setFlagsFromString(usual);
  }
}

// V8 first compiles WebAssembly quickly and badly, and optimises it on another thread once it is hot. But it never
// replaces a function that is running, so a region that may loop for long is sometimes better optimised before it starts.
//
// Only V8's flags can ask for that, and they belong to the whole process, which may be an embedder's. So they are
// changed for the one compilation, and then put back. No call reads a flag, but the tag for cached code is a hash of them
// all: if turning one off changes the tag, it was on.

import { createRequire } from 'node:module';
import type { TierHint } from '../../interpreters/fast/fast-machine.ts';

/** Turning Liftoff off also turns off the two before it, so it goes last, and comes back first. */
const FLAGS = ['wasm-lazy-compilation', 'wasm-tier-up', 'wasm-dynamic-tiering', 'liftoff'];

/** For one machine: an embedder may change its flags between two runs. */
export function createTierHint(): TierHint {
  let flagsThatWereOn: string[] | undefined;
  return (compile) => {
    const v8 = createRequire(import.meta.url)('node:v8') as typeof import('node:v8');
    const turnOff = (flag: string): void => v8.setFlagsFromString(`--no-${flag}`);
    if (flagsThatWereOn) flagsThatWereOn.forEach(turnOff);
    else {
      let tag = v8.cachedDataVersionTag();
      flagsThatWereOn = FLAGS.filter((flag) => {
        const before = tag;
        turnOff(flag);
        tag = v8.cachedDataVersionTag();
        return tag !== before;
      });
    }
    try {
      return compile();
    } finally {
      for (const flag of flagsThatWereOn.toReversed()) v8.setFlagsFromString(`--${flag}`);
    }
  };
}

// V8 first compiles WebAssembly quickly and badly, and never replaces a function that is running. So a unit with a loop
// has to be optimised before it starts; the others can wait until V8 finds them hot, on another thread.

import { createRequire } from 'node:module';

let optimising: boolean | undefined;

export function tierHint(hasLoop: boolean): void {
  if (hasLoop === optimising) return;
  const { setFlagsFromString } = createRequire(import.meta.url)('node:v8') as typeof import('node:v8');
  if (optimising === undefined) setFlagsFromString('--no-wasm-lazy-compilation');
  for (const flag of ['liftoff', 'wasm-dynamic-tiering']) setFlagsFromString(hasLoop ? `--no-${flag}` : `--${flag}`);
  optimising = hasLoop;
}

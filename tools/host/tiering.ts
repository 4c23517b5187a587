// V8 first compiles WebAssembly quickly and badly, and optimises it on another thread once it is hot. But it never
// replaces a function that is running, so a unit that may loop for long is sometimes better optimised before it starts.

import { createRequire } from 'node:module';

let optimising: boolean | undefined;

export function tierHint(optimiseNow: boolean): void {
  if (optimiseNow === optimising) return;
  const { setFlagsFromString } = createRequire(import.meta.url)('node:v8') as typeof import('node:v8');
  if (optimising === undefined) setFlagsFromString('--no-wasm-lazy-compilation');
  for (const flag of ['liftoff', 'wasm-dynamic-tiering'])
    setFlagsFromString(optimiseNow ? `--no-${flag}` : `--${flag}`);
  optimising = optimiseNow;
}

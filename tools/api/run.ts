// Runs an image to its end in one call.

import { BufferHost } from '../../interpreters/host.ts';
import { checkOptions, checkPlainInput, isData } from './checks.ts';
import { type Platform, Session } from './session.ts';
import type { RunOptions, RunResult } from './types.ts';

export function runOn(platform: Platform, image: Uint8Array, options: RunOptions): RunResult {
  checkOptions(options);
  const { input, args, maxOutput } = options;
  checkPlainInput(input);
  const host = new BufferHost(isData(input) ? input : '', args ?? [], maxOutput);
  const session = new Session(platform, image, options, host);
  if (typeof input === 'function') session.readFrom(input);
  try {
    session.machine.run();
    return session.result;
  } catch (error) {
    throw session.withProducts(error);
  } finally {
    session.dispose();
  }
}

// Runs an image to its end in one call.

import { BufferHost, END_OF_INPUT } from '../../interpreters/host.ts';
import { allow, checkOptions, demand, isData, isFunction } from './checks.ts';
import { type Platform, Session } from './session.ts';
import type { RunOptions, RunResult } from './types.ts';

export function runOn(platform: Platform, image: Uint8Array, options: RunOptions): RunResult {
  checkOptions(options);
  const { input, args, maxOutput } = options;
  allow(input, 'input', (value) => isData(value) || isFunction(value), 'a string, a Uint8Array or a function');
  const host = new BufferHost(isData(input) ? input : '', args ?? [], maxOutput);
  const session = new Session(platform, image, options, host);
  if (typeof input === 'function') {
    host.read = session.machine.deadline.checkingAfter(() => byteFrom(input()));
    host.readBytes = undefined;
  }
  try {
    session.machine.run();
    return session.result;
  } catch (error) {
    throw session.withProducts(error);
  } finally {
    session.dispose();
  }
}

function byteFrom(given: number | undefined): number {
  if (typeof given === 'number') return given >= 0 ? given : END_OF_INPUT;
  demand(given === undefined || given === null, 'what the input function gives to run', 'a byte or -1; see runAsync');
  return END_OF_INPUT;
}

// V8's bytecode for one of our scripts, for the build, and for a Node that cannot use the build's.

import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { openStore } from './disk-store.ts';

/** V8 would leave out each function that has not been called yet. */
export function compileWhole(source: string): Uint8Array {
  setFlagsFromString('--no-lazy');
  const script = new Script(source);
  // Bytecode is marked with the flags of the moment when it is saved, and suits only those.
  setFlagsFromString('--lazy');
  return script.createCachedData();
}

/** The label names the script, this Node and its flags. */
export function keptBytecode(source: string, label: string): Uint8Array | undefined {
  const [store, key] = [openStore(), `bytecode ${label}`];
  const kept = store?.get(key);
  if (kept?.length) return kept;
  // Compiling it all is a waste unless it can be kept.
  store?.put(key, new Uint8Array());
  if (!store?.get(key)) return undefined;
  const bytecode = compileWhole(source);
  store.put(key, bytecode);
  return bytecode;
}

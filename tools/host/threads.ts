// Starts a thread that works while ours never returns to Node's event loop.

import { createRequire } from 'node:module';

/** It does not keep the process alive, and if it fails, nobody is told. This throws if threads are forbidden. */
export function startThread(source: string, workerData: unknown): void {
  const { Worker } = createRequire(import.meta.url)('node:worker_threads') as typeof import('node:worker_threads');
  const worker = new Worker(source, {
    eval: true,
    workerData,
    // Without streams of its own, a worker would make ours non-blocking.
    stdout: true,
    stderr: true,
    execArgv: [],
    env: {},
    // It needs none of the address space that V8 takes by default.
    resourceLimits: { codeRangeSizeMb: 4 },
  });
  worker.on('error', () => {}).unref();
}

// Runs in a page, and in a worker, with nothing but the built engine beside it.

import { assemble, run, runAsync, start } from './engine.js';

const PRICES = { tea: 90n, café: 10_000_000_000n };

export async function check() {
  const image = new Uint8Array(await (await fetch('Ledger.svm')).arrayBuffer());
  const options = {
    input: 'sum ',
    files: { 'items.txt': 'tea\ncafé\ntea\n' },
    env: { CURRENCY: 'pence' },
    functions: { 'Ledger.priceOf': (item) => PRICES[item] },
    maxMemory: 64 << 20,
  };
  const summary = ({ status, output, files }) => [status, output, new TextDecoder().decode(files['bill.txt'])];

  const machine = start(image, options);
  while (machine.advance({ steps: 1_000_000 }) !== 'halted');
  const awaited = await runAsync(image, {
    ...options,
    input: new Blob(['sum ']).stream(),
    functions: { 'Ledger.priceOf': (item) => new Promise((resolve) => setTimeout(resolve, 1, PRICES[item])) },
  });

  // Only a timer can end these, so they must let it fire.
  const spin = () => runAsync(assemble('again: stk32 goto again'), { signal: AbortSignal.timeout(100) });
  const spinners = await Promise.allSettled([spin(), spin()]);
  return {
    isIsolated: crossOriginIsolated,
    results: [run(image, options), machine, awaited].map(summary),
    spinners: spinners.map(({ reason }) => reason.name),
    dirs: await runAsync(image, { dirs: ['.'] }).catch(({ name, message }) => `${name}: ${message}`),
  };
}

if (typeof document === 'undefined') check().then(postMessage, (error) => postMessage(String(error.stack)));

// `node host-calls.mjs IMAGE NAME`: prints how many nanoseconds more a call of that function takes from HostCalls.java
// than from JavaScript. Starting and compiling are counted too.

import { readFileSync } from 'node:fs';
import { run } from '../../dist/api.js';

const CALLS = 5_000_000;
const FUNCTIONS = {
  add: [(a, b) => a + b, 1, 1],
  addLongs: [(a, b) => a + b, 1n, 1n],
  echo: [(text) => text, 'sixteen letters.'],
  first: [(bytes) => bytes[0], new Uint8Array(16)],
};

const [path, name] = process.argv.slice(2);
const [body, first, second] = FUNCTIONS[name];
let calls = 0;
const counted = (a, b) => {
  calls++;
  return body(a, b);
};

const start = performance.now();
run(readFileSync(path), { args: [name, String(CALLS)], functions: { [`HostCalls.${name}`]: counted } });
const middle = performance.now();
for (let call = 0; call < CALLS; call++) counted(first, second);
const end = performance.now();
if (calls !== 2 * CALLS) throw new Error(`${name} was called ${calls - CALLS} times`);
console.log(((middle - start - (end - middle)) * 1e6) / CALLS);

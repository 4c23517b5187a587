// `node embedder.mjs IMAGE [OPTIONS [WAY]]`: runs an image through the API. The options are JSON, and the way is one of
// those below. It passes on the program's output, and writes to stderr how long the run took, the longest that it held
// the event loop, and the fault that ended it.

import { readFileSync } from 'node:fs';
import { run, runAsync, start } from '../../dist/api.js';

const WAYS = {
  run,
  runAsync,
  start(image, options) {
    const machine = start(image, { input: '', ...options });
    while (machine.advance({ milliseconds: 5 }) !== 'halted');
    return machine;
  },
};

const [path, options = '{}', way = 'run'] = process.argv.slice(2);
const image = readFileSync(path);
const begun = performance.now();
let [lastBeat, stall] = [begun, 0];
function beat() {
  const now = performance.now();
  [lastBeat, stall] = [now, Math.max(stall, now - lastBeat)];
}
const heart = setInterval(beat, 1);
let [output, fault] = ['', undefined];
try {
  ({ output } = await WAYS[way](image, JSON.parse(options)));
} catch (error) {
  fault = error.reason ?? String(error);
}
beat();
clearInterval(heart);
process.stdout.write(output);
const megabytes = process.resourceUsage().maxRSS / 1024;
console.error(JSON.stringify({ milliseconds: lastBeat - begun, stall, megabytes, fault }));

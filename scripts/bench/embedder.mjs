// `node embedder.mjs IMAGE [OPTIONS]`: runs an image through the API. The options are JSON.
// It passes on the program's output, and writes to stderr how long the run took, and the fault that ended it.

import { readFileSync } from 'node:fs';
import { run } from '../../dist/api.js';

const [path, options = '{}'] = process.argv.slice(2);
const image = readFileSync(path);
const start = performance.now();
let fault;
try {
  process.stdout.write(run(image, JSON.parse(options)).output);
} catch (error) {
  fault = error.reason ?? String(error);
}
const megabytes = process.resourceUsage().maxRSS / 1024;
console.error(JSON.stringify({ milliseconds: performance.now() - start, megabytes, fault }));

// Runs jobs through the API, one after another, in a process that is killed if it grows past a cap.
// stdin has JSON: the cap in bytes, and the jobs. A line of JSON is printed for each.

import { readFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { assemble, run } from '../../dist/api.js';

const { cap, jobs } = JSON.parse(readFileSync(0, 'utf8'));
const watch = `setInterval(() => process.memoryUsage.rss() > ${cap} && process.kill(process.pid, 'SIGKILL'), 2)`;
new Worker(watch, { eval: true, execArgv: [] }).unref();

for (const { source, options } of jobs) {
  try {
    console.log(JSON.stringify(run(assemble(source), options)));
  } catch ({ name, status, reason }) {
    console.log(JSON.stringify({ name, status, reason }));
  }
  // One job's memory must not count against the next.
  globalThis.gc();
  await new Promise((resolve) => setTimeout(resolve, 5));
}
